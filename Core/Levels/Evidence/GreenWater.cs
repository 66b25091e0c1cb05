namespace Evenlight;

/// <summary>Green water between the camera and the scene. It is a veil that raises mostly green, as water absorbs the rest.</summary>
internal static class GreenWater
{
    /// <summary>Between these leads of green over red and blue, the darkest thing in the picture is too green to be a shadow.</summary>
    private const double GreenBlackFrom = 0.08;
    private const double GreenBlackTo = 0.24;

    /// <summary>Water takes red from the brightest things too. Between these shares of their green, their red is that of things in air.</summary>
    private const double InAirFrom = 0.55;
    private const double InAirTo = 0.8;

    /// <summary>Leaves are yellowish, and water is not. Between these ratios of blue to red, the green goes from a leaf's to water's.</summary>
    private const double WateryFrom = 0.55;
    private const double WateryTo = 0.85;

    /// <summary>From 0 to 1. A picture in one hue, such as a green wall, has nothing behind its green to bring out.</summary>
    public static float Evidence(Extremes ends, float color)
    {
        (Vector3 shadows, Vector3 highlights) = (ends.ShadowColor, ends.HighlightColor + new Vector3(Tiny));
        return color
            * Shapes.Ramp(shadows.Y - Math.Max(shadows.X, shadows.Z), GreenBlackFrom, GreenBlackTo)
            * (1 - Shapes.Ramp(highlights.X / highlights.Y, InAirFrom, InAirTo))
            * Shapes.Ramp(highlights.Z / highlights.X, WateryFrom, WateryTo);
    }
}
