namespace Evenlight;

/// <summary>
/// With nothing white in a picture, red may peak in a face or in stone, and blue in the sky. Green lies midway in both, so it
/// peaks lower. Raising it to match would turn the one yellow and the other cyan.
/// </summary>
internal static class SplitPeaks
{
    /// <summary>A spot stands for a peak by a power of its tone: this many squarings give the 32nd.</summary>
    private const int Squarings = 5;

    /// <summary>Grain alone parts the peaks by this share of the range.</summary>
    private const float ByGrain = 0.01f;

    /// <summary>Skin and sky part them by up to this share. A wider gap is that of flames or paint, whose green can lie anywhere.</summary>
    private const float WidestGap = 0.12f;

    /// <summary>The gap is read from more than the very peaks, which narrows it by this factor.</summary>
    private const float Narrowing = 1.5f;

    /// <summary>How far green's peak falls short of white for that reason. It is 0 if one thing holds the peaks of both red and blue.</summary>
    public static float GreenShortfall(List<Vector3> spots, Extremes ends) =>
        Math.Min(Narrowing * Math.Clamp(Gap(spots, ends) - ByGrain, 0, WidestGap) * ends.Span.Y, ends.White.Highest() - ends.White.Y);

    /// <summary>The share by which the peak of the mean of red and blue lies below the mean of their peaks.</summary>
    [MethodImpl(Hot)]
    private static float Gap(List<Vector3> spots, Extremes ends)
    {
        (Vector3 sum, Vector3 weights, Vector3 black, Vector3 span) = (new(Tiny), new(Tiny), ends.Black, ends.Span);
        foreach (Vector3 spot in spots)
        {
            // The floor keeps the power clear of denormal numbers, which are slow.
            var tones = Vector3.Clamp((spot - black) / span, new(0.1f), Vector3.One);
            tones.Y = (tones.X + tones.Z) / 2;
            Vector3 weight = tones;
            for (int i = 0; i < Squarings; i++)
            {
                weight *= weight;
            }

            (sum, weights) = (sum + (tones * weight), weights + weight);
        }

        Vector3 peaks = sum / weights;
        return 1 - (2 * peaks.Y / (peaks.X + peaks.Z));
    }
}
