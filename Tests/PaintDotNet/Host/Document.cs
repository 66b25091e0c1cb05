using System.Drawing;
using PaintDotNet.ComponentModel;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Evenlight.TestHost;

/// <summary>A faded, partly transparent layer and a selection, as an effect's environment.</summary>
internal sealed class Document : RefTrackedObject, IBitmapEffectEnvironment, IBitmapEffectSelectionInfo
{
    /// <param name="width">The width.</param>
    /// <param name="height">The height.</param>
    /// <param name="isRing">Whether a ring with soft edges is selected, rather than everything.</param>
    public Document(int width, int height, bool isRing = false)
    {
        (Layer, Mask) = (new(width, height), new(width, height));
        Selected = isRing ? Rectangle.Inflate(new(0, 0, width, height), -width / 7, -height / 9) : new(0, 0, width, height);
        var noise = new Random(1);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                double tone = (0.5 + (0.3 * Math.Sin(x / 23.0) * Math.Cos(y / 17.0)) + (0.2 * noise.NextDouble())) * (x + 40) / (width + 40);
                byte[] pixel = [(byte)(30 + (110 * tone)), (byte)(35 + (150 * tone) + (y % 9)), (byte)(50 + (180 * tone)), (byte)(x < 9 ? 0 : y < 9 ? 128 : 255)];
                pixel.CopyTo(Layer.View.GetRow(y)[(4 * x)..]);
                double fromRing = Math.Abs(double.Hypot((2.0 * x / width) - 1, (2.0 * y / height) - 1) - 0.5);
                Mask.View.GetRow(y)[x] = (byte)(!Selected.Contains(x, y) ? 0 : isRing ? Math.Clamp((0.3 - fromRing) * 2000, 0, 255) : 255);
            }
        }
    }

    public Surface<ColorBgra32> Layer { get; }

    public Surface<ColorAlpha8> Mask { get; }

    public Rectangle Selected { get; }

    public IBitmapEffectSelectionInfo Selection => this;

    public IEffectInputBitmap<ColorAlpha8> MaskBitmap => Mask.AsInput();

    public RectInt32 RenderBounds => new(Selected.X, Selected.Y, Selected.Width, Selected.Height);

    IEffectSelectionInfo IEffectEnvironment.Selection => this;

    /// <summary>What Core itself makes of the document, in one piece.</summary>
    public PixelView Expected(EnhancementOptions options)
    {
        var result = PixelView.Allocate(Layer.View.Width, Layer.View.Height, Layer.View.Format);
        for (int y = 0; y < result.Height; y++)
        {
            Layer.View.GetRow(y).CopyTo(result.GetRow(y));
        }

        options.Enhance(result.WithMask(Mask.View, blend: false).Slice(Selected));
        return result;
    }

    /// <summary>Renders an area in shuffled, parallel tiles, each of which starts transparent.</summary>
    public PixelView Render(BitmapEffect effect, Size tileSize, Rectangle? part = null, CancellationToken cancellation = default)
    {
        Rectangle area = part ?? new(0, 0, Layer.View.Width, Layer.View.Height);
        var result = new Surface<ColorBgra32>(Layer.View.Width, Layer.View.Height);
        Rectangle[] tiles = [.. Starts(area.Top, area.Bottom, tileSize.Height).SelectMany(y => Starts(area.Left, area.Right, tileSize.Width)
            .Select(x => Rectangle.Intersect(new(new(x, y), tileSize), area)))];
        new Random(tiles.Length).Shuffle(tiles);
        effect.HostCancellation = cancellation;
        Parallel.ForEach(tiles, new() { MaxDegreeOfParallelism = 4 }, tile =>
        {
            try
            {
                effect.Render(new Output(result, tile));
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                // Paint.NET takes this as the tile's answer to being cancelled.
            }
        });
        Scenarios.Require(result.IsIntact && Layer.IsIntact && Mask.IsIntact, "padding is untouched and every lock is released");
        return result.View;

        static IEnumerable<int> Starts(int from, int to, int step) => Enumerable.Range(0, (to - from + step - 1) / step).Select(i => from + (i * step));
    }

    IEffectInputBitmap<ColorBgra32> IEffectEnvironment.OpenSource() => Layer.AsInput();

    private sealed class Output(Surface<ColorBgra32> surface, Rectangle tile) : IBitmapEffectOutput
    {
        public RectInt32 Bounds => new(tile.X, tile.Y, tile.Width, tile.Height);

        IBitmapLock<ColorBgra32> IBitmapEffectOutput.Open() => surface.Lock(tile);
    }
}
