namespace Evenlight;

/// <summary>Air that is too thin for a veil: it greys the shadows, and leaves white and the colours as they are.</summary>
internal static class Haze
{
    /// <summary>Good photos often have nothing darker than this.</summary>
    private const float OpenBlack = 0.075f;

    /// <summary>Between these ranges of luma, a picture goes from one pale surface to a view with light and shade.</summary>
    private const double ViewFrom = 0.45;
    private const double ViewTo = 0.7;

    /// <summary>Air is bluish. Shadows whose blue leads their red by this much are hazy, and those where it trails as far are brown things.</summary>
    private const double Bluish = 0.07;

    /// <summary>Raises the black points of balanced levels, all by the same share of the output, so that greys stay grey.</summary>
    public static Levels Remove(Survey survey, Levels levels)
    {
        Vector3 shadows = levels.Map(survey.Ends.ShadowColor);
        float evidence = Shapes.Ramp(Luma.Of(survey.Ends.Span), ViewFrom, ViewTo) * Shapes.Ramp(shadows.Z - shadows.X, -Bluish, Bluish) * Veil.ExpectsBlack(survey);
        float haze = evidence * Math.Max(((survey.Ends.Black - levels.Black) * levels.Gain).Lowest() - OpenBlack, 0);
        return levels with { Black = levels.Black + (new Vector3(haze) / levels.Gain), Gain = levels.Gain / (1 - haze), Shortfall = levels.Shortfall / (1 - haze) };
    }
}
