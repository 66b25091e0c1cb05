namespace Evenlight;

/// <summary>Finds the lift of the mid-tones that follows the black and white points.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="levels">Its black and white points.</param>
internal sealed class Exposure(Survey survey, Diagnosis diagnosis, Levels levels)
{
    /// <summary>Where the mean tone of a dark photo goes, and the most that its shadows may gain, with the white point.</summary>
    private const double DarkTarget = 0.49;
    private const double MostLift = 16;

    /// <summary>This much is always allowed, as a very low white can just be 10 bits stored in 16.</summary>
    private const double FreeLift = 2.5;

    /// <summary>
    /// Where nothing was lit, the brightest things are faces and not windows, and would wash out on the way there.
    /// So the lift yields, by this share, to one that takes the mean of the brightest 5% no higher than this.
    /// </summary>
    private const double YieldToLit = 0.8;
    private const double BrightestLit = 0.8;

    /// <summary>Near white the lift closes the gaps between channels, which turns an evening sky teal. So where something was lit, no channel's top fifth goes past this.</summary>
    private const double ColoredShare = 0.2;
    private const double BrightestColor = 0.8;

    /// <summary>Before an empty backdrop, this brightest share stands for the subject, which is lifted no higher than this.</summary>
    private const double SubjectShare = 0.01;
    private const double BrightestSubject = 0.76;

    /// <summary>A photo whose highlights are dimmer than this in every channel gets a small lift.</summary>
    private const double LitHighlights = 0.98;
    private const double MostDimLift = 1.07;

    /// <summary>Between these means, a photo goes from bright to washed out, and is brought down to the first.</summary>
    private const double WashedOutFrom = 0.54;
    private const double WashedOutTo = 0.66;
    private const double LeastLift = 0.2;

    /// <summary>Paper and studio backgrounds are bright too. Overexposure burns the brightest 2%, and leaves detail at most this far below the mean.</summary>
    private const double BurntFrom = 0.94;
    private const double BurntTo = 0.995;
    private const double DetailBelowMean = 0.12;

    /// <summary>It also crowds the tones just below white, where a subject cut out on white has few: the brightest 5% of the rest reach this.</summary>
    private const double NearlyBurntFrom = 0.88;
    private const double NearlyBurntTo = 0.96;

    /// <summary>Those tones are shaded things, which spread over at least this range. The paper of a printed page is a single tone.</summary>
    private const double Shaded = 0.04;

    /// <summary>JPEG scatters a white background down to this.</summary>
    private const double ScatteredWhite = 0.965;

    private readonly Histogram lumas = WithoutBackgrounds(levels.LumasOf(survey.Spots));

    /// <summary>Above 1 for a dark photo, below 1 for a washed-out one, and 1 for any other.</summary>
    public double Correction => ForWashedOut() * (diagnosis.Darkness == 0 ? 1 : Math.Pow(Math.Max(ForDark(), 1), diagnosis.Darkness));

    /// <summary>The small lift of a photo that is not dark, but lacks sparkle.</summary>
    public double ForDimHighlights =>
        double.Lerp(Math.Clamp(LitHighlights / (levels.Map(survey.Ends.HighlightColor).Highest() + Tiny), 1, MostDimLift), 1, diagnosis.Darkness);

    /// <summary>Pure black and white are backgrounds, which no lift moves.</summary>
    private static Histogram WithoutBackgrounds(Histogram lumas) =>
        new([.. lumas.Counts.Select((count, level) => level == 0 ? 0 : count * (1 - Shapes.Ramp((double)level / lumas.Top, ScatteredWhite, BurntTo)))]);

    /// <summary>Brings a lift down toward a limit, by a share of the way in stops.</summary>
    private static double Yield(double lift, double limit, double share) => lift * Math.Pow(Math.Min(limit / lift, 1), share);

    private double ForDark()
    {
        double lift = Math.Min(Shapes.GainBetween(lumas.Mean, DarkTarget), Math.Max(MostLift / Luma.Of(levels.Gain), FreeLift));
        float color = levels.Map(Colors.Each(channel => survey.Cells.ReachedBy(ColoredShare, channel))).Highest();
        lift = Yield(lift, Shapes.GainBetween(color, BrightestColor), 1 - diagnosis.Unlit);

        // Among single cells, the brightest would be the peaks of the noise.
        double lit = levels.LumasOf(survey.AreaColors).MeanOfBrightest(0.05);
        lift = Yield(lift, Shapes.GainBetween(lit, BrightestLit), YieldToLit * diagnosis.Unlit);
        return Yield(lift, Shapes.GainBetween(After(survey.Cells.SharpLumas.Quantile(1 - SubjectShare)), BrightestSubject), survey.Backdrop.Emptiness);
    }

    private double ForWashedOut()
    {
        double washedOut = Shapes.Ramp(Math.Min(lumas.Mean, After(survey.DetailLuma) + DetailBelowMean), WashedOutFrom, WashedOutTo)
            * Shapes.Ramp(survey.Cells.SharpLumas.Quantile(0.98), BurntFrom, BurntTo)
            * Shapes.Ramp(lumas.Quantile(0.95), NearlyBurntFrom, NearlyBurntTo)
            * Shapes.Ramp(lumas.Quantile(0.85) - lumas.Quantile(0.6), 0, Shaded);
        return Math.Max(lumas.GainForMean(double.Lerp(lumas.Mean, WashedOutFrom, washedOut)), LeastLift);
    }

    private double After(double luma) => Luma.Of(levels.Map(new Vector3((float)luma))) + Tiny;
}
