namespace Evenlight;

/// <summary>
/// The statistics of an image. Each is measured when a method first needs it and then kept, so solving again with
/// other settings reads no pixels. It is thread-safe. The pixels must not change while it is in use.
/// </summary>
public sealed class ImageAnalysis
{
    /// <summary>Prepares to analyse one image. Transparent and unselected pixels do not count.</summary>
    public ImageAnalysis(PixelView image)
        : this([image ?? throw new ArgumentNullException(nameof(image))])
    {
    }

    /// <summary>Prepares to analyse frames of one size and format together, so that one adjustment suits them all.</summary>
    public ImageAnalysis(IEnumerable<PixelView> frames)
    {
        ArgumentNullException.ThrowIfNull(frames);
        Frames = [.. frames];
        if (Frames.Count == 0 || Frames.Any(frame => frame is null || frame.Bounds != Frames[0].Bounds || frame.Format != Frames[0].Format))
        {
            throw new ArgumentException("There must be at least one frame, and all must have the same size and format.", nameof(frames));
        }
    }

    internal IReadOnlyList<PixelView> Frames { get; }

    private Dictionary<object, object> Measured { get; init; } = [];

    /// <summary>The same statistics over a new view of the same pixels, for a host that lends its memory call by call.</summary>
    internal ImageAnalysis Over(PixelView image) => new(image) { Measured = Measured };

    internal T Remember<T>(object key, Func<T> measure)
        where T : notnull
    {
        lock (Measured)
        {
            if (!Measured.TryGetValue(key, out object? value))
            {
                Measured[key] = value = measure();
            }

            return (T)value;
        }
    }
}
