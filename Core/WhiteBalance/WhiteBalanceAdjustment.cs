namespace Evenlight;

/// <summary>The result of white balance.</summary>
public sealed class WhiteBalanceAdjustment : Adjustment
{
    internal WhiteBalanceAdjustment(Statistics statistics, ToneRenderer renderer, Illuminant illuminant)
        : base(statistics, renderer) => Illuminant = illuminant;

    /// <summary>The estimated colour of the light.</summary>
    public Illuminant Illuminant { get; }

    internal override IEnumerable<(string Name, double[] Values)> Findings => [("illuminant", [Illuminant.Red, Illuminant.Green, Illuminant.Blue])];
}
