namespace Evenlight;

/// <summary>A camera that is set for lamps gains so much blue that lit things clip in blue alone. In a good photo only the sky and blue things do.</summary>
internal static class BurntBlue
{
    /// <summary>Blue that leads red by this much is more than that of an overexposed white.</summary>
    private const double FarAhead = 0.25;

    /// <summary>An area with this texture is plainly no sky. An even one counts this much against, as the edge of a sky has texture too.</summary>
    private const double Textured = 0.1;
    private const float SkyAgainst = 0.4f;

    /// <summary>This share of the middle of the picture is proof.</summary>
    private const double Enough = 0.08;

    /// <summary>A light that is less cool than this would not clip blue.</summary>
    private const double PlainlyCool = 0.2;

    /// <summary>A blue flower clips too, but leaves the edges of the frame alone. Between these shares of the light's coolness there, it comes to be a cast.</summary>
    private const double AtEdgesFrom = 0.2;
    private const double AtEdgesTo = 0.5;

    /// <summary>From 0 to 1: how far the clipping bears this light out.</summary>
    public static float Confirms(List<Area> areas, Chroma light)
    {
        float burnt = Shapes.Ramp(-light.Warmth, 0, PlainlyCool) * Shapes.Ramp(AreaStatistics.InTheMiddle(areas, BlueAlone), 0, Enough);
        return burnt == 0 ? 0 : burnt * Shapes.Ramp(AreaStatistics.AtTheEdges(areas, Cooled), AtEdgesFrom, AtEdgesTo);

        [MethodImpl(Hot)]
        float Cooled(Area area) => Math.Clamp(Chroma.Of(area.Color).Warmth / light.Warmth, 0, 1);
    }

    [MethodImpl(Hot)]
    private static float BlueAlone(Area area) =>
        (1 - Survey.Unclipped(new(area.Color.Z))) * Shapes.Ramp(area.Color.Z - area.Color.X, 0, FarAhead) * float.Lerp(-SkyAgainst, 1, Shapes.Ramp(area.Texture, 0, Textured));
}
