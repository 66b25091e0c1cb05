namespace Evenlight;

/// <summary>A dull photo has lost its colour with its contrast. Given back in luma alone, contrast looks metallic, and turns a sky grey.</summary>
internal static class Vividness
{
    /// <summary>Chroma grows by at most this power of the gain in contrast.</summary>
    private const double FollowsContrast = 0.7;

    /// <summary>More would show the noise in the colours.</summary>
    private const double MostGain = 2;

    /// <summary>The colours of nine good photos in ten deviate less than this. More would be garish.</summary>
    private const float LivelyChroma = 0.18f;

    /// <summary>Added to both deviations, as the ratio of two below it is rounding.</summary>
    private const double Flat = 0.005;

    /// <summary>The factor on chroma that goes with a curve over the luminance of a photo that may have a cast.</summary>
    public static float After(ToneCurve curve, Statistics statistics)
    {
        List<Vector3> chromas = Area.AllOf(statistics).ConvertAll(area => area.Color - new Vector3(Luma.Of(area.Color)));
        Vector3 tint = chromas.Mean();
        float variance = chromas.Sum(chroma => (chroma - tint).LengthSquared()) / Math.Max(chromas.Count, 1);

        // A cast or a sepia tone is all tint and no variance, and must not grow.
        float gain = MathF.Pow(After(curve, statistics.Sampled(Tone.Luma)[0]), variance / (variance + tint.LengthSquared() + Tiny));
        return Math.Clamp(LivelyChroma / MathF.Sqrt(variance + Tiny), 1, gain);
    }

    /// <summary>The same for a balanced photo with these lumas. It is at least 1.</summary>
    public static float After(ToneCurve curve, Histogram lumas)
    {
        Histogram result = lumas.After(curve);

        // A lift spreads the tones too, but chroma follows that already.
        double contrast = (result.Deviation + Flat) / (lumas.Deviation + Flat) / Math.Max(result.Mean / (lumas.Mean + Tiny), 1);
        return (float)Math.Clamp(Math.Pow(contrast, FollowsContrast), 1, MostGain);
    }
}
