namespace Evenlight;

/// <summary>Mist, an overcast sky or a pale surface. It holds nothing dark, and unlike a washed-out print it never did.</summary>
internal static class HighKey
{
    /// <summary>Between these lumas of its darkest things, a picture comes to be pale throughout.</summary>
    private const double PaleFrom = 0.5;
    private const double PaleTo = 0.7;

    /// <summary>A print keeps its detail, however washed out. Between these mean textures, as shares of the range, detail begins to show.</summary>
    private const double DetailFrom = 0.06;
    private const double DetailTo = 0.14;

    /// <summary>Its mean also stays in about the middle of its range. Between these shares of the way up, the rest comes to be only the grain of a surface.</summary>
    private const double SurfaceFrom = 0.53;
    private const double SurfaceTo = 0.7;

    /// <summary>Neither sign is certain.</summary>
    private const float MostEvidence = 0.85f;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(Survey survey)
    {
        float darkest = Luma.Of(survey.Ends.ShadowColor), range = Math.Max(Luma.Of(survey.Ends.HighlightColor) - darkest, Tiny);
        float texture = survey.Areas.Sum(area => area.Texture) / Math.Max(survey.Areas.Count, 1);
        float mist = 1 - Shapes.Ramp(texture / range, DetailFrom, DetailTo), surface = Shapes.Ramp((survey.Lumas.Mean - darkest) / range, SurfaceFrom, SurfaceTo);
        return MostEvidence * Shapes.Ramp(darkest, PaleFrom, PaleTo) * Math.Max(mist, surface);
    }
}
