namespace Evenlight;

/// <summary>Finds black and white points, the camera's cast, exposure and mid-tone balance, in that order.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="castRemoval">0 keeps every cast, 1 follows the evidence and 2 believes every estimate.</param>
internal sealed class LevelsSolver(Survey survey, Diagnosis diagnosis, float castRemoval)
{
    /// <summary>Where the mean tone of a dark photo goes, and the most that its shadows may gain, with the white point.</summary>
    private const double DarkTarget = 0.49;
    private const double MostLift = 22;

    /// <summary>This much is always allowed, as a very low white can just be 10 bits stored in 16.</summary>
    private const double FreeLift = 2.5;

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
    private const double BurntFrom = 0.965;
    private const double BurntTo = 0.995;
    private const double DetailBelowMean = 0.12;

    /// <summary>It also crowds the tones just below white, where a subject cut out on white has few: the brightest 5% of the rest reach this.</summary>
    private const double NearlyBurntFrom = 0.88;
    private const double NearlyBurntTo = 0.96;

    /// <summary>Sets all three points.</summary>
    public Levels Solve(bool setsExposure)
    {
        Levels ends = new EndPoints(survey, diagnosis, castRemoval).Find(brightens: setsExposure);
        var balance = new MidtoneBalance(survey, diagnosis, castRemoval);
        Levels levels = balance.WithoutCameraCast(ends);
        Levels exposed = levels with { Lift = levels.Lift * (float)FindExposure(levels) };
        return balance.Balance(setsExposure ? exposed : levels, exposed);
    }

    /// <summary>Pure black and white are backgrounds, which no lift moves. White fades out, as JPEG scatters it over several levels.</summary>
    private static Histogram WithoutBackgrounds(Histogram lumas) =>
        new([.. lumas.Counts.Select((count, level) => level == 0 ? 0 : count * (1 - Shapes.Ramp((double)level / lumas.Top, BurntFrom, BurntTo)))]);

    private double FindExposure(Levels levels)
    {
        Histogram lumas = WithoutBackgrounds(levels.LumasOf(survey.Spots));
        double forDark = Math.Min(Shapes.GainBetween(lumas.Mean, DarkTarget), Math.Max(MostLift / Luma.Of(levels.Gain), FreeLift));
        double forSubject = Shapes.GainBetween(After((float)survey.Lumas.Quantile(1 - SubjectShare)), BrightestSubject);
        forDark *= Math.Pow(Math.Min(forSubject / forDark, 1), diagnosis.Emptiness);
        double forDim = Math.Clamp(LitHighlights / (levels.Map(survey.Ends.HighlightColor).Highest() + Tiny), 1, MostDimLift);
        double washedOut = Shapes.Ramp(Math.Min(lumas.Mean, After(survey.DetailLuma) + DetailBelowMean), WashedOutFrom, WashedOutTo)
            * Shapes.Ramp(survey.Lumas.Quantile(0.98), BurntFrom, BurntTo)
            * Shapes.Ramp(lumas.Quantile(0.95), NearlyBurntFrom, NearlyBurntTo);
        double mean = double.Lerp(lumas.Mean, WashedOutFrom, washedOut);
        return Math.Max(lumas.GainForMean(mean), LeastLift) * Math.Pow(Math.Max(forDark, 1), diagnosis.Darkness) * double.Lerp(forDim, 1, Math.Max(diagnosis.Darkness, diagnosis.Veil));

        double After(float luma) => Luma.Of(levels.Map(new Vector3(luma))) + Tiny;
    }
}
