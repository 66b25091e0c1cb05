namespace Evenlight.Tests;

[TestClass]
public class MeasureTests
{
    [TestMethod]
    public void MeasuresOfAPhotoMatchNumPyAndSciPy()
    {
        var m = new ImageMeasures(Images.Sample("chelsea.png"));
        double[] actual = [m.Mean(), m.StandardDeviation(), m.SpatialFrequency(), m.AverageGradient(), m.EdgeIntensity(), m.Eme(), m.Emec(), m.Colorfulness(), m.Cqe()];
        double[] expected = [119.4671, 32.1220, 12.5413, 4.7654, 47.7831, 9.4740, 24.4693, 0.4131, 1.0611];
        Assert.IsLessThan(1e-3, expected.Zip(actual, (a, b) => Math.Abs(a - b)).Max(), string.Join(' ', actual));
    }

    [TestMethod]
    public void ComparisonsMatchScikitImage()
    {
        PixelView photo = Images.Sample("chelsea.png");
        var pair = new ImageComparison(new(photo.Map((level, c) => Math.Floor(level * (3 + c) / 6) + 20)), new(photo));
        Assert.AreEqual(17.25264, pair.Psnr(), 1e-4);
        Assert.AreEqual(0.905568, pair.Ssim(), 1e-5);
        Assert.AreEqual(18.549, pair.Ciede2000(), 0.01);
    }

    [TestMethod]
    [DataRow(50f, 2.6772f, -79.7751f, 50f, 0f, -82.7485f, 2.0425)]
    [DataRow(50f, 2.5f, 0f, 73f, 25f, -18f, 27.1492)]
    [DataRow(50f, 2.49f, -0.001f, 50f, -2.49f, 0.0009f, 7.1792)]
    [DataRow(50f, 2.49f, -0.001f, 50f, -2.49f, 0.0011f, 7.2195)]
    [DataRow(50f, 0f, 0f, 50f, -1f, 2f, 2.3669)]
    public void ColorDifferenceMatchesSharmasTestData(float l1, float a1, float b1, float l2, float a2, float b2, double expected) =>
        Assert.AreEqual(expected, ColorDifference.Between(new(l1, a1, b1), new(l2, a2, b2)), 1e-4);

    [TestMethod]
    public void VisibilityCountsEdgesThatRiseAboveFivePercent()
    {
        // A step of 4 in 100 is invisible and one of 40 is visible. Tripled, both are, with three times the gradient.
        var pair = new ImageComparison(new(Steps(3)), new(Steps(1)));
        Assert.AreEqual(1, pair.Visibility().NewEdges, 1e-9);
        Assert.AreEqual(3, pair.Visibility().GradientRatio, 1e-9);

        static PixelView Steps(int gain) => Images.Create(30, 12, Images.Gray, (x, _, _) => 100 + (gain * (x < 9 ? 0 : x < 21 ? 4 : 44)));
    }

    [TestMethod]
    public void AnUnchangedColourPhotoHasUnitGainAndNoNonlinearity()
    {
        var photo = new ImageMeasures(Images.Sample("chelsea.png"));
        (double gain, double nonlinearity, _) = new ImageComparison(photo, photo).Transfer();
        Assert.AreEqual(1, gain, 1e-9);
        Assert.AreEqual(0, nonlinearity, 1e-9);
    }

    [TestMethod]
    public void TransferMeasuresFollowTheirDefinitions()
    {
        // Steps of 10, 10, 30 become 20, 0, 70; levels 10 and 20 merge.
        var pair = new ImageComparison(new(Images.Counts((20, 2), (90, 1))), new(Images.Counts((10, 1), (20, 1), (50, 1))));
        (double gain, double nonlinearity, int distortion) = pair.Transfer();
        Assert.AreEqual(90.0 / 50, gain, 1e-9);
        Assert.AreEqual(Math.Sqrt((20 * 20) + (50 * 50)), nonlinearity, 1e-9);
        Assert.AreEqual(10, distortion);
        Assert.AreEqual(50.0 / 3, pair.MeanBrightnessError(), 1e-9);
        Assert.AreEqual(45, new Illuminant(1, 0, 0).AngleTo(new(3, 3, 0)), 1e-9);
    }
}
