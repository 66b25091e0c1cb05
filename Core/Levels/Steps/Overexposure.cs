namespace Evenlight;

/// <summary>Finds how far a photo that got too much light is brought down, after its black and white points.</summary>
internal static class Overexposure
{
    /// <summary>Between these means, a photo goes from bright, as many good portraits are, to washed out. It is brought down to the first.</summary>
    private const double WashedOutFrom = 0.54;
    private const double WashedOutTo = 0.66;
    private const double LeastLift = 0.25;

    /// <summary>Whatever the mean, a burnt subject is brought down by this lift.</summary>
    private const double LiftOfBurntSubject = 0.5;

    /// <summary>Paper and studio backgrounds are bright too, but overexposure leaves detail at most this far below the mean.</summary>
    private const double DetailBelowMean = 0.04;

    /// <summary>It burns this brightest share, whose mean then lies between these tones.</summary>
    private const double BurntShare = 0.04;
    private const double BurntFrom = 0.93;
    private const double BurntTo = 1;

    /// <summary>It also crowds the tones just below white, where a subject cut out on white has few: the same for this share of the rest.</summary>
    private const double NearlyBurntShare = 0.1;
    private const double NearlyBurntFrom = 0.86;
    private const double NearlyBurntTo = 0.96;

    /// <summary>Those tones are shaded things, which spread over at least this range. The paper of a printed page is a single tone.</summary>
    private const double Shaded = 0.04;

    /// <summary>JPEG scatters a white background over these tones.</summary>
    private const double WhiteFrom = 0.965;
    private const double WhiteTo = 0.995;

    /// <summary>Pure black and white are backgrounds, which no lift moves.</summary>
    public static Histogram WithoutBackgrounds(Histogram lumas) =>
        new([.. lumas.Counts.Select((count, level) => level == 0 ? 0 : count * (1 - Shapes.Ramp((double)level / lumas.Top, WhiteFrom, WhiteTo)))]);

    /// <summary>Below 1 for a washed-out photo, and 1 for any other.</summary>
    /// <param name="survey">The photo.</param>
    /// <param name="levels">Its black and white points.</param>
    /// <param name="lumas">Its lumas after those, from <see cref="WithoutBackgrounds"/>.</param>
    public static double Lift(Survey survey, Levels levels, Histogram lumas)
    {
        // Unlike a quantile, the mean of a tail hardly moves when JPEG or a resize scatters the burnt pixels.
        double evidence = (1 - survey.OnWhite) * (1 - survey.Clouds)
            * Shapes.Ramp(survey.Cells.SharpLumas.MeanOfBrightest(BurntShare), BurntFrom, BurntTo)
            * Shapes.Ramp(lumas.MeanOfBrightest(NearlyBurntShare), NearlyBurntFrom, NearlyBurntTo)
            * Shapes.Ramp(lumas.SoftQuantile(0.85) - lumas.SoftQuantile(0.6), 0, Shaded);
        float washedOut = Shapes.Ramp(Math.Min(lumas.Mean, levels.LumaOfGray(survey.DetailLuma) + DetailBelowMean), WashedOutFrom, WashedOutTo);
        double byMean = Math.Pow(Math.Clamp(lumas.GainForMean(WashedOutFrom), LeastLift, 1), washedOut);
        return Math.Pow(Math.Min(byMean, Math.Pow(LiftOfBurntSubject, BurntSubject.Evidence(survey.Areas))), evidence);
    }
}
