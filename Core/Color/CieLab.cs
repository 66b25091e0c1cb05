namespace Evenlight;

/// <summary>
/// CIELAB for sRGB under D65. Each row of the matrices is divided by the white point and so sums to 1; written
/// around one channel, they keep grey exactly grey.
/// </summary>
internal static class CieLab
{
    private const float Toe = 6f / 29;
    private const float ToeOffset = 4f / 29;
    private const float ToeSlope = 3 * Toe * Toe;

    /// <summary>Turns sRGB planes to linear light, and writes L* / 100.</summary>
    [MethodImpl(Hot)]
    public static void Linearize(ColorPlanes planes, Span<Floats> lightness)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            foreach (ref Floats value in planes[channel])
            {
                value = Srgb.Decode(value);
            }
        }

        Span<Floats> red = planes.Red, green = planes.Green, blue = planes.Blue;
        for (int i = 0; i < red.Length; i++)
        {
            lightness[i] = (Compress(Y(red[i], green[i], blue[i])) * 1.16f) - All(0.16f);
        }
    }

    /// <summary>L*, a* and b* of linear light.</summary>
    [MethodImpl(Inline)]
    public static (Floats L, Floats A, Floats B) FromLinear(Floats red, Floats green, Floats blue)
    {
        Floats fx = Compress(green + ((red - green) * 0.4339499f) + ((blue - green) * 0.1898403f));
        Floats fy = Compress(Y(red, green, blue));
        Floats fz = Compress(green + ((red - green) * 0.0177566f) + ((blue - green) * 0.8727755f));
        return ((fy * 116) - All(16), (fx - fy) * 500, (fy - fz) * 200);
    }

    /// <summary>Takes linear planes back to sRGB with a new L* / 100 and the same a* and b*, clipping what falls outside.</summary>
    [MethodImpl(Hot)]
    public static void RelightKeepingAB(ColorPlanes planes, ReadOnlySpan<Floats> lightness)
    {
        Span<Floats> red = planes.Red, green = planes.Green, blue = planes.Blue;
        for (int i = 0; i < red.Length; i++)
        {
            (_, Floats a, Floats b) = FromLinear(red[i], green[i], blue[i]);
            Floats fy = (lightness[i] + All(0.16f)) * (1 / 1.16f);
            Floats y = Expand(fy);
            Floats x = Expand(fy + (a * (1f / 500))) - y;
            Floats z = Expand(fy - (b * (1f / 200))) - y;
            (red[i], green[i], blue[i]) = (y + ((x * 3.0799547f) - (z * 0.5428161f)), y + ((z * 0.0452497f) - (x * 0.9212583f)), y + ((x * 0.0528874f) + (z * 1.1511386f)));
        }

        Encode(planes);
    }

    /// <summary>
    /// The same with the hue kept in linear light, as constant a* and b* turn a lifted blue purple.
    /// Chroma grows as the 3/4 power of the luminance, which is close to what they give.
    /// </summary>
    [MethodImpl(Hot)]
    public static void RelightKeepingHue(ColorPlanes planes, ReadOnlySpan<Floats> lightness)
    {
        const float Floor = 0.002f;
        Span<Floats> reds = planes.Red, greens = planes.Green, blues = planes.Blue;
        for (int i = 0; i < reds.Length; i++)
        {
            Floats before = Y(reds[i], greens[i], blues[i]);
            Floats after = Expand((lightness[i] + All(0.16f)) * (1 / 1.16f));
            Floats ratio = (after + All(Floor)) / (before + All(Floor));
            (Floats red, Floats green, Floats blue) = (reds[i] - before, greens[i] - before, blues[i] - before);
            Floats gain = ColorReconstruction.LimitToGamut(Vector.SquareRoot(ratio * Vector.SquareRoot(ratio)), Saturate(after), red, green, blue);
            (reds[i], greens[i], blues[i]) = (after + (red * gain), after + (green * gain), after + (blue * gain));
        }

        Encode(planes);
    }

    [MethodImpl(Hot)]
    private static void Encode(ColorPlanes planes)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            foreach (ref Floats value in planes[channel])
            {
                value = Srgb.Encode(Saturate(value));
            }
        }
    }

    [MethodImpl(Inline)]
    private static Floats Y(Floats red, Floats green, Floats blue) => green + ((red - green) * 0.2126729f) + ((blue - green) * 0.0721750f);

    [MethodImpl(Inline)]
    private static Floats Compress(Floats ratio) => Select(
        Vector.GreaterThan(ratio, All(Toe * Toe * Toe)), Powers.CubeRoot(Max(ratio, All(Tiny))), (ratio * (1 / ToeSlope)) + All(ToeOffset));

    [MethodImpl(Inline)]
    private static Floats Expand(Floats f) => Select(Vector.GreaterThan(f, All(Toe)), f * f * f, (f - All(ToeOffset)) * ToeSlope);
}
