namespace Evenlight;

/// <summary>Measures of an image against a reference: its original, or what it should look like.</summary>
public sealed class ImageComparison
{
    private readonly ImageMeasures image;
    private readonly ImageMeasures reference;

    /// <summary>Pairs two images of the same size.</summary>
    public ImageComparison(ImageMeasures image, ImageMeasures reference)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentNullException.ThrowIfNull(reference);
        (this.image, this.reference) = (image, reference);
        if (After.Width != Before.Width || After.Height != Before.Height)
        {
            throw new ArgumentException($"The reference is {Before.Width}x{Before.Height}, but the image is {After.Width}x{After.Height}.");
        }
    }

    private Picture After => image.Picture;

    private Picture Before => reference.Picture;

    /// <summary>The peak signal-to-noise ratio over red, green and blue, in decibels; infinite for equal images.</summary>
    public double Psnr() =>
        10 * Math.Log10(255 * 255 / After.Channels.Zip(Before.Channels, (a, b) => After.Mean((x, y) => (a[x, y] - b[x, y]) * (a[x, y] - b[x, y]))).Average());

    /// <summary>The structural similarity in uniform 7 x 7 windows, averaged over red, green and blue.</summary>
    public double Ssim() => After.Channels.Zip(Before.Channels, (a, b) => StructuralSimilarity.Of(After, a, b)).Average();

    /// <summary>The mean CIEDE2000 colour difference, taking both images as sRGB.</summary>
    public double Ciede2000() => ColorDifference.Mean(After, Before);

    /// <summary>The absolute difference in mean brightness, in 8-bit levels.</summary>
    public double MeanBrightnessError() => Math.Abs(image.Mean() - reference.Mean());

    /// <summary>The angle between the two mean colours, in degrees.</summary>
    public double AngularError() => image.MeanColor().AngleTo(reference.MeanColor());

    /// <summary>
    /// Hautiere's e, the relative rise in the number of visible edges, and r, the geometric mean of the gradient
    /// ratio on the image's visible edges. Either is NaN if there are no such edges.
    /// </summary>
    public (double NewEdges, double GradientRatio) Visibility() => VisibleEdges.Compare(After, Before);

    /// <summary>
    /// Xu's G and NL and Wu's tone distortion D, for the curve that takes each luma level of the reference to its
    /// mean luma in the image.
    /// </summary>
    public (double ContrastGain, double Nonlinearity, int ToneDistortion) Transfer()
    {
        (double[] counts, double[] sums) = (new double[256], new double[256]);
        for (int i = 0; i < Before.Luma.Values.Length; i++)
        {
            int level = (int)(Before.Luma.Values[i] + 0.5f);
            counts[level]++;

            // The rounding of the input is taken off the output too, so that no change measures as none.
            sums[level] += level + (After.Luma.Values[i] - Before.Luma.Values[i]);
        }

        int[] levels = [.. Enumerable.Range(0, 256).Where(level => counts[level] > 0)];
        double[] outputs = Array.ConvertAll(levels, level => sums[level] / counts[level]);
        (double gain, double nonlinearity) = new OccupiedLevels(new(counts)).Measure([.. outputs.Select((output, k) => output - (k == 0 ? 0 : outputs[k - 1]))]);
        return (gain, nonlinearity, levels.Zip(outputs).GroupBy(pair => Math.Round(pair.Second), pair => pair.First).Max(merged => merged.Max() - merged.Min()));
    }
}
