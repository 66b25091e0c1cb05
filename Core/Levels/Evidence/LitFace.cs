namespace Evenlight;

/// <summary>The brightest thing in a portrait is often its face, which a cool cast turns grey. It then passes for a white, and hides the cast.</summary>
internal static class LitFace
{
    /// <summary>An area stands for the bright things by this power of its luma.</summary>
    private const float BrightnessPower = 4;

    /// <summary>Between these roots of their centrality, those go from scattered over the frame to gathered in its middle.</summary>
    private const double CentralFrom = 0.15;
    private const double CentralTo = 0.35;

    /// <summary>Skin has this much less green than its surroundings, under any cast. Going by red would also find the ice before a blue sky.</summary>
    private const double AsPinkAsSkin = 0.05;

    /// <summary>Among leaves a blue thing lacks green too, but it has this much less warmth than they.</summary>
    private const double BlueThing = 0.3;

    /// <summary>A light or a white that lacks this much warmth is plainly cool.</summary>
    private const double PlainlyCool = 0.16;

    /// <summary>From 0 to 1, under a cast of this warmth.</summary>
    public static float Evidence(Survey survey, float warmth) => Shapes.Ramp(-warmth, 0, PlainlyCool) * survey.PinkInTheMiddle;

    /// <summary>How far the bright things lie in the middle, and are pinker there than the edges of the frame, but hardly bluer.</summary>
    [MethodImpl(Hot)]
    public static float PinkInTheMiddle(List<Area> areas, Vector3 highlights)
    {
        (Vector4 middle, Vector2 centrality, float top) = (new(0, 0, 0, Tiny), new(0, Tiny), Luma.Of(highlights) + Tiny);
        foreach (Area area in areas)
        {
            float brightness = MathF.Pow(Luma.Of(area.Color) / top, BrightnessPower);
            middle += new Vector4(area.Color, 1) * (brightness * area.Centrality);
            centrality += new Vector2(MathF.Sqrt(area.Centrality), 1) * brightness;
        }

        Vector2 lacking = AreaStatistics.AtTheEdges(areas, [MethodImpl(Hot)] (area) => WarmthAndTint(area.Color)) - WarmthAndTint(middle.Rgb() / middle.W);
        (float bluer, float pinker) = (lacking.X, lacking.Y);
        return Shapes.Ramp(pinker, 0, AsPinkAsSkin) * (1 - Shapes.Ramp(bluer, 0, BlueThing)) * Shapes.Ramp(centrality.X / centrality.Y, CentralFrom, CentralTo);
    }

    [MethodImpl(Inline)]
    private static Vector2 WarmthAndTint(Vector3 color)
    {
        (float warmth, float tint) = Chroma.Of(color);
        return new(warmth, tint);
    }
}
