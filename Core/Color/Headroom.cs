namespace Evenlight;

/// <summary>
/// A vivid thing has a channel near white while its luma is still middling. So its photo looks dull to a histogram of
/// luma, but a lift can only mix white into it, which turns orange to salmon and a deep blue to that of noon.
/// </summary>
internal static class Headroom
{
    /// <summary>A curve that would take this share of the picture's colour is plainly short of room.</summary>
    private const double MostLost = 0.1;

    /// <summary>Then this share of it is applied, or it is bent down by this gain.</summary>
    private const float KeptStretch = 0.35f;
    private const double Deepening = 0.8;

    /// <summary>Colours count by the square of their spread. Every spot adds this much besides, so that one berry decides nothing.</summary>
    private const float Faint = 0.1f;

    private const double SpotCount = 3000;

    /// <summary>The share to apply of a curve over luminance.</summary>
    public static float Tolerance(ToneCurve curve, Statistics statistics)
    {
        Thumbnail thumbnail = statistics.Thumbnail;
        List<Vector3> spots = statistics.Remember(nameof(Headroom), () => thumbnail.Pick(Math.Max(1, thumbnail.Counted / SpotCount), Vector3.One));
        return float.Lerp(1, KeptStretch, Shortage(curve, spots));
    }

    /// <summary>Makes room for these colours in a curve that has to keep its contrast.</summary>
    public static ToneCurve Deepened(ToneCurve curve, List<Vector3> colors)
    {
        double gain = Math.Pow(Deepening, Shortage(curve, colors));
        return ToneCurve.Of(tone => Shapes.Lift(curve.Map(tone), gain));
    }

    /// <summary>From 0 to 1, by the chroma that <see cref="ColorReconstruction"/> would have to give up.</summary>
    [MethodImpl(Hot)]
    private static float Shortage(ToneCurve curve, List<Vector3> colors)
    {
        (float lost, float all) = (0, Tiny);
        foreach (Vector3 color in colors)
        {
            (float luma, float weight) = (Luma.Of(color), color.Spread() * color.Spread());
            float kept = Math.Min((1 - (float)curve.Map(luma)) / Math.Max(color.Highest() - luma, Tiny), 1);
            (lost, all) = (lost + (weight * (1 - kept)), all + weight + (Faint * Faint));
        }

        return Shapes.Ramp(lost / all, 0, MostLost);
    }
}
