namespace Evenlight;

/// <summary>
/// Chooses k1 and k2 by the highest EME (section 3.5). The curve never falls, so a block's darkest and brightest
/// levels are all that EME needs, and a sample of blocks stands for the image.
/// </summary>
internal static class EmeSearch
{
    private const int Levels = 256;
    private const int SampledBlocks = 2000;

    /// <summary>The ranges that the paper's experiments cover.</summary>
    private static readonly double[] Brightnesses = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5];
    private static readonly double[] Contrasts = [1, 1.25, 1.5, 2, 3, 4, 5, 7, 9];

    public static (double Brightness, double Contrast) Run(Statistics statistics, Tone tone, Histogram plain, Histogram source, SpecificationOptions options)
    {
        (int Darkest, int Brightest)[] blocks = statistics.Remember((nameof(EmeSearch), tone), () => SampleBlocks(statistics, tone).ToArray());
        source = source.Rebinned(Levels);
        double[] brightnesses = options.Brightness is double k1 ? [k1] : Brightnesses;
        double[] contrasts = options.Contrast is double k2 ? [k2] : Contrasts;
        return brightnesses.SelectMany(brightness => contrasts.Select(contrast => (brightness, contrast)))
            .MaxBy(pair => Score(new Gaussian(plain, pair.brightness, pair.contrast).Match(source)));

        double Score(ToneCurve curve)
        {
            double[] logs = Array.ConvertAll(curve.Points.ToArray(), point => Math.Log(point));
            return blocks.Sum(block => double.IsFinite(logs[block.Darkest]) ? logs[block.Brightest] - logs[block.Darkest] : 0);
        }
    }

    private static IEnumerable<(int Darkest, int Brightest)> SampleBlocks(Statistics statistics, Tone tone)
    {
        PixelCodec codec = statistics.Codec;
        (int width, int height) = (Math.Min(BlockMeasures.EmeBlock, statistics.Width), Math.Min(BlockMeasures.EmeBlock, statistics.Height));
        (int across, int down) = (statistics.Width / width, statistics.Height / height);
        long total = (long)across * down * statistics.Frames.Count;
        int count = (int)Math.Min(total, SampledBlocks);
        int[] levels = new int[width * height];
        for (int i = 0; i < count; i++)
        {
            long block = (long)((i + ScatteredRun.Jitter((uint)i)) * total / count);
            for (int y = 0; y < height; y++)
            {
                PixelView frame = statistics.Frames[(int)(block / across / down)];
                LevelRow.Read(codec, frame, (int)(block % across) * width, ((int)(block / across % down) * height) + y, tone, 0, levels.AsSpan(y * width, width));
            }

            if (levels.Min() != LevelRow.Absent)
            {
                yield return (ToEightBits(levels.Min()), ToEightBits(levels.Max()));
            }
        }

        int ToEightBits(int level) => (int)((level * (Levels - 1.0) / (codec.Format.Levels - 1)) + 0.5);
    }
}
