namespace Evenlight;

/// <summary>A picture whose darkest thing is sky, water, mist or a pale surface. It holds no black, and unlike a washed-out print it never did.</summary>
internal static class HighKey
{
    /// <summary>Between these tones of its weakest channel, or of a sky's blue, the darkest thing comes to be lighter than a faded backdrop.</summary>
    private const double LightFrom = 0.32;
    private const double LightTo = 0.52;

    /// <summary>Areas within this share of the range count as the darkest. One with as much texture is not smooth.</summary>
    private const double Near = 0.25;

    /// <summary>Between these shares of those areas, smooth ones come to form an expanse. Black more often lies in crevices.</summary>
    private const double SmoothFrom = 0.1;
    private const double SmoothTo = 0.8;

    /// <summary>A print keeps its detail, however washed out. Between these mean textures, as shares of the range, detail begins to show.</summary>
    private const double DetailFrom = 0.06;
    private const double DetailTo = 0.14;

    /// <summary>Sea and sky lie beside detailed things too. Between these leads of blue over red, as shares of itself, they come to be bluer than haze.</summary>
    private const double DeepFrom = 0.2;
    private const double DeepTo = 0.4;

    /// <summary>Between these lumas of its darkest things, a picture comes to be pale throughout.</summary>
    private const double PaleFrom = 0.5;
    private const double PaleTo = 0.7;

    /// <summary>A print's mean stays in about the middle of its range. Between these shares of the way up, the rest comes to be only the grain of a surface.</summary>
    private const double SurfaceFrom = 0.53;
    private const double SurfaceTo = 0.7;

    /// <summary>Neither sign is certain.</summary>
    private const float MostEvidence = 0.85f;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(Survey survey)
    {
        float darkest = Luma.Of(survey.Ends.ShadowColor), range = Math.Max(Luma.Of(survey.Ends.HighlightColor) - darkest, Tiny);
        float surface = Shapes.Ramp(darkest, PaleFrom, PaleTo) * Shapes.Ramp((survey.Lumas.Mean - darkest) / range, SurfaceFrom, SurfaceTo);
        return MostEvidence * Math.Max(surface, Expanse(survey.Areas, survey.Ends.ShadowColor, range));
    }

    [MethodImpl(Hot)]
    private static float Expanse(List<Area> areas, Vector3 darkest, float range)
    {
        float light = Shapes.Ramp(float.Lerp(darkest.Lowest(), darkest.Z, OpenSky.Blueness(darkest)), LightFrom, LightTo);
        if (light == 0 || areas.Count == 0)
        {
            return 0;
        }

        // One rough area always counts, so that a picture with hardly any dark ones decides nothing.
        (float smooth, float dark, float texture) = (0, 1, 0);
        foreach (Area area in areas)
        {
            float weight = 1 - Shapes.Ramp(Luma.Of(area.Color - darkest) / range, 0, Near);
            smooth += weight * (1 - Shapes.Ramp(area.Texture / range, 0, Near));
            (dark, texture) = (dark + weight, texture + area.Texture);
        }

        float plain = 1 - Shapes.Ramp(texture / areas.Count / range, DetailFrom, DetailTo);
        return light * Shapes.Ramp(smooth / dark, SmoothFrom, SmoothTo) * Math.Max(plain, OpenSky.DeepBlueness(darkest, DeepFrom, DeepTo));
    }
}
