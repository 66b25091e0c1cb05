namespace Evenlight;

/// <summary>
/// Smooths differences no larger than the noise that the lift has raised. Where nothing was lifted the threshold
/// is 0 and no pixel changes. Three 3 x 3 passes at doubling distances reach the blotches of colour noise.
/// </summary>
internal static class NoiseReducer
{
    public const int Margin = 1 + 2 + 4;

    /// <summary>The colour distance that counts as noise, per unit of lift beyond the one at which noise starts to show.</summary>
    private const float NoisePerLift = 0.036f;
    private const float HarmlessLift = 1.3f;
    private const float MostNoise = 0.42f;

    /// <summary>Keeps the lift, a ratio of lumas, steady near black.</summary>
    private const float Floor = 0.012f;

    /// <summary>How much of each pass's smoothing applies to luma. Colour takes all of it, as the eye sees less detail there.</summary>
    private static readonly float[] LumaShares = [0.9f, 0.5f, 0.1f];

    /// <summary>Smooths a tile of a patch that is relit up to <see cref="Margin"/> around it.</summary>
    public static void Apply(Patch patch, Rectangle tile, float amount)
    {
        if (amount == 0 || !SetThresholds(patch, Rectangle.Inflate(tile, Margin, Margin), amount))
        {
            return;
        }

        using var smoothed = new Patch(patch.Bounds, patch.Step, Plane.Blue);
        for (int pass = 0, margin = Margin; pass < LumaShares.Length; pass++)
        {
            margin -= 1 << pass;
            var part = Rectangle.Inflate(tile, margin, margin);
            for (int y = part.Y; y < part.Bottom; y++)
            {
                Smooth(patch, smoothed, part.X, y, part.Width, 1 << pass, LumaShares[pass]);
            }

            for (int y = part.Y; y < part.Bottom; y++)
            {
                for (Plane plane = Plane.Red; plane <= Plane.Blue; plane++)
                {
                    smoothed.Row(plane, part.X, y, part.Width).CopyTo(patch.Row(plane, part.X, y, part.Width));
                }
            }
        }
    }

    /// <summary>Replaces the source luma by the squared threshold, and says whether any is above 0.</summary>
    [MethodImpl(Hot)]
    private static bool SetThresholds(Patch patch, Rectangle part, float amount)
    {
        Floats highest = Floats.Zero;
        for (int y = part.Y; y < part.Bottom; y++)
        {
            Span<Floats> before = patch.Row(Plane.SourceLuma, part.X, y, part.Width);
            Span<Floats> after = patch.Row(Plane.Luma, part.X, y, part.Width);
            for (int i = 0; i < before.Length; i++)
            {
                Floats lift = (after[i] + All(Floor)) / (before[i] + All(Floor));
                Floats threshold = Clamp((lift - All(HarmlessLift)) * NoisePerLift, 0, MostNoise) * amount;
                before[i] = threshold * threshold;
                highest = Max(highest, threshold);
            }
        }

        return highest != Floats.Zero;
    }

    [MethodImpl(Hot)]
    private static void Smooth(Patch source, Patch target, int x, int y, int count, int distance, float lumaShare)
    {
        ColorPlanes centre = source.Colors(x, y, count);
        Span<Floats> thresholds = source.Row(Plane.SourceLuma, x, y, count);
        var sums = new ColorPlanes(stackalloc Floats[4 * thresholds.Length], count);
        for (int neighbour = 0; neighbour < 9; neighbour++)
        {
            if (neighbour != 4)
            {
                Accumulate(centre, source.Colors(x + (((neighbour % 3) - 1) * distance), y + (((neighbour / 3) - 1) * distance), count), thresholds, sums);
            }
        }

        Span<Floats> reds = target.Row(Plane.Red, x, y, count);
        Span<Floats> greens = target.Row(Plane.Green, x, y, count);
        Span<Floats> blues = target.Row(Plane.Blue, x, y, count);
        for (int i = 0; i < thresholds.Length; i++)
        {
            Floats scale = Floats.One / (sums.Alpha[i] + thresholds[i] + All(Tiny * Tiny));
            (Floats red, Floats green, Floats blue) = (sums.Red[i] * scale, sums.Green[i] * scale, sums.Blue[i] * scale);
            Floats kept = Luma.Of(red, green, blue) * (1 - lumaShare);
            (reds[i], greens[i], blues[i]) = (centre.Red[i] + (red - kept), centre.Green[i] + (green - kept), centre.Blue[i] + (blue - kept));
        }
    }

    /// <summary>Adds one neighbour's weighted difference from the centre to the sums, and its weight to their alpha.</summary>
    [MethodImpl(Hot)]
    private static void Accumulate(in ColorPlanes centre, in ColorPlanes neighbour, ReadOnlySpan<Floats> thresholds, in ColorPlanes sums)
    {
        int length = thresholds.Length;
        Span<Floats> centreRed = centre.Red[..length], centreGreen = centre.Green[..length], centreBlue = centre.Blue[..length];
        Span<Floats> reds = neighbour.Red[..length], greens = neighbour.Green[..length], blues = neighbour.Blue[..length], counted = neighbour.Alpha[..length];
        Span<Floats> redSums = sums.Red[..length], greenSums = sums.Green[..length], blueSums = sums.Blue[..length], weights = sums.Alpha[..length];
        for (int i = 0; i < length; i++)
        {
            (Floats red, Floats green, Floats blue) = (reds[i] - centreRed[i], greens[i] - centreGreen[i], blues[i] - centreBlue[i]);
            Floats weight = Max(thresholds[i] - ((red * red) + (green * green) + (blue * blue)), Floats.Zero) * counted[i];
            redSums[i] += red * weight;
            greenSums[i] += green * weight;
            blueSums[i] += blue * weight;
            weights[i] += weight;
        }
    }
}
