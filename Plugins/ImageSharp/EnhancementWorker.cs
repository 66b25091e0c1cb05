using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors;

namespace Evenlight.ImageSharp;

/// <summary>Solves once over all frames, then adjusts each. Deriving from the base class lets newer ImageSharp drop stale palettes.</summary>
internal sealed class EnhancementWorker<TPixel>(EnhancementProcessor definition, Configuration configuration, Image<TPixel> image, Rectangle rectangle)
    : ImageProcessor<TPixel>(configuration, image, rectangle)
    where TPixel : unmanaged, IPixel<TPixel>
{
    private readonly Dictionary<ImageFrame<TPixel>, (FramePixels<TPixel> Pixels, PixelView View)> frames = [];
    private Adjustment? adjustment;

    private Execution Execution => new() { MaxThreads = Configuration.MaxDegreeOfParallelism, CancellationToken = definition.CancellationToken };

    protected override void BeforeImageApply()
    {
        base.BeforeImageApply();
        if (VisibleArea() is not { } area)
        {
            return;
        }

        PixelView? mask = definition.Mask is null ? null : new FramePixels<L8>(Configuration, definition.Mask.Frames.RootFrame, area).View;
        var views = new PixelView[Source.Frames.Count];

        // Not foreach: the enumerator that it binds to is gone in ImageSharp 3.
        for (int i = 0; i < views.Length; i++)
        {
            var pixels = new FramePixels<TPixel>(Configuration, Source.Frames[i], area);
            views[i] = mask is null ? pixels.View : pixels.View.WithMask(mask);
            frames[Source.Frames[i]] = (pixels, views[i]);
        }

        adjustment = definition.Options.Solve(new ImageAnalysis(views), Execution);
    }

    protected override void OnFrameApply(ImageFrame<TPixel> source)
    {
        if (adjustment is not null)
        {
            (FramePixels<TPixel> pixels, PixelView view) = frames[source];
            adjustment.Apply(view, view, Execution);
            pixels.Store();
        }
    }

    /// <summary>In 64 bits, so that a rectangle as large as int allows does not wrap around.</summary>
    private Rectangle? VisibleArea()
    {
        (int left, int top) = (Math.Max(SourceRectangle.X, 0), Math.Max(SourceRectangle.Y, 0));
        long right = Math.Min((long)SourceRectangle.X + SourceRectangle.Width, Source.Width);
        long bottom = Math.Min((long)SourceRectangle.Y + SourceRectangle.Height, Source.Height);
        return right > left && bottom > top ? new Rectangle(left, top, (int)right - left, (int)bottom - top) : null;
    }
}
