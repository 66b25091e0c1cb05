namespace Evenlight;

/// <summary>The curve of histogram equalization.</summary>
internal static class Equalizer
{
    public const int Intervals = 85;

    /// <summary>Flatter than this, tones merge; steeper, skies band and noise shows.</summary>
    public const double FlattestSlope = 0.5;
    public const double SteepestSlope = 2.2;

    /// <summary>Enough smoothing to hide the comb of an edited 8-bit photo and soften the curve's corners.</summary>
    public const double Spread = 0.03;

    /// <summary>The cumulative histogram, with the darkest level that occurs sent to black.</summary>
    public static ToneCurve Exact(Histogram histogram)
    {
        double darkest = Array.Find(histogram.Counts, count => count > 0);
        double sum = 0;
        return darkest == histogram.Total
            ? ToneCurve.Identity
            : new(histogram.Levels, level => ((sum += histogram.Counts[level]) - darkest) / (histogram.Total - darkest));
    }

    public static ToneCurve Bounded(Histogram histogram) =>
        StepAllocation.BoundedCurve(histogram.Density(Intervals, Spread), 1, FlattestSlope, SteepestSlope);
}
