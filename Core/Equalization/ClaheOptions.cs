namespace Evenlight;

/// <summary>Contrast-limited adaptive histogram equalization. As published it matches OpenCV.</summary>
public sealed record ClaheOptions : EqualizerOptions
{
    /// <summary>Plain CLAHE of each channel.</summary>
    public static ClaheOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <summary>The height at which a tile's histogram is clipped, in multiples of its average, from 1 to 40. The default is 2.</summary>
    public double ClipLimit { get; init => field = EqualizationMethods.ClipLimit.Check(value); } = 2;

    /// <summary>The tiles along each side, from 1 to 32. The default is 8; more bring out smaller detail.</summary>
    public int Tiles { get; init => field = EqualizationMethods.Tiles.Check(value); } = 8;

    /// <inheritdoc/>
    public override Adjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => ClaheSolver.Solve(statistics, this));
}
