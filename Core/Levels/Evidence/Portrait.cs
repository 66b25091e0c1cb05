namespace Evenlight;

/// <summary>Around a lit face, the deep tones are hair, clothes or a backdrop. Opened like shade, they turn grey and the face flat.</summary>
internal static class Portrait
{
    /// <summary>Between these lumas, skin comes out of the shade, even if it is dark.</summary>
    private const double LitFrom = 0.25;
    private const double LitTo = 0.42;

    /// <summary>Lit skin fills this much more of the middle than of the edges. Wood and stone reach both.</summary>
    private const double CoverFrom = 0.03;
    private const double CoverTo = 0.2;

    /// <summary>From 0 to 1: how clearly the areas show a lit face after the levels.</summary>
    public static float Evidence(List<Area> areas, Levels levels)
    {
        return Shapes.Ramp(AreaStatistics.InTheMiddle(areas, Lit) - AreaStatistics.AtTheEdges(areas, Lit), CoverFrom, CoverTo);

        [MethodImpl(Hot)]
        float Lit(Area area)
        {
            Vector3 color = levels.Map(area.Color);
            return Skin.Likeness(color) * Shapes.Ramp(Luma.Of(color), LitFrom, LitTo);
        }
    }
}
