using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Wide = System.Runtime.Intrinsics.Vector512<float>;

namespace Evenlight;

/// <summary>Channel tables, the <see cref="ColorRepairs"/> and <see cref="ShadeFill"/> on 8-bit colour, with no float planes between them.</summary>
internal sealed unsafe class Avx512MixingKernel(ByteTables tables, BurntChannel burnt, Crosstalk crosstalk, BurntHue hue, Muting muting, ShadeFill fill, PixelFormat format) : IRowKernel
{
    private readonly Avx512Pixels pixels = new(format);

    /// <summary>The kernel for the stages that follow the tables, or null if they are not some of those, in that order.</summary>
    public static Avx512MixingKernel? For(ByteTables tables, IEnumerable<IStage> stages, PixelFormat format)
    {
        Queue<IStage> left = new(stages);
        Avx512MixingKernel kernel = new(tables, NextOr(BurntChannel.None), NextOr(Crosstalk.None), NextOr(BurntHue.None), NextOr(Muting.None), NextOr(ShadeFill.None), format);
        return left.Count == 0 ? kernel : null;

        T NextOr<T>(T none) => left.TryPeek(out IStage? next) && next is T ? (T)left.Dequeue() : none;
    }

    [MethodImpl(Hot)]
    public int Map(ReadOnlySpan<byte> source, Span<byte> destination, RunPosition position)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, source.Length);
        int vectors = pixels.VectorsIn(source);
        tables.Map(source[..(int)(vectors * pixels.Bytes)], destination);
        fixed (byte* from = source, to = destination)
        {
            Mix(to, vectors, upcoming: from + source.Length);
        }

        return vectors * Avx512Pixels.Count;
    }

    [MethodImpl(Hot)]
    private void Mix(byte* at, int vectors, byte* upcoming)
    {
        Avx512Pixels codec = pixels;
        (Wide mutedAtBlack, Wide rise) = (Vector512.Create(1 - muting.AtBlack), Vector512.Create(muting.Rise));
        (Vector3 perRed, Vector3 perBlue) = crosstalk;
        (Vector3 kept, Vector3 offset, bool turns, bool mutes) = (burnt.Kept, burnt.Offset, !hue.IsIdentity, !muting.IsIdentity);
        (Wide black, float perCube, bool fills) = (Vector512.Create(fill.Black), fill.PerCube, !fill.IsIdentity);
        for (; vectors > 0; vectors--, at += codec.Bytes, upcoming += codec.Bytes)
        {
            // The next row mostly follows in memory, and arrives while this one is worked on.
            Sse.Prefetch1(upcoming);
            (Wide red, Wide green, Wide blue) = codec.Load(at);
            red = kept.X < 1 ? Unburnt(red, kept.X, offset.X, blue, PastGreen(green, blue)) : red;
            green = kept.Y < 1 ? Unburnt(green, kept.Y, offset.Y, blue, red) : green;
            blue = kept.Z < 1 ? Unburnt(blue, kept.Z, offset.Z, red, PastGreen(green, red)) : blue;

            (Wide redLead, Wide blueLead) = (red - green, blue - green);
            red = Avx512Color.Saturate(red + (redLead * perRed.X) + (blueLead * perBlue.X));
            green = Avx512Color.Saturate(green + (redLead * perRed.Y) + (blueLead * perBlue.Y));
            blue = Avx512Color.Saturate(blue + (redLead * perRed.Z) + (blueLead * perBlue.Z));
            if (turns)
            {
                green = TurnedBack(red, green, blue, hue);
            }

            if (mutes)
            {
                (Wide luma, Wide highest) = (Avx512Color.LumaOf(red, green, blue), Avx512F.Max(red, Avx512F.Max(green, blue)));
                Wide muted = Avx512F.Max(mutedAtBlack - (highest * highest * rise), Wide.Zero);
                (red, green, blue) = (red + ((luma - red) * muted), green + ((luma - green) * muted), blue + ((luma - blue) * muted));
            }

            if (fills)
            {
                Wide room = Wide.One - Avx512F.Max(red, Avx512F.Max(green, blue)), gain = room * room * perCube;
                (red, green, blue) = (Filled(red, black, gain), Filled(green, black, gain), Filled(blue, black, gain));
            }

            codec.Store(red, green, blue, at, at);
        }
    }

    [MethodImpl(Inline)]
    private static Wide TurnedBack(Wide red, Wide green, Wide blue, BurntHue hue)
    {
        Wide higher = Avx512F.Max(red, blue), burnt = Avx512Color.Saturate((higher - Vector512.Create(BurntHue.BurntFrom)) * (1 / (1 - BurntHue.BurntFrom)));
        Wide excess = Avx512F.Min(green, higher) - Avx512F.Max(blue + ((red - blue) * hue.Warm), red + ((blue - red) * hue.Cool));
        Wide room = Wide.One - Avx512F.Min(red, blue), most = Avx512F.Min(Vector512.Create(BurntHue.MostLowered), room * room);
        return green - (Avx512F.Min(Avx512F.Max(excess, Wide.Zero), most) * burnt);
    }

    [MethodImpl(Inline)]
    private static Wide Filled(Wide tone, Wide black, Wide gain) => tone + (Avx512F.Max(tone - black, Wide.Zero) * (Wide.One - tone) * gain);

    [MethodImpl(Inline)]
    private static Wide PastGreen(Wide green, Wide other) => green + Avx512F.Min((green - other) * BurntChannel.PastGreen, Vector512.Create(BurntChannel.MostPastGreen));

    [MethodImpl(Inline)]
    private static Wide Unburnt(Wide tone, float kept, float offset, Wide second, Wide third) =>
        Avx512F.Min(tone, Avx512F.Max((tone * kept) + Vector512.Create(offset), Avx512F.Max(second, third)));
}
