namespace Evenlight;

/// <summary>Gives pixels a new luma with their own hue. Every luminance method ends here.</summary>
internal static class ColorReconstruction
{
    /// <summary>Chroma follows the lift at first, but never grows past 1 / this, so lifted shadows do not turn neon.</summary>
    public const float Restraint = 0.3f;

    /// <summary>About one 8-bit level: the ratio of two lumas means little below it.</summary>
    public const float Floor = 0.004f;

    [MethodImpl(Hot)]
    public static void Apply(in ColorPlanes planes, ReadOnlySpan<Floats> oldLuma, ReadOnlySpan<Floats> newLuma, float vividness = 1)
    {
        int length = oldLuma.Length;
        Span<Floats> reds = planes.Red[..length], greens = planes.Green[..length], blues = planes.Blue[..length];
        newLuma = newLuma[..length];
        for (int i = 0; i < length; i++)
        {
            (Floats before, Floats after) = (oldLuma[i], newLuma[i]);
            (Floats red, Floats green, Floats blue) = (reds[i] - before, greens[i] - before, blues[i] - before);
            Floats restrained = Lerp(before, after, All(Restraint)) + All(Floor);
            Floats above = Max(Max(red, green), Max(blue, All(Tiny)));
            Floats below = Floats.Zero - Min(Min(red, green), Min(blue, All(-Tiny)));

            // The gain is vividness * after / restrained, but at most (1 - after) / above and after / below, since clipping
            // one channel alone would turn the hue. A common denominator spares two divisions.
            Floats both = above * below;
            Floats gain = Min((after + All(Floor)) * vividness * both, Min((Floats.One - after) * below, after * above) * restrained) / (restrained * both);
            (reds[i], greens[i], blues[i]) = (after + (red * gain), after + (green * gain), after + (blue * gain));
        }
    }
}
