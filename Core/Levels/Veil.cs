namespace Evenlight;

/// <summary>The ends of a faded or hazy photo: what black and white have become in it.</summary>
internal static class Veil
{
    /// <summary>Good photos reach neither end. These shares of the range stay below their darkest and above their brightest.</summary>
    private const float KeptBlack = 0.06f;
    private const float KeptWhite = 0.025f;

    /// <summary>The higher a black point, the likelier that the scene itself had no black, so only this share is veil.</summary>
    private const float VeilInBlack = 0.93f;

    /// <summary>If this share of the picture lies this near its darkest, as a share of the range, it most likely was black.</summary>
    private const double CrushedShare = 0.05;
    private const double CrushedWithin = 0.065;
    private const float TrustInCrushed = 0.7f;

    /// <summary>The tint is read mostly from the darkest cells, as channel minima are misled by saturated things.</summary>
    private const float ShadowsInTint = 0.5f;

    /// <summary>The most by which black points may differ.</summary>
    private const float WidestTint = 0.16f;

    /// <summary>
    /// Skin, soil and wood absorb green and, more so, blue. A colourful scene with nothing white therefore peaks
    /// lower in those. These shares of the shortfalls are the scene's own.
    /// </summary>
    private const float KeptRed = 0.25f;
    private const float KeptYellow = 0.75f;

    /// <summary>If this share of the picture lies this near a channel's peak, as a share of the range, it is a clipped highlight and was white.</summary>
    private const double ClippedShare = 0.02;
    private const double ClippedFrom = 0.01;
    private const double ClippedTo = 0.05;

    public static Vector3 Black(Survey survey)
    {
        Vector3 tint = Colors.Mix(survey.Black, survey.ShadowColor, ShadowsInTint);
        Vector3 darkest = Vector3.Min(tint, new(tint.Lowest() + WidestTint)) + new Vector3(Luma.Of(survey.Black - tint));
        var belowOpenShadows = Vector3.Max((darkest * VeilInBlack) - new Vector3(KeptBlack * Range(survey)), Vector3.Zero);
        double tail = (survey.Lumas.Quantile(CrushedShare) - Luma.Of(survey.Black)) / (Range(survey) + Tiny);
        return Colors.Mix(belowOpenShadows, darkest, TrustInCrushed * (1 - Shapes.Ramp(tail, 0, CrushedWithin)));
    }

    public static Vector3 White(Survey survey)
    {
        Vector3 white = survey.White + new Vector3(KeptWhite * Range(survey));
        white.Y += KeptRed * OwnShortfall(survey, channel: 1, white.X - white.Y);
        white.Z += KeptYellow * OwnShortfall(survey, channel: 2, ((white.X + white.Y) / 2) - white.Z);
        return white;
    }

    /// <summary>A shortfall, as far as the scene can be its cause: not in a monochrome, nor at a clipped highlight.</summary>
    private static float OwnShortfall(Survey survey, int channel, float shortfall)
    {
        double tail = survey.White[channel] - survey.Channels[channel].Quantile(1 - ClippedShare);
        return Math.Max(shortfall, 0) * survey.Color * Shapes.Ramp(tail / (Range(survey) + Tiny), ClippedFrom, ClippedTo);
    }

    private static float Range(Survey survey) => Luma.Of(survey.White - survey.Black);
}
