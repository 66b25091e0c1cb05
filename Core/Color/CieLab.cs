namespace Evenlight;

/// <summary>
/// CIELAB for sRGB under D65. Each row of the matrices is divided by the white point and so sums to 1; written
/// around one channel, they keep grey exactly grey.
/// </summary>
internal static class CieLab
{
    /// <summary>The shares of red and blue in Y.</summary>
    public const float RedWeight = 0.2126729f;
    public const float BlueWeight = 0.0721750f;

    private const float Toe = 6f / 29;
    private const float ToeOffset = 4f / 29;
    private const float ToeSlope = 3 * Toe * Toe;

    /// <summary>Writes L* / 100 of sRGB planes.</summary>
    [MethodImpl(Hot)]
    public static void Lightness(in ColorPlanes planes, Span<Floats> values)
    {
        Span<Floats> red = planes.Red[..values.Length], green = planes.Green[..values.Length], blue = planes.Blue[..values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Y(Srgb.Decode(red[i]), Srgb.Decode(green[i]), Srgb.Decode(blue[i]));
        }

        foreach (ref Floats value in values)
        {
            value = (Compress(value) * 1.16f) - All(0.16f);
        }
    }

    /// <summary>
    /// Writes the grey that is as light as each pixel. A gamma of 2 stands in for sRGB's, which would slow the whole
    /// method by more than half. It is exact for greys, and within 10 levels for the purest colours.
    /// </summary>
    [MethodImpl(Hot)]
    public static void EqualGray(in ColorPlanes planes, Span<Floats> values)
    {
        Span<Floats> red = planes.Red[..values.Length], green = planes.Green[..values.Length], blue = planes.Blue[..values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Vector.SquareRoot(Y(red[i] * red[i], green[i] * green[i], blue[i] * blue[i]));
        }
    }

    /// <summary>Restates a curve over L* / 100 as one over <see cref="EqualGray"/>, which spares each pixel a cube root.</summary>
    public static ToneCurve OverGray(ToneCurve overLightness) => ToneCurve.Of(gray =>
    {
        double before = (Compress(Srgb.Decode(All((float)gray)))[0] * 1.16) - 0.16;
        return gray + Gray(overLightness.Map(before)) - Gray(before);

        static float Gray(double lightness) => Srgb.Encode(Saturate(Expand(All((float)((lightness + 0.16) / 1.16)))))[0];
    });

    /// <summary>L*, a* and b* of linear light.</summary>
    [MethodImpl(Inline)]
    public static (Floats L, Floats A, Floats B) FromLinear(Floats red, Floats green, Floats blue)
    {
        Floats fx = Compress(green + ((red - green) * 0.4339499f) + ((blue - green) * 0.1898403f));
        Floats fy = Compress(Y(red, green, blue));
        Floats fz = Compress(green + ((red - green) * 0.0177566f) + ((blue - green) * 0.8727755f));
        return ((fy * 116) - All(16), (fx - fy) * 500, (fy - fz) * 200);
    }

    /// <summary>Gives sRGB planes a new L* / 100 with the same a* and b*, clipping what falls outside.</summary>
    [MethodImpl(Hot)]
    public static void Relight(in ColorPlanes planes, ReadOnlySpan<Floats> lightness)
    {
        Span<Floats> red = planes.Red, green = planes.Green, blue = planes.Blue;
        for (int i = 0; i < red.Length; i++)
        {
            (_, Floats a, Floats b) = FromLinear(Srgb.Decode(red[i]), Srgb.Decode(green[i]), Srgb.Decode(blue[i]));
            (red[i], blue[i]) = (a, b);
        }

        for (int i = 0; i < red.Length; i++)
        {
            Floats fy = (lightness[i] + All(0.16f)) * (1 / 1.16f);
            Floats y = Expand(fy);
            Floats x = Expand(fy + (red[i] * (1f / 500))) - y;
            Floats z = Expand(fy - (blue[i] * (1f / 200))) - y;
            red[i] = Srgb.Encode(Saturate(y + ((x * 3.0799547f) - (z * 0.5428161f))));
            green[i] = Srgb.Encode(Saturate(y + ((z * 0.0452497f) - (x * 0.9212583f))));
            blue[i] = Srgb.Encode(Saturate(y + ((x * 0.0528874f) + (z * 1.1511386f))));
        }
    }

    [MethodImpl(Inline)]
    private static Floats Y(Floats red, Floats green, Floats blue) => green + ((red - green) * RedWeight) + ((blue - green) * BlueWeight);

    [MethodImpl(Inline)]
    private static Floats Compress(Floats ratio) => Select(
        Vector.GreaterThan(ratio, All(Toe * Toe * Toe)), Powers.CubeRoot(Max(ratio, All(Tiny))), (ratio * (1 / ToeSlope)) + All(ToeOffset));

    [MethodImpl(Inline)]
    private static Floats Expand(Floats f) => Select(Vector.GreaterThan(f, All(Toe)), f * f * f, (f - All(ToeOffset)) * ToeSlope);
}
