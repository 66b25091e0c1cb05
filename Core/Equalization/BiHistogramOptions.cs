namespace Evenlight;

/// <summary>Where bi-histogram equalization divides the histogram.</summary>
public enum HistogramSplit
{
    /// <summary>At the mean (BBHE).</summary>
    Mean,

    /// <summary>At the level that changes the mean brightness least.</summary>
    MinimumBrightnessError,
}

/// <summary>Bi-histogram equalization: the darker and brighter parts are equalized apart, which keeps the brightness.</summary>
public sealed record BiHistogramOptions : EqualizerOptions
{
    /// <summary>Plain BBHE of each channel.</summary>
    public static BiHistogramOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>Where to divide. The default is the mean.</summary>
    public HistogramSplit Split { get; init => field = EqualizationMethods.Split.Check(value); }

    /// <inheritdoc/>
    public override Adjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => SolveGlobal(statistics, h => BiEqualizer.Exact(h, Split), (subject, whole) => BiEqualizer.Bounded(subject, whole, Split)));
}
