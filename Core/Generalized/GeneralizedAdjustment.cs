namespace Evenlight;

/// <summary>The result of generalized equalization.</summary>
public sealed class GeneralizedAdjustment : Adjustment
{
    private readonly Lazy<(double Gain, double Nonlinearity)> measures;

    internal GeneralizedAdjustment(Statistics statistics, ToneRenderer renderer, Histogram[] channels, double beta, Illuminant illuminant)
        : base(statistics, renderer)
    {
        (Beta, Illuminant) = (beta, illuminant);
        measures = new(() =>
        {
            var each = channels.Select((histogram, channel) => new OccupiedLevels(histogram).Measure(renderer.Curves[channel])).ToList();
            return (each.Average(channel => channel.Gain), each.Average(channel => channel.Nonlinearity));
        });
    }

    /// <summary>The beta that was used.</summary>
    public double Beta { get; }

    /// <summary>The estimated colour of the light.</summary>
    public Illuminant Illuminant { get; }

    /// <summary>G of eq. 13, averaged over the three curves: 1 means no change in contrast.</summary>
    public double ContrastGain => measures.Value.Gain;

    /// <summary>NL of eq. 13 in 8-bit levels, averaged over the three curves.</summary>
    public double Nonlinearity => measures.Value.Nonlinearity;

    internal override IEnumerable<(string Name, double[] Values)> Findings =>
        [("beta", [Beta]), ("illuminant", [Illuminant.Red, Illuminant.Green, Illuminant.Blue]), ("G", [ContrastGain]), ("NL", [Nonlinearity])];
}
