namespace Evenlight;

/// <summary>The result of white balance.</summary>
public sealed class WhiteBalanceAdjustment : Adjustment
{
    internal WhiteBalanceAdjustment(Statistics statistics, ToneCurve[] curves, Illuminant illuminant)
        : base(statistics, new ToneRenderer(new ToneStage(Tone.Channels, curves))) => Illuminant = illuminant;

    /// <summary>The estimated colour of the light.</summary>
    public Illuminant Illuminant { get; }

    internal override IEnumerable<(string Name, double[] Values)> Findings => [("illuminant", [Illuminant.Red, Illuminant.Green, Illuminant.Blue])];
}
