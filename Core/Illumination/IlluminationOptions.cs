namespace Evenlight;

/// <summary>Adaptive illumination: opens shadows and calms highlights by their surroundings (Wang, Huang and Hu, 2017).</summary>
public sealed record IlluminationOptions : EnhancementOptions
{
    /// <summary>The paper's four stages, with a spread of 4 pixels.</summary>
    public static IlluminationOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>How far shadows are lifted, from 0 to 2. The default is 1.</summary>
    public double Shadows { get; init => field = IlluminationMethod.Shadows.Check(value); } = 1;

    /// <summary>How far highlights are lowered, from 0 to 2. The default is 1.</summary>
    public double Highlights { get; init => field = IlluminationMethod.Highlights.Check(value); } = 1;

    /// <summary>How much local contrast is restored (eq. 18), from 0 to 2. The default is 1.</summary>
    public double LocalContrast { get; init => field = IlluminationMethod.LocalContrast.Check(value); } = 1;

    /// <summary>
    /// The size of the surroundings, from 0.25 to 4. The default, 1, is 4 pixels in a 600 x 400 photo and grows with
    /// the photo; as published it is 4 pixels in any.
    /// </summary>
    public double Scale { get; init => field = IlluminationMethod.Scale.Check(value); } = 1;

    /// <summary>How much lifted areas are smoothed, from 0 to 2. The default is 1. Ignored as published.</summary>
    public double NoiseReduction { get; init => field = IlluminationMethod.NoiseReduction.Check(value); } = 1;

    /// <summary>How much colour cast to remove first, as in <see cref="GeneralizedOptions.CastRemoval"/>. Ignored as published.</summary>
    public double CastRemoval { get; init => field = IlluminationMethod.CastRemoval.Check(value); } = 1;

    /// <inheritdoc/>
    public override Adjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => new Adjustment(statistics, IlluminationSolver.Solve(statistics, this)));
}
