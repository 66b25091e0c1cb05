namespace Evenlight;

/// <summary>
/// A plain wall under a cool cast is as smooth and blue as open sky. But a sky pales toward its brightest, and what stands
/// before it is sunlit or a silhouette. A wall has one tint throughout, and so has the thing before it.
/// </summary>
internal static class BlueWall
{
    /// <summary>Between these shares of the picture's mean blue, the highlights come to have all of it.</summary>
    private const double EvenFrom = 0.65;
    private const double EvenTo = 0.95;

    /// <summary>Between these shares of the highlights' luma, an area goes from a silhouette to a lit thing.</summary>
    private const double LitFrom = 0.15;
    private const double LitTo = 0.35;

    /// <summary>If even the darkest thing reaches this share, the picture is of mist or water, or has faded.</summary>
    private const double Shadowless = 0.55;

    /// <summary>Between these shares of the middle, lit things with a blue tint go from a bird's edges to a subject.</summary>
    private const double CoverFrom = 0.12;
    private const double CoverTo = 0.38;

    /// <summary>From 0 to 1: how far what passes for sky is such a wall.</summary>
    public static float Evidence(Survey survey)
    {
        if (survey.Sky == 0)
        {
            return 0;
        }

        Vector3 highlights = survey.Ends.HighlightColor;
        float blue = Math.Min(Cast.OfDark(survey.AreaColors.Mean()).Warmth, -Tiny), brightest = Luma.Of(highlights) + Tiny;
        return Shapes.Ramp(Cast.OfDark(highlights).Warmth / blue, EvenFrom, EvenTo)
            * Shapes.Ramp(AreaStatistics.InTheMiddle(survey.Areas, Say), CoverFrom, CoverTo)
            * (1 - Shapes.Ramp(Luma.Of(survey.Ends.ShadowColor) / brightest, LitTo, Shadowless));

        // The edges of any other thing pass for such things, so its inside counts against them.
        float Say(Area area) =>
            float.Lerp(-1, 1 - OpenSky.Smoothness(area), OpenSky.Blueness(area.Color) * Shapes.Ramp(Luma.Of(area.Color) / brightest, LitFrom, LitTo));
    }
}
