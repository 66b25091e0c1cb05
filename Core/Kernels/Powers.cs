namespace Evenlight;

/// <summary>Logarithms, powers and roots on vectors, good to about one part in a million.</summary>
internal static class Powers
{
    private const int MantissaBits = 23;
    private const int OneBits = 0x3F800000;
    private const int HalfRootTwoBits = 0x3F3504F3;

    /// <summary>The base-2 logarithm of a positive, normal value.</summary>
    [MethodImpl(Inline)]
    public static Floats Log2(Floats value)
    {
        // With the mantissa m in 0.71..1.41, ln m = 2 artanh z for z = (m - 1) / (m + 1) converges in four terms.
        Ints bits = Vector.AsVectorInt32(value);
        Ints exponent = (bits - new Ints(HalfRootTwoBits)) >> MantissaBits;
        Floats mantissa = Vector.AsVectorSingle(bits - (exponent << MantissaBits));
        Floats z = (mantissa - Floats.One) / (mantissa + Floats.One);
        Floats square = z * z;
        Floats series = Floats.One + (square * (All(1f / 3) + (square * (All(1f / 5) + (square * (1f / 7))))));
        return Vector.ConvertToSingle(exponent) + (z * series * 2.88539008f);
    }

    [MethodImpl(Inline)]
    public static Floats Exp2(Floats power)
    {
        power = Clamp(power, -60, 60);
        Floats whole = Vector.Floor(power + All(0.5f));
        Floats x = (power - whole) * 0.69314718f;
        Floats high = All(1f / 6) + (x * (All(1f / 24) + (x * (All(1f / 120) + (x * (1f / 720))))));
        Floats series = Floats.One + (x * (Floats.One + (x * (All(0.5f) + (x * high)))));
        return Vector.AsVectorSingle(Vector.AsVectorInt32(series) + (Truncate(whole) << MantissaBits));
    }

    [MethodImpl(Inline)]
    public static Floats Pow(Floats value, Floats power) => Exp2(Log2(Max(value, All(1e-20f))) * power);

    /// <summary>The cube root of a positive, normal value.</summary>
    [MethodImpl(Inline)]
    public static Floats CubeRoot(Floats value)
    {
        // A third of the exponent, centred, is within 4%; one step of Halley's method and one of Newton's finish it.
        const int Centre = (OneBits / 3 * 2) - 277_000;
        Floats root = Vector.AsVectorSingle(Truncate(Vector.ConvertToSingle(Vector.AsVectorInt32(value)) * (1f / 3)) + new Ints(Centre));
        Floats cube = root * root * root;
        root *= (cube + value + value) / (cube + cube + value);
        return (root + root + (value / (root * root))) * (1f / 3);
    }
}
