namespace Evenlight;

/// <summary>A dull photo has lost its colour with its contrast. Given back in luma alone, contrast looks metallic, and turns a sky grey.</summary>
internal static class Vividness
{
    /// <summary>Chroma grows by at most this power of the gain in contrast. All of it looks garish in a photo that was not dull.</summary>
    private const double FollowsContrast = 0.7;

    /// <summary>More would show the noise in the colours.</summary>
    private const double MostGain = 2;

    /// <summary>Added to both deviations, as the ratio of two below it is rounding.</summary>
    private const double Flat = 0.005;

    /// <summary>The factor on chroma that goes with a curve over the luminance of a photo that may have a cast.</summary>
    public static float After(ToneCurve curve, Statistics statistics) =>
        MathF.Pow(After(curve, statistics.Sampled(Tone.Luma)[0]), Variety(Area.AllOf(statistics)));

    /// <summary>The same for a balanced photo with these lumas. It is at least 1.</summary>
    public static float After(ToneCurve curve, Histogram lumas)
    {
        Histogram result = lumas.After(curve);

        // A lift spreads the tones too, but chroma follows that already.
        double contrast = (result.Deviation + Flat) / (lumas.Deviation + Flat) / Math.Max(result.Mean / (lumas.Mean + Tiny), 1);
        return (float)Math.Clamp(Math.Pow(contrast, FollowsContrast), 1, MostGain);
    }

    /// <summary>The share of the chroma's power that is no tint of the whole picture. A cast or a sepia tone has none, and must not grow.</summary>
    private static float Variety(List<Area> areas)
    {
        List<Vector3> chromas = areas.ConvertAll(area => area.Color - new Vector3(Luma.Of(area.Color)));
        Vector3 tint = chromas.Mean();
        return chromas.Sum(chroma => (chroma - tint).LengthSquared()) / (chromas.Sum(chroma => chroma.LengthSquared()) + Tiny);
    }
}
