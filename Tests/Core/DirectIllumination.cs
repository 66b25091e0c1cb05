namespace Evenlight.Tests;

/// <summary>Wang et al.'s equations, pixel by pixel and neighbour by neighbour, on planes in 0..1.</summary>
internal sealed class DirectIllumination(int width, int height, double spread)
{
    public double[] PlaneOf(Func<int, int, double> level) => [.. Enumerable.Range(0, width * height).Select(i => level(i % width, i / width) / 255)];

    /// <summary>Eq. 3 to 7.</summary>
    public double Jnd(double[] luma, int at)
    {
        double background = 255 * Mean(at, 1, double.PositiveInfinity, other => (luma[other], 1));
        double jnd = (background <= 127 ? (17 * (1 - Math.Sqrt(background / 127))) + 3 : (3.0 / 128 * (background - 127)) + 3) / 255;
        return Mean(at, (int)(3.5 * spread), spread, other => (Math.Clamp(luma[other], luma[at] - jnd, luma[at] + jnd), 1));
    }

    public double Bilateral(double[] plane, int at) =>
        Mean(at, (int)(3.5 * spread), spread, other => (plane[other], Math.Exp(-0.5 * Math.Pow((plane[other] - plane[at]) * 255 / 25, 2))));

    public PixelView Enhance(PixelView image)
    {
        double[] luma = PlaneOf(image.LumaAt);
        double[] local = Each(i => Jnd(luma, i));
        double median = luma.Order().ElementAt(luma.Length / 2);
        double[] split = Each(i => (1 - median) / (1 + Math.Exp(10 * (local[i] - 0.7))));
        (double lowMean, double highMean) = (luma.Where((y, i) => y <= split[i]).Average(), luma.Where((y, i) => y > split[i]).Average());
        double[] mapped = Each(i =>
        {
            (double y, double t, double low, double high) = (luma[i], split[i], local[i] + (0.5 * lowMean), 2 * local[i] * (1 - highMean));
            return y <= t ? y / (y + low) * (t + low) : 1 - ((1 - y) / (1 - y + high) * (1 - t + high));
        });
        (double darkest, double brightest) = (mapped.Min(), mapped.Max());
        double[][] channels = [.. Enumerable.Range(0, 3).Select(c =>
        {
            double[] input = PlaneOf((x, y) => image.At(x, y, c));
            double[] color = Each(i => luma[i] == 0 ? 0 : Math.Min(1, input[i] * Math.Pow((mapped[i] - darkest) / (brightest - darkest) / luma[i], 1 - Math.Sqrt(input[i]))));
            return Each(i =>
            {
                (double value, double mean) = (color[i], Bilateral(color, i));
                return value is 0 or 1 ? value : value <= mean ? Math.Pow(value, Math.Pow(mean / value, 2)) : 1 - Math.Pow(1 - value, Math.Pow((1 - mean) / (1 - value), 2));
            });
        })];
        return Images.Create(width, height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) => 255 * channels[c][(y * width) + x]);
    }

    private double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, width * height).Select(value)];

    private double Mean(int at, int radius, double deviation, Func<int, (double Value, double Weight)> neighbour)
    {
        (int y, int x) = Math.DivRem(at, width);
        (double sum, double total) = (0, 0);
        for (int v = Math.Max(y - radius, 0); v <= Math.Min(y + radius, height - 1); v++)
        {
            for (int u = Math.Max(x - radius, 0); u <= Math.Min(x + radius, width - 1); u++)
            {
                (double value, double weight) = neighbour((v * width) + u);
                weight *= Math.Exp(-0.5 * (((u - x) * (u - x)) + ((v - y) * (v - y))) / (deviation * deviation));
                (sum, total) = (sum + (value * weight), total + weight);
            }
        }

        return sum / total;
    }
}
