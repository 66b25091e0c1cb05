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

    /// <summary>A flat histogram has a middle grey mean, which makes dark skin light and light skin grey. A well-exposed subject keeps this share of its own.</summary>
    private const double KeptBrightness = 0.7;

    /// <summary>This share at either end tells. Between these tones it goes from dim to lit, or from deep to washed out.</summary>
    private const double EndShare = 0.05;
    private const double LitFrom = 0.6;
    private const double LitTo = 0.85;
    private const double WashedOutFrom = 0.15;
    private const double WashedOutTo = 0.35;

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

    /// <summary>The bounded curve, which lifts lumas in full only if they lack white, and lowers them only if they lack black.</summary>
    public static ToneCurve KeepingExposure(Histogram lumas)
    {
        ToneCurve curve = Bounded(lumas);
        float wellExposed = lumas.MeanAfter(curve) > lumas.Mean
            ? Shapes.Ramp(lumas.MeanOfBrightest(EndShare), LitFrom, LitTo)
            : 1 - Shapes.Ramp(lumas.MeanOfDarkest(EndShare), WashedOutFrom, WashedOutTo);
        return lumas.Anchor(curve, KeptBrightness * wellExposed);
    }
}
