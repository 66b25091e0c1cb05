namespace Evenlight.Tests;

/// <summary>Meters and develops a sensor's picture as a typical camera does.</summary>
internal static class Camera
{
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
    /// <param name="camera">By default the gentle one.</param>
    public static PixelView Develop(PixelView sensor, double[] gains, CameraColor? camera = null) => Images.Create(sensor.Width, sensor.Height, Images.Rgb, (x, y, c) =>
        (camera ?? CameraColor.Gentle).Develop(new([.. gains.Select((gain, from) => (float)(sensor.At(x, y, from) / 255 * gain))]))[c]);

    /// <summary>What the sensor saw, given the developed photo.</summary>
    public static PixelView Sense(PixelView photo) => Images.Create(photo.Width, photo.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) =>
        255 * CameraColor.Gentle.Sense(new((float)photo.At(x, y, 0), (float)photo.At(x, y, 1), (float)photo.At(x, y, 2)))[c]);

    /// <summary>A developed photo as it would be with more light, or with less.</summary>
    public static PixelView Exposed(PixelView photo, double stops) =>
        photo.Map((level, _) => CameraColor.Gentle.Develop(CameraColor.Gentle.Sense(new((float)level)) * MathF.Pow(2, (float)stops)).X);

    /// <summary>A grey room as a sensor sees it. Its window burns out under any balance, so the white point says nothing.</summary>
    public static PixelView Room(int window = 50)
    {
        PixelView texture = Images.Sample("chelsea.png");
        return Images.Create(texture.Width, texture.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, _) =>
            Math.Min(x, y) > window && Math.Max(x, y) < window + 40 ? 255 : 50 * Math.Pow(texture.LumaAt(x, y) / 255, 2.2));
    }

    private static double Quantile(PixelView sensor, int channel, double share) =>
        sensor.Levels().Chunk(3).Select(pixel => pixel[channel]).Order().ElementAt((int)(share * ((sensor.Width * sensor.Height) - 1)));
}
