namespace Evenlight;

/// <summary>The result of histogram specification. Its curve is over greys, or, as published on a colour image, over L* / 100.</summary>
public sealed class SpecificationAdjustment : Adjustment
{
    internal SpecificationAdjustment(Statistics statistics, ToneStage stage, double brightness, double contrast)
        : base(statistics, new ToneRenderer(stage)) => (Brightness, Contrast) = (brightness, contrast);

    /// <summary>The k1 that was used.</summary>
    public double Brightness { get; }

    /// <summary>The k2 that was used.</summary>
    public double Contrast { get; }

    internal override IEnumerable<(string Name, double[] Values)> Findings => [("k1", [Brightness]), ("k2", [Contrast])];
}
