namespace Evenlight;

/// <summary>The stages that follow the levels, and mend what no curve per channel can.</summary>
internal static class ColorRepairs
{
    /// <param name="levels">The photo's levels.</param>
    /// <param name="then">The curve that all channels go through after them.</param>
    /// <param name="survey">The photo.</param>
    /// <param name="diagnosis">Its faults.</param>
    /// <param name="amount">From 0 to 1: how far the levels and the curve are applied.</param>
    public static IStage[] After(Levels levels, ToneCurve then, Survey survey, Diagnosis diagnosis, double amount)
    {
        float share = (float)amount;
        var muting = Muting.OfShadows(levels, survey, share * diagnosis.Darkness);
        return [BurntChannel.After(levels, then, amount), Crosstalk.After(levels, muting, share), BurntHue.After(levels, survey, share), muting, Muting.OfDarkened(levels, share)];
    }
}
