namespace Evenlight;

/// <summary>
/// Smooths differences no larger than the noise that the lift has raised. Where nothing was lifted the threshold
/// is 0 and no pixel changes. Three 3 x 3 passes at doubling distances reach the blotches of colour noise.
/// </summary>
internal static class NoiseReducer
{
    public const int Margin = 1 + 2 + 4;

    /// <summary>One more than the widest pass reaches.</summary>
    private const int RingRows = 4 + 1;

    /// <summary>The colour distance that counts as noise, per unit of lift beyond the one at which noise starts to show.</summary>
    private const float NoisePerLift = 0.06f;
    private const float HarmlessLift = 1.3f;
    private const float MostNoise = 0.42f;

    /// <summary>Keeps the lift, a ratio of lumas, steady near black.</summary>
    private const float Floor = 0.012f;

    /// <summary>How much of each pass's smoothing applies to luma. Colour takes all of it, as the eye sees less detail there.</summary>
    private static readonly float[] LumaShares = [0.9f, 0.5f, 0.1f];

    /// <summary>Smooths a tile of a patch that is relit up to <see cref="Margin"/> around it.</summary>
    public static void Apply(Patch patch, Rectangle tile, IlluminationPlan plan)
    {
        if (plan.NoiseReduction == 0 || !SetThresholds(patch, Rectangle.Inflate(tile, Margin, Margin), plan))
        {
            return;
        }

        // A row's result waits in a ring until no later row reads its old values.
        using var waiting = new Patch(patch.Bounds with { Y = 0, Height = RingRows }, patch.Step, Plane.Blue);
        for (int pass = 0, margin = Margin; pass < LumaShares.Length; pass++)
        {
            int distance = 1 << pass;
            margin -= distance;
            var part = Rectangle.Inflate(tile, margin, margin);
            for (int row = 0; row < part.Height + distance; row++)
            {
                if (row < part.Height)
                {
                    Smooth(patch, waiting, row % RingRows, new(part.X, part.Y + row, part.Width, 1), distance, LumaShares[pass]);
                }

                for (Plane plane = Plane.Red; row >= distance && plane <= Plane.Blue; plane++)
                {
                    waiting.Row(plane, part.X, (row - distance) % RingRows, part.Width).CopyTo(patch.Row(plane, part.X, part.Y + row - distance, part.Width));
                }
            }
        }
    }

    /// <summary>Replaces the source luma by the squared threshold, and says whether any is above 0.</summary>
    [MethodImpl(Hot)]
    private static bool SetThresholds(Patch patch, Rectangle part, IlluminationPlan plan)
    {
        (Floats amount, Floats black, Floats leastAfter) = (All(plan.NoiseReduction), All(plan.Black), All((plan.SlopeAtBlack - 1) / 255));
        Floats highest = Floats.Zero;
        for (int y = part.Y; y < part.Bottom; y++)
        {
            Span<Floats> before = patch.Row(Plane.SourceLuma, part.X, y, part.Width);
            Span<Floats> after = patch.Row(Plane.Luma, part.X, y, part.Width);
            for (int i = 0; i < before.Length; i++)
            {
                Floats lift = (Max(after[i], leastAfter) + All(Floor)) / (Max(before[i] - black, Floats.Zero) + All(Floor));
                Floats threshold = Clamp((lift - All(HarmlessLift)) * NoisePerLift, 0, MostNoise) * amount;
                before[i] = threshold * threshold;
                highest = Max(highest, threshold);
            }
        }

        return highest != Floats.Zero;
    }

    [MethodImpl(Hot)]
    private static void Smooth(Patch source, Patch target, int targetRow, Rectangle run, int distance, float lumaShare)
    {
        (int x, int y, int count) = (run.X, run.Y, run.Width);
        Neighborhood window = source.Around(x, y, count, distance, stackalloc int[Neighborhood.Count]);
        Span<Floats> thresholds = source.Row(Plane.SourceLuma, x, y, count);
        ColorPlanes centre = source.Colors(x, y, count);
        Span<Floats> reds = target.Row(Plane.Red, x, targetRow, count), greens = target.Row(Plane.Green, x, targetRow, count), blues = target.Row(Plane.Blue, x, targetRow, count);
        for (int i = 0; i < thresholds.Length; i++)
        {
            (Floats threshold, Floats red, Floats green, Floats blue) = (thresholds[i], centre.Red[i], centre.Green[i], centre.Blue[i]);
            if (threshold != Floats.Zero)
            {
                (Floats redSum, Floats greenSum, Floats blueSum, Floats weights) = (default, default, default, threshold + All(Tiny * Tiny));
                for (int neighbour = 0; neighbour < Neighborhood.Count; neighbour++)
                {
                    (Floats toRed, Floats toGreen, Floats toBlue, Floats counted) = window.Read(i, neighbour);
                    (toRed, toGreen, toBlue) = (toRed - red, toGreen - green, toBlue - blue);
                    Floats weight = Max(threshold - ((toRed * toRed) + (toGreen * toGreen) + (toBlue * toBlue)), Floats.Zero) * counted;
                    (redSum, greenSum, blueSum, weights) = (redSum + (toRed * weight), greenSum + (toGreen * weight), blueSum + (toBlue * weight), weights + weight);
                }

                Floats kept = Luma.Of(redSum, greenSum, blueSum) * (1 - lumaShare);
                Floats scale = Floats.One / weights;
                (red, green, blue) = (red + ((redSum - kept) * scale), green + ((greenSum - kept) * scale), blue + ((blueSum - kept) * scale));
            }

            (reds[i], greens[i], blues[i]) = (red, green, blue);
        }
    }
}
