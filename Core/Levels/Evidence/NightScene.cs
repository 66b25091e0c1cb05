namespace Evenlight;

/// <summary>Dusk or night: blue surroundings, and something lit in them. An underexposed room is grey or warm, and a cool cast tints its lit things too.</summary>
internal static class NightScene
{
    /// <summary>The surroundings are this darkest share of the picture, since lamps and what they light are warm.</summary>
    private const double SurroundingsShare = 0.8;

    /// <summary>Between these log-ratios of blue over red, beyond any that the highlights have, they come to be the night's.</summary>
    private const double BlueFrom = 0.1;
    private const double BlueTo = 0.4;

    /// <summary>Highlights that are bluer than this are the night's too, as the Milky Way is.</summary>
    private const float CoolestCast = 0.6f;

    /// <summary>Between these peaks of the strongest channel, something comes to be lit, if only as dimly as stars and moonlit land.</summary>
    private const double LitFrom = 0.3;
    private const double LitTo = 0.5;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(Survey survey)
    {
        float surroundings = -Cast.OfDark(Colors.Each(channel => survey.Channels[channel].MeanOfDarkest(SurroundingsShare))).Warmth;
        float cast = Math.Clamp(-Cast.OfDark(survey.Ends.HighlightColor).Warmth, 0, CoolestCast);
        return Shapes.Ramp(surroundings - cast, BlueFrom, BlueTo) * Shapes.Ramp(survey.Ends.Peak, LitFrom, LitTo);
    }
}
