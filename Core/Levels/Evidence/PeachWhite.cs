namespace Evenlight;

/// <summary>
/// A filament's light is nearly as pink as skin, so a white point of that colour could be either. But the shine on a face
/// is paler than all else in the picture, while under a lamp every grey thing has the white's colour.
/// </summary>
internal static class PeachWhite
{
    /// <summary>Between these lacks of green, the pale things go from the cream of a good photo to peach. The white point's few cells would be unsteady.</summary>
    private const double PinkFrom = 0.02;
    private const double PinkTo = 0.09;

    /// <summary>A thing that is this much warmer than the white has a colour of its own.</summary>
    private const double Warmer = 0.14;

    /// <summary>Between these shares of the picture, the other things come to be more than a face's shine.</summary>
    private const double SharedFrom = 0.12;
    private const double SharedTo = 0.4;

    /// <summary>Below this luma, an area's colour is more and more noise.</summary>
    private const double Lit = 0.2;

    /// <summary>From 0 to 1: how far a white point of this colour is a lamp's.</summary>
    public static float IsLamp(Survey survey, Cast white)
    {
        float peach = Shapes.Ramp(-Cast.Of(survey.Pale.MeanColor).Greenness, PinkFrom, PinkTo) * white.PlainlyWarm * (1 - survey.PinkInTheMiddle);
        return peach == 0 ? 0 : peach * Shapes.Ramp(ShareNoWarmer(survey.AreaColors, white), SharedFrom, SharedTo);
    }

    [MethodImpl(Hot)]
    private static float ShareNoWarmer(List<Vector3> areas, Cast white)
    {
        Vector2 sum = new(0, Tiny);
        foreach (Vector3 color in areas)
        {
            sum += new Vector2(1 - Shapes.Ramp(Cast.OfDark(color).Warmth - white.Warmth, 0, Warmer), 1) * Shapes.Ramp(Luma.Of(color), 0, Lit);
        }

        return sum.X / sum.Y;
    }
}
