using System.Numerics;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Evenlight.Benchmarks;

/// <summary>Photographic pixels of any size: a sample photo, repeated.</summary>
internal static class TiledPhoto
{
    /// <summary>Fills an RGB view of 8 or 16 bits. A fault changes the 8-bit levels of each pixel.</summary>
    public static PixelView Fill(PixelView view, Func<Vector3, Vector3>? fault = null)
    {
        using Stream file = typeof(TiledPhoto).Assembly.GetManifestResourceStream("coffee.png")!;
        using Image<Rgb24> photo = Image.Load<Rgb24>(file);
        byte[] samples = new byte[photo.Width * photo.Height * 3];
        photo.CopyPixelDataTo(samples);
        for (int i = 0; fault is not null && i < samples.Length; i += 3)
        {
            Vector3 levels = fault(new(samples[i], samples[i + 1], samples[i + 2]));
            (samples[i], samples[i + 1], samples[i + 2]) = ((byte)levels.X, (byte)levels.Y, (byte)levels.Z);
        }

        // Repeating a byte scales it by 257 to 16 bits.
        int size = view.Format.BytesPerPixel / 3;
        byte[] tile = [.. Enumerable.Range(0, samples.Length * size).Select(i => samples[i / size])];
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
