namespace Evenlight;

/// <summary>Keeps the working memory of the local stages under four bytes per pixel.</summary>
internal static class MemoryBudget
{
    /// <summary>A thread needs up to 1.2 MB, which this many pixels pay for.</summary>
    private const int PixelsPerThread = 400_000;

    /// <summary>What a strip of results may take, in bytes per pixel of the image.</summary>
    private const double StripBytes = 0.5;

    /// <summary>Leaves as many threads as the image pays for. A thumbnail stays on the calling thread.</summary>
    public static Execution Afford(PixelView image, Execution execution) =>
        execution with { MaxThreads = (int)Math.Clamp((long)image.Width * image.Height / PixelsPerThread, 1, execution.Threads) };

    public static int AffordableColumns(PixelView image) => (int)(image.Width * StripBytes / image.Format.BytesPerPixel);
}
