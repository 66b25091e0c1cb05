namespace Evenlight;

/// <summary>Histograms of each channel's gradient, by differences to the left and upward, over every pixel.</summary>
internal static class EdgeHistograms
{
    /// <summary>A gradient is irrational even at 8 bits, so the bins are fine at every depth.</summary>
    private const int Bins = 65536;

    public static Histogram[] Exact(Statistics statistics) => statistics.Remember(nameof(EdgeHistograms), () =>
    {
        PixelCodec codec = statistics.Codec;
        double scale = (Bins - 1) / (Math.Sqrt(2) * (codec.Format.Levels - 1));
        var parts = statistics.ForRows(() => (Counts: new long[3 * Bins], Row: new int[statistics.Width], Above: new int[statistics.Width]), (frame, y, state) =>
        {
            for (int channel = 0; channel < 3; channel++)
            {
                LevelRow.Read(codec, frame, 0, y, Tone.Channels, channel, state.Row);
                LevelRow.Read(codec, frame, 0, Math.Max(y - 1, 0), Tone.Channels, channel, state.Above);
                for (int x = 0; x < frame.Width; x++)
                {
                    (long here, long left, long up) = (state.Row[x], state.Row[Math.Max(x - 1, 0)], state.Above[x]);
                    if ((here | left | up) != LevelRow.Absent)
                    {
                        state.Counts[(channel * Bins) + (int)((Math.Sqrt(((here - left) * (here - left)) + ((here - up) * (here - up))) * scale) + 0.5)]++;
                    }
                }
            }
        });
        return Enumerable.Range(0, 3).Select(channel => Histogram.Sum(parts.Select(part => part.Counts), channel * Bins, Bins)).ToArray();
    });
}
