namespace Evenlight;

/// <summary>A cast tints the whole frame. A flower or a painted thing puts the highlights' colour in the middle, and not around it.</summary>
internal static class ColoredSubject
{
    /// <summary>A pale thing is likelier white under a cast. Between these log-ratios, it comes to have a colour.</summary>
    private const double ColoredFrom = 0.15;
    private const double ColoredTo = 0.35;

    /// <summary>Between these shares of the highlights' luma, an area comes to be as bright as part of the same thing.</summary>
    private const double BrightFrom = 0.35;
    private const double BrightTo = 0.7;

    /// <summary>Between these leads of the middle over the edges, in their shares of that colour, it comes to be the subject's own.</summary>
    private const double LeadFrom = 0.1;
    private const double LeadTo = 0.35;

    /// <summary>Steadies the colour of dark areas.</summary>
    private const float Floor = 0.02f;

    /// <summary>From 0 to 1, given the colour of the highlights.</summary>
    public static float Evidence(List<Area> areas, Vector3 highlights)
    {
        (Cast cast, float luma) = (Cast.Of(highlights), Luma.Of(highlights) + Tiny);
        float colored = Shapes.Ramp(cast.Width, ColoredFrom, ColoredTo);
        return colored == 0 ? 0 : colored * Shapes.Ramp(AreaStatistics.InTheMiddle(areas, OfSubject) - AreaStatistics.AtTheEdges(areas, Tinted), LeadFrom, LeadTo);

        [MethodImpl(Hot)]
        float Tinted(Area area) => Shapes.Ramp(cast.ShareSeenIn(Cast.Of(area.Color + new Vector3(Floor))), 0, 1);

        [MethodImpl(Hot)]
        float OfSubject(Area area) => Tinted(area) * Shapes.Ramp(Luma.Of(area.Color) / luma, BrightFrom, BrightTo);
    }
}
