using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>Reads tables of floats over the tones 0..1, at a different place in every lane.</summary>
internal readonly ref struct TableLookup
{
    private readonly ref float first;
    private readonly Floats intervals;
    private readonly Floats lastInterval;
    private readonly Vector<uint> lastIndex;

    /// <param name="tables">One or more tables, end to end.</param>
    /// <param name="points">The length of one.</param>
    [MethodImpl(Inline)]
    public TableLookup(ReadOnlySpan<float> tables, int points)
    {
        first = ref MemoryMarshal.GetReference(tables);
        lastIndex = new(checked((uint)(tables.Length - 2)));
        (intervals, lastInterval) = (All(points - 1), All(points - 2));
    }

    /// <summary>Splits a tone into the interval that holds it and its place within.</summary>
    [MethodImpl(Inline)]
    public Ints Locate(Floats tone, out Floats fraction)
    {
        Floats position = Saturate(tone) * intervals;
        Ints index = Truncate(Min(position, lastInterval));
        fraction = position - Vector.ConvertToSingle(index);
        return index;
    }

    /// <summary>Interpolates between entry <paramref name="index"/> and the next. Indices are forced into the tables.</summary>
    [MethodImpl(Inline)]
    [SkipLocalsInit]
    public unsafe Floats Interpolate(Ints index, Floats fraction)
    {
        Vector<uint> safe = Vector.Min(Vector.AsVectorUInt32(index), lastIndex);
        uint* at = (uint*)&safe;
        if (UseAvx2)
        {
            // One 64-bit load fetches both neighbours. Unlike a gather, that is quick on every processor.
            Vector256<float> a = Vector256.Create(TwoPairs(at[0], at[1]), TwoPairs(at[4], at[5]));
            Vector256<float> b = Vector256.Create(TwoPairs(at[2], at[3]), TwoPairs(at[6], at[7]));
            return Lerp(Avx.Shuffle(a, b, 0b10_00_10_00).AsVector(), Avx.Shuffle(a, b, 0b11_01_11_01).AsVector(), fraction);
        }

        if (Floats.Count == 4)
        {
            Vector128<float> below = Vector128.Create(Entry(at[0]), Entry(at[1]), Entry(at[2]), Entry(at[3]));
            Vector128<float> above = Vector128.Create(Entry(at[0] + 1), Entry(at[1] + 1), Entry(at[2] + 1), Entry(at[3] + 1));
            return Lerp(below.AsVector(), above.AsVector(), fraction);
        }

        for (int lane = 0; lane < Floats.Count; lane++)
        {
            ((float*)at)[lane] = Entry(at[lane]) + ((Entry(at[lane] + 1) - Entry(at[lane])) * fraction[lane]);
        }

        return Vector.AsVectorSingle(safe);
    }

    [MethodImpl(Inline)]
    private ref float Entry(uint index) => ref Unsafe.Add(ref first, index);

    [MethodImpl(Inline)]
    private Vector128<float> TwoPairs(uint low, uint high) =>
        Vector128.Create(Unsafe.As<float, double>(ref Entry(low)), Unsafe.As<float, double>(ref Entry(high))).AsSingle();
}
