namespace Evenlight;

/// <summary>What is assumed to be grey in a scene.</summary>
public enum LightEstimator
{
    /// <summary>Highlights, edges and mid-tones, each as far as it gives evidence of a cast. As published, max-RGB.</summary>
    Automatic,

    /// <summary>The mean colour.</summary>
    GrayWorld,

    /// <summary>The brightest value of each channel.</summary>
    MaxRgb,

    /// <summary>A Minkowski mean, between grey world and max-RGB.</summary>
    ShadesOfGray,

    /// <summary>A Minkowski mean of the differences between neighbours.</summary>
    GrayEdge,
}

/// <summary>White balance alone (Xu et al., 2014, eq. 4 and 5).</summary>
public sealed record WhiteBalanceOptions : EnhancementOptions
{
    /// <summary>Eq. 4 over every pixel, and the plain gains of eq. 5.</summary>
    public static WhiteBalanceOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>How the light is estimated. Name an estimator when you know that the photo has a cast.</summary>
    public LightEstimator Estimator { get; init => field = WhiteBalanceMethod.Estimator.Check(value); }

    /// <summary>The Minkowski norm of shades of grey and grey edge, from 1 to 32. The default is 7.</summary>
    public double Norm { get; init => field = WhiteBalanceMethod.Norm.Check(value); } = 7;

    /// <inheritdoc/>
    public override WhiteBalanceAdjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => WhiteBalanceSolver.Solve(statistics, this));
}
