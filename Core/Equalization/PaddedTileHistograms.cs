namespace Evenlight;

/// <summary>Counts every pixel of every tile, with the image mirrored at the right and bottom to fill whole tiles.</summary>
internal static class PaddedTileHistograms
{
    private const int Bins = TileCurves.Points;

    public static Histogram[][] Measure(Statistics statistics, TileGrid grid, Tone tone)
    {
        PixelCodec codec = statistics.Codec;
        (int tileWidth, int tileHeight) = (grid.PaddedTileLength(statistics.Width), grid.PaddedTileLength(statistics.Height));
        (int width, int height, int channels) = (tileWidth * grid.Size, tileHeight * grid.Size, tone.Count());
        int perBin = (codec.Format.Levels - 1) / (Bins - 1);
        var parts = statistics.Execution.ForRows(statistics.Frames.Count * height, width, () => (Counts: new long[grid.Count * channels * Bins], Levels: new int[width]), (row, state) =>
        {
            for (int channel = 0; channel < channels; channel++)
            {
                LevelRow.Read(codec, statistics.Frames[row / height], 0, Mirror(row % height, statistics.Height), tone, channel, state.Levels.AsSpan(0, statistics.Width));
                for (int x = statistics.Width; x < width; x++)
                {
                    state.Levels[x] = state.Levels[Mirror(x, statistics.Width)];
                }

                for (int column = 0; column < grid.Size; column++)
                {
                    int tile = (row % height / tileHeight * grid.Size) + column;
                    Count(state.Levels.AsSpan(column * tileWidth, tileWidth), perBin, state.Counts.AsSpan(((tile * channels) + channel) * Bins, Bins));
                }
            }
        });
        return [.. Enumerable.Range(0, grid.Count).Select(tile => Enumerable.Range(tile * channels, channels)
            .Select(index => Histogram.Sum(parts.Select(part => part.Counts), index * Bins, Bins)).ToArray())];
    }

    [MethodImpl(Hot)]
    private static void Count(ReadOnlySpan<int> levels, int perBin, Span<long> counts)
    {
        foreach (int level in levels)
        {
            if (level != LevelRow.Absent)
            {
                counts[perBin == 1 ? level : (level + (perBin / 2)) / perBin]++;
            }
        }
    }

    /// <summary>Reflects about the last pixel without repeating it.</summary>
    private static int Mirror(int coordinate, int length)
    {
        int period = Math.Max((2 * length) - 2, 1);
        return Math.Min(coordinate % period, period - (coordinate % period));
    }
}
