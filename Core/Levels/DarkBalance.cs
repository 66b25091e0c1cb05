namespace Evenlight;

/// <summary>The colour of an underexposed photo, whose weakest channel may hold little but the sensor's noise.</summary>
internal static class DarkBalance
{
    /// <summary>Faces, wood and lamplight make the mean colour of many good photos odd. Between these degrees it goes from the scene's own to a cast.</summary>
    private const double OddFrom = 0.7;
    private const double OddTo = 1.7;

    /// <summary>The highlights must show this share of the cast, or it is the colour of an orange coat.</summary>
    private const double ConfirmingShare = 0.5;

    /// <summary>Between these log-ratios of green over the stronger of red and blue, the mean colour comes to be that of leaves.</summary>
    private const double LeavesFrom = -0.5;
    private const double LeavesTo = 0.1;

    /// <summary>How far grey world is followed at most. The rest stays as the mood of the light.</summary>
    private const float MostTrust = 0.85f;

    /// <summary>The share of a magenta tint that stays as well. Too little green looks warm, but too much looks ill.</summary>
    private const float KeptMagenta = 0.3f;

    /// <summary>The range of tones that noise alone covers: about two levels of 255.</summary>
    private const float Noise = 0.007f;

    /// <summary>The share of the shade's tint that is taken for the sensor's floor.</summary>
    private const float FloorInShade = 0.6f;

    /// <summary>How far the cast that grey world finds after these levels is the light's.</summary>
    public static float Evidence(Survey survey, Levels levels, Cast world)
    {
        // The evidence is in the whole cast, with the part that the white point has taken.
        Cast whole = world + Cast.Of(Vector3.One / levels.Gain);
        return MostTrust * Shapes.Ramp(whole.Oddness, OddFrom, OddTo)
            * Shapes.Ramp(whole.ShareSeenIn(Cast.Of(survey.Ends.HighlightColor)), 0, ConfirmingShare)
            * (1 - Shapes.Ramp(whole.Log.Y - Math.Max(whole.Log.X, whole.Log.Z), LeavesFrom, LeavesTo));
    }

    /// <summary>The part of that cast which is safe to remove.</summary>
    public static Cast Removable(Survey survey, Cast world, float trust)
    {
        // Wiener's weight: raising a channel that holds no signal would only paint its noise over the picture.
        float signal = Colors.Each(channel => survey.Channels[channel].Quantile(0.9) - survey.Channels[channel].Quantile(0.1)).Lowest();
        return world.KeepingMagenta(KeptMagenta) * (trust * signal * signal / ((signal * signal) + (Noise * Noise)));
    }

    /// <summary>A starved channel's gain would tint the sensor's floor, so its black point rises to take the excess.</summary>
    public static Levels WithNeutralFloor(Survey survey, Levels levels, Vector3 gains, float trust)
    {
        Vector3 floor = Vector3.Max(survey.Shade - levels.Black, Vector3.Zero) * gains;
        Vector3 excess = (floor - new Vector3(floor.Lowest())) / gains;
        return levels.From(levels.Black + (excess * (FloorInShade * trust)));
    }
}
