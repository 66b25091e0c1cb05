namespace Evenlight;

/// <summary>
/// A camera's wrong white balance. It clips the highlights, so the white point shows only part of it, or none.
/// The two explanations compete: that the white point is right, and that the camera was set for another light.
/// </summary>
internal static class CameraCast
{
    /// <summary>The odds that a clipped white point is right, before the photo's colours are seen.</summary>
    private const float Innocence = 2.5f;

    /// <summary>Highlights that stay below these tones would show a cast themselves. Then only this share of the chance remains that they hide one.</summary>
    private const double ClippedFrom = 0.88;
    private const double ClippedTo = 0.99;
    private const float HiddenUnclipped = 0.03f;

    /// <summary>Burnt blue multiplies the odds of a cool light by this. Things that have stayed warm then cease to speak against it.</summary>
    private const float OddsOfBurntBlue = 50;

    /// <summary>So does a face that is the brightest thing, as the white point is then no witness.</summary>
    private const float OddsOfLitFace = 100;

    /// <summary>A picture with nothing grey multiplies the odds of a warm light by this. More would cool autumn leaves.</summary>
    private const float OddsOfNothingGray = 3.5f;

    /// <summary>The likelihood of a scene that no light explains, such as autumn leaves. A light has to beat this too.</summary>
    private const float OddScene = 1e-6f;

    /// <summary>Most such scenes are warm: the logarithm of that likelihood grows by this much per unit of warmth.</summary>
    private const float OddPerWarmth = 3;

    /// <summary>A camera's curve eases off toward white, so only this share of a cast shows there.</summary>
    private const float ShareAtWhite = 0.45f;

    /// <summary>Between these shortfalls, lowering a channel's white comes to be worth more than a look-up.</summary>
    private const double OverdrivenFrom = 0.015;
    private const double OverdrivenTo = 0.045;

    /// <summary>Cream turns vivid under a lamp. So highlights too vivid for any light speak against one only as it gets extreme, between these degrees of warmth.</summary>
    private const double ExtremeFrom = 0.5;
    private const double ExtremeTo = 0.7;

    /// <summary>Highlights that lean the other way deny a cast, and in full at this concord.</summary>
    private const double DeniedFrom = -0.2;

    /// <summary>A cast tints the whole picture. Below this concord with that, the colour is only that of the bright things, as of a sky.</summary>
    private const double SeenThroughout = 0.55;

    /// <summary>A blue cast with burnt highlights looks like clouds in a sky, but has shadows. Between these blues of the darkest things, they are sky.</summary>
    private const double ShadowlessFrom = 0.44;
    private const double ShadowlessTo = 0.6;

    /// <summary>Moves the levels toward those that undo the camera's cast, as far as that is the likelier explanation.</summary>
    /// <param name="survey">The photo.</param>
    /// <param name="ends">Its black and white points.</param>
    /// <param name="trust">How far the vote is followed.</param>
    public static Levels Remove(Survey survey, Levels ends, float trust)
    {
        if (trust == 0 || survey.Areas.Count == 0 || survey.Spots.Count == 0)
        {
            return ends;
        }

        // JPEG blurs finer colours, which makes them look more alike.
        var vote = new LightVote(survey.AreaColors, say: i => survey.Pale.Says[i]);
        (Chroma light, float likelihood) = vote.Hold(Lights.Of(survey));
        float burntBlue = BurntBlue.Confirms(survey.Areas, light);
        likelihood *= MathF.Pow(OddsOfBurntBlue, burntBlue) * ChanceOfHiding(survey.Ends, light);
        likelihood *= MathF.Pow(OddsOfLitFace, LitFace.Evidence(survey, light.Warmth));
        likelihood *= MathF.Pow(OddsOfNothingGray, NothingGray.Confirms(survey.AreaColors, light));
        float belief = likelihood / (likelihood + (Innocence * vote.LikelihoodAfter(ends)) + (OddScene * MathF.Exp(OddPerWarmth * light.Warmth)));
        belief = Math.Min(belief, Greenery.MostBelief(survey.AreaColors, light));
        float agreed = trust * Agreement(light, survey, burntBlue);
        Levels levels = LeftoverCast.Remove(Toward(light, ends, belief * agreed), Cast.Of(Vector3.One / ends.Gain), light, agreed);
        return LeftoverBlue.Remove(survey, levels, trust);
    }

    /// <summary>Burnt glints hide a cast from the white point even if the highlights show it. They count for a green one only, or glinting sand would pass for a warm one.</summary>
    private static float ChanceOfHiding(Extremes ends, Chroma light)
    {
        float top = float.Lerp(ends.HighlightColor.Highest(), ends.White.Highest(), light.Green * light.ShownBy(ends.HighlightColor));
        return float.Lerp(HiddenUnclipped, 1, Shapes.Ramp(top, ClippedFrom, ClippedTo));
    }

    /// <summary>1 unless the highlights, the pale things, the whole picture, its ground or signs of daylight speak against the light, or it has the colour of skin, petals or sky.</summary>
    private static float Agreement(Chroma light, Survey survey, float burntBlue)
    {
        var highlights = Cast.Of(survey.Ends.HighlightColor);
        float shown = Shapes.Ramp(light.Cast.Concord(highlights), DeniedFrom, 0)
            * Shapes.Ramp(light.Cast.Concord(MeanTint(survey.Spots)), 0, SeenThroughout)
            * (1 - Daylight.RulesOut(survey, light));
        float plausible = highlights.Plausibility * Cast.Of(survey.Pale.MeanColor).Plausibility;
        return float.Lerp(1, plausible, Shapes.Ramp(Math.Abs(light.Warmth), ExtremeFrom, ExtremeTo))
            * float.Lerp(shown, 1, burntBlue)
            * (1 - Ground.IsGray(survey.AreaColors, Cast.Of(light.MiddleGray())))
            * (1 - Ground.IsMissing(survey.AreaColors, highlights))
            * (1 - Skin.Resembles(light, survey.Areas))
            * (1 - Math.Max(UnclippedWhite.RulesOut(survey, light), WhiteBackdrop.RulesOut(survey.Areas, light)))
            * (1 - (survey.Clouds * Shapes.Ramp(survey.Ends.ShadowColor.Z, ShadowlessFrom, ShadowlessTo)));
    }

    /// <summary>The mean chroma, in which a dark colour counts as much as a bright one.</summary>
    private static Cast MeanTint(List<Vector3> colors) => new(colors.Mean([MethodImpl(Hot)] (color) => Chroma.Of(color).Cast.Log));

    private static Levels Toward(Chroma light, Levels ends, float amount)
    {
        // Raising the others to the overdriven channel would burn out the highlights, so that one comes down.
        Vector3 gain = Colors.Exp((new Vector3(light.Cast.Log.Middle()) - light.Cast.Log) * ShareAtWhite), gray = light.MiddleGray() * gain;
        Vector3 lift = Colors.Each(channel => Math.Pow(Shapes.GainBetween(gray[channel], 0.5), amount));
        gain = Colors.Mix(ends.Gain, gain, amount);
        Vector3 shortfall = Colors.Each(channel => (1 - gain[channel]) * Shapes.Ramp(1 - gain[channel], OverdrivenFrom, OverdrivenTo));
        return (ends with { Gain = gain, Lift = lift, Shortfall = shortfall }).From(ends.Black);
    }
}
