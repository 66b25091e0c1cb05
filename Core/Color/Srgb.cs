namespace Evenlight;

/// <summary>The sRGB transfer curve on 0..1. Its powers are Chebyshev fits in a root of the value, within 6e-6.</summary>
internal static class Srgb
{
    private static ReadOnlySpan<float> DecodeFit => [0.0322250947f, 1.37699735f, -0.990352273f, 1.20660079f, -1.01305449f, 0.489490241f, -0.101907499f];

    private static ReadOnlySpan<float> EncodeFit => [-0.0597390123f, 0.141958266f, 1.35457265f, -0.825280011f, 0.621002257f, -0.294247627f, 0.0617343076f];

    [MethodImpl(Inline)]
    public static Floats Decode(Floats encoded)
    {
        // t^2.4 = t * t * sqrt(t)^0.8
        Floats t = (encoded + All(0.055f)) * (1 / 1.055f);
        Floats power = Polynomial(Vector.SquareRoot(t), t, DecodeFit);
        return Select(Vector.GreaterThan(encoded, All(0.04045f)), t * t * power, encoded * (1 / 12.92f));
    }

    [MethodImpl(Inline)]
    public static Floats Encode(Floats linear)
    {
        // 1.055 x^(1/2.4) - 0.055, in the fourth root of x
        Floats root = Vector.SquareRoot(linear);
        Floats power = Polynomial(Vector.SquareRoot(root), root, EncodeFit);
        return Select(Vector.GreaterThan(linear, All(0.0031308f)), power, linear * 12.92f);
    }

    [MethodImpl(Inline)]
    private static Floats Polynomial(Floats x, Floats square, ReadOnlySpan<float> c) =>
        All(c[0]) + (x * c[1]) + (square * (All(c[2]) + (x * c[3]) + (square * (All(c[4]) + (x * c[5]) + (square * c[6])))));
}
