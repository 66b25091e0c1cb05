namespace Evenlight;

/// <summary>Sky, sea and shade pass for greys under a cool light. But such a light would have tinted the snow or foam among them as much, or clipped its blue.</summary>
internal static class WhiteUnderSky
{
    /// <summary>This share of smooth blue is plainly a sky. Without one, the highlights could as well be cream under a cast.</summary>
    private const double PlainSky = 0.35;

    /// <summary>From this peak up to white, the highlights come to be clipped, which hides their colour.</summary>
    private const double ClippedFrom = 0.96;

    /// <summary>A light that lacks this much warmth is plainly cool.</summary>
    private const double PlainlyCool = 0.15;

    /// <summary>From 0 to 1: how far the highlights are too white for this light, and no face.</summary>
    public static float RulesOut(Survey survey, Chroma light) =>
        Shapes.Ramp(-light.Warmth, 0, PlainlyCool)
        * (1 - Skylight.TooViolet(light.Tint))
        * Shapes.Ramp(survey.SmoothBlue, 0, PlainSky)
        * (1 - Shapes.Ramp(survey.Ends.Peak, ClippedFrom, 1))
        * (1 - light.ShownBy(survey.Ends.HighlightColor))
        * (1 - survey.PinkInTheMiddle);
}
