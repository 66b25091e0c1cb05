using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Evenlight.Benchmarks;

/// <summary>Photographic pixels of any size: a sample photo, repeated.</summary>
internal static class TiledPhoto
{
    /// <summary>Fills an RGB view of 8 or 16 bits. Dimming by <paramref name="exposure"/> gives a dark photo.</summary>
    public static PixelView Fill(PixelView view, double exposure = 1)
    {
        using Stream file = typeof(TiledPhoto).Assembly.GetManifestResourceStream("coffee.png")!;
        using Image<Rgb24> photo = Image.Load<Rgb24>(file);
        byte[] samples = new byte[photo.Width * photo.Height * 3];
        photo.CopyPixelDataTo(samples);

        // Repeating a byte scales it by 257 to 16 bits.
        int size = view.Format.BytesPerPixel / 3;
        byte[] tile = [.. Enumerable.Range(0, samples.Length * size).Select(i => (byte)(samples[i / size] * exposure))];
        for (int y = 0, length = tile.Length / photo.Height; y < view.Height; y++)
        {
            for (Span<byte> row = view.GetRow(y); !row.IsEmpty; row = row[Math.Min(length, row.Length)..])
            {
                tile.AsSpan(y % photo.Height * length, Math.Min(length, row.Length)).CopyTo(row);
            }
        }

        return view;
    }
}
