namespace Evenlight;

/// <summary>Pale sky, and white things in its shade, are faintly blue. A cool cast would have cooled the land as well.</summary>
internal static class Skylight
{
    /// <summary>Between these log-ratios of blue over red, a white comes to be too blue for that: such a cast can leave warm things warm.</summary>
    private const double FaintFrom = 0.15;
    private const double FaintTo = 0.3;

    /// <summary>Between these shares of its width, the white's tint goes from green or magenta to blue.</summary>
    private const double BlueFrom = 0.3;
    private const double BlueTo = 0.8;

    /// <summary>Between these lacks of green, it comes to be more violet than a sky.</summary>
    private const double VioletFrom = 0.02;
    private const double VioletTo = 0.06;

    /// <summary>This far either side of grey, the land goes from cool to warm.</summary>
    private const double PlainlyWarm = 0.1;

    /// <summary>Between these shares of the highlights' luma, an area's brightest neighbour comes to be part of them.</summary>
    private const double LandFrom = 0.6;
    private const double LandTo = 0.8;

    /// <summary>From 0 to 1: how far a white point of this colour is the sky's.</summary>
    public static float Evidence(Survey survey, Cast white)
    {
        float faintBlue = Shapes.Ramp(-white.Warmth / (white.Width + Tiny), BlueFrom, BlueTo)
            * (1 - Shapes.Ramp(-white.Warmth, FaintFrom, FaintTo))
            * (1 - TooViolet(white.Tint));
        return faintBlue == 0 ? 0 : faintBlue * Shapes.Ramp(Land(survey).Warmth, -PlainlyWarm, PlainlyWarm);
    }

    /// <summary>From 0 to 1, for a blue of this tint.</summary>
    public static float TooViolet(float tint) => Shapes.Ramp(-tint, VioletFrom, VioletTo);

    /// <summary>The colour of the textured things away from the highlights.</summary>
    [MethodImpl(Hot)]
    private static Cast Land(Survey survey)
    {
        (Vector3 sum, float highlights) = (new(Tiny), Luma.Of(survey.Ends.HighlightColor) + Tiny);
        foreach (Area area in survey.Areas)
        {
            sum += area.Color * (area.Texture * (1 - Shapes.Ramp(area.Brightest / highlights, LandFrom, LandTo)));
        }

        return Cast.Of(sum);
    }
}
