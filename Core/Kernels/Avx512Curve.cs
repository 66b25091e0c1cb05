using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Wide = System.Runtime.Intrinsics.Vector512<float>;

namespace Evenlight;

/// <summary><see cref="TableLookup"/> on sixteen lanes, with the same bits.</summary>
internal static unsafe class Avx512Curve
{
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public static void Map(ToneCurve curve, Span<Wide> tones)
    {
        ReadOnlySpan<float> points = curve.Points;
        Span<Wide> storage = Aligned(stackalloc Wide[(3 * tones.Length) + 1]);
        Span<Wide> indices = storage[..tones.Length], pairs = storage[tones.Length..];
        (Wide intervals, Wide lastInterval) = (Vector512.Create(points.Length - 1f), Vector512.Create(points.Length - 2f));
        for (int i = 0; i < tones.Length; i++)
        {
            // Saturating also turns NaN into 0, so every index lies in the table.
            Wide position = Avx512Color.Saturate(tones[i]) * intervals;
            Vector512<int> index = Avx512F.ConvertToVector512Int32WithTruncation(Avx512F.Min(position, lastInterval));
            (indices[i], tones[i]) = (index.AsSingle(), position - Avx512F.ConvertToVector512Single(index));
        }

        fixed (void* table = points, from = indices, to = pairs)
        {
            FetchPairs((float*)table, (uint*)from, (long*)to, tones.Length * Wide.Count);
        }

        Vector512<int> even = Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30), odd = even + Vector512<int>.One;
        for (int i = 0; i < tones.Length; i++)
        {
            (Wide first, Wide second) = (pairs[2 * i], pairs[(2 * i) + 1]);
            Wide below = Avx512F.PermuteVar16x32x2(first, even, second);
            tones[i] = below + ((Avx512F.PermuteVar16x32x2(first, odd, second) - below) * tones[i]);
        }
    }

    /// <summary>Copies each entry with its successor. Plain moves leave the vector units free.</summary>
    [MethodImpl(Inline)]
    private static void FetchPairs(float* table, uint* indices, long* pairs, int count)
    {
        for (uint* end = indices + count; indices < end; indices += 4, pairs += 4)
        {
            pairs[0] = *(long*)(table + indices[0]);
            pairs[1] = *(long*)(table + indices[1]);
            pairs[2] = *(long*)(table + indices[2]);
            pairs[3] = *(long*)(table + indices[3]);
        }
    }
}
