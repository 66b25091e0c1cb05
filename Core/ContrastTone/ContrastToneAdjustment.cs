namespace Evenlight;

/// <summary>The result of optimal contrast-tone mapping.</summary>
public sealed class ContrastToneAdjustment : Adjustment
{
    internal ContrastToneAdjustment(Statistics statistics, ToneStage stage, double contrastGain, bool wasRelaxed)
        : base(statistics, new ToneRenderer(stage)) => (ContrastGain, WasRelaxed) = (contrastGain, wasRelaxed);

    /// <summary>G of eq. 4 for the global curve at full strength.</summary>
    public double ContrastGain { get; }

    /// <summary>Whether the limits conflicted, so that this is the nearest feasible curve.</summary>
    public bool WasRelaxed { get; }

    internal override IEnumerable<(string Name, double[] Values)> Findings => [("G", [ContrastGain])];
}
