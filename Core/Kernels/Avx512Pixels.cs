using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>Loads and stores sixteen pixels of 8-bit colour. Every load reads 64 bytes, and the caller checks the bounds.</summary>
internal readonly unsafe struct Avx512Pixels
{
    public const int Count = 16;

    private const int Top = byte.MaxValue;

    /// <summary>Gives each quarter of a vector four pixels, and takes them back.</summary>
    private readonly Vector512<int> spread;
    private readonly Vector512<int> join;

    /// <summary>The places of each channel within a quarter.</summary>
    private readonly Vector512<byte> red;
    private readonly Vector512<byte> green;
    private readonly Vector512<byte> blue;

    /// <summary>Turns a quarter's four reds, greens, blues and alphas into pixels.</summary>
    private readonly Vector512<byte> interleave;

    public Avx512Pixels(PixelFormat format)
    {
        int size = format.Channels;
        Bytes = Count * size;
        spread = Each<int>(i => (i / 4 * size) + (i % 4));
        join = Each<int>(i => (i / size * 4) + (i % size));
        (red, green, blue) = (Places(0), Places(1), Places(2));
        interleave = Each<byte>(i => (4 * Swapped(i % 16 % size)) + (i % 16 / size));

        int Swapped(int channel) => format.IsBlueFirst && channel < 3 ? 2 - channel : channel;

        // A shuffle gives 0 for an index with its top bit set.
        Vector512<byte> Places(int channel) => Each<byte>(i => i % 4 == 0 ? (i % 16 / 4 * size) + Swapped(channel) : 128);
    }

    /// <summary>The size of sixteen pixels.</summary>
    public nint Bytes { get; }

    public static bool Supports(PixelFormat format) => Avx512BW.IsSupported && format is { Sample: SampleType.EightBit, IsGray: false };

    /// <summary>How many loads fit in a row.</summary>
    public int VectorsIn(ReadOnlySpan<byte> row) => (int)((row.Length - Vector512<byte>.Count + Bytes) / Bytes);

    [MethodImpl(Inline)]
    public (Vector512<float> Red, Vector512<float> Green, Vector512<float> Blue) Load(byte* from)
    {
        Vector512<byte> quarters = Avx512F.PermuteVar16x32(Vector512.Load((int*)from), spread).AsByte();
        return (Channel(quarters, red), Channel(quarters, green), Channel(quarters, blue));
    }

    /// <summary>Stores colours with the alpha of <paramref name="from"/>. Packing saturates, which does the clamping.</summary>
    [MethodImpl(Inline)]
    public void Store(Vector512<float> reds, Vector512<float> greens, Vector512<float> blues, byte* from, byte* to)
    {
        Vector512<short> first = Avx512BW.PackSignedSaturate(Round(reds), Round(greens));
        Vector512<short> second = Avx512BW.PackSignedSaturate(Round(blues), Vector512.Load((int*)from) >>> 24);
        Vector512<byte> quarters = Avx512BW.Shuffle(Avx512BW.PackUnsignedSaturate(first, second), interleave);
        if (Bytes == Vector512<byte>.Count)
        {
            quarters.Store(to);
        }
        else
        {
            Vector512<byte> joined = Avx512F.PermuteVar16x32(quarters.AsInt32(), join).AsByte();
            joined.GetLower().Store(to);
            Avx512F.ExtractVector128(joined, 2).Store(to + 32);
        }
    }

    private static Vector512<T> Each<T>(Func<int, int> lane)
        where T : unmanaged, IBinaryInteger<T>
    {
        Span<T> lanes = stackalloc T[Vector512<T>.Count];
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = T.CreateTruncating(lane(i));
        }

        return Vector512.Create<T>(lanes);
    }

    [MethodImpl(Inline)]
    private static Vector512<float> Channel(Vector512<byte> quarters, Vector512<byte> places) =>
        Avx512F.ConvertToVector512Single(Avx512BW.Shuffle(quarters, places).AsInt32()) * (1f / Top);

    [MethodImpl(Inline)]
    private static Vector512<int> Round(Vector512<float> value) => Avx512F.ConvertToVector512Int32WithTruncation((value * Top) + Vector512.Create(0.5f));
}
