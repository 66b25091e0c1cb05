namespace Evenlight;

/// <summary>Runs the four stages on one block of an image, from the source pixels alone.</summary>
internal sealed class IlluminationBlock : IDisposable
{
    private readonly IlluminationPlan plan;
    private readonly FilterGeometry geometry;
    private readonly RenderJob job;
    private readonly Rectangle area;
    private readonly LocalLight light;

    /// <summary>The bilateral filter of the relit image: of each channel as published, otherwise of luma, which keeps hues.</summary>
    private readonly LocalFilter[] surroundings = [];

    public IlluminationBlock(IlluminationPlan plan, FilterGeometry geometry, RenderJob job, Rectangle area)
    {
        (this.plan, this.geometry, this.job, this.area) = (plan, geometry, job, area);
        Rectangle cells = geometry.CellsAround(area);
        int rows = geometry.RowsAround(geometry.TileHeight);

        // The light is also estimated in a tile's margin, and on the lattice that the bilateral filter gathers below it.
        int lead = geometry.Radius + 1;
        light = new(new(job.Source, job.Reader, plan.Exposure), geometry, Rectangle.Inflate(cells, lead, lead), geometry.RowsAround(geometry.TileHeight + NoiseReducer.Margin) + lead);
        if (plan.LocalContrast > 0)
        {
            Plane[] planes = plan.IsAsPublished ? [Plane.Red, Plane.Green, Plane.Blue] : [Plane.Luma];
            surroundings = Array.ConvertAll(planes, plane => LocalFilter.Bilateral(geometry, cells, rows, plane));
        }
    }

    public void Render(CancellationToken cancellation)
    {
        int margin = plan.NoiseReduction > 0 ? NoiseReducer.Margin : 0;
        foreach (Rectangle tile in geometry.Tiles(area).TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            FilterAround(tile);
            var part = Rectangle.Inflate(tile, margin, margin);
            using Patch patch = light.Read(part, step: 1, Plane.SourceLuma);
            Relight(patch, part);
            NoiseReducer.Apply(patch, tile, plan);
            for (int y = tile.Y; y < tile.Bottom; y++)
            {
                Finish(patch.Colors(tile.X, y, tile.Width), tile.X, y);
            }
        }
    }

    public void Dispose()
    {
        light.Dispose();
        Array.ForEach(surroundings, filter => filter.Dispose());
    }

    /// <summary>Eq. 15: each channel follows the ratio of the lumas less as it gets brighter.</summary>
    [MethodImpl(Hot)]
    private static void ReconstructAsPublished(ColorPlanes planes, ReadOnlySpan<Floats> before, ReadOnlySpan<Floats> after)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            Span<Floats> values = planes[channel];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = Saturate(values[i] * Powers.Pow(after[i] / Max(before[i], All(Tiny)), Floats.One - Vector.SquareRoot(values[i])));
            }
        }
    }

    /// <summary>Feeds the bilateral filters with relit lattice until they cover a tile.</summary>
    private void FilterAround(Rectangle tile)
    {
        while (surroundings is [var first, ..] && first.LacksRowsAbove(geometry.CellsAround(tile).Bottom))
        {
            using Patch lattice = light.Read(first.NextPoints, geometry.Step);
            Relight(lattice, first.NextPoints);
            foreach (LocalFilter filter in surroundings)
            {
                filter.Add(lattice);
            }
        }
    }

    /// <summary>Stages 1 to 3. The luma plane is rewritten last, as each row's estimate reads its neighbours.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    private void Relight(Patch patch, Rectangle part)
    {
        Span<Floats> lumas = stackalloc Floats[VectorsFor(part.Width)];
        for (int y = part.Y; y < part.Bottom; y++)
        {
            Span<Floats> before = patch.Row(Plane.Luma, part.X, y, part.Width);
            light.Estimate(patch, part.X, y, lumas);
            plan.Mapping.Apply(before, lumas);
            if (plan.IsAsPublished)
            {
                ReconstructAsPublished(patch.Colors(part.X, y, part.Width), before, lumas);
            }
            else
            {
                ColorReconstruction.Apply(patch.Colors(part.X, y, part.Width), before, lumas);
            }
        }

        for (int y = part.Y; y < part.Bottom; y++)
        {
            Luma.Of(patch.Colors(part.X, y, part.Width), patch.Row(Plane.Luma, part.X, y, part.Width));
        }
    }

    /// <summary>Stage 4, then the blend with the source.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    private void Finish(ColorPlanes relit, int x, int y)
    {
        if (surroundings is [var ofLuma])
        {
            Span<Floats> before = stackalloc Floats[relit.Red.Length], after = stackalloc Floats[relit.Red.Length];
            Luma.Of(relit, before);
            before.CopyTo(after);
            Compensate(after, ofLuma, x, y);
            ColorReconstruction.Apply(relit, before, after);
        }

        for (int channel = 0; surroundings.Length == 3 && channel < 3; channel++)
        {
            Compensate(relit[channel], surroundings[channel], x, y);
        }

        if (plan.Amount == 1 && !job.Source.Format.HasAlpha)
        {
            job.Write(relit, x, y);
            return;
        }

        // The source also supplies alpha.
        var source = new ColorPlanes(stackalloc Floats[4 * relit.Red.Length], relit.Count);
        job.Reader.Decode(job.Source.GetPixels(x, y, relit.Count), source);
        for (int channel = 0; plan.Amount < 1 && channel < 3; channel++)
        {
            Span<Floats> before = source[channel], after = relit[channel];
            for (int i = 0; i < after.Length; i++)
            {
                after[i] = Lerp(before[i], after[i], All(plan.Amount));
            }
        }

        job.Write(new(relit.Red, relit.Green, relit.Blue, source.Alpha, relit.Count), x, y);
    }

    /// <summary>Eq. 18: a value darker than its surroundings gets darker, and by symmetry a brighter one brighter.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    private void Compensate(Span<Floats> values, LocalFilter filter, int x, int y)
    {
        Span<Floats> means = stackalloc Floats[values.Length];
        values.CopyTo(means);
        filter.Map(means, x, y, step: 1);
        Floats amount = All(plan.LocalContrast);
        for (int i = 0; i < values.Length; i++)
        {
            Ints isDarker = Vector.LessThanOrEqual(values[i], means[i]);
            Floats distance = Select(isDarker, values[i], Floats.One - values[i]);
            Floats ratio = Select(isDarker, means[i], Floats.One - means[i]) / Max(distance, All(Tiny));
            Floats change = (Powers.Pow(distance, Max(ratio * ratio, Floats.One)) - distance) * amount;
            values[i] = Saturate(values[i] + Select(isDarker, change, -change));
        }
    }
}
