namespace Evenlight;

/// <summary>Finds how far a photo that got too much light is brought down, after its black and white points.</summary>
internal static class Overexposure
{
    /// <summary>Between these means, a photo goes from bright, as many good portraits are, to washed out. It is brought down to the first.</summary>
    private const double WashedOutFrom = 0.55;
    private const double WashedOutTo = 0.68;
    private const double LeastLift = 0.3;

    /// <summary>Whatever the mean, a burnt subject or face is brought down by this lift.</summary>
    private const double LiftOfBurntSubject = 0.42;

    /// <summary>Between these lumas, such a subject goes from well exposed, with white parts or light behind it, to too bright.</summary>
    private const double BrightFrom = 0.43;
    private const double BrightTo = 0.59;

    /// <summary>Paper and studio backgrounds are bright too, but overexposure leaves the subject at most this far below the mean.</summary>
    private const double SubjectBelowMean = 0.04;

    /// <summary>It burns this brightest share, whose mean then lies between these tones.</summary>
    private const double BurntShare = 0.04;
    private const double BurntFrom = 0.93;
    private const double BurntTo = 1;

    /// <summary>It also crowds the tones just below white, where a subject cut out on white has few: the same for this share of the rest.</summary>
    private const double NearlyBurntShare = 0.1;
    private const double NearlyBurntFrom = 0.8;
    private const double NearlyBurntTo = 0.92;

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
        double burnt = Shapes.Ramp(survey.Cells.SharpLumas.MeanOfBrightest(BurntShare), BurntFrom, BurntTo);
        double evidence = burnt * (1 - survey.OnWhite) * (1 - survey.Clouds)
            * Shapes.Ramp(lumas.MeanOfBrightest(NearlyBurntShare), NearlyBurntFrom, NearlyBurntTo)
            * Shapes.Ramp(lumas.SoftQuantile(0.85) - lumas.SoftQuantile(0.6), 0, Shaded);
        double byFace = burnt == 0 ? 1 : Math.Pow(LiftOfBurntSubject, burnt * BurntFace.Evidence(survey.Areas, levels));
        return evidence == 0 ? byFace : Math.Min(byFace, Math.Pow(LiftIfBurnt(survey, levels, lumas), evidence));
    }

    private static double LiftIfBurnt(Survey survey, Levels levels, Histogram lumas)
    {
        float subject = LumaOfSubject(survey, levels);
        double byMean = Math.Pow(Math.Clamp(lumas.GainForMean(WashedOutFrom), LeastLift, 1), Shapes.Ramp(Math.Min(lumas.Mean, subject + SubjectBelowMean), WashedOutFrom, WashedOutTo));
        double bySubject = Math.Pow(LiftOfBurntSubject, BurntSubject.Evidence(survey.Areas, levels) * Shapes.Ramp(subject, BrightFrom, BrightTo));
        return Math.Min(byMean, bySubject);
    }

    /// <summary>The subject is where the detail is, or in the middle. The darker decides, or a dark face before a bright wall would be darkened.</summary>
    private static float LumaOfSubject(Survey survey, Levels levels)
    {
        float detail = levels.LumaOfGray(survey.DetailLuma);
        return Math.Min(detail, AreaStatistics.InTheMiddle(survey.Areas, [MethodImpl(Hot)] (area) => Luma.Of(levels.Map(area.Color)), fallback: detail));
    }
}
