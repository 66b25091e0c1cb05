namespace Evenlight;

/// <summary>
/// A vivid thing has a channel near white while its luma is still middling. So its photo looks dull to a histogram of
/// luma, but a lift can only mix white into it, which turns orange to salmon and a deep blue to that of noon.
/// </summary>
internal static class Headroom
{
    /// <summary>A curve that would take this share of the picture's colour is held back in full, to this share of itself.</summary>
    private const double MostLost = 0.1;
    private const float KeptStretch = 0.35f;

    /// <summary>Colours count by the square of their spread. Every spot adds this much besides, so that one berry decides nothing.</summary>
    private const float Faint = 0.1f;

    private const double SpotCount = 3000;

    /// <summary>The share to apply of a curve over luminance.</summary>
    [MethodImpl(Hot)]
    public static float Tolerance(ToneCurve curve, Statistics statistics)
    {
        Thumbnail thumbnail = statistics.Thumbnail;
        (float lost, float all) = (0, Tiny);
        foreach (Vector3 color in statistics.Remember(nameof(Headroom), () => thumbnail.Pick(Math.Max(1, thumbnail.Counted / SpotCount), Vector3.One)))
        {
            (float luma, float weight) = (Luma.Of(color), color.Spread() * color.Spread());
            float kept = Math.Min((1 - (float)curve.Map(luma)) / Math.Max(color.Highest() - luma, Tiny), 1);
            (lost, all) = (lost + (weight * (1 - kept)), all + weight + (Faint * Faint));
        }

        return float.Lerp(1, KeptStretch, Shapes.Ramp(lost / all, 0, MostLost));
    }
}
