namespace Evenlight;

/// <summary>The brightest thing in a portrait is often its face, which a cool cast turns grey. It then passes for a white, and hides the cast.</summary>
internal static class LitFace
{
    /// <summary>An area stands for the bright things by this power of its luma.</summary>
    private const float BrightnessPower = 4;

    /// <summary>Between these roots of their centrality, those go from scattered over the frame to gathered in its middle.</summary>
    private const double CentralFrom = 0.15;
    private const double CentralTo = 0.35;

    /// <summary>A light or a white that lacks this much warmth is plainly cool.</summary>
    private const double PlainlyCool = 0.16;

    /// <summary>From 0 to 1, under a cast of this warmth.</summary>
    public static float Evidence(Survey survey, float warmth) => Shapes.Ramp(-warmth, 0, PlainlyCool) * survey.RedInTheMiddle;

    /// <summary>How far the bright things lie in the middle, and are redder than the edges of the frame.</summary>
    [MethodImpl(Hot)]
    public static float RedInTheMiddle(Survey survey)
    {
        (Vector3 sum, float highlights) = (new(0, 0, Tiny), Luma.Of(survey.Ends.HighlightColor) + Tiny);
        foreach (Area area in survey.Areas)
        {
            sum += new Vector3(area.Redness, MathF.Sqrt(area.Centrality), 1) * MathF.Pow(Luma.Of(area.Color) / highlights, BrightnessPower);
        }

        return Shapes.Ramp((sum.X / sum.Z) - survey.Pale.RednessAtEdges, 0, PaleThings.AsRedAsSkin) * Shapes.Ramp(sum.Y / sum.Z, CentralFrom, CentralTo);
    }
}
