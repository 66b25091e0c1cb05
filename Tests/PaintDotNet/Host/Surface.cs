using System.Drawing;
using PaintDotNet.ComponentModel;
using PaintDotNet.Effects;
using PaintDotNet.Imaging;
using PaintDotNet.Rendering;

namespace Evenlight.TestHost;

/// <summary>Pinned pixels with padded rows, which counts the locks that are still open.</summary>
internal sealed unsafe class Surface<TPixel>
    where TPixel : unmanaged, INaturalPixelInfo
{
    private const byte Guard = 0xA5;
    private const int Padding = 20;

    private readonly byte[] bytes;
    private readonly int stride;
    private int openLocks;

    public Surface(int width, int height)
    {
        stride = (width * sizeof(TPixel)) + Padding;
        bytes = GC.AllocateArray<byte>(stride * height, pinned: true);
        View = PixelView.FromMemory<byte>(bytes, width, height, new(sizeof(TPixel) == 1 ? ChannelLayout.Gray : ChannelLayout.Bgra), stride);
        for (int y = 1; y <= height; y++)
        {
            bytes.AsSpan((y * stride) - Padding, Padding).Fill(Guard);
        }
    }

    public PixelView View { get; }

    public Action? OnLock { get; set; }

    public bool IsIntact => openLocks == 0 && Enumerable.Range(1, View.Height).All(y => !bytes.AsSpan((y * stride) - Padding, Padding).ContainsAnyExcept(Guard));

    public IEffectInputBitmap<TPixel> AsInput() => new Input(this);

    public IBitmapLock<TPixel> Lock(Rectangle area)
    {
        OnLock?.Invoke();
        Interlocked.Increment(ref openLocks);
        fixed (byte* start = View.Slice(area).GetRow(0))
        {
            return new Locked(this, start);
        }
    }

    private sealed class Input(Surface<TPixel> surface) : RefTrackedObject, IEffectInputBitmap<TPixel>
    {
        public SizeInt32 Size => new(surface.View.Width, surface.View.Height);

        public IBitmapLock<TPixel> Lock(RectInt32 rect) => surface.Lock(new(rect.X, rect.Y, rect.Width, rect.Height));

        IBitmapLock IEffectInputBitmap.Lock(RectInt32 rect) => Lock(rect);
    }

    private sealed class Locked(Surface<TPixel> surface, byte* start) : RefTrackedObject, IBitmapLock<TPixel>
    {
        public TPixel* Buffer => (TPixel*)start;

        public int BufferStride => surface.stride;

        void* IBitmapLock.Buffer => start;

        protected override void Dispose(bool disposing)
        {
            Interlocked.Decrement(ref surface.openLocks);
            base.Dispose(disposing);
        }
    }
}
