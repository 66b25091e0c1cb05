namespace Evenlight;

/// <summary>What the thumbnail says about black, white, exposure and colour. No setting affects it.</summary>
internal sealed class Survey
{
    /// <summary>The share of the picture that may be darker than its black point, such as dust on a scan.</summary>
    private const double BlackShare = 0.0004;

    /// <summary>This many cells set either point, so that stray pixels decide nothing. It is small, as catchlights show the light's colour best.</summary>
    private const double Witnesses = 5;

    /// <summary>The shares of the picture whose mean colours stand for its shadows or its highlights, and for their peak.</summary>
    private const double TailShare = 0.01;
    private const double PeakShare = 0.001;

    /// <summary>The share that stands for its shade. A smaller one could be a single blue thing.</summary>
    private const double ShadeShare = 0.15;

    /// <summary>The blur mixes a glint with what it lies on, which is mostly warm. Blue gets back this share of the glint's height.</summary>
    private const float BlueLostInGlints = 0.7f;

    /// <summary>Red and blue rise together in a monochrome. Between these shortfalls of their correlation from 1, colour shows.</summary>
    private const double ColorFrom = 0.002;
    private const double ColorTo = 0.01;

    private const int SpotCount = 3000;

    private Survey(Thumbnail thumbnail)
    {
        (Histogram[] sharp, Histogram[] soft) = CellHistograms.Count(thumbnail);
        (Channels, Lumas) = (sharp[..3], sharp[3]);
        double total = Math.Max(Lumas.Total, 1);
        double least = Math.Min(Witnesses / total, 0.02);
        double darkest = Math.Max(BlackShare, least);

        // Blurring spreads a stray pixel over enough cells to count, so it may only narrow the range.
        Black = Colors.Each(channel => Math.Max(soft[channel].MeanOfDarkest(darkest), sharp[channel].Quantile(darkest)));
        Vector3 ceiling = Colors.Each(channel => sharp[channel].Quantile(1 - least));
        var white = Vector3.Min(Colors.Each(channel => soft[channel].MeanOfBrightest(least)), ceiling);
        const float Bin = 1f / CellHistograms.Bins;
        (ShadowColor, HighlightColor, PeakColor) = CellMeans.OfTails(
            thumbnail,
            white,
            shadows: (float)soft[3].Quantile(TailShare) + Bin,
            highlights: (float)soft[3].Quantile(1 - TailShare) - Bin,
            peak: (float)soft[3].Quantile(1 - Math.Max(PeakShare, least)) - Bin);
        (DetailLuma, Grain) = CellMeans.OfEdges(thumbnail, ceiling, (float)Lumas.Quantile(0.5));
        Spots = thumbnail.Pick(Math.Max(1, total / SpotCount), ceiling);
        Shade = MeanUpTo(Lumas.Quantile(ShadeShare), Spots);
        Color = Shapes.Ramp(1 - CorrelateRedAndBlue(Spots), ColorFrom, ColorTo);

        float glint = Luma.Of(white - PeakColor) / (Luma.Of(white - Black) + Tiny);
        White = Vector3.Min(white + ((white - Black) * Cast.Coolness * (BlueLostInGlints * glint * Color)), Vector3.One);
    }

    public Histogram[] Channels { get; }

    public Histogram Lumas { get; }

    public Vector3 Black { get; }

    public Vector3 White { get; }

    /// <summary>The mean colour of the darkest cells.</summary>
    public Vector3 ShadowColor { get; }

    /// <summary>The mean colour of the dark parts: a backdrop, or the sensor's floor in an underexposed photo.</summary>
    public Vector3 Shade { get; }

    /// <summary>The mean colour of the brightest cells.</summary>
    public Vector3 HighlightColor { get; }

    /// <summary>The mean colour of the very brightest.</summary>
    public Vector3 PeakColor { get; }

    /// <summary>The mean luma where the detail is: a plain background has no weight in it.</summary>
    public float DetailLuma { get; }

    /// <summary>The range of luma that noise or faint stars cover in the darker half.</summary>
    public float Grain { get; }

    /// <summary>0 in a black-and-white or toned print, and 1 in a colour photo.</summary>
    public float Color { get; }

    /// <summary>An even selection of the cells, few enough to try curves on while a slider moves.</summary>
    public Vector3[] Spots { get; }

    public static Survey Of(Statistics statistics) => statistics.Remember(nameof(Survey), () => new Survey(statistics.Thumbnail));

    /// <summary>1 for a colour that is safely below clipping, falling to 0 as its brightest channel reaches white.</summary>
    [MethodImpl(Inline)]
    public static float Unclipped(Vector3 color) => 1 - Shapes.Ramp(color.Highest(), 0.92, 0.99);

    /// <summary>The spots' weight fades out over up to a level each side of the limit, so that none comes in with a jump.</summary>
    [MethodImpl(Hot)]
    private static Vector3 MeanUpTo(double luma, Vector3[] spots)
    {
        double margin = Math.Min(1.0 / 255, luma / 3) + Tiny;
        Vector4 sum = default;
        foreach (Vector3 spot in spots)
        {
            sum += new Vector4(spot, 1) * (1 - Shapes.Ramp(Luma.Of(spot), luma - margin, luma + margin));
        }

        return sum.Rgb() / (sum.W + Tiny);
    }

    [MethodImpl(Hot)]
    private static double CorrelateRedAndBlue(Vector3[] spots)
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
