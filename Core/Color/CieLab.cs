namespace Evenlight;

/// <summary>CIELAB for sRGB under D65, held as the three compressed ratios f(X/Xn), f(Y/Yn) and f(Z/Zn).</summary>
internal static class CieLab
{
    private const float Toe = 6f / 29;
    private const float ToeOffset = 4f / 29;
    private const float ToeSlope = 3 * Toe * Toe;

    /// <summary>Replaces red, green and blue by f(X), f(Y) and f(Z).</summary>
    [MethodImpl(Hot)]
    public static void FromSrgb(ColorPlanes planes)
    {
        Span<Floats> first = planes.Red;
        Span<Floats> second = planes.Green;
        Span<Floats> third = planes.Blue;
        for (int i = 0; i < first.Length; i++)
        {
            // Each row of the matrix is divided by the white point and so sums to 1: grey stays exactly grey.
            Floats green = Srgb.Decode(second[i]);
            Floats red = Srgb.Decode(first[i]) - green;
            Floats blue = Srgb.Decode(third[i]) - green;
            first[i] = green + (red * 0.4339499f) + (blue * 0.1898403f);
            second[i] = green + (red * 0.2126729f) + (blue * 0.0721750f);
            third[i] = green + (red * 0.0177566f) + (blue * 0.8727755f);
        }

        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i], third[i]) = (Compress(first[i]), Compress(second[i]), Compress(third[i]));
        }
    }

    /// <summary>L* / 100.</summary>
    [MethodImpl(Inline)]
    public static Floats Lightness(Floats fy) => (fy * 1.16f) - All(0.16f);

    /// <summary>Goes back to sRGB with a new L* / 100 and the same a* and b*.</summary>
    /// <param name="planes">The output of <see cref="FromSrgb"/>.</param>
    /// <param name="lightness">The new lightness.</param>
    /// <param name="keepsHue">Whether a colour outside sRGB loses saturation, rather than having channels clipped.</param>
    [MethodImpl(Hot)]
    public static void ToSrgb(ColorPlanes planes, ReadOnlySpan<Floats> lightness, bool keepsHue)
    {
        Span<Floats> first = planes.Red;
        Span<Floats> second = planes.Green;
        Span<Floats> third = planes.Blue;
        for (int i = 0; i < first.Length; i++)
        {
            Floats fy = (lightness[i] + All(0.16f)) * (1 / 1.16f);
            Floats y = Expand(fy);
            Floats x = Expand(first[i] - second[i] + fy) - y;
            Floats z = Expand(third[i] - second[i] + fy) - y;
            Floats red = (x * 3.0799547f) - (z * 0.5428161f);
            Floats green = (z * 0.0452497f) - (x * 0.9212583f);
            Floats blue = (x * 0.0528874f) + (z * 1.1511386f);
            Floats gain = keepsHue ? ColorReconstruction.LimitToGamut(Floats.One, Saturate(y), red, green, blue) : Floats.One;
            (first[i], second[i], third[i]) = (Saturate(y + (red * gain)), Saturate(y + (green * gain)), Saturate(y + (blue * gain)));
        }

        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i], third[i]) = (Srgb.Encode(first[i]), Srgb.Encode(second[i]), Srgb.Encode(third[i]));
        }
    }

    [MethodImpl(Inline)]
    private static Floats Compress(Floats ratio) => Select(
        Vector.GreaterThan(ratio, All(Toe * Toe * Toe)), Powers.CubeRoot(Max(ratio, All(Tiny))), (ratio * (1 / ToeSlope)) + All(ToeOffset));

    [MethodImpl(Inline)]
    private static Floats Expand(Floats f) => Select(Vector.GreaterThan(f, All(Toe)), f * f * f, (f - All(ToeOffset)) * ToeSlope);
}
