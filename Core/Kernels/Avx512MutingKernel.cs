using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Wide = System.Runtime.Intrinsics.Vector512<float>;

namespace Evenlight;

/// <summary>Channel tables, <see cref="Crosstalk"/> and <see cref="Muting"/> on 8-bit colour, with no float planes between them.</summary>
internal sealed unsafe class Avx512MutingKernel(ByteTables tables, Crosstalk crosstalk, Muting muting, PixelFormat format) : IRowKernel
{
    private readonly Avx512Pixels pixels = new(format);

    [MethodImpl(Hot)]
    public int Map(ReadOnlySpan<byte> source, Span<byte> destination, RunPosition position)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, source.Length);
        int vectors = pixels.VectorsIn(source);
        tables.Map(source[..(int)(vectors * pixels.Bytes)], destination);
        fixed (byte* from = source, to = destination)
        {
            Mute(to, vectors, upcoming: from + source.Length);
        }

        return vectors * Avx512Pixels.Count;
    }

    [MethodImpl(Hot)]
    private void Mute(byte* at, int vectors, byte* upcoming)
    {
        Avx512Pixels codec = pixels;
        (Wide mutedAtBlack, Wide rise) = (Vector512.Create(1 - muting.AtBlack), Vector512.Create(muting.Rise));
        (Vector3 perRed, Vector3 perBlue) = crosstalk;
        for (; vectors > 0; vectors--, at += codec.Bytes, upcoming += codec.Bytes)
        {
            // The next row mostly follows in memory, and arrives while this one is worked on.
            Sse.Prefetch1(upcoming);
            (Wide red, Wide green, Wide blue) = codec.Load(at);
            (Wide redLead, Wide blueLead) = (red - green, blue - green);
            red = Avx512Color.Saturate(red + (redLead * perRed.X) + (blueLead * perBlue.X));
            green = Avx512Color.Saturate(green + (redLead * perRed.Y) + (blueLead * perBlue.Y));
            blue = Avx512Color.Saturate(blue + (redLead * perRed.Z) + (blueLead * perBlue.Z));
            (Wide luma, Wide highest) = (Avx512Color.LumaOf(red, green, blue), Avx512F.Max(red, Avx512F.Max(green, blue)));
            Wide muted = Avx512F.Max(mutedAtBlack - (highest * highest * rise), Wide.Zero);
            codec.Store(red + ((luma - red) * muted), green + ((luma - green) * muted), blue + ((luma - blue) * muted), at, at);
        }
    }
}
