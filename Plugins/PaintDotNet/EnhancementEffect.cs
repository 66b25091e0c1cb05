using System.Drawing;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.IndirectUI;
using PaintDotNet.PropertySystem;
using PaintDotNet.Rendering;

namespace Evenlight.PaintDotNet;

/// <summary>One method as an effect. It analyses once, solves once per token and renders tiles on Paint.NET's threads.</summary>
public abstract class EnhancementEffect : PropertyBasedBitmapEffect
{
    private static readonly PixelFormat Bgra = new(ChannelLayout.Bgra);

    private readonly Dialog dialog;
    private readonly Lock gate = new();
    private EnhancementOptions options;
    private PixelView? mask;
    private ImageAnalysis? analysis;
    private (EnhancementOptions Options, Adjustment Adjustment)? solved;

    private protected EnhancementEffect(Method method)
        : base(method.Title, LoadIcon(method)!, "Enhance", BitmapEffectOptions.Create() with { IsConfigurable = true })
    {
        dialog = new(method);
        options = method.Defaults;
    }

    /// <inheritdoc/>
    protected override PropertyCollection OnCreatePropertyCollection() => dialog.CreateProperties();

    /// <inheritdoc/>
    protected override ControlInfo OnCreateConfigUI(PropertyCollection props) => dialog.Label(CreateDefaultConfigUI(props));

    /// <inheritdoc/>
    protected override void OnCustomizeConfigUIWindowProperties(PropertyCollection props)
    {
        dialog.DescribeWindow(props);
        base.OnCustomizeConfigUIWindowProperties(props);
    }

    /// <inheritdoc/>
    protected override void OnSetToken(PropertyBasedEffectConfigToken? newToken)
    {
        options = newToken is null ? options : dialog.Read(newToken);
        base.OnSetToken(newToken);
    }

    /// <inheritdoc/>
    protected override unsafe void OnRender(IBitmapEffectOutput output)
    {
        using IEffectInputBitmap<ColorBgra32> layer = Environment.GetSourceBitmapBgra32();
        var document = new RectInt32(0, 0, layer.Size.Width, layer.Size.Height);
        using IBitmapLock<ColorBgra32> sourceLock = layer.Lock(document);
        using IBitmapLock<ColorBgra32> outputLock = output.LockBgra32();
        (Rectangle tile, Rectangle selection) = (ToRectangle(output.Bounds), ToRectangle(Environment.Selection.RenderBounds));
        var source = PixelView.FromAddress((nint)sourceLock.Buffer, document.Width, document.Height, Bgra, sourceLock.BufferStride);
        var target = PixelView.FromAddress((nint)outputLock.Buffer, tile.Width, tile.Height, Bgra, outputLock.BufferStride);

        // The output starts transparent, so what lies outside the selection is copied.
        var area = Rectangle.Intersect(tile, selection);
        for (int y = 0; area != tile && y < tile.Height; y++)
        {
            source.GetPixels(tile.X, tile.Y + y, tile.Width).CopyTo(target.GetRow(y));
        }

        if (area.Width > 0 && area.Height > 0)
        {
            // Paint.NET blends the selection itself.
            PixelView image = source.Slice(selection).WithMask(SelectionMask(), blend: false);
            var execution = new Execution { CancellationToken = CancellationToken };
            Solve(image, execution).ApplyTile(image, Within(area, selection), target.Slice(Within(area, tile)), execution with { MaxThreads = 1 });
        }
    }

    private static Bitmap? LoadIcon(Method method) => OperatingSystem.IsWindowsVersionAtLeast(6, 1)
        ? new Bitmap(typeof(EnhancementEffect).Assembly.GetManifestResourceStream(method.Command + ".png")!)
        : null;

    private static Rectangle ToRectangle(RectInt32 rect) => new(rect.X, rect.Y, rect.Width, rect.Height);

    private static Rectangle Within(Rectangle area, Rectangle parent) => area with { X = area.X - parent.X, Y = area.Y - parent.Y };

    /// <summary>Copied once, as the API does not promise that locking the mask for every tile is cheap.</summary>
    private unsafe PixelView SelectionMask()
    {
        lock (gate)
        {
            if (mask is null)
            {
                RectInt32 bounds = Environment.Selection.RenderBounds;
                using IBitmapLock<ColorAlpha8> locked = Environment.Selection.MaskBitmap.Lock(bounds);
                var lent = PixelView.FromAddress((nint)locked.Buffer, bounds.Width, bounds.Height, new(ChannelLayout.Gray), locked.BufferStride);
                mask = PixelView.Allocate(lent.Width, lent.Height, lent.Format);
                for (int y = 0; y < mask.Height; y++)
                {
                    lent.GetRow(y).CopyTo(mask.GetRow(y));
                }
            }

            return mask;
        }
    }

    /// <summary>The first tile to arrive does the work while the others wait. A cancelled attempt keeps only finished statistics.</summary>
    private Adjustment Solve(PixelView image, Execution execution)
    {
        lock (gate)
        {
            if (solved?.Options != options)
            {
                analysis = analysis?.Over(image) ?? new(image);
                solved = (options, options.Solve(analysis, execution));
            }

            return solved.Value.Adjustment;
        }
    }
}
