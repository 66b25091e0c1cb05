namespace Evenlight;

/// <summary>The luminance estimate of section 2.1 over part of an image, from the top down.</summary>
/// <param name="reader">The pixels.</param>
/// <param name="geometry">The grid.</param>
/// <param name="cells">The part, in cells.</param>
/// <param name="heldRows">How many of the latest rows of cells stay ready for estimates.</param>
internal sealed class LocalLight(PatchReader reader, FilterGeometry geometry, Rectangle cells, int heldRows) : IDisposable
{
    private readonly LocalFilter excess = LocalFilter.Excess(geometry, cells, heldRows);

    /// <summary>Reads pixels or lattice points with a margin of one, and makes the estimate ready for them.</summary>
    public Patch Read(Rectangle area, int step, Plane lastPlane = Plane.Luma)
    {
        int bottom = geometry.CellsAround(area with { Y = area.Y * step, Height = area.Height * step }).Bottom;
        while (excess.LacksRowsAbove(bottom))
        {
            using Patch lattice = reader.Read(excess.NextPoints, geometry.Step);
            excess.Add(lattice);
        }

        return reader.Read(Rectangle.Inflate(area, 1, 1), step, lastPlane);
    }

    /// <summary>
    /// Eq. 6 for a run of a patch from <see cref="Read"/>. It rests on
    /// clamp(B, low, high) = low + max(B - low, 0) - max(B - high, 0).
    /// </summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public void Estimate(Patch patch, int x, int y, Span<Floats> locals)
    {
        int count = locals.Length * Floats.Count;
        Span<Floats> lumas = patch.Row(Plane.Luma, x, y, count);
        Span<Floats> low = stackalloc Floats[locals.Length];
        Span<Floats> high = stackalloc Floats[locals.Length];
        Background(patch, x, y, locals);
        for (int i = 0; i < locals.Length; i++)
        {
            Floats difference = JustNoticeable(locals[i]);
            locals[i] = low[i] = Saturate(lumas[i] - difference);
            high[i] = Saturate(lumas[i] + difference);
        }

        excess.Map(low, x, y, patch.Step);
        excess.Map(high, x, y, patch.Step);
        for (int i = 0; i < locals.Length; i++)
        {
            locals[i] = Saturate(locals[i] + low[i] - high[i]);
        }
    }

    public void Dispose() => excess.Dispose();

    /// <summary>Eq. 3, which is written for 0..255.</summary>
    [MethodImpl(Inline)]
    private static Floats JustNoticeable(Floats background)
    {
        Floats relative = background * (255f / 127);
        Floats dark = (Floats.One - Vector.SquareRoot(relative)) * (17f / 255);
        Floats bright = (relative - Floats.One) * (3f / 128 * 127 / 255);
        return Max(dark, bright) + All(3f / 255);
    }

    /// <summary>The mean luma of the counted pixels in each 3 x 3 neighbourhood.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    private static void Background(Patch patch, int x, int y, Span<Floats> means)
    {
        // Columns are summed first, from one pixel to the left to one vector past the run.
        int count = (means.Length + 1) * Floats.Count;
        Span<Floats> sums = stackalloc Floats[means.Length + 1], weights = stackalloc Floats[means.Length + 1];
        Span<Floats> upper = patch.Row(Plane.Luma, x - 1, y - 1, count), upperCounted = patch.Row(Plane.Counted, x - 1, y - 1, count);
        Span<Floats> middle = patch.Row(Plane.Luma, x - 1, y, count), middleCounted = patch.Row(Plane.Counted, x - 1, y, count);
        Span<Floats> lower = patch.Row(Plane.Luma, x - 1, y + 1, count), lowerCounted = patch.Row(Plane.Counted, x - 1, y + 1, count);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = (upper[i] * upperCounted[i]) + (middle[i] * middleCounted[i]) + (lower[i] * lowerCounted[i]);
            weights[i] = upperCounted[i] + middleCounted[i] + lowerCounted[i];
        }

        Span<Floats> sums1 = sums.AsFloats()[1..].AsVectors(), weights1 = weights.AsFloats()[1..].AsVectors();
        Span<Floats> sums2 = sums.AsFloats()[2..].AsVectors(), weights2 = weights.AsFloats()[2..].AsVectors();
        for (int i = 0; i < means.Length; i++)
        {
            means[i] = Saturate((sums[i] + sums1[i] + sums2[i]) / Max(weights[i] + weights1[i] + weights2[i], Floats.One));
        }
    }
}
