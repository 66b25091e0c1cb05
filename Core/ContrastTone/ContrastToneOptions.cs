namespace Evenlight;

/// <summary>Optimal contrast-tone mapping: the most contrast that the limits on tone allow (Wu, 2011, eq. 14).</summary>
public sealed record ContrastToneOptions : EnhancementOptions
{
    /// <summary>Eq. 10 with d = 2. It posterizes unless <see cref="MaximumStep"/> is set.</summary>
    public static ContrastToneOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>
    /// The steepest slope, from 1 to 16. By default it is between 1.2 and 3, higher for a duller photo;
    /// as published there is no limit.
    /// </summary>
    public double? MaximumStep { get; init => field = ContrastToneMethod.MaximumStep.Check(value); }

    /// <summary>d in eq. 10, from 1 to 16: at most this many input levels merge into one output level. The default is 2.</summary>
    public double ToneBound { get; init => field = ContrastToneMethod.ToneBound.Check(value); } = 2;

    /// <summary>From one curve for the whole photo (0, the default) to one for each region (1). Ignored as published.</summary>
    public double Locality { get; init => field = ContrastToneMethod.Locality.Check(value); }

    /// <summary>
    /// How far the mean may move, in 8-bit levels (eq. 12). By default that is little, unless the photo is dark or
    /// <see cref="Gamma"/> is set; as published there is no limit.
    /// </summary>
    public double? MeanTolerance { get; init => field = ContrastToneMethod.MeanTolerance.Check(value); }

    /// <summary>The exponent, from 0.2 to 5, of a gamma curve to stay close to (eq. 11); below 1 brightens. By default there is none.</summary>
    public double? Gamma { get; init => field = ContrastToneMethod.Gamma.Check(value); }

    /// <summary>The mean distance allowed from the gamma curve, as a share of the range: Delta / L in eq. 11. The default is 0.03.</summary>
    public double GammaTolerance { get; init => field = ContrastToneMethod.GammaTolerance.Check(value); } = 0.03;

    /// <summary>The extra weight of each level in the range of interest, in average levels: lambda * L in eq. 13. The default is 0.</summary>
    public double InterestWeight { get; init => field = ContrastToneMethod.InterestWeight.Check(value); }

    /// <summary>One end of the range of interest, as an 8-bit level. The default is 0.</summary>
    public int InterestFrom { get; init => field = ContrastToneMethod.InterestFrom.Check(value); }

    /// <summary>The other end of the range of interest. The default is 85, which makes it the shadows.</summary>
    public int InterestTo { get; init => field = ContrastToneMethod.InterestTo.Check(value); } = 85;

    /// <summary>The levels that the input is counted in, from 2 to 1024. The default is 256; tones between them are interpolated.</summary>
    public int InputLevels { get; init => field = ContrastToneMethod.InputLevels.Check(value); } = 256;

    /// <summary>The output levels, from 2 to 65536, to which the curve is rounded (eq. 9). By default they match the input levels.</summary>
    public int? OutputLevels { get; init => field = ContrastToneMethod.OutputLevels.Check(value); }

    /// <summary>Whether limits that conflict give the nearest feasible curve, rather than an <see cref="ArgumentException"/> that names them.</summary>
    public bool RelaxConflicts { get; init; }

    /// <inheritdoc/>
    public override ContrastToneAdjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => ContrastToneSolver.Solve(statistics, this));
}
