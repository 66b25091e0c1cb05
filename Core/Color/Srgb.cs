namespace Evenlight;

/// <summary>The sRGB transfer curve on 0..1. Its powers are Chebyshev fits in a root of the value, within 6e-6.</summary>
internal static class Srgb
{
    [MethodImpl(Inline)]
    public static Floats Decode(Floats encoded)
    {
        // t^2.4 = t * t * sqrt(t)^0.8
        Floats t = (encoded + All(0.055f)) * (1 / 1.055f);
        Floats power = Polynomial(Vector.SquareRoot(t), t, 0.0322250947f, 1.37699735f, -0.990352273f, 1.20660079f, -1.01305449f, 0.489490241f, -0.101907499f);
        return Select(Vector.GreaterThan(encoded, All(0.04045f)), t * t * power, encoded * (1 / 12.92f));
    }

    [MethodImpl(Inline)]
    public static Floats Encode(Floats linear)
    {
        // 1.055 x^(1/2.4) - 0.055, in the fourth root of x
        Floats root = Vector.SquareRoot(linear);
        Floats power = Polynomial(Vector.SquareRoot(root), root, -0.0597390123f, 0.141958266f, 1.35457265f, -0.825280011f, 0.621002257f, -0.294247627f, 0.0617343076f);
        return Select(Vector.GreaterThan(linear, All(0.0031308f)), power, linear * 12.92f);
    }

    [MethodImpl(Inline)]
    private static Floats Polynomial(Floats x, Floats square, float c0, float c1, float c2, float c3, float c4, float c5, float c6) =>
        All(c0) + (x * c1) + (square * (All(c2) + (x * c3) + (square * (All(c4) + (x * c5) + (square * c6)))));
}
