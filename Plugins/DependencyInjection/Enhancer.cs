namespace Evenlight;

internal sealed class Enhancer(Execution limits) : IEnhancer
{
    public Adjustment EnhanceFrames(IReadOnlyList<PixelView> frames, IReadOnlyList<PixelView> destinations, EnhancementOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(destinations);
        ArgumentNullException.ThrowIfNull(options);
        var analysis = new ImageAnalysis(frames);
        if (destinations.Count != frames.Count || destinations.Any(d => (d?.Width, d?.Height, d?.Format.Layout) != (frames[0].Width, frames[0].Height, frames[0].Format.Layout)))
        {
            throw new ArgumentException("Each frame needs a destination of its own size and layout.", nameof(destinations));
        }

        Execution execution = limits with { CancellationToken = cancellationToken };
        Adjustment adjustment = options.Solve(analysis, execution);
        for (int i = 0; i < frames.Count; i++)
        {
            adjustment.Apply(frames[i], destinations[i], execution);
        }

        return adjustment;
    }
}
