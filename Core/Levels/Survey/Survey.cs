namespace Evenlight;

/// <summary>What the thumbnail says about black, white, exposure and colour. No setting affects it.</summary>
internal sealed class Survey
{
    /// <summary>The share of the picture that stands for its shade. A smaller one could be a single blue thing.</summary>
    private const double ShadeShare = 0.15;

    /// <summary>Red and blue rise together in a monochrome. Between these shortfalls of their correlation from 1, colour shows. It goes by their logarithm, as JPEG can halve a small one.</summary>
    private const double ColorFrom = 0.0015;
    private const double ColorTo = 0.015;

    /// <summary>Between these tones a channel comes to be clipped, or scattered down from there by JPEG.</summary>
    private const double ClippedFrom = 0.88;
    private const double ClippedTo = 0.99;

    private const int SpotCount = 3000;

    private Survey(Thumbnail thumbnail, Mount mount)
    {
        Mount = mount;
        Cells = new(thumbnail);
        (DetailLuma, Grain) = CellMeans.OfEdges(thumbnail, Cells.Ceiling, (float)Lumas.Quantile(0.5));
        PixelGrain = Grain * MathF.Sqrt(thumbnail.PixelsPerCell);
        Spots = thumbnail.Pick(Math.Max(1, Lumas.Total / SpotCount), Cells.Ceiling);
        Shade = MeanUpTo(Lumas.Quantile(ShadeShare), Spots);
        Areas = Area.AllOf(thumbnail, Cells.Ceiling);
        AreaColors = Areas.ConvertAll(area => area.Color);
        Color = Shapes.Ramp(Math.Log(Math.Max(1 - AreaStatistics.CorrelationOfRedAndBlue(Areas), Tiny)), Math.Log(ColorFrom), Math.Log(ColorTo));
        Detail = AreaStatistics.TextureOverDeviation(Areas);
        SmoothBlue = OpenSky.Share(Areas);
        OnWhite = WhiteBackdrop.Evidence(Areas, thumbnail);
        OnBlack = Surround.OfBlack(thumbnail, Lumas);
        Ends = new(Cells, Color);
        GreenShortfall = SplitPeaks.GreenShortfall(Spots, Ends);
        Wall = BlueWall.Evidence(this);
        Clouds = Cloudscape.Evidence(AreaColors, Ends.HighlightColor);
        Subject = ColoredSubject.Evidence(Areas, Ends.HighlightColor);
        HighKey = Evenlight.HighKey.Evidence(this);
        Pale = new(Areas, Ends.White);
        PinkInTheMiddle = LitFace.PinkInTheMiddle(Areas, Ends.HighlightColor);
        Water = GreenWater.Evidence(Ends, Color);
        Age = Age.Of(this);
        Backdrop = Backdrop.Of(this);
    }

    public Mount Mount { get; }

    public CellHistograms Cells { get; }

    public Histogram[] Channels => Cells.Channels;

    public Histogram Lumas => Cells.Lumas;

    public Extremes Ends { get; }

    /// <summary>How far green peaks below white because the picture holds only warm and blue things, and no white.</summary>
    public float GreenShortfall { get; }

    public PaleThings Pale { get; }

    /// <summary>The mean colour of the dark parts: a backdrop, or the sensor's floor in an underexposed photo.</summary>
    public Vector3 Shade { get; }

    /// <summary>The mean luma where the detail is: a plain background has no weight in it.</summary>
    public float DetailLuma { get; }

    /// <summary>The range of luma that noise or faint stars cover in the darker half.</summary>
    public float Grain { get; }

    /// <summary>The same for single pixels, whose noise a cell averages.</summary>
    public float PixelGrain { get; }

    /// <summary>0 in a black-and-white or toned print, and 1 in a colour photo.</summary>
    public float Color { get; }

    /// <summary>The areas' mean texture over their deviation: 0 for an even gradient, and about 4 for scattered points.</summary>
    public float Detail { get; }

    /// <summary>The share of the picture's light that could come from blue sky or water.</summary>
    public float SmoothBlue { get; }

    /// <summary>1 in a picture of little else, and 0 in most others.</summary>
    public float Sky => OpenSky.Evidence(SmoothBlue);

    /// <summary>1 if what passes for that is a wall under a cool cast, and 0 in most other pictures.</summary>
    public float Wall { get; }

    /// <summary>1 for white clouds or foam on blue, with little else, and 0 in most other pictures.</summary>
    public float Clouds { get; }

    /// <summary>1 if the highlights lie on a coloured thing in the middle of the frame, and 0 in most other pictures.</summary>
    public float Subject { get; }

    /// <summary>1 if the bright things lie in the middle and are pinker than the edges, as a lit face is.</summary>
    public float PinkInTheMiddle { get; }

    /// <summary>Near 1 if the darkest thing is sky, mist or a pale surface, and 0 in a picture that holds anything dark.</summary>
    public float HighKey { get; }

    /// <summary>1 for a subject on a plain white backdrop, and 0 in most other pictures.</summary>
    public float OnWhite { get; }

    /// <summary>1 for a subject with plain black in every corner, and 0 in most other pictures.</summary>
    public float OnBlack { get; }

    /// <summary>1 under green water, whose tint is stronger than any light's, and 0 in air.</summary>
    public float Water { get; }

    public Age Age { get; }

    /// <summary>Green water or old age: the veils that are casts too.</summary>
    public float ColoredVeil => Math.Max(Water, Age.Any);

    public Backdrop Backdrop { get; }

    /// <summary>An even selection of the cells, few enough to try curves on while a slider moves.</summary>
    public List<Vector3> Spots { get; }

    /// <summary>The picture in coarse boxes, for judgements that grain must not sway.</summary>
    public List<Area> Areas { get; }

    public List<Vector3> AreaColors { get; }

    public static Survey Of(Statistics statistics) => statistics.Remember(nameof(Survey), () => new Survey(statistics.Thumbnail, statistics.Mount));

    /// <summary>1 for a colour that is safely below clipping, falling to 0 as its brightest channel reaches white.</summary>
    [MethodImpl(Inline)]
    public static float Unclipped(Vector3 color) => 1 - Shapes.Ramp(color.Highest(), ClippedFrom, ClippedTo);

    /// <summary>The tone that this share of the picture reaches in its strongest channel, after the levels.</summary>
    public float ReachedAfter(Levels levels, double share) => levels.Map(Cells.SoftlyReachedBy(share)).Highest();

    /// <summary>The spots' weight fades out over up to a level each side of the limit, so that none comes in with a jump.</summary>
    [MethodImpl(Hot)]
    private static Vector3 MeanUpTo(double luma, List<Vector3> spots)
    {
        double margin = Math.Min(1.0 / 255, luma / 3) + Tiny;
        Vector4 sum = default;
        foreach (Vector3 spot in spots)
        {
            sum += new Vector4(spot, 1) * (1 - Shapes.Ramp(Luma.Of(spot), luma - margin, luma + margin));
        }

        return sum.Rgb() / (sum.W + Tiny);
    }
}
