namespace Evenlight;

/// <summary>Sky and sea pass for greys under a cool light, and straw or sand under a warm one. But that light would have tinted the snow or mist among them as much.</summary>
internal static class UnclippedWhite
{
    /// <summary>This share of smooth blue is plainly a sky. Without one, the highlights could as well be cream under a cool cast.</summary>
    private const double PlainSky = 0.35;

    /// <summary>From this peak up to white, the highlights come to be clipped, which hides their colour.</summary>
    private const double ClippedFrom = 0.96;

    /// <summary>From this one up to that, they come to be a window, whose daylight looks white in a room's warm light.</summary>
    private const double WindowFrom = 0.8;

    /// <summary>From 0 to 1: how far the highlights are too white for this light.</summary>
    public static float RulesOut(Survey survey, Chroma light) =>
        (1 - light.ShownBy(survey.Ends.HighlightColor)) * ((light.PlainlyCool * SayAgainstCool(survey, light)) + (light.PlainlyWarm * SayAgainstWarm(survey, light)));

    /// <summary>A face comes out white under a cool light.</summary>
    private static float SayAgainstCool(Survey survey, Chroma light) =>
        (1 - Skylight.TooViolet(light.Tint))
        * Shapes.Ramp(survey.SmoothBlue, 0, PlainSky)
        * (1 - Shapes.Ramp(survey.Ends.Peak, ClippedFrom, 1))
        * (1 - survey.PinkInTheMiddle);

    private static float SayAgainstWarm(Survey survey, Chroma light) => (1 - light.Green) * (1 - Shapes.Ramp(survey.Ends.Peak, WindowFrom, ClippedFrom));
}
