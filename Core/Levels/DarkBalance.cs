namespace Evenlight;

/// <summary>The colour of an underexposed photo, whose weakest channel may hold little but the sensor's noise.</summary>
/// <param name="survey">The photo.</param>
/// <param name="world">Its cast by grey world.</param>
/// <param name="highlights">Its highlights, after the gains that it already has.</param>
internal sealed class DarkBalance(Survey survey, Cast world, Vector3 highlights)
{
    /// <summary>How far the grey-world estimate is followed. The rest stays as the mood of the light.</summary>
    private const float Trust = 0.9f;

    /// <summary>The share of a magenta tint that stays as well. Too little green looks warm, but too much looks ill.</summary>
    private const float KeptMagenta = 0.3f;

    /// <summary>The highlights must show this share of that estimate, or it is the colour of an orange coat.</summary>
    private const double ConfirmingShare = 0.35;

    /// <summary>Between these tints, green goes from a fluorescent tube's to that of leaves.</summary>
    private const double LeavesFrom = 0.2;
    private const double LeavesTo = 0.45;

    /// <summary>The range of tones that noise alone covers: about two levels of 255.</summary>
    private const float Noise = 0.007f;

    /// <summary>The darkest share of the picture stands for the sensor's floor. A smaller one could be a single blue thing.</summary>
    private const double FloorShare = 0.15;

    /// <summary>How far one channel of the floor may end above the lowest, as a share of its luma.</summary>
    private const float MostFloorTint = 0.55f;

    private readonly float confirmation = Shapes.Ramp(world.ShareSeenIn(Cast.Of(highlights)), 0, ConfirmingShare) * (1 - Shapes.Ramp(world.Tint, LeavesFrom, LeavesTo));

    /// <summary>The part of the grey-world estimate that is safe to remove.</summary>
    public Cast TrustedCast()
    {
        // Wiener's weight: raising a channel that holds no signal would only paint its noise over the picture.
        float signal = Colors.Each(channel => survey.Channels[channel].Quantile(0.9) - survey.Channels[channel].Quantile(0.1)).Lowest();
        return world.KeepingMagenta(KeptMagenta) * (Trust * confirmation * signal * signal / ((signal * signal) + (Noise * Noise)));
    }

    /// <summary>A starved channel's gain would turn the sensor's floor neon, so its black point rises to take the excess.</summary>
    public Levels WithNeutralFloor(Levels levels, Vector3 gains, float amount)
    {
        if (confirmation * amount == 0)
        {
            return levels;
        }

        Vector3 floor = Vector3.Max(FloorColor() - levels.Black, Vector3.Zero) * gains;
        Vector3 excess = Vector3.Max(floor - new Vector3(floor.Lowest() + (MostFloorTint * Luma.Of(floor))), Vector3.Zero);
        return levels.From(levels.Black + (excess / gains * (confirmation * amount)));
    }

    /// <summary>The mean of the darkest spots. Their weight fades out over a level each side of the limit, so that none comes in with a jump.</summary>
    [MethodImpl(Hot)]
    private Vector3 FloorColor()
    {
        const double Level = 1.0 / 255;
        double limit = survey.Lumas.Quantile(FloorShare);
        Vector4 sum = default;
        foreach (Vector3 spot in survey.Spots)
        {
            sum += new Vector4(spot, 1) * (1 - Shapes.Ramp(Luma.Of(spot), limit - Level, limit + Level));
        }

        return sum.Rgb() / (sum.W + Tiny);
    }
}
