using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>Collects pixels from anywhere in an image, with their mask, to decode them as one run.</summary>
internal readonly ref struct ScatteredRun
{
    private readonly PixelView image;
    private readonly Span<byte> pixels;
    private readonly Span<byte> mask;

    /// <param name="image">The pixels to choose from.</param>
    /// <param name="storage"><see cref="StorageFor"/> bytes.</param>
    /// <param name="capacity">The longest run.</param>
    public ScatteredRun(PixelView image, Span<byte> storage, int capacity)
    {
        this.image = image;
        mask = storage[..capacity];
        pixels = storage[capacity..];
    }

    /// <summary>Small pixels are copied as four bytes, so the last needs room to spare.</summary>
    public static int StorageFor(PixelView image, int capacity) => (capacity * (image.Format.BytesPerPixel + 1)) + sizeof(uint);

    /// <summary>A well-mixed function of a number, in 0..1.</summary>
    [MethodImpl(Inline)]
    public static double Jitter(uint seed)
    {
        seed = (seed ^ (seed >> 16)) * 0x9E3779B1;
        seed = (seed ^ (seed >> 15)) * 0x85EBCA6B;
        return (int)(seed >> 8) * (1.0 / (1 << 24));
    }

    /// <summary>Puts pixels of one row into the run, from <paramref name="start"/> on. The loop is bare so that its cache misses overlap.</summary>
    [MethodImpl(Hot)]
    public void Take(int y, scoped ReadOnlySpan<int> columns, int start)
    {
        int size = image.Format.BytesPerPixel;
        Span<byte> row = image.GetRow(y), target = pixels[(start * size)..];
        foreach (int x in columns)
        {
            if (size <= sizeof(uint) && (x * size) + sizeof(uint) <= row.Length)
            {
                MemoryMarshal.Write(target, MemoryMarshal.Read<uint>(row[(x * size)..]));
            }
            else
            {
                row.Slice(x * size, size).CopyTo(target);
            }

            target = target[size..];
        }

        if (image.Mask is not null)
        {
            Span<byte> selection = image.Mask.GetRow(y);
            for (int i = 0; i < columns.Length; i++)
            {
                mask[start + i] = selection[columns[i]];
            }
        }
    }

    public void Decode(PixelCodec codec, ColorPlanes planes) =>
        codec.DecodeCounted(pixels[..(planes.Count * image.Format.BytesPerPixel)], image.Mask is null ? default : mask[..planes.Count], planes);
}
