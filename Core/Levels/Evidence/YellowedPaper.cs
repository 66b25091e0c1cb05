namespace Evenlight;

/// <summary>A print whose paper has yellowed. Unlike warm light, the stain leaves neither black nor white, and tints both.</summary>
internal static class YellowedPaper
{
    /// <summary>Between these peaks of its red, a picture comes to show its paper, and not just a beige thing.</summary>
    private const double BareFrom = 0.75;
    private const double BareTo = 0.9;

    /// <summary>Glints sway the white point, so the highlights have this say in the paper's colour.</summary>
    private const float ShareOfHighlights = 0.3f;

    /// <summary>Between these degrees of warmth, that colour comes to be a stain.</summary>
    private const double StainedFrom = 0.08;
    private const double StainedTo = 0.24;

    /// <summary>A stain's redness is from none to this share of its warmth. This far above that, the colour is skin's; as far below, a leaf's.</summary>
    private const float MostRedness = 0.42f;
    private const double OtherHue = 0.1;

    /// <summary>Between these leads of their red over their blue, the shadows cease to be those of daylight.</summary>
    private const double WarmShadowsFrom = -0.015;
    private const double WarmShadowsTo = 0.025;

    /// <summary>From 0 to 1, in a picture where age could show.</summary>
    public static float Evidence(Survey survey)
    {
        Extremes ends = survey.Ends;
        var stain = Cast.Of(Colors.Mix(ends.White, ends.HighlightColor, ShareOfHighlights));
        float evidence = Age.IsView(ends.Span.Y) * Age.PaperWhite(survey) * Veil.ExpectsBlack(survey)
            * Shapes.Ramp(ends.White.X, BareFrom, BareTo)
            * Shapes.Ramp(stain.Warmth, StainedFrom, StainedTo) * Cast.Of(ends.HighlightColor).Plausibility
            * (1 - Shapes.Ramp(Math.Max(-stain.Redness, stain.Redness - (MostRedness * stain.Warmth)), 0, OtherHue))
            * Shapes.Ramp(ends.ShadowColor.X - ends.ShadowColor.Z, WarmShadowsFrom, WarmShadowsTo);
        return evidence == 0 ? 0 : evidence * (1 - Ground.IsGray(survey.AreaColors, stain));
    }
}
