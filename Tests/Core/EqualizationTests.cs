using OpenCvSharp;

namespace Evenlight.Tests;

[TestClass]
public class EqualizationTests
{
    [TestMethod]
    public void EqualizesByTheCumulativeHistogram() =>
        CollectionAssert.AreEqual(new byte[] { 0, 102, 102, 153, 255, 255 }, Images.Counts((52, 1), (60, 2), (61, 1), (150, 2)).With(EqualizationOptions.AsPublished).Bytes());

    [TestMethod]
    public void BiEqualizationKeepsEachSideOfTheMeanInItsRange()
    {
        // The mean is 100. Below it: 100 * (1/4, 1). Above it: 101 + 154 * (1/2, 1).
        PixelView result = Images.Counts((20, 1), (80, 3), (140, 1), (200, 1)).With(BiHistogramOptions.AsPublished);
        CollectionAssert.AreEqual(new byte[] { 25, 100, 100, 100, 178, 255 }, result.Bytes());
    }

    [TestMethod]
    public void TheMinimumErrorSplitBeatsEveryOther()
    {
        PixelView image = Images.Scene(30, 20, new(ChannelLayout.Gray, SampleType.EightBit));
        double[] levels = [.. image.Levels()];
        double least = Enumerable.Range(0, 256).Min(split =>
        {
            int lower = levels.Count(level => level <= split);
            return Math.Abs(levels.Select(level => (level, Rank: levels.Count(other => other <= level)))
                .Average(p => (p.level <= split ? (double)split * p.Rank / lower : split + 1 + ((254.0 - split) * (p.Rank - lower) / (levels.Length - lower))) - p.level));
        });
        ToneCurve curve = (BiHistogramOptions.AsPublished with { Split = HistogramSplit.MinimumBrightnessError }).Solve(new(image)).Curves[0];
        Assert.AreEqual(least, Math.Abs(levels.Average(level => (255 * curve.Map(level / 255)) - level)), 1e-4);
    }

    [TestMethod]
    public void ADeepTileOfNearlyOneValueSpreadsItsExcessEvenly()
    {
        // With all but 1/256 of the counts spread evenly, the curve is the identity to within two levels.
        PixelView tile = Images.Create(20, 20, new(ChannelLayout.Gray, SampleType.SixteenBit), (x, y, _) => x + y == 0 ? 40 : 150);
        Assert.IsLessThan(2, Images.LargestDifference(tile, tile.With(ClaheOptions.AsPublished with { Tiles = 1, ClipLimit = 1 })));
    }

    [TestMethod]
    [DataRow("astronaut.png", 8, 2)]
    [DataRow("chelsea.png", 8, 2)]
    [DataRow("coffee.png", 16, 40)]
    [DataRow("coffee.png", 3, 1)]
    [DataRow("rocket.jpg", 32, 3.5)]
    public void GreyResultsAreWithinOneLevelOfOpenCv(string sample, int tiles, double clipLimit)
    {
        PixelView photo = Images.Sample(sample);
        PixelView gray = Images.Create(photo.Width, photo.Height, Images.Gray, (x, y, _) => photo.LumaAt(x, y));
        Assert.IsLessThanOrEqualTo(1, Images.LargestDifference(OpenCv(gray, mat => Cv2.EqualizeHist(mat, mat)), gray.With(EqualizationOptions.AsPublished)));
        PixelView expected = OpenCv(gray, mat =>
        {
            using CLAHE clahe = Cv2.CreateCLAHE(clipLimit, new(tiles, tiles));
            clahe.Apply(mat, mat);
        });
        Assert.IsLessThanOrEqualTo(1, Images.LargestDifference(expected, gray.With(ClaheOptions.AsPublished with { Tiles = tiles, ClipLimit = clipLimit })));
    }

    private static PixelView OpenCv(PixelView gray, Action<Mat> change)
    {
        byte[] bytes = gray.Bytes();
        try
        {
            using var mat = Mat.FromPixelData(gray.Height, gray.Width, MatType.CV_8UC1, bytes);
            change(mat);
        }
        catch (TypeInitializationException)
        {
            Assert.Inconclusive("OpenCV's native library, which is for Linux x64, does not load here.");
        }

        return PixelView.FromMemory<byte>(bytes, gray.Width, gray.Height, Images.Gray);
    }
}
