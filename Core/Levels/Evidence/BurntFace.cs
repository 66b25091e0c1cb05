namespace Evenlight;

/// <summary>A flash burns a face and leaves the room dark, so neither the mean nor the detail shows it. But well-lit skin never reaches white in red.</summary>
internal static class BurntFace
{
    /// <summary>Between these tones, red comes to be burnt. JPEG scatters white down to the second.</summary>
    private const double BurningFrom = 0.93;
    private const double BurningTo = 0.98;

    /// <summary>Between these tones of green, a red or orange thing comes to be as pale as burnt skin.</summary>
    private const double PaleFrom = 0.8;
    private const double PaleTo = 0.9;

    /// <summary>It has this much less blue than red. A white shirt or a lamp has not.</summary>
    private const double Warm = 0.08;

    /// <summary>A face has this much texture, from its features and its outline. A glow in the sky has less.</summary>
    private const double Textured = 0.1;

    /// <summary>Between these shares of the very middle, such areas go from a shine to the face.</summary>
    private const double CoverFrom = 0.03;
    private const double CoverTo = 0.13;

    /// <summary>Between these shares of the frame's edges, they come to be a cream sky or wall.</summary>
    private const double WallFrom = 0.05;
    private const double WallTo = 0.25;

    /// <summary>A warm cast burns red too. At this shortfall, its removal has brought that down already.</summary>
    private const double Overdriven = 0.1;

    /// <summary>From 0 to 1, once the photo has these black and white points.</summary>
    public static float Evidence(List<Area> areas, Levels levels) =>
        InTheMiddle(areas)
        * (1 - Shapes.Ramp(AreaStatistics.AtTheEdges(areas, IsBurntSkin), WallFrom, WallTo))
        * (1 - Shapes.Ramp(levels.Shortfall.X, 0, Overdriven));

    /// <summary>From 0 to 1: how far the middle holds what could be burnt skin, whatever has burnt it.</summary>
    public static float InTheMiddle(List<Area> areas)
    {
        float cover = AreaStatistics.InTheMiddle(areas, [MethodImpl(Hot)] (area) => IsBurntSkin(area) * area.Centrality * Shapes.Ramp(area.Texture, 0, Textured));
        return Shapes.Ramp(cover, CoverFrom, CoverTo);
    }

    [MethodImpl(Hot)]
    private static float IsBurntSkin(Area area) =>
        Shapes.Ramp(area.Color.X, BurningFrom, BurningTo) * Shapes.Ramp(area.Color.Y, PaleFrom, PaleTo) * Shapes.Ramp(area.Color.X - area.Color.Z, 0, Warm);
}
