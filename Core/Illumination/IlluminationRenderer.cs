namespace Evenlight;

/// <summary>Splits an area into upright strips of independent blocks, and orders them so that working in place is safe.</summary>
internal sealed class IlluminationRenderer(IlluminationPlan plan) : IRenderer
{
    public IReadOnlyList<ToneCurve> Curves => [];

    public int Reach(PixelView source) => plan.GeometryFor(source).Reach;

    public void Render(RenderJob job, Execution execution)
    {
        FilterGeometry geometry = plan.GeometryFor(job.Source);
        execution = MemoryBudget.Afford(job.Source, execution);
        if (job.InPlace)
        {
            RenderInPlace(job, geometry, execution);
        }
        else
        {
            RenderBlocks(job, geometry, execution);
        }
    }

    /// <summary>The next strip reads a strip's last columns, so their results are held back until it is done.</summary>
    private void RenderInPlace(RenderJob job, FilterGeometry geometry, Execution execution)
    {
        int width = Math.Max(FilterGeometry.Evenly(job.Area.Width, Math.Clamp(MemoryBudget.AffordableColumns(job.Source), 1, geometry.StripWidth)), geometry.Reach);
        Rectangle[] strips = [.. FilterGeometry.Split(job.Area, width, job.Area.Height)];
        var results = PixelView.Allocate(strips[0].Width, job.Area.Height, job.Source.Format);
        PixelView? held = strips.Length > 1 ? PixelView.Allocate(geometry.Reach, job.Area.Height, job.Source.Format) : null;
        for (int i = 0; i < strips.Length; i++)
        {
            Rectangle strip = strips[i];
            RenderBlocks(job with { Area = strip, Destination = results }, geometry, execution.Part((double)i / strips.Length, (i + 1.0) / strips.Length));
            int stored = i == strips.Length - 1 ? strip.Width : strip.Width - geometry.Reach;
            for (int y = 0; y < strip.Height; y++)
            {
                if (i > 0)
                {
                    held!.GetRow(y).CopyTo(job.Destination.GetPixels(strip.X - geometry.Reach, y, geometry.Reach));
                }

                results.GetPixels(0, y, stored).CopyTo(job.Destination.GetPixels(strip.X, y, stored));
                if (stored < strip.Width)
                {
                    results.GetPixels(stored, y, geometry.Reach).CopyTo(held!.GetRow(y));
                }
            }
        }
    }

    private void RenderBlocks(RenderJob job, FilterGeometry geometry, Execution execution)
    {
        // A block's memory does not grow with its height, so each thread gets one tall block of a strip.
        int height = Math.Max(((job.Area.Height - 1) / execution.Threads) + 1, geometry.Reach);
        Rectangle[] blocks = [.. geometry.Blocks(job.Area, height)];
        execution.ForEach(blocks.Length, index =>
        {
            using var block = new IlluminationBlock(plan, geometry, job, blocks[index]);
            block.Render(execution.CancellationToken);
        });
    }
}
