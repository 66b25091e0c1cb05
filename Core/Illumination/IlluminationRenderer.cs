namespace Evenlight;

/// <summary>Splits an area into independent blocks, and orders them so that working in place is safe.</summary>
internal sealed class IlluminationRenderer(IlluminationPlan plan) : IRenderer
{
    public IReadOnlyList<ToneCurve> Curves => [];

    public int Reach(PixelView source) => plan.GeometryFor(source).Reach;

    public void Render(RenderJob job, Execution execution)
    {
        FilterGeometry geometry = plan.GeometryFor(job.Source);
        if (!job.InPlace)
        {
            RenderBlocks(job, geometry, execution);
            return;
        }

        // A band is as tall as the reach, so its results can be stored once the next band is done.
        Rectangle[] bands = [.. FilterGeometry.Split(job.Area, job.Area.Width, geometry.BlockHeight)];
        PixelView[] buffers = [.. bands.Take(2).Select(band => PixelView.Allocate(band.Width, band.Height, job.Source.Format))];
        for (int i = 0; i <= bands.Length; i++)
        {
            if (i < bands.Length)
            {
                RenderBlocks(job with { Area = bands[i], Destination = buffers[i % 2] }, geometry, execution.Part((double)i / bands.Length, (i + 1.0) / bands.Length));
            }

            for (int y = 0; i > 0 && y < bands[i - 1].Height; y++)
            {
                buffers[(i - 1) % 2].GetRow(y).CopyTo(job.Destination.GetRow(bands[i - 1].Y + y));
            }
        }
    }

    private void RenderBlocks(RenderJob job, FilterGeometry geometry, Execution execution)
    {
        // A pixel costs many times more here than in a table look-up, so even two blocks are worth two threads.
        const int Cost = 16;
        Rectangle[] blocks = [.. geometry.Blocks(job.Area)];
        execution.ForRows(blocks.Length, Cost * (long)blocks[0].Width * blocks[0].Height, index =>
        {
            using var block = new IlluminationBlock(plan, geometry, job, blocks[index]);
            block.Render();
        });
    }
}
