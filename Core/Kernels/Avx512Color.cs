using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Wide = System.Runtime.Intrinsics.Vector512<float>;

namespace Evenlight;

/// <summary>The formulas of <see cref="ToneStage"/>, step for step on sixteen lanes, so that they give the same bits.</summary>
internal static class Avx512Color
{
    [MethodImpl(Inline)]
    public static Wide Saturate(Wide value) => Avx512F.Min(Avx512F.Max(value, Wide.Zero), Wide.One);

    [MethodImpl(Inline)]
    public static Wide LumaOf(Wide red, Wide green, Wide blue) => green + ((red - green) * Luma.RedWeight) + ((blue - green) * Luma.BlueWeight);

    [MethodImpl(Inline)]
    public static Wide EqualGray(Wide red, Wide green, Wide blue)
    {
        (red, green, blue) = (red * red, green * green, blue * blue);
        return Vector512.Sqrt(green + ((red - green) * CieLab.RedWeight) + ((blue - green) * CieLab.BlueWeight));
    }

    [MethodImpl(Inline)]
    public static Wide CarryToLuma(Wide luma, Wide before, Wide after) => Saturate(luma + ((after - before) * (luma + All(Tiny)) / (before + All(Tiny))));

    /// <summary>The gain of <see cref="ColorReconstruction"/>, given each channel's distance from luma.</summary>
    [MethodImpl(Inline)]
    public static Wide ChromaGain(Wide red, Wide green, Wide blue, Wide before, Wide after, Wide vividness)
    {
        Wide restrained = before + ((after - before) * ColorReconstruction.Restraint) + All(ColorReconstruction.Floor);
        Wide above = Avx512F.Max(Avx512F.Max(red, green), Avx512F.Max(blue, All(Tiny)));
        Wide below = Wide.Zero - Avx512F.Min(Avx512F.Min(red, green), Avx512F.Min(blue, All(-Tiny)));
        Wide both = above * below;
        return Avx512F.Min((after + All(ColorReconstruction.Floor)) * vividness * both, Avx512F.Min((Wide.One - after) * below, after * above) * restrained) / (restrained * both);
    }

    [MethodImpl(Inline)]
    private static Wide All(float value) => Vector512.Create(value);
}
