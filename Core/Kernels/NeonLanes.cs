using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;

namespace Evenlight;

/// <summary>Table look-up on 64-bit Arm, a quarter of the table per instruction. An index past a quarter gives 0.</summary>
internal readonly unsafe struct NeonLanes : IByteLanes<Vector128<byte>>
{
    public static void Arrange(ReadOnlySpan<byte> table, Span<byte> arranged) => table.CopyTo(arranged);

    [MethodImpl(Inline)]
    public static Vector128<byte> Lookup(byte* arranged, Vector128<byte> indices) =>
        Quarter(arranged, indices, 0) | Quarter(arranged, indices, 64) | Quarter(arranged, indices, 128) | Quarter(arranged, indices, 192);

    [MethodImpl(Inline)]
    public static Vector128<byte> Repeat(uint pattern) => Vector128.Create(pattern).AsByte();

    [MethodImpl(Inline)]
    public static Vector128<byte> Select(Vector128<byte> mask, Vector128<byte> whenSet, Vector128<byte> whenClear) =>
        Vector128.ConditionalSelect(mask, whenSet, whenClear);

    [MethodImpl(Inline)]
    public static void Exchange(ref Vector128<byte> first, ref Vector128<byte> second, Vector128<byte> mask, int shift) =>
        (first, second) = (Select(mask, first, (second.AsUInt32() << shift).AsByte()), Select(mask, (first.AsUInt32() >> shift).AsByte(), second));

    [MethodImpl(Inline)]
    private static Vector128<byte> Quarter(byte* table, Vector128<byte> indices, byte start) => AdvSimd.Arm64.VectorTableLookup(
        (Vector128.Load(table + start), Vector128.Load(table + start + 16), Vector128.Load(table + start + 32), Vector128.Load(table + start + 48)),
        indices - Vector128.Create(start));
}
