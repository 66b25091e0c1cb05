using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace Evenlight.Tests;

/// <summary>Changes to an 8-bit RGB photo that should hardly change how it is enhanced.</summary>
internal static class SmallChanges
{
    public const int FrameWidth = 3;

    private static readonly PixelFormat Rgb = new(ChannelLayout.Rgb);

    public static Dictionary<string, Func<PixelView, PixelView>> ByName { get; } = new()
    {
        ["a hot pixel"] = photo => WithStrayPixel(photo, 255, photo.Width / 4, photo.Height / 2),
        ["a dead pixel"] = photo => WithStrayPixel(photo, 0, photo.Width / 4, photo.Height / 2),
        ["a white frame"] = photo => Framed(photo, (_, _) => 255),
        ["a black frame"] = photo => Framed(photo, (_, _) => 0),
        ["a scanner's edge"] = photo => Framed(photo, (x, y) => (x + y) % 7 * 42),
        ["16 bits"] = Deepened,
        ["JPEG"] = Recompressed,
        ["half size"] = photo => Resized(photo, Math.Max(photo.Width / 2, 1)),
        ["double size"] = photo => Resized(photo, photo.Width * 2),
        ["a size that is only sampled"] = photo => Resized(photo, 1600),
    };

    /// <summary>The mean CIEDE2000 between the adjustments for the photo and for its changed copy. Both are applied to the photo, so that only their decisions are compared.</summary>
    public static double EffectOf(Func<PixelView, PixelView> change, PixelView photo, EnhancementOptions method)
    {
        return new ImageComparison(AdjustedAs(change(photo)), AdjustedAs(photo)).Ciede2000();

        ImageMeasures AdjustedAs(PixelView model)
        {
            var result = PixelView.Allocate(photo.Width, photo.Height, photo.Format);
            method.Solve(new(model)).Apply(photo, result);
            return new(result);
        }
    }

    public static PixelView Framed(PixelView photo, Func<int, int, int> level)
    {
        var framed = PixelView.Allocate(photo.Width + (2 * FrameWidth), photo.Height + (2 * FrameWidth), Rgb);
        for (int y = 0; y < framed.Height; y++)
        {
            for (int x = 0; x < framed.Width; x++)
            {
                framed.GetRow(y).Slice(3 * x, 3).Fill((byte)level(x, y));
            }
        }

        for (int y = 0; y < photo.Height; y++)
        {
            photo.GetRow(y).CopyTo(framed.GetRow(y + FrameWidth)[(3 * FrameWidth)..]);
        }

        return framed;
    }

    public static PixelView Resized(PixelView photo, int width)
    {
        using Image<Rgb24> image = ToImage(photo);
        image.Mutate(x => x.Resize(width, 0));
        return ToView(image);
    }

    public static PixelView ToView(Image<Rgb24> image)
    {
        byte[] samples = new byte[image.Width * image.Height * 3];
        image.CopyPixelDataTo(samples);
        return PixelView.FromMemory<byte>(samples, image.Width, image.Height, Rgb);
    }

    public static PixelView WithStrayPixel(PixelView photo, byte level, int x, int y)
    {
        using Image<Rgb24> image = ToImage(photo);
        image[x, y] = new(level, level, level);
        return ToView(image);
    }

    private static PixelView Deepened(PixelView photo) =>
        PixelView.FromMemory<ushort>(Array.ConvertAll(Samples(photo), level => (ushort)(level * 257)), photo.Width, photo.Height, Rgb with { Sample = SampleType.SixteenBit });

    private static PixelView Recompressed(PixelView photo)
    {
        using Image<Rgb24> image = ToImage(photo);
        using var file = new MemoryStream();
        image.Save(file, new JpegEncoder { Quality = 90 });
        using var decoded = Image.Load<Rgb24>(file.ToArray());
        return ToView(decoded);
    }

    private static Image<Rgb24> ToImage(PixelView photo) => Image.LoadPixelData<Rgb24>(Samples(photo), photo.Width, photo.Height);

    private static byte[] Samples(PixelView photo)
    {
        int length = 3 * photo.Width;
        byte[] samples = new byte[length * photo.Height];
        for (int y = 0; y < photo.Height; y++)
        {
            photo.GetRow(y).CopyTo(samples.AsSpan(y * length));
        }

        return samples;
    }
}
