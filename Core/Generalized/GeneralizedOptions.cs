namespace Evenlight;

/// <summary>Generalized equalization: white balance and contrast solved together (Xu, Zhai, Wu and Yang, 2014).</summary>
public sealed record GeneralizedOptions : EnhancementOptions
{
    /// <summary>The paper's algorithm: max-RGB, n = 2, d = 0, and beta searched by NL / G.</summary>
    public static GeneralizedOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>Table II: n = 2 and beta = 0.5 equalize each channel's histogram.</summary>
    public static GeneralizedOptions HistogramEqualization => AsPublished with { Beta = 0.5 };

    /// <summary>Table II: n = 1 and beta = 1 give contrast-tone mapping without its tone constraints, here with d = 0.5.</summary>
    public static GeneralizedOptions ContrastTone => AsPublished with { Norm = 1, Beta = 1, MinimumStep = 0.5 };

    /// <summary>Table II's max-RGB. It is linear only for a histogram without holes; see <see cref="WhiteBalanceOptions"/>.</summary>
    public static GeneralizedOptions MaxRgb => AsPublished with { Norm = double.PositiveInfinity, Alpha = double.PositiveInfinity, Beta = 0 };

    /// <summary>Table II's grey world: alpha = 1.</summary>
    public static GeneralizedOptions GrayWorld => MaxRgb with { Alpha = 1 };

    /// <summary>Table II's shades of grey: alpha = 7.</summary>
    public static GeneralizedOptions ShadesOfGray => MaxRgb with { Alpha = 7 };

    /// <summary>
    /// How much colour cast to remove: 0 keeps a sunset, 1 (the default) goes as far as the photo gives evidence,
    /// and 2 neutralizes whatever is found. Ignored as published.
    /// </summary>
    public double CastRemoval { get; init => field = GeneralizedMethod.CastRemoval.Check(value); } = 1;

    /// <summary>How much contrast to add, from 0 to 4. The default of 1 is gentle. Ignored as published.</summary>
    public double Contrast { get; init => field = GeneralizedMethod.Contrast.Check(value); } = 1;

    /// <summary>From one contrast curve for the whole photo (0, the default) to one for each region (1). Ignored as published.</summary>
    public double Locality { get; init => field = GeneralizedMethod.Locality.Check(value); }

    /// <summary>
    /// Beta in eq. 12, from 0 to 2: how closely steps follow the histogram. By default it is small, or,
    /// as published, searched by eq. 15.
    /// </summary>
    public double? Beta { get; init => field = GeneralizedMethod.Beta.Check(value); }

    /// <summary>The norm n in eq. 12, from 1 to infinity. The default is 2.</summary>
    public double Norm { get; init => field = GeneralizedMethod.Norm.Check(value); } = 2;

    /// <summary>
    /// Alpha in eq. 4, from 1 (grey world) to infinity (max-RGB). By default the light is estimated robustly, or,
    /// as published, by max-RGB.
    /// </summary>
    public double? Alpha { get; init => field = GeneralizedMethod.Alpha.Check(value); }

    /// <summary>
    /// d in eq. 12, in 8-bit levels from 0 to 16. If the steps cannot all be that large, they are all equal.
    /// By default it follows the contrast; as published it is 0.
    /// </summary>
    public double? MinimumStep { get; init => field = GeneralizedMethod.MinimumStep.Check(value); }

    /// <inheritdoc/>
    public override GeneralizedAdjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => IsAsPublished ? PublishedModel.Solve(statistics, this) : RefinedModel.Solve(statistics, this));
}
