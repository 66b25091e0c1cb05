namespace Evenlight;

/// <summary>What a method decided for an image. It is immutable and thread-safe, and applies to other images too.</summary>
public class Adjustment
{
    private readonly IRenderer renderer;
    private readonly HdrEncoding hdr;
    private readonly bool isSwitchedOff;

    internal Adjustment(Statistics statistics, IRenderer renderer)
    {
        this.renderer = renderer;
        hdr = statistics.Hdr;
        isSwitchedOff = statistics.IsSwitchedOff;
    }

    /// <summary>
    /// The global curves: three for red, green and blue, one for luminance, or none if the method is purely local.
    /// Generalized equalization and white balance may mix the channels after them, to mend the colour of a dark photo or a camera's cast.
    /// What the former adds beyond a strength of 1 acts on luminance, and is in its curves as it acts on greys.
    /// </summary>
    public IReadOnlyList<ToneCurve> Curves => renderer.Curves;

    /// <summary>Adjusts a whole image.</summary>
    /// <param name="source">The pixels to read.</param>
    /// <param name="destination">The source itself, or separate memory of the same size and layout. Its depth may differ.</param>
    /// <param name="execution">Threads, cancellation and progress.</param>
    public void Apply(PixelView source, PixelView destination, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ApplyTile(source, source.Bounds, destination, execution);
    }

    /// <summary>Adjusts one rectangle of an image, with the same bytes as <see cref="Apply"/> gives there.</summary>
    /// <param name="source">The whole image.</param>
    /// <param name="area">The rectangle to adjust.</param>
    /// <param name="destination">Pixels of the rectangle's size. Adaptive illumination reads around the rectangle, so it needs separate memory.</param>
    /// <param name="execution">Threads, cancellation and progress.</param>
    public void ApplyTile(PixelView source, Rectangle area, PixelView destination, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(destination);
        PixelView tile = source.Slice(area);
        if (destination.Bounds != tile.Bounds || destination.Format.Layout != source.Format.Layout)
        {
            throw new ArgumentException($"The destination must be {area.Width}x{area.Height} with the layout {source.Format.Layout}.", nameof(destination));
        }

        int reach = renderer.Reach(source);
        PixelView read = source.Slice(Rectangle.Intersect(Rectangle.Inflate(area, reach, reach), source.Bounds));
        bool inPlace = read.Bounds == tile.Bounds && RowOverlap.AreSame(tile, destination);
        if ((!inPlace && RowOverlap.Exists(read, destination)) || (read.Mask is not null && RowOverlap.Exists(read.Mask, destination)))
        {
            throw new ArgumentException("The destination overlaps pixels that are still to be read.", nameof(destination));
        }

        renderer.Render(new(source, area, destination, inPlace, hdr, isSwitchedOff), execution ?? Execution.Default);
    }

    /// <summary>What the method chose, by name, for reports.</summary>
    internal virtual IEnumerable<(string Name, double[] Values)> Findings => [];
}
