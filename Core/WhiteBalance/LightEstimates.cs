namespace Evenlight;

/// <summary>The classic estimators on the thumbnail's unclipped cells, with the cast that makes their grey neutral and keeps white white.</summary>
internal static class LightEstimates
{
    private const int Bins = (16 * 255) + 1;

    /// <summary>The widest log-ratio between channels that is removed; more would only colour the noise.</summary>
    private const float WidestCast = 2.5f;

    /// <summary>A gain that eases off toward white cannot neutralize a brighter colour without wrecking the shadows.</summary>
    private const float BrightestGray = 0.6f;

    public static (Illuminant Light, Cast Cast) Minkowski(Statistics statistics, double norm)
    {
        Histogram[] channels = Count(statistics, edges: false);
        Vector3 gray = Colors.Each(channel => channels[channel].MinkowskiMean(norm));
        return (new(gray), CastOf(gray * Math.Min(1, BrightestGray / Math.Max(gray.Highest(), Tiny))));
    }

    public static (Illuminant Light, Cast Cast) Edges(Statistics statistics, double norm)
    {
        var light = Illuminant.Estimate(Count(statistics, edges: true), norm);
        Vector3 color = light.ToVector();
        return (light, CastOf(color * Math.Min((float)Survey.Of(statistics).Lumas.Mean / Luma.Of(color), BrightestGray / color.Highest())));
    }

    private static Cast CastOf(Vector3 gray) => Cast.OfMidtone(gray).Within(WidestCast);

    private static Histogram[] Count(Statistics statistics, bool edges) => statistics.Remember((nameof(LightEstimates), edges), () =>
    {
        Thumbnail thumbnail = statistics.Thumbnail;
        double[][] counts = [new double[Bins], new double[Bins], new double[Bins]];
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            ReadOnlySpan<Vector4> above = thumbnail.InnerRow(Math.Max(row - 1, 0));
            for (int i = 0; i < cells.Length; i++)
            {
                (Vector4 cell, Vector4 left, Vector4 up) = edges ? (cells[i], cells[Math.Max(i - 1, 0)], above[i]) : (cells[i], cells[i], cells[i]);
                Vector4 value = edges ? Vector4.SquareRoot((((cell - left) * (cell - left)) + ((cell - up) * (cell - up))) / 2) : cell;
                float weight = cell.W * left.W * up.W * Survey.Unclipped(Vector4.Max(cell, Vector4.Max(left, up)).Rgb());
                for (int channel = 0; channel < 3; channel++)
                {
                    Histogram.Add(counts[channel], value[channel], weight);
                }
            }
        }

        return Array.ConvertAll(counts, channel => new Histogram(channel));
    });
}
