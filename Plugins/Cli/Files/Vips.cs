using NetVips;

namespace Evenlight.Cli;

/// <summary>Holds the libvips objects of one read or write, and releases them together, so that no file stays open.</summary>
internal sealed class Vips : IDisposable
{
    private readonly Stack<IDisposable> held = [];

    static Vips()
    {
        // Cached operations would keep files open and pixels alive. Warnings that matter arrive as errors.
        Cache.Max = 0;
        Log.SetLogHandler("VIPS", Enums.LogLevelFlags.All, (_, _, _) => { });
    }

    /// <summary>Earlier warnings would turn up in the next error. Making an exception is NetVips' way to empty their buffer.</summary>
    public Vips() => _ = new VipsException("");

    public T Hold<T>(T item)
        where T : IDisposable
    {
        held.Push(item);
        return item;
    }

    /// <summary>The image, set to stop computing when the token is cancelled.</summary>
    public Image Cancellable(Image image, CancellationToken cancellation)
    {
        Image own = Hold(image.Copy());
        own.SetProgress(true);
        Hold(cancellation.Register(() => own.SetKill(true)));
        return own;
    }

    public void Dispose()
    {
        while (held.TryPop(out IDisposable? item))
        {
            item.Dispose();
        }
    }
}
