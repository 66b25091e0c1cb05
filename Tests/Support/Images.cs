using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Evenlight.Tests;

/// <summary>Makes and inspects images sample by sample, without any of the code under test. Values are in 8-bit levels.</summary>
internal static class Images
{
    public static readonly string[] Samples = ["astronaut.png", "chelsea.png", "coffee.png", "rocket.jpg"];

    public static PixelFormat Gray => new(ChannelLayout.Gray);

    public static PixelFormat Rgb => new(ChannelLayout.Rgb);

    public static PixelFormat Rgba => new(ChannelLayout.Rgba);

    public static PixelView Create(int width, int height, PixelFormat format, Func<int, int, int, double> level)
    {
        var image = PixelView.Allocate(width, height, format);
        for (int y = 0; y < height; y++)
        {
            for (int i = 0; i < width * format.Channels; i++)
            {
                image.Set(i / format.Channels, y, i % format.Channels, level(i / format.Channels, y, i % format.Channels));
            }
        }

        return image;
    }

    /// <summary>One row of grey pixels, with each level repeated.</summary>
    public static PixelView Counts(params (int Level, int Count)[] histogram)
    {
        int[] levels = [.. histogram.SelectMany(bin => Enumerable.Repeat(bin.Level, bin.Count))];
        return Create(levels.Length, 1, Gray, (x, _, _) => levels[x]);
    }

    /// <summary>Waves and noise with a warm cast and a narrow range: something for every method to do.</summary>
    public static PixelView Scene(int width, int height, PixelFormat format, int seed = 1)
    {
        var noise = new Random(seed);
        double[] tones = [.. Enumerable.Range(0, width * height).Select(i => 0.45 + (0.3 * Math.Sin((i % width / 9.0) + seed) * Math.Cos(i / width / 7.0)) + (0.15 * noise.NextDouble()))];
        return Create(width, height, format, (x, y, channel) => format.HasAlpha && channel == format.Channels - 1
            ? ((x * 7) + (y * 13) + 100) % 256
            : 12 + (tones[(y * width) + x] * (format.IsGray ? 150 : 170 - (25 * (format.IsBlueFirst ? 2 - channel : channel)))));
    }

    public static PixelView Sample(string name) => Load(Places.Sample(name));

    /// <summary>Things of these colours on 450 x 300 pixels, in light and deep shade.</summary>
    public static PixelView Shaded(Func<int, int, int[]> colorAt)
    {
        PixelView shading = Sample("chelsea.png");
        return Create(shading.Width, shading.Height, Rgb, (x, y, c) => colorAt(x, y)[c] * Math.Min(shading.LumaAt(x, y) / 160, 1));
    }

    public static PixelView Load(string path, SampleType sample = SampleType.EightBit)
    {
        using Image<Rgb48> file = Image.Load<Rgb48>(path);
        return Create(file.Width, file.Height, new(ChannelLayout.Rgb, sample), (x, y, c) => (c == 0 ? file[x, y].R : c == 1 ? file[x, y].G : file[x, y].B) / 257.0);
    }

    public static double At(this PixelView image, int x, int y = 0, int channel = 0) => image.Format.Sample switch
    {
        SampleType.EightBit => image.GetRow(y)[(x * image.Format.Channels) + channel],
        SampleType.SixteenBit => MemoryMarshal.Cast<byte, ushort>(image.GetRow(y))[(x * image.Format.Channels) + channel] / 257.0,
        _ => MemoryMarshal.Cast<byte, float>(image.GetRow(y))[(x * image.Format.Channels) + channel] * 255.0,
    };

    public static double LumaAt(this PixelView image, int x, int y) => (0.299 * image.At(x, y, 0)) + (0.587 * image.At(x, y, 1)) + (0.114 * image.At(x, y, 2));

    public static void Set(this PixelView image, int x, int y, int channel, double level)
    {
        int at = (x * image.Format.Channels) + channel;
        switch (image.Format.Sample)
        {
            case SampleType.EightBit:
                image.GetRow(y)[at] = (byte)Math.Clamp(level + 0.5, 0, 255);
                break;
            case SampleType.SixteenBit:
                MemoryMarshal.Cast<byte, ushort>(image.GetRow(y))[at] = (ushort)Math.Clamp((level * 257) + 0.5, 0, 65535);
                break;
            default:
                MemoryMarshal.Cast<byte, float>(image.GetRow(y))[at] = (float)(level / 255);
                break;
        }
    }

    /// <summary>A copy with each sample changed, as a function of its level and channel.</summary>
    public static PixelView Map(this PixelView image, Func<double, int, double> change, SampleType? sample = null) =>
        Create(image.Width, image.Height, image.Format with { Sample = sample ?? image.Format.Sample }, (x, y, c) => change(image.At(x, y, c), c));

    public static PixelView Copy(this PixelView image) => PixelView.FromMemory<byte>(image.Bytes(), image.Width, image.Height, image.Format);

    public static byte[] Bytes(this PixelView image) => [.. Enumerable.Range(0, image.Height).SelectMany(y => image.GetRow(y).ToArray())];

    public static IEnumerable<double> Levels(this PixelView image) =>
        Enumerable.Range(0, image.Height).SelectMany(y => Enumerable.Range(0, image.Width * image.Format.Channels).Select(i => image.At(i / image.Format.Channels, y, i % image.Format.Channels)));

    /// <summary>An enhanced copy.</summary>
    public static PixelView With(this PixelView image, EnhancementOptions options, Execution? execution = null)
    {
        PixelView result = image.Copy();
        options.Enhance(result, execution);
        return result;
    }

    public static double LargestDifference(PixelView a, PixelView b) => a.Levels().Zip(b.Levels(), (x, y) => Math.Abs(x - y)).Max();

    public static double Psnr(PixelView a, PixelView b) => 10 * Math.Log10(255 * 255 / a.Levels().Zip(b.Levels(), (x, y) => (x - y) * (x - y)).Average());

    public static double DeltaE(PixelView a, PixelView b) => new ImageComparison(new(a), new(b)).Ciede2000();

    /// <summary>The largest CIEDE2000 between neighbours in a series.</summary>
    public static double LargestStep(IEnumerable<PixelView> series)
    {
        PixelView[] images = [.. series];
        return images.Zip(images[1..]).AsParallel().Max(pair => DeltaE(pair.First, pair.Second));
    }

    public static void AssertSame(PixelView expected, PixelView actual, string? context = null)
    {
        (byte[] wanted, byte[] found) = (expected.Bytes(), actual.Bytes());
        Assert.HasCount(wanted.Length, found, context);
        Assert.AreEqual(wanted.Length, wanted.AsSpan().CommonPrefixLength(found), $"The index of the first byte that differs. {context}");
    }
}
