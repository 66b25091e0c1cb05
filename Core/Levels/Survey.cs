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

    /// <summary>The shares of the picture whose mean colours stand for its shadows or its highlights, and for their peak.</summary>
    private const double TailShare = 0.01;
    private const double PeakShare = 0.001;

    /// <summary>
    /// JPEG smears colour across edges, so the ends are read from cells averaged with their four neighbours.
    /// Only when that takes this share off the range of luma are the highlights glints, which must be read sharp.
    /// </summary>
    private const double GlintFrom = 0.015;
    private const double GlintTo = 0.06;

    private const int SpotCount = 3000;

    private Survey(Thumbnail thumbnail)
    {
        (Histogram[] sharp, Histogram[] soft) = CellHistograms.Count(thumbnail);
        double total = Math.Max(sharp[0].Total, 1);
        double least = Math.Min(Witnesses / total, 0.02);
        Channels = sharp[..3];
        Lumas = sharp[3];
        (double black, double white) = (Math.Max(BlackShare, least), 1 - Math.Max(WhiteShare, least));
        float glinting = Shapes.Ramp((sharp[3].Quantile(white) - soft[3].Quantile(white)) / (soft[3].Quantile(white) - soft[3].Quantile(black) + Tiny), GlintFrom, GlintTo);

        // Blurring spreads a stray pixel over enough cells to count, so it may only narrow the range.
        Black = Colors.Each(channel => Math.Max(soft[channel].Quantile(black), sharp[channel].Quantile(black)));
        Vector3 sharpWhite = Colors.Each(channel => sharp[channel].Quantile(white));
        White = Colors.Mix(Vector3.Min(Colors.Each(channel => soft[channel].Quantile(white)), sharpWhite), sharpWhite, glinting);
        const float Bin = 1f / CellHistograms.Bins;
        (ShadowColor, HighlightColor, PeakColor) = CellMeans.OfTails(
            thumbnail,
            White,
            shadows: (float)Lumas.Quantile(TailShare) + Bin,
            highlights: (float)Lumas.Quantile(1 - TailShare) - Bin,
            peak: (float)Lumas.Quantile(1 - Math.Max(PeakShare, least)) - Bin);
        (DetailLuma, Grain) = CellMeans.OfEdges(thumbnail, White, (float)Lumas.Quantile(0.5));
        Spots = thumbnail.Pick(Math.Max(1, total / SpotCount), White);
        RedBlueCorrelation = Correlate(Spots);
    }

    public Histogram[] Channels { get; }

    public Histogram Lumas { get; }

    public Vector3 Black { get; }

    public Vector3 White { get; }

    /// <summary>The mean colour of the darkest cells.</summary>
    public Vector3 ShadowColor { get; }

    /// <summary>The mean colour of the brightest cells.</summary>
    public Vector3 HighlightColor { get; }

    /// <summary>The mean colour of the very brightest.</summary>
    public Vector3 PeakColor { get; }

    /// <summary>The mean luma where the detail is: a plain background has no weight in it.</summary>
    public float DetailLuma { get; }

    /// <summary>The range of luma that noise or faint stars cover in the darker half.</summary>
    public float Grain { get; }

    /// <summary>1 in a monochrome of any tone, and lower the more colours there are.</summary>
    public double RedBlueCorrelation { get; }

    /// <summary>An even selection of the cells, few enough to try curves on while a slider moves.</summary>
    public Vector3[] Spots { get; }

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
    private static double Correlate(Vector3[] spots)
    {
        (double red, double blue, double reds, double blues, double both) = (0, 0, 0, 0, 0);
        foreach (Vector3 spot in spots)
        {
            (double r, double b) = (spot.X, spot.Z);
            (red, blue, reds, blues, both) = (red + r, blue + b, reds + (r * r), blues + (b * b), both + (r * b));
        }

        int count = spots.Length;
        double spreads = ((count * reds) - (red * red)) * ((count * blues) - (blue * blue));
        return spreads > Tiny ? ((count * both) - (red * blue)) / Math.Sqrt(spreads) : 1;
    }
}
