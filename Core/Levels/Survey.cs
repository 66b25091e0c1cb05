using System.Runtime.Intrinsics;

namespace Evenlight;

/// <summary>What the thumbnail says about black, white, exposure and colour. No setting affects it.</summary>
internal sealed class Survey
{
    /// <summary>The share of the picture that may be darker than its black point.</summary>
    private const double BlackShare = 0.0004;

    /// <summary>The share that may be brighter than its white point. It is small, as catchlights show the light's colour best.</summary>
    private const double WhiteShare = 0.0001;

    /// <summary>At least this many cells must agree on either point, so that stray pixels decide nothing.</summary>
    private const double Witnesses = 3.5;

    /// <summary>The shares of the picture whose mean colours stand for its shadows and its highlights.</summary>
    private const double ShadowShare = 0.005;
    private const double HighlightShare = 0.01;

    /// <summary>
    /// JPEG smears colour across edges, so the ends are read from cells averaged with their four neighbours.
    /// Only when that dims the brightest luma by this much are the highlights glints, which must be read sharp.
    /// </summary>
    private const double GlintFrom = 0.015;
    private const double GlintTo = 0.05;

    private const int Bins = (8 * 255) + 1;
    private const int SpotCount = 3000;

    private Survey(Thumbnail thumbnail)
    {
        (Histogram[] sharp, Histogram[] soft) = Count(thumbnail);
        double total = Math.Max(sharp[0].Total, 1);
        double least = Math.Min(Witnesses / total, 0.02);
        Channels = sharp[..3];
        Lumas = sharp[3];
        (double black, double white) = (Math.Max(BlackShare, least), 1 - Math.Max(WhiteShare, least));
        float glinting = Shapes.Ramp((sharp[3].Quantile(white) / (soft[3].Quantile(white) + Tiny)) - 1, GlintFrom, GlintTo);

        // Blurring spreads a stray pixel over enough cells to count, so it may only narrow the range.
        Black = Colors.Each(channel => Math.Max(soft[channel].Quantile(black), sharp[channel].Quantile(black)));
        Vector3 sharpWhite = Colors.Each(channel => sharp[channel].Quantile(white));
        White = Colors.Mix(Vector3.Min(Colors.Each(channel => soft[channel].Quantile(white)), sharpWhite), sharpWhite, glinting);
        Inspect(thumbnail, (int)total);
    }

    public Histogram[] Channels { get; }

    public Histogram Lumas { get; }

    public Vector3 Black { get; }

    public Vector3 White { get; }

    /// <summary>The mean colour of the darkest cells.</summary>
    public Vector3 ShadowColor { get; private set; }

    /// <summary>The mean colour of the brightest cells.</summary>
    public Vector3 HighlightColor { get; private set; }

    /// <summary>The mean luma where the detail is: a plain background has no weight in it.</summary>
    public float DetailLuma { get; private set; }

    /// <summary>The root mean square difference between unclipped neighbours: the grey-edge estimate of the light.</summary>
    public Vector3 Edges { get; private set; }

    public float ClippedShare { get; private set; }

    /// <summary>An even selection of the cells, few enough to try curves on while a slider moves.</summary>
    public Vector3[] Spots { get; private set; } = [];

    public static Survey Of(Statistics statistics) => statistics.Remember(nameof(Survey), () => new Survey(statistics.Thumbnail));

    /// <summary>The mean colour of the spots, weighted from fully at black to not at all above the given share.</summary>
    public Vector3 ColorOfDarkest(double share)
    {
        float limit = (float)Lumas.Quantile(share) + (1f / 255);
        Vector4 sum = default;
        foreach (Vector3 spot in Spots)
        {
            sum += new Vector4(spot, 1) * Math.Max(limit - Luma.Of(spot), 0);
        }

        return sum.Rgb() / (sum.W + Tiny);
    }

    /// <summary>1 for a colour that is safely below clipping, falling to 0 as its brightest channel reaches white.</summary>
    [MethodImpl(Inline)]
    public static float Unclipped(Vector3 color) => 1 - Shapes.Ramp(color.Highest(), 0.92, 0.99);

    [MethodImpl(Hot)]
    private static (Histogram[] Sharp, Histogram[] Soft) Count(Thumbnail thumbnail)
    {
        (int[] sharp, int[] soft) = (new int[4 * Bins], new int[4 * Bins]);
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            ReadOnlySpan<Vector4> above = thumbnail.InnerRow(Math.Max(row - 1, 0));
            ReadOnlySpan<Vector4> below = thumbnail.InnerRow(Math.Min(row + 1, thumbnail.InnerRows - 1));
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i].W > 0)
                {
                    Vector4 sum = cells[i] + above[i] + below[i] + cells[Math.Max(i - 1, 0)] + cells[Math.Min(i + 1, cells.Length - 1)];
                    Add(sharp, cells[i]);
                    Add(soft, sum / sum.W);
                }
            }
        }

        return (Split(sharp), Split(soft));

        [MethodImpl(Inline)]
        static void Add(int[] counts, Vector4 cell)
        {
            Ints bins = Truncate(((new Vector4(cell.Rgb(), Luma.Of(cell.Rgb())) * (Bins - 1)) + new Vector4(0.5f, Bins + 0.5f, (2 * Bins) + 0.5f, (3 * Bins) + 0.5f)).AsVector128().AsVector());
            counts[bins[0]]++;
            counts[bins[1]]++;
            counts[bins[2]]++;
            counts[bins[3]]++;
        }

        static Histogram[] Split(int[] counts) => [.. counts.Chunk(Bins).Select(channel => new Histogram(Array.ConvertAll(channel, count => (double)count)))];
    }

    [MethodImpl(Hot)]
    private void Inspect(Thumbnail thumbnail, int total)
    {
        float shadowLuma = (float)Lumas.Quantile(ShadowShare) + (1f / Bins);
        float highlightLuma = (float)Lumas.Quantile(1 - HighlightShare) - (1f / Bins);
        List<Vector3> spots = new(SpotCount + 1);
        double spacing = Math.Max(1, (double)total / SpotCount);
        (int seen, int nextSpot, float clipped) = (0, 0, 0);
        (Vector4 edges, Vector4 shadow, Vector4 highlight, Vector2 detail) = (default, default, default, default);
        var previous = new (Vector4 Cell, float Weight)[thumbnail.Columns];
        var ceiling = new Vector4(White, 1);
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            (Vector4 left, float weightLeft) = (default, 0);
            for (int i = 0; i < cells.Length; i++)
            {
                // A hot pixel would be the strongest edge of a dark photo.
                Vector4 cell = Vector4.Min(cells[i], ceiling);
                (Vector4 above, float weightAbove) = previous[i];
                float weight = cell.W * Unclipped(cell.Rgb());
                (Vector4 across, Vector4 down) = (cell - left, cell - above);
                edges += ((across * across * weightLeft) + (down * down * weightAbove)) * weight;
                float luma = Luma.Of(cell.Rgb());
                shadow += luma <= shadowLuma ? cell : default;
                highlight += Luma.Of(cells[i].Rgb()) >= highlightLuma ? cell : default;
                detail += new Vector2(luma, 1) * (((Math.Abs(across.Y) * left.W) + (Math.Abs(down.Y) * above.W)) * cell.W);
                clipped += cell.W - weight;
                (left, weightLeft) = previous[i] = (cell, weight);
                if (cell.W > 0 && seen++ >= nextSpot)
                {
                    spots.Add(cell.Rgb());
                    nextSpot = (int)((spots.Count + ThumbnailSampler.Jitter((uint)seen)) * spacing);
                }
            }
        }

        Spots = [.. spots];
        Edges = Vector3.SquareRoot(edges.Rgb() / total);
        ShadowColor = shadow.Rgb() / Math.Max(shadow.W, 1);
        HighlightColor = highlight.Rgb() / Math.Max(highlight.W, 1);
        DetailLuma = detail.X / Math.Max(detail.Y, Tiny);
        ClippedShare = clipped / total;
    }
}
