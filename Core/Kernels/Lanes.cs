using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>
/// Arithmetic on vectors of floats. Nothing here is fused or approximated by the processor, so every
/// instruction set gives the same bits.
/// </summary>
internal static class Lanes
{
    /// <summary>For per-row kernels, which would otherwise start unoptimized, or exhaust a caller's inlining budget.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Keeps a divisor from zero; well below one 16-bit level.</summary>
    public const float Tiny = 1e-7f;

    private static readonly int[] Counting = [.. Enumerable.Range(0, Ints.Count)];

    /// <summary>0, 1, 2 and so on.</summary>
    public static Ints LaneIndices => new(Counting);

    public static bool UseAvx2
    {
        [MethodImpl(Inline)]
        get => Avx2.IsSupported && Floats.Count == 8;
    }

    [MethodImpl(Inline)]
    public static int VectorsFor(int count) => (count + Floats.Count - 1) / Floats.Count;

    [MethodImpl(Inline)]
    public static Span<float> AsFloats(this Span<Floats> vectors) => MemoryMarshal.Cast<Floats, float>(vectors);

    [MethodImpl(Inline)]
    public static Span<int> AsInts(this Span<Floats> vectors) => MemoryMarshal.Cast<Floats, int>(vectors);

    [MethodImpl(Inline)]
    public static Span<Floats> AsVectors(this Span<float> values) => MemoryMarshal.Cast<float, Floats>(values);

    /// <summary>Gives up one vector of stack memory so that none of the rest straddles two cache lines.</summary>
    public static unsafe Span<T> Aligned<T>(Span<T> stack)
        where T : unmanaged
    {
        int skipped = (int)((0 - (nuint)Unsafe.AsPointer(ref stack[0])) % (nuint)sizeof(T));
        return MemoryMarshal.Cast<byte, T>(MemoryMarshal.AsBytes(stack)[skipped..])[..(stack.Length - 1)];
    }

    [MethodImpl(Inline)]
    public static Floats All(float value) => new(value);

    [MethodImpl(Inline)]
    public static Floats Select(Ints condition, Floats whenTrue, Floats whenFalse) => Vector.ConditionalSelect(condition, whenTrue, whenFalse);

    /// <summary>The larger value, or <paramref name="second"/> if either is NaN, on every runtime.</summary>
    [MethodImpl(Inline)]
    public static Floats Max(Floats first, Floats second) => UseAvx2
        ? Avx.Max(first.AsVector256(), second.AsVector256()).AsVector()
        : Select(Vector.GreaterThan(first, second), first, second);

    /// <summary>The smaller value, or <paramref name="second"/> if either is NaN, on every runtime.</summary>
    [MethodImpl(Inline)]
    public static Floats Min(Floats first, Floats second) => UseAvx2
        ? Avx.Min(first.AsVector256(), second.AsVector256()).AsVector()
        : Select(Vector.LessThan(first, second), first, second);

    /// <summary>Clamps to the range; NaN becomes <paramref name="low"/>.</summary>
    [MethodImpl(Inline)]
    public static Floats Clamp(Floats value, float low, float high) => Min(Max(value, All(low)), All(high));

    [MethodImpl(Inline)]
    public static Floats Saturate(Floats value) => Min(Max(value, Floats.Zero), Floats.One);

    [MethodImpl(Hot)]
    public static void Saturate(Span<Floats> values)
    {
        foreach (ref Floats value in values)
        {
            value = Saturate(value);
        }
    }

    [MethodImpl(Inline)]
    public static Floats Lerp(Floats from, Floats to, Floats amount) => from + ((to - from) * amount);

    /// <summary>Rounds toward zero. The value must fit an int.</summary>
    [MethodImpl(Inline)]
    public static Ints Truncate(Floats value) => UseAvx2
        ? Avx.ConvertToVector256Int32WithTruncation(value.AsVector256()).AsVector()
        : Vector.ConvertToInt32(value);

    [MethodImpl(Inline)]
    public static Floats FromLevel(Ints level, int top) => Vector.ConvertToSingle(level) * (1f / top);

    [MethodImpl(Inline)]
    public static Ints ToLevel(Floats value, int top) => Truncate((Saturate(value) * top) + All(0.5f));

    /// <summary>Rounds a plane to levels 0..<paramref name="top"/>, in place.</summary>
    [MethodImpl(Hot)]
    public static Span<int> ToLevels(Span<Floats> plane, int top)
    {
        foreach (ref Floats value in plane)
        {
            value = Vector.AsVectorSingle(ToLevel(value, top));
        }

        return plane.AsInts();
    }
}
