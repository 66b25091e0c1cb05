namespace Evenlight;

/// <summary>White clouds or foam on blue, with little else. Such a picture has no black and much that is bright, yet it is neither faded nor washed out.</summary>
internal static class Cloudscape
{
    /// <summary>Between these shares of the picture, blue comes to be all that there is besides clouds.</summary>
    private const double CoverFrom = 0.55;
    private const double CoverTo = 0.95;

    /// <summary>Between these leads of blue over red, as shares of itself, a colour comes to be bluer than shaded snow or a tinted veil.</summary>
    private const double DeepFrom = 0.15;
    private const double DeepTo = 0.3;

    /// <summary>Between these tones of its weakest channel an area becomes cloud, unless its red leads its blue as far as sand's does.</summary>
    private const double CloudFrom = 0.45;
    private const double CloudTo = 0.7;
    private const double SandFrom = 0.02;
    private const double SandTo = 0.08;

    /// <summary>Cloud counts this much toward the picture, so that a white one with a speck of blue is no sky.</summary>
    private const float WeightOfCloud = 0.1f;

    /// <summary>Fading would have dulled or tinted the clouds. Between these tones of the highlights' weakest channel, they come to be white.</summary>
    private const double WhiteFrom = 0.68;
    private const double WhiteTo = 0.86;

    /// <summary>From 0 to 1, given the colours of the picture's areas and that of its highlights.</summary>
    [MethodImpl(Hot)]
    public static float Evidence(List<Vector3> areas, Vector3 highlights)
    {
        (float sky, float total) = (0, Tiny);
        foreach (Vector3 color in areas)
        {
            float blue = OpenSky.DeepBlueness(color, DeepFrom, DeepTo);
            float cloud = (1 - blue) * Shapes.Ramp(color.Lowest(), CloudFrom, CloudTo) * (1 - Shapes.Ramp(color.X - color.Z, SandFrom, SandTo));
            (sky, total) = (sky + blue, total + float.Lerp(1, WeightOfCloud, cloud));
        }

        return Shapes.Ramp(sky / total, CoverFrom, CoverTo) * Shapes.Ramp(highlights.Lowest(), WhiteFrom, WhiteTo);
    }
}
