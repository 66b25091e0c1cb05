namespace Evenlight;

/// <summary>A bright sky or window has set the exposure, and left much of the picture's detail in deep shade.</summary>
internal static class Backlight
{
    /// <summary>Between these tones, an area comes out of the shade.</summary>
    private const double ShadeFrom = 0.1;
    private const double ShadeTo = 0.25;

    /// <summary>A wide blue sky lights its shade by this much more, and people in it are still too dark.</summary>
    private const float LitBySky = 0.1f;

    /// <summary>Between these textures, shade goes from the noise of a black backdrop or a night sky to things.</summary>
    private const double TexturedFrom = 0.004;
    private const double TexturedTo = 0.02;

    /// <summary>Between these shares of the picture, such shade goes from its shadows to its subject.</summary>
    private const double CoverFrom = 0.13;
    private const double CoverTo = 0.33;

    /// <summary>This brightest share shows the light that set the exposure. Below the first of these tones there is none, and the photo is low-key.</summary>
    private const double LitShare = 0.05;
    private const double LitFrom = 0.4;
    private const double LitTo = 0.65;

    /// <summary>That light is sky, so it has as much blue as red. If it lacks this much, it is a face in a flash, and the shade its backdrop.</summary>
    private const double Warm = 0.08;

    /// <summary>Open shade is not deep, but far below the sky: between these ratios of the darker third's top to the brightest fifth's bottom, it ceases to be.</summary>
    private const double FarBelowFrom = 0.3;
    private const double FarBelowTo = 0.5;

    /// <summary>The most by which the slope rises in the shade. It then falls by a quarter of this in the mid-tones.</summary>
    private const double MostFill = 1.3;

    /// <summary>Opens the shade which the given levels leave, under such a sky or at night.</summary>
    public static ShadeFill Fill(Survey survey, Diagnosis diagnosis, Levels levels, double amount)
    {
        // A dark photo has had its lift, and the shade of a veiled one was only just made deep.
        double fill = MostFill * BrightSky(survey) * (1 - diagnosis.Darkness) * (1 - diagnosis.Veil);
        fill = fill == 0 ? 0 : fill * Shapes.Ramp(SharesInShade(survey.Areas, levels).Things, CoverFrom, CoverTo);
        return new(levels.Map(survey.Ends.ShadowColor).Highest(), (float)(amount * Math.Max(fill, NightLift.Fill(survey, diagnosis, levels))));
    }

    /// <summary>From 0 to 1: how clearly these lumas of the photo divide into much sky and much shade, however deep that is.</summary>
    public static float OpenShade(Survey survey, Histogram lumas) =>
        BrightSky(survey) * (1 - Shapes.Ramp(lumas.Quantile(1.0 / 3) / (lumas.SoftQuantile(0.8) + Tiny), FarBelowFrom, FarBelowTo));

    /// <summary>From 0 to 1: how clearly much of the shade is the plain backdrop of something lit, or a night sky. That holds nothing to open.</summary>
    public static float PlainShade(Survey survey, Diagnosis diagnosis, Levels levels) =>
        (1 - BrightSky(survey)) * (1 - diagnosis.Unlit) * Shapes.Ramp(SharesInShade(survey.Areas, levels).Plain, CoverFrom, CoverTo);

    private static float BrightSky(Survey survey)
    {
        Vector3 lit = survey.Cells.SoftlyReachedBy(LitShare);
        return Shapes.Ramp(survey.Lumas.SoftQuantile(1 - LitShare), LitFrom, LitTo) * (1 - Shapes.Ramp(lit.X - lit.Z, 0, Warm));
    }

    [MethodImpl(Hot)]
    private static float BlueSkyShare(List<Area> areas, Levels levels)
    {
        float sky = 0;
        foreach (Area area in areas)
        {
            Vector3 color = levels.Map(area.Color);
            sky += OpenSky.Blueness(color) * Shapes.Ramp(Luma.Of(color), LitFrom, LitTo);
        }

        return sky / Math.Max(areas.Count, 1);
    }

    [MethodImpl(Hot)]
    private static (float Things, float Plain) SharesInShade(List<Area> areas, Levels levels)
    {
        // The brightest neighbour decides, or the outline of a lit subject would count as texture in its backdrop.
        float things = 0, plain = 0, lit = LitBySky * Shapes.Ramp(BlueSkyShare(areas, levels), CoverFrom, CoverTo);
        foreach (Area area in areas)
        {
            float shade = 1 - Shapes.Ramp(levels.LumaOfGray(area.Brightest) - lit, ShadeFrom, ShadeTo), textured = Shapes.Ramp(area.Texture, TexturedFrom, TexturedTo);
            (things, plain) = (things + (shade * textured), plain + (shade * (1 - textured)));
        }

        return (things / Math.Max(areas.Count, 1), plain / Math.Max(areas.Count, 1));
    }
}
