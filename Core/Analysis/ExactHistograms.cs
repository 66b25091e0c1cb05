namespace Evenlight;

/// <summary>Counts every pixel. Each thread has counts of its own, so no order of work changes them.</summary>
internal static class ExactHistograms
{
    public static Histogram[] Measure(Statistics statistics, Tone tone)
    {
        PixelCodec codec = statistics.Codec;
        int levels = codec.Format.Levels;
        List<long[]> parts = statistics.ForRows(() => new long[tone.Count() * levels], (frame, y, counts) => CountRow(codec, frame, y, tone, counts));
        return [.. Enumerable.Range(0, tone.Count()).Select(channel => Histogram.Sum(parts, channel * levels, levels))];
    }

    /// <summary>Counts a plane of tones where <paramref name="counted"/> is not 0, and spoils the plane.</summary>
    [MethodImpl(Hot)]
    public static void Count(Span<Floats> tones, ReadOnlySpan<int> counted, Span<long> counts)
    {
        Span<int> levels = ToLevels(tones, counts.Length - 1)[..counted.Length];
        for (int i = 0; i < counted.Length; i++)
        {
            if (counted[i] != 0)
            {
                counts[levels[i]]++;
            }
        }
    }

    [MethodImpl(Hot)]
    private static void CountRow(PixelCodec codec, PixelView frame, int y, Tone tone, long[] counts)
    {
        Span<Floats> storage = stackalloc Floats[ColorPlanes.RunStorage];
        int levels = codec.Format.Levels;
        for (int x = 0; x < frame.Width; x += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, frame.Width - x));
            codec.ReadCounted(frame, x, y, planes);
            tone.Isolate(planes);
            for (int channel = 0; channel < tone.Count(); channel++)
            {
                Count(planes[channel], planes.Alpha.AsInts(), counts.AsSpan(channel * levels, levels));
            }
        }
    }
}
