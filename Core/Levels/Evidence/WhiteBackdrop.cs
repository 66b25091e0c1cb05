namespace Evenlight;

/// <summary>
/// A subject on plain white, as in a catalogue or on snow. The backdrop shows that white is right, and the subject alone
/// need hold nothing black or grey.
/// </summary>
internal static class WhiteBackdrop
{
    /// <summary>Between these tones of its weakest channel, an area goes from pale to white.</summary>
    private const double WhiteFrom = 0.8;
    private const double WhiteTo = 0.9;

    /// <summary>An area with this much texture is not plain.</summary>
    private const double Textured = 0.03;

    /// <summary>Between these shares of the picture, such areas go from a burnt sky or window to its backdrop.</summary>
    private const double CoverFrom = 0.2;
    private const double CoverTo = 0.45;

    /// <summary>Between these shares of the frame's edges, pure white comes to be a backdrop that shows the light.</summary>
    private const double RimFrom = 0.1;
    private const double RimTo = 0.25;

    /// <summary>White that has this much less blue than red is cream, and cancels this many times as much pure white.</summary>
    private const double Cream = 0.1;
    private const float WeightOfCream = 3;

    /// <summary>Skin and hair have this redness. A meadow under a burnt sky has none, even in warm light.</summary>
    private const double RedAsAHead = 0.07;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(List<Area> areas, Thumbnail thumbnail) => Math.Max(Expanse(areas), Surround.OfWhite(thumbnail));

    /// <summary>From 0 to 1. Even the narrow backdrop beside a head would be cream under a warm light wherever it is not quite burnt.</summary>
    public static float RulesOut(List<Area> areas, Chroma light) => light.PlainlyWarm == 0 ? 0
        : light.PlainlyWarm
        * Shapes.Ramp(AreaStatistics.AtTheEdges(areas, WhiteOverCream), RimFrom, RimTo)
        * Shapes.Ramp(AreaStatistics.InTheMiddle(areas, [MethodImpl(Hot)] (area) => area.Redness), 0, RedAsAHead);

    [MethodImpl(Hot)]
    private static float WhiteOverCream(Area area) =>
        Shapes.Ramp(area.Color.Middle(), WhiteTo, 1) * float.Lerp(1, -WeightOfCream, Shapes.Ramp(area.Color.X - area.Color.Z, 0, Cream));

    [MethodImpl(Hot)]
    private static float Expanse(List<Area> areas)
    {
        float plain = 0;
        foreach (Area area in areas)
        {
            plain += Shapes.Ramp(area.Color.Lowest(), WhiteFrom, WhiteTo) * (1 - Shapes.Ramp(area.Texture, 0, Textured));
        }

        return Shapes.Ramp(plain / Math.Max(areas.Count, 1), CoverFrom, CoverTo);
    }
}
