namespace Evenlight;

/// <summary>The colour of an underexposed photo, whose weakest channel may hold little but the sensor's noise.</summary>
/// <param name="survey">The photo.</param>
/// <param name="world">Its cast by grey world.</param>
/// <param name="highlights">Its highlights, after the gains that it already has.</param>
internal sealed class DarkBalance(Survey survey, Cast world, Vector3 highlights)
{
    /// <summary>How far the grey-world estimate is followed. The rest stays as the mood of the light.</summary>
    private const float Trust = 0.85f;

    /// <summary>The highlights must show this share of that estimate, or it is the colour of an orange coat.</summary>
    private const double ConfirmingShare = 0.35;

    /// <summary>Between these tints, green goes from a fluorescent tube's to that of leaves.</summary>
    private const double LeavesFrom = 0.2;
    private const double LeavesTo = 0.45;

    /// <summary>The range of tones that noise alone covers: about two levels of 255.</summary>
    private const float Noise = 0.007f;

    /// <summary>How far one channel of the darkest cells may end above their lowest, as a share of their luma.</summary>
    private const float MostFloorTint = 0.55f;

    private readonly float confirmation = Shapes.Ramp(world.ShareSeenIn(Cast.Of(highlights)), 0, ConfirmingShare) * (1 - Shapes.Ramp(world.Tint, LeavesFrom, LeavesTo));

    /// <summary>The part of the grey-world estimate that is safe to remove.</summary>
    public Cast TrustedCast()
    {
        // Wiener's weight: raising a channel that holds no signal would only paint its noise over the picture.
        float signal = Colors.Each(channel => survey.Channels[channel].Quantile(0.9) - survey.Channels[channel].Quantile(0.1)).Lowest();
        return world * (Trust * confirmation * signal * signal / ((signal * signal) + (Noise * Noise)));
    }

    /// <summary>A starved channel's gain would turn the sensor's floor neon, so its black point rises to take the excess.</summary>
    public Levels WithNeutralFloor(Levels levels, Vector3 gains, float amount)
    {
        Vector3 floor = Vector3.Max(survey.ShadowColor - levels.Black, Vector3.Zero) * gains;
        Vector3 excess = Vector3.Max(floor - new Vector3(floor.Lowest() + (MostFloorTint * Luma.Of(floor))), Vector3.Zero);
        return levels.From(levels.Black + (excess / gains * (confirmation * amount)));
    }
}
