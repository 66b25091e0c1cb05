namespace Evenlight;

/// <summary>
/// A camera's curve hides most of a warm or cool cast at white, so setting the white point leaves some in the mid-tones.
/// The vote sees that, but it could be seeing the scene's own colour. So it is followed where the white point bears it out.
/// </summary>
internal static class LeftoverCast
{
    /// <summary>The vote errs too, so at most this share goes.</summary>
    private const float Removed = 0.91f;

    /// <summary>At this log-ratio of red and blue, a cast is plainly warm or cool.</summary>
    private const double Plain = 0.32;

    /// <summary>The cast is read from a grey that the gain takes no higher than this. In a dim photo, middle grey would clip and lose its tint.</summary>
    private const float BrightestGray = 0.6f;

    /// <param name="levels">The balance so far.</param>
    /// <param name="atWhite">The cast that the white point has removed.</param>
    /// <param name="light">The light that the vote found.</param>
    /// <param name="trust">How far the vote is followed.</param>
    public static Levels Remove(Levels levels, Cast atWhite, Chroma light, float trust)
    {
        var left = Cast.OfMidtone(levels.Map(light.Gray(Math.Min(0.5f, BrightestGray / levels.Gain.Lowest()))));

        // The first ramp keeps the tint from jumping as the warmth changes its sign.
        float borneOut = Shapes.Ramp(Math.Abs(left.Warmth), 0, Plain) * Shapes.Ramp(left.Warmth > 0 ? atWhite.Warmth : -atWhite.Warmth, 0, Plain);
        return levels.Lifted((left.Within(Cast.Widest) * (Removed * trust * borneOut)).BalancedGains);
    }
}
