namespace Evenlight.Tests;

/// <summary>Keeps the defaults within their goals, in mean CIEDE2000 on the reference pairs.</summary>
[TestClass]
public class ScoreTests
{
    [TestMethod]
    [DataRow("generalized", "good", 2.5)]
    [DataRow("generalized", "cast", 4.2)]
    [DataRow("generalized", "faded", 6.0)]
    [DataRow("generalized", "dark", 15.5)]
    [DataRow("generalized", "exposure", 10.0)]
    [DataRow("illumination", "good", 4.0)]
    [DataRow("illumination", "exposure", 10.0)]
    [DataRow("white-balance", "good", 3.0)]
    [DataRow("white-balance", "cast", 6.0)]
    [DataRow("contrast-tone", "good", 6.0)]
    [DataRow("specify", "good", 6.0)]
    public void MeanColorDifferenceIsWithinItsGoal(string method, string set, double goal)
    {
        double[] differences = [.. Pairs(method, set).Select(pair => pair.Ciede2000())];
        Assert.IsLessThan(goal, differences.Average());
        Assert.IsTrue(method != "generalized" || set != "good" || differences.Max() < 8, $"The worst harm is {differences.Max()}.");
    }

    [TestMethod]
    public void IlluminationRecoversDarkPhotos()
    {
        var scores = Pairs("illumination", "dark").Select(pair => (Psnr: pair.Psnr(), Ssim: pair.Ssim())).ToList();
        Assert.IsGreaterThanOrEqualTo(17, scores.Average(score => score.Psnr));
        Assert.IsGreaterThanOrEqualTo(0.68, scores.Average(score => score.Ssim));
    }

    private static ParallelQuery<ImageComparison> Pairs(string method, string set) =>
        Directory.GetFiles(Places.Shared($"photos/pairs/{set}/input")).AsParallel().Select(path => new ImageComparison(
            new(Images.Load(path).With(Methods.Named(method))),
            new(Images.Load(Places.Shared($"photos/pairs/{(set is "dark" or "exposure" ? set + "/reference" : "good/input")}/{Path.GetFileName(path)}")))));
}
