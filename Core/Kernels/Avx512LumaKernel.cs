using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Wide = System.Runtime.Intrinsics.Vector512<float>;

namespace Evenlight;

/// <summary>
/// A luminance stage on 8-bit colour, twice as wide as <see cref="Vector{T}"/> goes by default. It is several short
/// loops, as the processor overlaps their rounds better than those of one long loop. Channel tables may come first.
/// </summary>
internal sealed unsafe class Avx512LumaKernel(ByteTables? tables, ToneStage stage, PixelFormat format) : IRowKernel
{
    private const int RunVectors = ColorPlanes.RunLength / Avx512Pixels.Count;

    private readonly Avx512Pixels pixels = new(format);

    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public int Map(ReadOnlySpan<byte> source, Span<byte> destination, RunPosition position)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, source.Length);
        int vectors = pixels.VectorsIn(source);
        if (tables is not null)
        {
            tables.Map(source[..(int)(vectors * pixels.Bytes)], destination);
            source = destination;
        }

        Span<Wide> storage = Aligned(stackalloc Wide[((1 + (sizeof(Sixteen) / sizeof(Wide))) * RunVectors) + 1]);
        fixed (byte* from = source, to = destination)
        fixed (Wide* tones = storage, rest = storage[RunVectors..])
        {
            var run = (Sixteen*)rest;
            for (int start = 0; start < vectors; start += RunVectors)
            {
                int count = Math.Min(RunVectors, vectors - start);
                RunPosition at = position with { X = position.X + (start * Avx512Pixels.Count) };
                Read(from + (start * pixels.Bytes), run, tones, count);
                if (stage.Tone == Tone.EqualGray)
                {
                    FindGrays(run, tones, count);
                    MapTones(storage[..count], at);
                    CarryToLuma(run, tones, count);
                }
                else
                {
                    MapTones(storage[..count], at);
                }

                FindGains(run, tones, count, Vector512.Create(stage.Vividness));
                Write(from + (start * pixels.Bytes), to + (start * pixels.Bytes), run, tones, count);
            }
        }

        return vectors * Avx512Pixels.Count;
    }

    [MethodImpl(Hot)]
    private static void FindGrays(Sixteen* run, Wide* tones, int count)
    {
        for (int i = 0; i < count; i++)
        {
            run[i].Gray = tones[i] = Avx512Color.EqualGray(run[i].Red, run[i].Green, run[i].Blue);
        }
    }

    [MethodImpl(Hot)]
    private static void CarryToLuma(Sixteen* run, Wide* tones, int count)
    {
        for (; count > 0; count--, run++, tones++)
        {
            *tones = Avx512Color.CarryToLuma(run->Luma, run->Gray, *tones);
        }
    }

    [MethodImpl(Hot)]
    private static void FindGains(Sixteen* run, Wide* tones, int count, Wide vividness)
    {
        for (; count > 0; count--, run++, tones++)
        {
            Wide before = run->Luma;
            run->Gain = Avx512Color.ChromaGain(run->Red - before, run->Green - before, run->Blue - before, before, *tones, vividness);
        }
    }

    private void MapTones(Span<Wide> tones, RunPosition position)
    {
        if (stage.Maps[0] is ToneCurve curve)
        {
            Avx512Curve.Map(curve, tones);
        }
        else
        {
            stage.Maps[0].Map(MemoryMarshal.Cast<Wide, Floats>(tones), position);
        }
    }

    [MethodImpl(Hot)]
    private void Read(byte* from, Sixteen* run, Wide* tones, int count)
    {
        Avx512Pixels codec = pixels;
        for (; count > 0; count--, from += codec.Bytes, run++, tones++)
        {
            (Wide red, Wide green, Wide blue) = codec.Load(from);
            (run->Red, run->Green, run->Blue) = (red, green, blue);
            *tones = run->Luma = Avx512Color.LumaOf(red, green, blue);
        }
    }

    [MethodImpl(Hot)]
    private void Write(byte* from, byte* to, Sixteen* run, Wide* tones, int count)
    {
        Avx512Pixels codec = pixels;
        for (; count > 0; count--, from += codec.Bytes, to += codec.Bytes, run++, tones++)
        {
            // The next run arrives while this one is worked on.
            Sse.Prefetch0(from + (RunVectors * codec.Bytes));
            (Wide before, Wide after, Wide gain) = (run->Luma, *tones, run->Gain);
            codec.Store(after + ((run->Red - before) * gain), after + ((run->Green - before) * gain), after + ((run->Blue - before) * gain), from, to);
        }
    }

    /// <summary>What one loop hands the next about sixteen pixels.</summary>
    private struct Sixteen
    {
        public Wide Red;
        public Wide Green;
        public Wide Blue;
        public Wide Luma;
        public Wide Gray;
        public Wide Gain;
    }
}
