namespace Evenlight;

/// <summary>Lifts a photo that is not dark, but dim in all but glints and lamps.</summary>
internal static class DimLift
{
    /// <summary>Glints and lamps reach white at any exposure. In nearly all good photos, a larger share reaches this tone in some channel.</summary>
    private const double WellLit = 0.74;
    private const double WellLitShare = 0.025;

    /// <summary>In a typical one it reaches this, so a photo that is plainly dim is taken that far.</summary>
    private const double TypicallyLit = 0.88;
    private const double MostLift = 2;

    /// <summary>If that share stays far lower though lamps are lit, it is dusk or a stage. Between these tones it ceases to be.</summary>
    private const double LowKeyFrom = 0.3;
    private const double LowKeyTo = 0.5;

    /// <param name="survey">The photo.</param>
    /// <param name="diagnosis">The faults to correct.</param>
    /// <param name="levels">Its black and white points, and its balance.</param>
    /// <param name="given">The lift that it has got besides.</param>
    public static double Of(Survey survey, Diagnosis diagnosis, Levels levels, double given)
    {
        float brightest = survey.ReachedAfter(levels, WellLitShare);
        double missing = Shapes.GainBetween(brightest, double.Lerp(WellLit, TypicallyLit, diagnosis.Dimness)) / given;

        // A coloured thing need not be as bright as a white one. Under a cast, only the balance shows which it is.
        float white = Math.Max(Cast.Of(survey.Ends.HighlightColor).Whiteness, Cast.Of(levels.Map(survey.Pale.MeanColor)).Whiteness);
        float evidence = (1 - diagnosis.Darkness) * (1 - diagnosis.Night) * (1 - survey.Backdrop.Presence) * Shapes.Ramp(brightest, LowKeyFrom, LowKeyTo) * white;
        return Math.Pow(Math.Clamp(missing, 1, MostLift), evidence);
    }
}
