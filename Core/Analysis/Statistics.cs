namespace Evenlight;

/// <summary>What a solver may ask about an image. The answers are kept in the analysis.</summary>
internal sealed class Statistics(ImageAnalysis analysis, Execution execution)
{
    private const int Cells = 40_000;
    private const int Taps = 2;

    /// <summary>A print's paper can lie on a scanner's lid.</summary>
    private const int MostMounts = 2;

    public IReadOnlyList<PixelView> Frames => analysis.Frames;

    public Execution Execution => execution;

    /// <summary>Whether the method runs at strength 0, which keeps every byte.</summary>
    public bool IsSwitchedOff { get; init; }

    public int Width => Frames[0].Width;

    public int Height => Frames[0].Height;

    public HdrEncoding Hdr => Remember(nameof(Hdr), () => HdrMeter.Fit(Frames, execution));

    public PixelCodec Codec => new(Frames[0].Format, Hdr);

    /// <summary>Means of a few pixels each: fine enough to hold a catchlight, yet steady under noise and resizing.</summary>
    public Thumbnail Thumbnail => Picture.Thumbnail;

    /// <summary>What lies around the part that the thumbnail covers. If nothing does, it has no presence.</summary>
    public Mount Mount => Picture.Mount;

    /// <summary>Whether the picture is grey, whatever its format.</summary>
    public bool IsGray => Remember(nameof(IsGray), () => Thumbnail.Cells.All(cell => cell.X == cell.Y && cell.Z == cell.Y));

    private (Thumbnail Thumbnail, Mount Mount) Picture => Remember(nameof(Picture), TakePicture);

    /// <summary>Measures something once. The key must hold every setting that the measurement depends on.</summary>
    public T Remember<T>(object key, Func<T> measure)
        where T : notnull => analysis.Remember((typeof(T), key), measure);

    /// <summary>Single pixels from all over the image, its mount included, but not a plain border.</summary>
    public Thumbnail Sample(int pixels) => Remember((nameof(Sample), pixels), () => new ThumbnailSampler(this, pixels).Take(PlainBorder.Inside(Frames[0], Codec), taps: 1));

    /// <summary>Histograms of every pixel, at the image's own depth.</summary>
    public Histogram[] Exact(Tone tone) => Remember((nameof(Exact), tone), () => ExactHistograms.Measure(this, tone));

    /// <summary>Histograms of the thumbnail, at 256 levels whatever the depth.</summary>
    public Histogram[] Sampled(Tone tone) => Remember((nameof(Sampled), tone), () => Thumbnail.Histograms(tone));

    /// <summary>Runs over the rows of all frames, and returns the state that each thread gathered.</summary>
    public List<TState> ForRows<TState>(Func<TState> createState, Action<PixelView, int, TState> row) =>
        execution.ForRows(checked(Frames.Count * Height), Width, createState, (y, state) => row(Frames[y / Height], y % Height, state));

    private (Thumbnail, Mount) TakePicture()
    {
        (Thumbnail thumbnail, Mount innermost) = (new ThumbnailSampler(this, Cells).Take(PlainBorder.Inside(Frames[0], Codec), Taps), default);
        for (int mounts = 0; mounts < MostMounts && Mount.In(thumbnail, Width, Height) is Mount mount; mounts++)
        {
            (thumbnail, innermost) = (new ThumbnailSampler(this, thumbnail.Cells.Count, spare: thumbnail.Cells).Take(mount.Inside, Taps), mount);
        }

        return (thumbnail, innermost);
    }
}
