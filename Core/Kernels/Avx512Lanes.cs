using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>Table look-up by word permutes, which every AVX-512 processor has.</summary>
internal readonly unsafe struct Avx512Lanes : IByteLanes<Vector512<byte>>
{
    /// <summary>Word i holds entry i in its low byte and entry i + 128 in its high byte.</summary>
    public static void Arrange(ReadOnlySpan<byte> table, Span<byte> arranged)
    {
        for (int i = 0; i < 128; i++)
        {
            (arranged[2 * i], arranged[(2 * i) + 1]) = (table[i], table[i + 128]);
        }
    }

    [MethodImpl(Inline)]
    public static Vector512<byte> Lookup(byte* arranged, Vector512<byte> indices)
    {
        Vector512<short> even = LookupWords((short*)arranged, indices.AsInt16());
        Vector512<short> odd = LookupWords((short*)arranged, indices.AsInt16() >>> 8);
        Vector512<short> lowByte = Vector512.Create((short)0xFF);
        Vector512<byte> lower = Vector512.ConditionalSelect(lowByte, even, odd << 8).AsByte();
        Vector512<byte> upper = Vector512.ConditionalSelect(lowByte, even >>> 8, odd).AsByte();
        return Vector512.ConditionalSelect(Vector512.LessThan(indices.AsSByte(), Vector512<sbyte>.Zero).AsByte(), upper, lower);
    }

    [MethodImpl(Inline)]
    public static Vector512<byte> Repeat(uint pattern) => Vector512.Create(pattern).AsByte();

    [MethodImpl(Inline)]
    public static Vector512<byte> Select(Vector512<byte> mask, Vector512<byte> whenSet, Vector512<byte> whenClear) =>
        Vector512.ConditionalSelect(mask, whenSet, whenClear);

    [MethodImpl(Inline)]
    public static void Exchange(ref Vector512<byte> first, ref Vector512<byte> second, Vector512<byte> mask, int shift) =>
        (first, second) = (Select(mask, first, (second.AsUInt32() << shift).AsByte()), Select(mask, (first.AsUInt32() >> shift).AsByte(), second));

    [MethodImpl(Inline)]
    private static Vector512<short> LookupWords(short* words, Vector512<short> indices) => Vector512.ConditionalSelect(
        Vector512.Equals(indices & Vector512.Create((short)64), Vector512<short>.Zero),
        Avx512BW.PermuteVar32x16x2(Vector512.Load(words), indices, Vector512.Load(words + 32)),
        Avx512BW.PermuteVar32x16x2(Vector512.Load(words + 64), indices, Vector512.Load(words + 96)));
}
