namespace Evenlight;

/// <summary>Gives pixels a new luma with their own hue. Every luminance method ends here.</summary>
internal static class ColorReconstruction
{
    /// <summary>Chroma follows the lift at first, but never grows past 1 / this, so lifted shadows do not turn neon.</summary>
    private const float Restraint = 0.3f;

    /// <summary>About one 8-bit level: the ratio of two lumas means little below it.</summary>
    private const float Floor = 0.004f;

    [MethodImpl(Hot)]
    public static void Apply(ColorPlanes planes, ReadOnlySpan<Floats> newLuma)
    {
        Span<Floats> reds = planes.Red;
        Span<Floats> greens = planes.Green;
        Span<Floats> blues = planes.Blue;
        for (int i = 0; i < reds.Length; i++)
        {
            Floats before = Luma.Of(reds[i], greens[i], blues[i]);
            Floats after = newLuma[i];
            (Floats red, Floats green, Floats blue) = (reds[i] - before, greens[i] - before, blues[i] - before);
            Floats gain = LimitToGamut((after + All(Floor)) / (Lerp(before, after, All(Restraint)) + All(Floor)), after, red, green, blue);
            (reds[i], greens[i], blues[i]) = (after + (red * gain), after + (green * gain), after + (blue * gain));
        }
    }

    /// <summary>Lowers the gain on three offsets from a grey until no channel leaves 0..1: clipping one alone would turn the hue.</summary>
    [MethodImpl(Inline)]
    public static Floats LimitToGamut(Floats gain, Floats gray, Floats red, Floats green, Floats blue)
    {
        Floats above = Max(Max(red, green), Max(blue, All(Tiny)));
        Floats below = Min(Min(red, green), Min(blue, All(-Tiny)));
        return Min(gain, Min((Floats.One - gray) / above, gray / (Floats.Zero - below)));
    }
}
