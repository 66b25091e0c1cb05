namespace Evenlight;

/// <summary>What black and white have become in a faded or hazy photo.</summary>
internal static class VeiledEnds
{
    /// <summary>Good photos reach neither end. These shares of the range stay below their darkest and above their brightest.</summary>
    private const float KeptBlack = 0.06f;
    private const float KeptWhite = 0.025f;

    /// <summary>A dye's densities crowd the shadows together, so the same share would leave them milky.</summary>
    private const float KeptUnderLostDye = 0.015f;

    /// <summary>The higher a black point, the likelier that the scene itself had no black, so only this share is veil.</summary>
    private const float VeilInBlack = 0.93f;

    /// <summary>What stays would have the veil's tint. This share of that goes, and the rest may be the darkest thing's own.</summary>
    private const float GrayInKeptBlack = 0.35f;

    /// <summary>Between these shares of the picture, what lies this near its darkest, as a share of the range, most likely was black.</summary>
    private const double CrushedFrom = 0.02;
    private const double CrushedTo = 0.08;
    private const double CrushedWithin = 0.065;
    private const float TrustInCrushed = 0.7f;

    /// <summary>The most by which black points may differ, except under a coloured veil.</summary>
    private const float WidestTint = 0.2f;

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

    public static Vector3 Black(Survey survey)
    {
        // The tint is read from the darkest cells, as channel minima are misled by saturated things.
        (Vector3 shadows, Vector3 span, float level) = (survey.Ends.ShadowColor, survey.Ends.Span, Luma.Of(survey.Ends.Black));
        Vector3 tint = Colors.Mix(Vector3.Min(shadows, new(shadows.Lowest() + WidestTint)), shadows, survey.ColoredVeil);
        var darkest = Vector3.Max(tint - (span * ((Luma.Of(shadows) - level) / Range(survey))), Vector3.Zero);
        var belowOpenShadows = Vector3.Max((darkest * VeilInBlack) - (span * float.Lerp(KeptBlack, KeptUnderLostDye, survey.Age.LostDye)), Vector3.Zero);
        Vector3 inGray = darkest - (span * ((darkest - belowOpenShadows) / span).Lowest());
        float crushed = survey.Lumas.RatingBetween(CrushedFrom, CrushedTo, tone => 1 - Shapes.Ramp((tone - level) / Range(survey), 0, CrushedWithin));
        Vector3 black = Colors.Mix(Colors.Mix(belowOpenShadows, inGray, GrayInKeptBlack), darkest, TrustInCrushed * crushed);
        return Vector3.Min(black, Veil.Ceiling(survey));
    }

    public static Vector3 White(Survey survey)
    {
        Vector3 white = survey.Ends.White + new Vector3(KeptWhite * Range(survey));
        white.Y += Math.Max(KeptRed * OwnShortfall(survey, channel: 1, white.X - white.Y), survey.GreenShortfall);
        float yellow = KeptYellow * (1 - survey.Water) * OwnShortfall(survey, channel: 2, ((white.X + white.Y) / 2) - white.Z);
        white.Z += Math.Min(yellow, Math.Max((YellowPerFalloff * survey.Ends.BlueFalloff * (1 - survey.Age.Yellowed)) + FreeYellow, 0) * Range(survey));
        white *= float.Lerp(1, Math.Max(DarkestPaper / white.Highest(), 1), survey.Age.Any);

        // Losing magenta cannot turn a white pink, so such highlights are the scene's own, as skin is.
        white.Y = float.Lerp(white.Y, Math.Max(white.Y, white.X), survey.Age.Bleached);
        return Colors.Mix(white, Vector3.Max(white, YellowestBase * white.X), survey.Age.Reddened);
    }

    /// <summary>From 0 to 1: how clearly the highlights were clipped in every channel.</summary>
    public static float BurntOut(Survey survey) => 1 - Shapes.Ramp(RiseAtTop(survey).Highest(), ClippedWithin / 2, ClippedWithin);

    /// <summary>A shortfall, as far as the scene can be its cause: not in a monochrome, nor at a clipped highlight.</summary>
    private static float OwnShortfall(Survey survey, int channel, float shortfall) =>
        Math.Max(shortfall, 0) * survey.Color * Shapes.Ramp(RiseAtTop(survey)[channel], 0, ClippedWithin);

    private static Vector3 RiseAtTop(Survey survey) => (survey.Cells.ReachedBy(ScatteredShare) - survey.Cells.ReachedBy(ClippedShare)) / Math.Max(Range(survey), LeastRange);

    private static float Range(Survey survey) => Luma.Of(survey.Ends.Span);
}
