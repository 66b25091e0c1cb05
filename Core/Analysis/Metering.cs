namespace Evenlight;

/// <summary>
/// Histograms in which cells count by their contrast with the picture around them, and more near its middle. Counted
/// alike, a sky or a backdrop takes the range that a face needs, and sets its exposure.
/// </summary>
internal static class Metering
{
    /// <summary>A cell is compared with those this share of a side away, so that the shading of a cheek counts, at any size.</summary>
    private const double Reach = 1.0 / 31;

    /// <summary>It counts in full if it stands out from them by this share of the picture's standard deviation.</summary>
    private const double Shaped = 0.6;

    /// <summary>What is left of its weight in a plain expanse, and at the edge of the frame.</summary>
    private const float OfPlain = 0.1f;
    private const float AtTheEdge = 0.25f;

    public static Histogram[] OfSubject(Statistics statistics, Tone tone) =>
        statistics.Remember((nameof(Metering), tone), () => Measure(statistics.Thumbnail, tone, statistics.Sampled(Tone.Luma)[0].Deviation));

    [MethodImpl(Hot)]
    private static Histogram[] Measure(Thumbnail thumbnail, Tone tone, double deviation)
    {
        int width = thumbnail.InnerRow(0).Length, height = thumbnail.InnerRows / thumbnail.Frames;
        (int across, int down) = (Math.Max((int)Math.Round(width * Reach), 1), Math.Max((int)Math.Round(height * Reach), 1));
        float[] columns = [.. Enumerable.Range(0, width).Select(x => Area.CentralityAt(new((x + 0.5f) / width, 0.5f)))];
        double[][] counts = tone.NewCounts();
        var weighted = new Vector4[width];
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            int y = row % height;
            float centrality = Area.CentralityAt(new(0.5f, (y + 0.5f) / height));
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            ReadOnlySpan<Vector4> above = thumbnail.InnerRow(row - Math.Min(down, y)), below = thumbnail.InnerRow(row + Math.Min(down, height - 1 - y));
            for (int x = 0; x < width; x++)
            {
                Vector4 cell = cells[x];
                float contrast = Bend(cells[Math.Max(x - across, 0)] + cells[Math.Min(x + across, width - 1)], cell) + Bend(above[x] + below[x], cell);
                float weight = float.Lerp(OfPlain, 1, Shapes.Ramp(contrast, 0, (Shaped * deviation) + Tiny)) * float.Lerp(AtTheEdge, 1, centrality * columns[x]);
                weighted[x] = cell with { W = cell.W * weight };
            }

            Thumbnail.Count(weighted, tone, counts);
        }

        return Array.ConvertAll(counts, channel => new Histogram(channel));
    }

    /// <summary>How far a cell lies off the line between two neighbours, given their sum. An even gradient has no bend.</summary>
    [MethodImpl(Inline)]
    public static float Bend(Vector4 neighbors, Vector4 cell) => Math.Abs(Luma.Of((neighbors - (cell * neighbors.W)).Rgb()));
}
