using System.Globalization;

namespace Evenlight.Cli;

/// <summary>Small SVG plots of 8-bit RGB previews.</summary>
internal static class Plots
{
    private static readonly string[] ChannelNames = ["red", "green", "blue"];

    public static string Histograms(PixelView image)
    {
        double[][] counts = [new double[256], new double[256], new double[256]];
        ForEachSample(image, image, (channel, level, _) => counts[channel][level]++);

        // Clipped black or white would dwarf the rest.
        double peak = Math.Max(counts.Max(channel => channel[1..^1].Max()), 1);
        return Figure("Histogram", counts.Select((channel, c) => Line(ChannelNames[c], channel.Select((count, level) => (level, Math.Min(count / peak, 1))))));
    }

    /// <summary>The method's own curves, or for a local method the mean output of each input level.</summary>
    public static string Curves(IReadOnlyList<ToneCurve> curves, PixelView before, PixelView after)
    {
        string diagonal = Line("diagonal", [(0, 0), (255, 1)]);
        if (curves.Count > 0)
        {
            return Figure("Curve", [diagonal, .. curves.Select((curve, c) =>
                Line(curves.Count == 1 ? "tone" : ChannelNames[c], Enumerable.Range(0, 256).Select(level => (level, curve.Map(level / 255.0)))))]);
        }

        var sums = new (double Sum, int Count)[256];
        ForEachSample(before, after, (_, level, output) => sums[level] = (sums[level].Sum + output, sums[level].Count + 1));
        return Figure("Mean curve (local)", [diagonal, Line("tone", sums.Index().Where(bin => bin.Item.Count > 0).Select(bin => (bin.Index, bin.Item.Sum / bin.Item.Count / 255)))]);
    }

    private static void ForEachSample(PixelView first, PixelView second, Action<int, byte, byte> visit)
    {
        for (int y = 0; y < first.Height; y++)
        {
            Span<byte> row = first.GetRow(y);
            Span<byte> other = second.GetRow(y);
            for (int i = 0; i < row.Length; i++)
            {
                visit(i % 3, row[i], other[i]);
            }
        }
    }

    private static string Line(string style, IEnumerable<(int Level, double Height)> points) =>
        $"""<polyline class="{style}" points="{string.Join(' ', points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.Level},{150 * (1 - point.Height):0.#}")))}"/>""";

    private static string Figure(string caption, IEnumerable<string> lines) =>
        $"""<figure><svg viewBox="-1 -1 257 152" role="img" aria-label="{caption}">{string.Concat(lines)}</svg><figcaption>{caption}</figcaption></figure>""";
}
