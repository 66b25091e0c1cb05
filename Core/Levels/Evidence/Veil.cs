namespace Evenlight;

/// <summary>The ends of a faded or hazy photo: what black and white have become in it.</summary>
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
    private const double TintInVeil = 1.3;
    private const double LostWhite = 0.07;

    /// <summary>This much tint is proof already. Counting more would only let a level of the white decide.</summary>
    private const float MostTint = 0.2f;

    /// <summary>A veil raises every channel. A photo whose shadows have a channel below this is merely dim, however low its white.</summary>
    private const double RaisedBlackFrom = 0.01;
    private const double RaisedBlackTo = 0.06;

    /// <summary>It lies under everything, so only this share of a channel can be lower, where sharpening or JPEG pushed it.</summary>
    private const double ShareBelowVeil = 0.02;

    /// <summary>Good photos reach neither end. These shares of the range stay below their darkest and above their brightest.</summary>
    private const float KeptBlack = 0.06f;
    private const float KeptWhite = 0.025f;

    /// <summary>A dye's densities crowd the shadows together, so the same share would leave them milky.</summary>
    private const float KeptUnderLostDye = 0.015f;

    /// <summary>The higher a black point, the likelier that the scene itself had no black, so only this share is veil.</summary>
    private const float VeilInBlack = 0.93f;

    /// <summary>What stays would have the veil's tint. This share of that goes, and the rest may be the darkest thing's own.</summary>
    private const float GrayInKeptBlack = 0.35f;

    /// <summary>If this share of the picture lies this near its darkest, as a share of the range, it most likely was black.</summary>
    private const double CrushedShare = 0.05;
    private const double CrushedWithin = 0.065;
    private const float TrustInCrushed = 0.7f;

    /// <summary>The most by which black points may differ, except under a coloured veil.</summary>
    private const float WidestTint = 0.2f;

    /// <summary>Between these spreads of its channels, the darkest thing comes to be too colourful for a black under any veil.</summary>
    private const double ColorfulFrom = 0.25;
    private const double ColorfulTo = 0.4;

    /// <summary>On white, between these tones it goes from the black of a faded print with a wide margin to the shade of a pale subject.</summary>
    private const double PaleFrom = 0.28;
    private const double PaleTo = 0.4;

    /// <summary>
    /// Skin, soil and wood absorb green and, more so, blue. A colourful scene with nothing white therefore peaks
    /// lower in those. These shares of the shortfalls are the scene's own, unless water took the blue.
    /// </summary>
    private const float KeptRed = 0.15f;
    private const float KeptYellow = 0.75f;

    /// <summary>
    /// If the top 5% of a channel lie this near each other, as a share of the range, they are a clipped highlight and
    /// were white. The top 1% are left out, as JPEG scatters them.
    /// </summary>
    private const double ClippedShare = 0.05;
    private const double ScatteredShare = 0.01;
    private const double ClippedWithin = 0.05;

    /// <summary>A narrower range counts as this there, or one level would decide.</summary>
    private const float LeastRange = 0.5f;

    /// <summary>
    /// Yellow things vary in blue, while even a small clipped highlight is level. So the share of the range that is the
    /// scene's own yellow is at most this many times blue's falloff, plus an allowance. Yellowed paper gets only the allowance.
    /// </summary>
    private const float YellowPerFalloff = 8;
    private const float FreeYellow = 0.05f;

    /// <summary>An old print's paper reaches this in some channel. If the picture does not, nothing in the scene was white.</summary>
    private const float DarkestPaper = 0.9f;

    /// <summary>Without its cyan, a slide's red peaks at the clear base. What the others lack beyond a base this yellow is the scene's own.</summary>
    private static readonly Vector3 YellowestBase = new(1, 0.9f, 0.8f);

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(Survey survey)
    {
        Extremes ends = survey.Ends;
        (float floor, float peak, float shortfall) = (Vector3.Min(ends.ShadowColor, Ceiling(survey)).Lowest(), ends.Peak + Tiny, 1 - ends.Peak);
        float trail = Luma.Of(ends.ShadowColor - ends.Black) / Range(survey);

        // Shadows that are grey, or have the tint of the light or of the brightest things, are no sign of fading.
        float tint = Math.Min(new[] { new Vector3(peak), ends.White, ends.HighlightColor }.Min(color => (ends.ShadowColor / (color + new Vector3(Tiny))).Spread()), MostTint);
        double evidence = (floor / peak) - (TrailAgainstVeil * trail) + (ShortfallInVeil * shortfall) + (TintInVeil * tint * Shapes.Ramp(shortfall, 0, LostWhite));
        return Shapes.Ramp(evidence, EvidenceFrom, EvidenceTo) * Shapes.Ramp(floor, RaisedBlackFrom, RaisedBlackTo) * ExpectsBlack(survey);
    }

    /// <summary>From 0 to 1: how far the picture should hold something black. Sky need not, nor a pale subject, nor a vivid one.</summary>
    public static float ExpectsBlack(Survey survey)
    {
        Vector3 darkest = survey.Ends.ShadowColor;
        return (1 - survey.Sky) * (1 - survey.Clouds) * (1 - survey.HighKey)
            * (1 - (survey.OnWhite * Shapes.Ramp(darkest.Highest(), PaleFrom, PaleTo)))
            * (1 - Shapes.Ramp(darkest.Spread(), ColorfulFrom, ColorfulTo));
    }

    public static Vector3 Black(Survey survey)
    {
        // The tint is read from the darkest cells, as channel minima are misled by saturated things.
        (Vector3 shadows, Vector3 span, float level) = (survey.Ends.ShadowColor, survey.Ends.Span, Luma.Of(survey.Ends.Black));
        var tint = Vector3.Min(shadows, new(shadows.Lowest() + float.Lerp(WidestTint, 1, survey.ColoredVeil)));
        var darkest = Vector3.Max(tint - (span * ((Luma.Of(shadows) - level) / Range(survey))), Vector3.Zero);
        var belowOpenShadows = Vector3.Max((darkest * VeilInBlack) - (span * float.Lerp(KeptBlack, KeptUnderLostDye, survey.Age.LostDye)), Vector3.Zero);
        Vector3 inGray = darkest - (span * ((darkest - belowOpenShadows) / span).Lowest());
        double tail = (survey.Lumas.Quantile(CrushedShare) - level) / Range(survey);
        Vector3 black = Colors.Mix(Colors.Mix(belowOpenShadows, inGray, GrayInKeptBlack), darkest, TrustInCrushed * (1 - Shapes.Ramp(tail, 0, CrushedWithin)));
        return Vector3.Min(black, Ceiling(survey));
    }

    public static Vector3 White(Survey survey)
    {
        Vector3 white = survey.Ends.White + new Vector3(KeptWhite * Range(survey));
        white.Y += KeptRed * OwnShortfall(survey, channel: 1, white.X - white.Y);
        float yellow = KeptYellow * (1 - survey.Water) * OwnShortfall(survey, channel: 2, ((white.X + white.Y) / 2) - white.Z);
        white.Z += Math.Min(yellow, Math.Max((YellowPerFalloff * survey.Ends.BlueFalloff * (1 - survey.Age.Yellowed)) + FreeYellow, 0) * Range(survey));
        white *= float.Lerp(1, Math.Max(DarkestPaper / white.Highest(), 1), survey.Age.Any);
        return Colors.Mix(white, Vector3.Max(white, YellowestBase * white.X), survey.Age.Reddened);
    }

    /// <summary>A shortfall, as far as the scene can be its cause: not in a monochrome, nor at a clipped highlight.</summary>
    private static float OwnShortfall(Survey survey, int channel, float shortfall)
    {
        double rise = survey.Cells.ReachedBy(ScatteredShare, channel) - survey.Cells.ReachedBy(ClippedShare, channel);
        return Math.Max(shortfall, 0) * survey.Color * Shapes.Ramp(rise / Math.Max(Range(survey), LeastRange), 0, ClippedWithin);
    }

    /// <summary>The most that a veil can be. The darkest thing may be navy while an orange one holds less blue.</summary>
    private static Vector3 Ceiling(Survey survey) => survey.Cells.ReachedBy(1 - ShareBelowVeil);

    private static float Range(Survey survey) => Luma.Of(survey.Ends.Span);
}
