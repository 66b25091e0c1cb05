namespace Evenlight;

/// <summary>The luminance estimate of section 2.1 over part of an image.</summary>
internal sealed class LocalLight : IDisposable
{
    private readonly LocalFilter excess;

    public LocalLight(PatchReader reader, FilterGeometry geometry, Rectangle cells)
    {
        Reader = reader;
        Lattice = reader.Read(geometry.PointsBehind(cells), geometry.Step);
        excess = LocalFilter.Excess(Lattice, geometry, cells);
    }

    public PatchReader Reader { get; }

    public Patch Lattice { get; }

    /// <summary>
    /// Eq. 6 for a run of a patch that has a margin of one. It rests on
    /// clamp(B, low, high) = low + max(B - low, 0) - max(B - high, 0).
    /// </summary>
    [MethodImpl(Hot)]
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

    public void Dispose()
    {
        Lattice.Dispose();
        excess.Dispose();
    }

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
    private static void Background(Patch patch, int x, int y, Span<Floats> means)
    {
        int count = means.Length * Floats.Count;
        Span<Floats> weights = stackalloc Floats[means.Length];
        means.Clear();
        for (int row = y - 1; row <= y + 1; row++)
        {
            Span<Floats> left = patch.Row(Plane.Luma, x - 1, row, count);
            Span<Floats> middle = patch.Row(Plane.Luma, x, row, count);
            Span<Floats> right = patch.Row(Plane.Luma, x + 1, row, count);
            Span<Floats> leftCounted = patch.Row(Plane.Counted, x - 1, row, count);
            Span<Floats> middleCounted = patch.Row(Plane.Counted, x, row, count);
            Span<Floats> rightCounted = patch.Row(Plane.Counted, x + 1, row, count);
            for (int i = 0; i < means.Length; i++)
            {
                means[i] += (left[i] * leftCounted[i]) + (middle[i] * middleCounted[i]) + (right[i] * rightCounted[i]);
                weights[i] += leftCounted[i] + middleCounted[i] + rightCounted[i];
            }
        }

        for (int i = 0; i < means.Length; i++)
        {
            means[i] = Saturate(means[i] / Max(weights[i], Floats.One));
        }
    }
}
