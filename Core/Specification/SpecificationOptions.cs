namespace Evenlight;

/// <summary>How brightness and contrast are chosen when they are not given.</summary>
public enum SpecificationRule
{
    /// <summary>Toward the middle; as published, by the highest EME.</summary>
    Automatic,

    /// <summary>Move the mean toward middle grey and widen a narrow histogram.</summary>
    TowardMiddle,

    /// <summary>Search for the highest EME (section 3.5). This favours dark results.</summary>
    HighestEme,
}

/// <summary>
/// Reshapes the histogram of lightness toward a Gaussian of chosen brightness and contrast (Xiao et al., 2018).
/// With both given, the curve is the paper's own.
/// </summary>
public sealed record SpecificationOptions : EnhancementOptions
{
    /// <summary>Algorithm 1, with k1 and k2 searched for the highest EME.</summary>
    public static SpecificationOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>k1, from 0.1 to 10: the factor on the mean. By default it is chosen by <see cref="Rule"/>.</summary>
    public double? Brightness { get; init => field = SpecificationMethod.Brightness.Check(value); }

    /// <summary>k2, from 0.1 to 20: the factor on the standard deviation. By default it is chosen by <see cref="Rule"/>.</summary>
    public double? Contrast { get; init => field = SpecificationMethod.Contrast.Check(value); }

    /// <summary>The odd width w, up to 255, of the 2-D histogram's window, which favours tones at edges. The default, 1, is the 1-D method.</summary>
    public int Window { get; init => field = SpecificationMethod.Window.Check(value); } = 1;

    /// <summary>How a missing <see cref="Brightness"/> or <see cref="Contrast"/> is chosen.</summary>
    public SpecificationRule Rule { get; init => field = SpecificationMethod.Rule.Check(value); }

    /// <inheritdoc/>
    public override SpecificationAdjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => SpecificationSolver.Solve(statistics, this));
}
