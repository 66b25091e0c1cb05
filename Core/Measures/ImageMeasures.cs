namespace Evenlight;

/// <summary>
/// Measures of one image, in 8-bit levels whatever its depth, on luma unless stated. Most rise with noise: they
/// describe a result and do not prove it good.
/// </summary>
/// <param name="image">The pixels, which are copied at 16 bytes each. Alpha and masks play no part.</param>
/// <param name="execution">Threads, cancellation and progress for each measure.</param>
public sealed class ImageMeasures(PixelView image, Execution? execution = null)
{
    internal Picture Picture { get; } = new(image, execution);

    private LevelPlane Luma => Picture.Luma;

    /// <summary>The mean brightness.</summary>
    public double Mean() => Picture.Mean((x, y) => Luma[x, y]);

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation() => Math.Sqrt(Moments((x, y) => Luma[x, y]).Variance);

    /// <summary>SF: the root of the squared differences between neighbours, per pixel.</summary>
    public double SpatialFrequency() => Math.Sqrt(Picture.Mean((x, y) => Square(Luma[x, y] - Luma[x - 1, y]) + Square(Luma[x, y] - Luma[x, y - 1])));

    /// <summary>AG: the mean gradient, by central differences that are one-sided at the border.</summary>
    public double AverageGradient() => Picture.Mean((x, y) =>
    {
        double across = (Luma[x + 1, y] - Luma[x - 1, y]) / (x == 0 || x == Picture.Width - 1 ? 1 : 2);
        double down = (Luma[x, y + 1] - Luma[x, y - 1]) / (y == 0 || y == Picture.Height - 1 ? 1 : 2);
        return Math.Sqrt((Square(across) + Square(down)) / 2);
    });

    /// <summary>EI: the mean magnitude of the Sobel gradient.</summary>
    public double EdgeIntensity() => Picture.Mean(Luma.Sobel);

    /// <summary>EME: the mean of 20 ln(max / min) over 8 x 8 blocks, with 0 for a block that holds black.</summary>
    public double Eme() => BlockMeasures.Eme(Picture, Luma);

    /// <summary>EMEC: EME with the maximum and minimum over red, green and blue together.</summary>
    public double Emec() => BlockMeasures.Eme(Picture, Picture.Channels);

    /// <summary>The colourfulness term of <see cref="Cqe"/>; 0 for a grey image.</summary>
    public double Colorfulness()
    {
        LevelPlane[] rgb = Picture.Channels;
        return 0.02 * Term((x, y) => rgb[0][x, y] - rgb[1][x, y]) * Term((x, y) => ((rgb[0][x, y] + rgb[1][x, y]) / 2) - rgb[2][x, y]);

        double Term(Func<int, int, double> opponent)
        {
            (double mean, double variance) = Moments(opponent);
            return variance > 0 && mean != 0 ? Math.Log(variance / Math.Pow(Math.Abs(mean), 0.2)) : 0;
        }
    }

    /// <summary>CQE (Panetta, Gao and Agaian, 2013): a weighted sum of colourfulness, sharpness and contrast.</summary>
    public double Cqe() => (0.4358 * Colorfulness()) + (0.1722 * BlockMeasures.Sharpness(Picture)) + (0.3920 * BlockMeasures.Contrast(Picture));

    /// <summary>The mean colour, as a grey-world estimate of the light.</summary>
    public Illuminant MeanColor() => new(Colors.Each(channel => Picture.Mean((x, y) => Picture.Channels[channel][x, y])));

    private static double Square(double value) => value * value;

    private (double Mean, double Variance) Moments(Func<int, int, double> value)
    {
        double mean = Picture.Mean(value);
        return (mean, Picture.Mean((x, y) => Square(value(x, y) - mean)));
    }
}
