using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>
/// Table look-up by sixteen byte shuffles. A shuffle gives 0 for a negative index, so lowering the index by 16
/// each time combines a half's rows up to the right one; the rows are stored as differences that cancel.
/// </summary>
internal readonly unsafe struct Avx2Lanes : IByteLanes<Vector256<byte>>
{
    public static void Arrange(ReadOnlySpan<byte> table, Span<byte> arranged)
    {
        for (int i = 0; i < 256; i++)
        {
            arranged[i] = (byte)(i % 128 < 16 ? table[i] : table[i] ^ table[i - 16]);
        }
    }

    [MethodImpl(Inline)]
    public static Vector256<byte> Lookup(byte* arranged, Vector256<byte> indices) =>
        LookupHalf(arranged, indices) ^ LookupHalf(arranged + 128, indices ^ Vector256.Create((byte)128));

    [MethodImpl(Inline)]
    public static Vector256<byte> Repeat(uint pattern) => Vector256.Create(pattern).AsByte();

    [MethodImpl(Inline)]
    public static Vector256<byte> Select(Vector256<byte> mask, Vector256<byte> whenSet, Vector256<byte> whenClear) =>
        Avx2.BlendVariable(whenClear, whenSet, mask);

    [MethodImpl(Inline)]
    public static void Exchange(ref Vector256<byte> first, ref Vector256<byte> second, Vector256<byte> mask, int shift) =>
        (first, second) = (Select(mask, first, (second.AsUInt32() << shift).AsByte()), Select(mask, (first.AsUInt32() >> shift).AsByte(), second));

    [MethodImpl(Inline)]
    private static Vector256<byte> LookupHalf(byte* rows, Vector256<byte> indices) =>
        Next(rows, ref indices) ^ Next(rows + 16, ref indices) ^ Next(rows + 32, ref indices) ^ Next(rows + 48, ref indices)
        ^ Next(rows + 64, ref indices) ^ Next(rows + 80, ref indices) ^ Next(rows + 96, ref indices) ^ Next(rows + 112, ref indices);

    [MethodImpl(Inline)]
    private static Vector256<byte> Next(byte* row, ref Vector256<byte> indices)
    {
        Vector256<byte> found = Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(row), indices);
        indices = Avx2.SubtractSaturate(indices.AsSByte(), Vector256.Create((sbyte)16)).AsByte();
        return found;
    }
}
