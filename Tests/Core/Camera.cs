namespace Evenlight.Tests;

/// <summary>A typical camera's way from its sensor to sRGB: white balance, clipping, a colour matrix and a curve with a shoulder.</summary>
internal static class Camera
{
    private static readonly double[][] Matrix = [[1.45, -0.35, -0.1], [-0.2, 1.4, -0.2], [0, -0.4, 1.4]];

    /// <summary>Takes away most of each channel's lowest level, as a camera does to keep its shadows deep.</summary>
    public static PixelView WithoutFlare(PixelView sensor)
    {
        double[] flare = [.. Enumerable.Range(0, 3).Select(channel => 0.7 * Quantile(sensor, channel, 0.001))];
        return sensor.Map((level, channel) => level - flare[channel]);
    }

    /// <summary>The gain that puts the median near middle grey, unless that would burn over 2% of the picture or leave it without a highlight.</summary>
    public static double Meter(PixelView sensor) =>
        255 * Math.Max(Math.Min(0.1 / Quantile(sensor, 1, 0.5), 1 / Quantile(sensor, 1, 0.98)), 0.9 / Quantile(sensor, 1, 1));

    /// <param name="sensor">Linear samples.</param>
    /// <param name="gains">The white balance and the exposure, for each channel.</param>
    public static PixelView Develop(PixelView sensor, double[] gains) => Images.Create(sensor.Width, sensor.Height, Images.Rgb, (x, y, c) =>
        LevelOf(Enumerable.Range(0, 3).Sum(from => Matrix[c][from] * Math.Min(sensor.At(x, y, from) / 255 * gains[from], 1))));

    /// <summary>The tone curve, from linear light to a level.</summary>
    public static double LevelOf(double linear)
    {
        linear = Math.Clamp(linear, 0, 1);
        return 255 * Math.Pow(2 * linear / (1 + linear), 1 / 2.2);
    }

    private static double Quantile(PixelView sensor, int channel, double share) =>
        sensor.Levels().Chunk(3).Select(pixel => pixel[channel]).Order().ElementAt((int)(share * ((sensor.Width * sensor.Height) - 1)));
}
