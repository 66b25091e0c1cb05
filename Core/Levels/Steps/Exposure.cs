namespace Evenlight;

/// <summary>Lifts or lowers the mid-tones, once the black and white points are set.</summary>
internal static class Exposure
{
    /// <summary>A photo whose highlights are duller than this in every channel gets a small lift.</summary>
    private const double Sparkling = 0.98;
    private const double MostSparkle = 1.07;

    public static Levels OfClearPhoto(Survey survey, Diagnosis diagnosis, Levels levels)
    {
        double sparkle = Math.Clamp(Sparkling / (levels.Map(survey.Ends.HighlightColor).Highest() + Tiny), 1, MostSparkle);
        double lift = Correction(survey, diagnosis, levels) * double.Lerp(sparkle, 1, diagnosis.Darkness);
        lift *= DimLift.Of(survey, diagnosis, levels, given: Math.Max(lift, 1));
        if (lift > MostSparkle)
        {
            var skin = LitSkin.Of(survey, levels);
            lift = Shapes.Yield(lift, Math.Max(skin.Lift, MostSparkle), skin.Presence * (1 - diagnosis.Unlit));
        }

        return levels.Lifted(new((float)lift));
    }

    /// <summary>Removing the veil has raised its highlights already.</summary>
    public static Levels UnderVeil(Survey survey, Diagnosis diagnosis, Levels levels) =>
        levels.Lifted(new((float)Correction(survey, diagnosis, levels)));

    /// <summary>Above 1 for a dark photo, below 1 for a washed-out one, and 1 for any other.</summary>
    private static double Correction(Survey survey, Diagnosis diagnosis, Levels levels)
    {
        Histogram lumas = Overexposure.WithoutBackgrounds(levels.LumasOf(survey.Spots));
        return Overexposure.Lift(survey, levels, lumas) * new Underexposure(survey, diagnosis, levels).Lift(lumas);
    }
}
