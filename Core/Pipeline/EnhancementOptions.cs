namespace Evenlight;

/// <summary>A method and its settings. A value outside its range is refused as soon as it is set.</summary>
public abstract record EnhancementOptions
{
    /// <summary>The share of <see cref="Enhance"/>'s progress that goes to the analysis.</summary>
    private const double AnalysisShare = 0.3;

    private protected EnhancementOptions()
    {
    }

    /// <summary>How much of the effect to apply, from 0 (none) to 2. The default is 1.</summary>
    public double Strength { get; init => field = CommonParameters.Strength.Check(value); } = 1;

    /// <summary>Whether to use the refined method (the default) or the paper's formulas.</summary>
    public Formulas Formulas { get; init => field = CommonParameters.Formulas.Check(value); }

    internal bool IsAsPublished => Formulas == Formulas.AsPublished;

    /// <summary>Finds the adjustment that these settings give for an analysed image.</summary>
    public abstract Adjustment Solve(ImageAnalysis analysis, Execution? execution = null);

    /// <summary>Analyses an image, adjusts it in place and returns the adjustment.</summary>
    public Adjustment Enhance(PixelView image, Execution? execution = null)
    {
        execution ??= Execution.Default;
        Adjustment adjustment = Solve(new ImageAnalysis(image), execution.Part(0, AnalysisShare));
        adjustment.Apply(image, image, execution.Part(AnalysisShare, 1));
        return adjustment;
    }

    private protected T Run<T>(ImageAnalysis analysis, Execution? execution, Func<Statistics, T> solve)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        execution ??= Execution.Default;
        execution.CancellationToken.ThrowIfCancellationRequested();
        T adjustment = solve(new Statistics(analysis, execution.Part(0, 0.99)) { IsSwitchedOff = Strength == 0 });
        execution.Progress?.Report(1);
        return adjustment;
    }
}
