namespace Evenlight;

/// <summary>Fading or haze: a floor under every tone, in a picture that should hold something black.</summary>
internal static class Veil
{
    /// <summary>The evidence at which a veil begins to show and is certain. It starts from the shadows' weakest channel, as a share of the peak.</summary>
    private const double EvidenceFrom = 0.08;
    private const double EvidenceTo = 0.35;

    /// <summary>In a clear photo the shadows trail off toward black, while a veil is a floor under them. This is the weight of such a trail.</summary>
    private const double TrailAgainstVeil = 2;

    /// <summary>Good photos often lack black but seldom white, so a shortfall from white adds to the evidence.</summary>
    private const double ShortfallInVeil = 0.5;

    /// <summary>Dyes fade unevenly, so tinted shadows add to it too, once white falls this short. Under a full white they are just leaves or sky.</summary>
    private const double TintInVeil = 1.35;
    private const double LostWhite = 0.08;

    /// <summary>This much tint is proof already. Counting more would only let a level of the white decide.</summary>
    private const float MostTint = 0.2f;

    /// <summary>A veil raises every channel. A photo whose shadows have a channel below this is merely dim, however low its white.</summary>
    private const double RaisedBlackFrom = 0.01;
    private const double RaisedBlackTo = 0.06;

    /// <summary>It lies under everything, so only this share of a channel can be lower, where sharpening or JPEG pushed it.</summary>
    private const double ShareBelowVeil = 0.02;

    /// <summary>Between these spreads of its channels, the darkest thing comes to be too colourful for a black under any veil.</summary>
    private const double ColorfulFrom = 0.25;
    private const double ColorfulTo = 0.49;

    /// <summary>On white, between these tones it goes from the black of a faded print with a wide margin to the shade of a pale subject.</summary>
    private const double PaleFrom = 0.28;
    private const double PaleTo = 0.4;

    /// <summary>Between these degrees of detail, a picture goes from a blank wall or an even glow to one of things. A gradient as deep as a view is no wall.</summary>
    private const double BlankFrom = 0.03;
    private const double BlankTo = 0.15;

    /// <summary>At this spread of its channels, the darkest thing is plainly tinted.</summary>
    private const double Tinted = 0.03;

    /// <summary>Between these spreads, or degrees of oddness, the white comes to show a stain or a cast whatever the shadows do.</summary>
    private const double StainedFrom = 0.05;
    private const double StainedTo = 0.14;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(Survey survey)
    {
        Extremes ends = survey.Ends;
        (float floor, float peak, float shortfall) = (Vector3.Min(ends.ShadowColor, Ceiling(survey)).Lowest(), ends.Peak + Tiny, 1 - ends.Peak);
        float trail = Luma.Of(ends.ShadowColor - ends.Black) / Luma.Of(ends.Span);

        // Shadows that are grey, or have the tint of the light or of the brightest things, are no sign of fading.
        float tint = Math.Min(new[] { new Vector3(peak), ends.White, ends.HighlightColor }.Min(color => (ends.ShadowColor / (color + new Vector3(Tiny))).Spread()), MostTint);
        double evidence = (floor / peak) - (TrailAgainstVeil * trail) + (ShortfallInVeil * shortfall) + (TintInVeil * tint * Shapes.Ramp(shortfall, 0, LostWhite));
        return Shapes.Ramp(evidence, EvidenceFrom, EvidenceTo) * Shapes.Ramp(floor, RaisedBlackFrom, RaisedBlackTo) * ExpectsBlack(survey);
    }

    /// <summary>From 0 to 1: how far the picture should hold something black. Sky need not, nor a blank wall, nor a pale subject, nor a vivid one.</summary>
    public static float ExpectsBlack(Survey survey)
    {
        Vector3 darkest = survey.Ends.ShadowColor;
        return (1 - survey.Sky) * (1 - survey.Clouds) * (1 - survey.HighKey)
            * Math.Max(Shapes.Ramp(survey.Detail, BlankFrom, BlankTo), Age.IsView(survey.Ends.Span.Highest()))
            * (1 - (survey.OnWhite * Shapes.Ramp(darkest.Highest(), PaleFrom, PaleTo)))
            * (1 - Shapes.Ramp(darkest.Spread(), ColorfulFrom, ColorfulTo));
    }

    /// <summary>From 0 to 1. Dyes that fade tint the shadows. Flare, haze or a flat scan leave them grey, and the colours as they were. A monochrome has none to keep.</summary>
    public static float IsGray(Survey survey) =>
        (1 - Shapes.Ramp(survey.Ends.ShadowColor.Spread(), 0, Tinted))
        * (1 - Shapes.Ramp(Math.Max(survey.Ends.White.Spread(), Cast.Of(survey.Ends.Span).Oddness), StainedFrom, StainedTo))
        * (1 - survey.ColoredVeil) * survey.Color;

    /// <summary>The most that a veil can be. The darkest thing may be navy while an orange one holds less blue.</summary>
    public static Vector3 Ceiling(Survey survey) => survey.Cells.ReachedBy(1 - ShareBelowVeil);
}
