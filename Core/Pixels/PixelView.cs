using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>A view over pixels in the caller's own memory. Creating or slicing one copies nothing.</summary>
public sealed class PixelView
{
    private readonly RowGetter rows;
    private readonly Rectangle window;

    private PixelView(RowGetter rows, Rectangle window, PixelFormat format)
    {
        this.rows = rows;
        this.window = window;
        Format = format;
    }

    private delegate Span<byte> RowGetter(int y);

    /// <summary>The width in pixels.</summary>
    public int Width => window.Width;

    /// <summary>The height in pixels.</summary>
    public int Height => window.Height;

    /// <summary>The layout of each pixel.</summary>
    public PixelFormat Format { get; }

    internal Rectangle Bounds => new(0, 0, Width, Height);

    internal PixelView? Mask { get; private init; }

    internal bool BlendsMask { get; private init; }

    /// <summary>Creates a view over new, zeroed memory.</summary>
    public static PixelView Allocate(int width, int height, PixelFormat format)
    {
        const int BlockBytes = 1 << 30;
        int rowBytes = CheckedRowBytes(width, height, format);
        int blockRows = Math.Max(1, BlockBytes / rowBytes);
        var blocks = new byte[((height - 1) / blockRows) + 1][];
        for (int i = 0; i < blocks.Length; i++)
        {
            blocks[i] = new byte[Math.Min(blockRows, height - (i * blockRows)) * rowBytes];
        }

        return new(y => blocks[y / blockRows].AsSpan(y % blockRows * rowBytes, rowBytes), new(0, 0, width, height), format);
    }

    /// <summary>Creates a view over one block of memory.</summary>
    /// <param name="memory">Bytes, samples or whole pixels.</param>
    /// <param name="width">The width in pixels.</param>
    /// <param name="height">The height in pixels.</param>
    /// <param name="format">The layout of each pixel.</param>
    /// <param name="stride">The bytes from one row to the next, or 0 for rows without padding.</param>
    public static PixelView FromMemory<T>(Memory<T> memory, int width, int height, PixelFormat format, int stride = 0)
        where T : unmanaged
    {
        int rowBytes = CheckedRowBytes(width, height, format);
        int size = Unsafe.SizeOf<T>();
        stride = stride == 0 ? rowBytes : stride;
        ArgumentOutOfRangeException.ThrowIfLessThan(stride, rowBytes);
        long needed = ((long)(height - 1) * stride) + rowBytes;
        if ((long)memory.Length * size < needed)
        {
            throw new ArgumentException($"The image needs {needed} bytes, but the memory holds {(long)memory.Length * size}.", nameof(memory));
        }

        return new(Row, new(0, 0, width, height), format);

        // The slice starts at an element, so that memory of more than 2 GB can be addressed.
        Span<byte> Row(int y)
        {
            (long element, long offset) = Math.DivRem((long)y * stride, size);
            return MemoryMarshal.AsBytes(memory.Span.Slice((int)element, (int)((offset + rowBytes + size - 1) / size)))[(int)offset..];
        }
    }

    /// <summary>Creates a view over rows that lie apart.</summary>
    /// <param name="getRow">Returns the same memory for a row each time, on any thread.</param>
    /// <param name="width">The width in pixels.</param>
    /// <param name="height">The height in pixels.</param>
    /// <param name="format">The layout of each pixel.</param>
    public static PixelView FromRows<T>(Func<int, Memory<T>> getRow, int width, int height, PixelFormat format)
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(getRow);
        int rowBytes = CheckedRowBytes(width, height, format);
        for (int y = 0; y < height; y++)
        {
            if ((long)getRow(y).Length * Unsafe.SizeOf<T>() < rowBytes)
            {
                throw new ArgumentException($"Row {y} is shorter than {rowBytes} bytes.", nameof(getRow));
            }
        }

        var view = new PixelView(y => MemoryMarshal.AsBytes(getRow(y).Span), new(0, 0, width, height), format);
        return RowOverlap.Exists(view) ? throw new ArgumentException("The rows overlap.", nameof(getRow)) : view;
    }

    /// <summary>Creates a view over unmanaged or pinned memory, which must outlive the view.</summary>
    /// <param name="firstRow">The address of the top row.</param>
    /// <param name="width">The width in pixels.</param>
    /// <param name="height">The height in pixels.</param>
    /// <param name="format">The layout of each pixel.</param>
    /// <param name="stride">The bytes from one row to the next; negative for a bottom-up bitmap.</param>
    public static unsafe PixelView FromAddress(nint firstRow, int width, int height, PixelFormat format, int stride)
    {
        ArgumentOutOfRangeException.ThrowIfZero(firstRow);
        int rowBytes = CheckedRowBytes(width, height, format);
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Abs((long)stride), rowBytes, nameof(stride));
        return new(y => new Span<byte>((byte*)firstRow + ((long)y * stride), rowBytes), new(0, 0, width, height), format);
    }

    /// <summary>Returns the bytes of one row, without padding.</summary>
    public Span<byte> GetRow(int y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        int size = Format.BytesPerPixel;
        return rows(window.Y + y).Slice(window.X * size, Width * size);
    }

    /// <summary>Returns a view of a rectangle that lies inside this view.</summary>
    public PixelView Slice(Rectangle area)
    {
        if (area.X < 0 || area.Y < 0 || area.Width <= 0 || area.Height <= 0 || area.Width > Width - area.X || area.Height > Height - area.Y)
        {
            throw new ArgumentOutOfRangeException(nameof(area), area, $"The area must be a non-empty part of the {Width}x{Height} image.");
        }

        return new(rows, area with { X = window.X + area.X, Y = window.Y + area.Y }, Format) { Mask = Mask?.Slice(area), BlendsMask = BlendsMask };
    }

    /// <summary>Returns the same pixels with a selection. Pixels where the mask is 0 influence nothing.</summary>
    /// <param name="mask">An 8-bit grey image of the same size.</param>
    /// <param name="blend">Whether results fade to the original as the mask falls from 255 to 0. Pass false if the host does that.</param>
    public PixelView WithMask(PixelView mask, bool blend = true)
    {
        ArgumentNullException.ThrowIfNull(mask);
        if (mask.Format != new PixelFormat(ChannelLayout.Gray) || mask.Bounds != Bounds)
        {
            throw new ArgumentException($"The mask must be 8-bit grey and {Width}x{Height}, like the image.", nameof(mask));
        }

        return new(rows, window, Format) { Mask = mask, BlendsMask = blend };
    }

    internal Span<byte> GetPixels(int x, int y, int count) => GetRow(y).Slice(x * Format.BytesPerPixel, count * Format.BytesPerPixel);

    private static int CheckedRowBytes(int width, int height, PixelFormat format)
    {
        if (!Enum.IsDefined(format.Layout) || !Enum.IsDefined(format.Sample))
        {
            throw new ArgumentOutOfRangeException(nameof(format), format, "Unknown pixel format.");
        }

        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, Array.MaxLength / format.BytesPerPixel);
        return width * format.BytesPerPixel;
    }
}
