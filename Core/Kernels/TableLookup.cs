using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>Reads a table of floats at a different place in every lane.</summary>
internal static class TableLookup
{
    /// <summary>Interpolates between entries <paramref name="index"/> and the next. Indices are forced into the table.</summary>
    [MethodImpl(Inline)]
    public static unsafe Floats Interpolate(ReadOnlySpan<float> table, Ints index, Floats fraction)
    {
        Vector<uint> safe = Vector.Min(Vector.AsVectorUInt32(index), new Vector<uint>(checked((uint)(table.Length - 2))));
        uint* at = (uint*)&safe;
        ref float first = ref MemoryMarshal.GetReference(table);
        if (UseAvx2)
        {
            // One 64-bit load fetches both neighbours. Unlike a gather, that is quick on every processor.
            Vector256<float> a = Vector256.Create(TwoPairs(ref first, at[0], at[1]), TwoPairs(ref first, at[4], at[5]));
            Vector256<float> b = Vector256.Create(TwoPairs(ref first, at[2], at[3]), TwoPairs(ref first, at[6], at[7]));
            return Lerp(Avx.Shuffle(a, b, 0b10_00_10_00).AsVector(), Avx.Shuffle(a, b, 0b11_01_11_01).AsVector(), fraction);
        }

        Floats below = default;
        Floats above = default;
        for (int lane = 0; lane < Floats.Count; lane++)
        {
            ((float*)&below)[lane] = Unsafe.Add(ref first, at[lane]);
            ((float*)&above)[lane] = Unsafe.Add(ref first, at[lane] + 1);
        }

        return Lerp(below, above, fraction);
    }

    /// <summary>Splits a value in 0..1 into the interval that holds it and its place within.</summary>
    [MethodImpl(Inline)]
    public static Ints Locate(Floats value, int intervals, out Floats fraction)
    {
        Floats position = Max(value, Floats.Zero) * intervals;
        Ints index = Truncate(Min(position, All(intervals - 1)));
        fraction = Min(position - Vector.ConvertToSingle(index), Floats.One);
        return index;
    }

    [MethodImpl(Inline)]
    private static Vector128<float> TwoPairs(ref float table, uint first, uint second) =>
        Vector128.Create(Pair(ref table, first), Pair(ref table, second)).AsSingle();

    [MethodImpl(Inline)]
    private static double Pair(ref float table, uint index) => Unsafe.ReadUnaligned<double>(ref Unsafe.As<float, byte>(ref Unsafe.Add(ref table, index)));
}
