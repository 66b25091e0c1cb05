namespace Evenlight;

internal static class ClaheSolver
{
    private const int Bins = TileCurves.Points;

    /// <summary>Enough pixels for a steady histogram in each of 32 x 32 tiles.</summary>
    private const int SampleSize = 160_000;

    /// <summary>The share of its own brightness that a tile keeps. Without it, plain areas next to busy ones glow.</summary>
    private const double KeptBrightness = 0.6;

    /// <summary>The share of the full effect that a strength of 1 gives. All of it looks harsh on a photo.</summary>
    private const double Gentleness = 0.7;

    public static Adjustment Solve(Statistics statistics, ClaheOptions options)
    {
        (int size, Tone tone) = (options.Tiles, options.Tone);
        var grid = new TileGrid(size, options.IsAsPublished) { PadsBothSides = options.IsAsPublished && (statistics.Width % size != 0 || statistics.Height % size != 0) };
        Histogram[][] tiles = statistics.Remember((grid, tone), () => options.IsAsPublished
            ? PaddedTileHistograms.Measure(statistics, grid, tone)
            : statistics.Sample(SampleSize).TileHistograms(grid, tone));
        Func<int, int, ToneCurve> curveOf = options.IsAsPublished ? Published(statistics, tiles, options) : Gentle(statistics, grid, tiles, options);
        IToneMap[] maps = [.. Enumerable.Range(0, tone.Count()).Select(channel =>
            new TileCurves(grid, tiles.Select((histograms, tile) => histograms[channel].Total == 0 ? ToneCurve.Identity : curveOf(tile, channel))))];
        return new(statistics, new ToneRenderer(new ToneStage(tone, maps)));
    }

    private static Func<int, int, ToneCurve> Published(Statistics statistics, Histogram[][] tiles, ClaheOptions options)
    {
        bool inWholeCounts = statistics.Codec.Format.Sample == SampleType.EightBit;
        return (tile, channel) => Exact(tiles[tile][channel], options.ClipLimit, inWholeCounts).Scaled(options.Strength);
    }

    private static Func<int, int, ToneCurve> Gentle(Statistics statistics, TileGrid grid, Histogram[][] tiles, ClaheOptions options)
    {
        float[] effects = statistics.Remember((grid, nameof(SkinTiles)), () => SkinTiles.Effects(statistics.Sample(SampleSize), grid));
        double[][][] smooth = statistics.Remember((grid, options.Tone), () => new SmoothPatches(statistics.Sample(SampleSize)).TonesNear(grid, options.Tone));
        return (tile, channel) =>
        {
            Histogram tones = tiles[tile][channel];
            ToneCurve own = Refined(tones, options.ClipLimit).AtStrength(options.Strength * Gentleness * effects[tile] * tones.Evidence);
            return HaloGuard.Pin(own, ToneCurve.Identity, smooth[tile][channel]);
        };
    }

    private static ToneCurve Exact(Histogram tile, double clipLimit, bool inWholeCounts)
    {
        double limit = clipLimit * tile.Total / Bins;
        double[] counts = inWholeCounts ? ClipInWholeCounts(tile.Counts, Math.Max(Math.Floor(limit), 1)) : Clip(tile.Counts, limit);
        double sum = 0;
        return new(Bins, level => (sum += counts[level]) / tile.Total);
    }

    private static ToneCurve Refined(Histogram tile, double clipLimit)
    {
        double[] density = Clip(tile.Density(Equalizer.Intervals, Equalizer.Spread / 2), clipLimit);
        double total = density.Sum();
        return tile.Anchor(ToneCurve.FromSteps(Array.ConvertAll(density, value => value / total)), KeptBrightness);
    }

    /// <summary>Cuts the counts at the limit and spreads the excess evenly.</summary>
    private static double[] Clip(double[] counts, double limit)
    {
        double share = counts.Sum(count => Math.Max(count - limit, 0)) / counts.Length;
        return Array.ConvertAll(counts, count => Math.Min(count, limit) + share);
    }

    /// <summary>The customary 8-bit rule: what does not divide evenly goes to bins at a regular stride from black.</summary>
    private static double[] ClipInWholeCounts(double[] counts, double limit)
    {
        (long share, long rest) = Math.DivRem((long)counts.Sum(count => Math.Max(count - limit, 0)), Bins);
        long stride = Bins / Math.Max(rest, 1);
        return [.. counts.Select((count, bin) => Math.Min(count, limit) + share + (bin % stride == 0 && bin / stride < rest ? 1 : 0))];
    }
}
