namespace Evenlight.Tests;

[TestClass]
public class WhiteBalanceTests
{
    [TestMethod]
    [DataRow(LightEstimator.GrayWorld, 7, 120, 60, 30)]
    [DataRow(LightEstimator.MaxRgb, 7, 200, 80, 40)]
    [DataRow(LightEstimator.ShadesOfGray, 2, 144.222, 63.2456, 31.6228)]
    [DataRow(LightEstimator.GrayEdge, 1, 160, 40, 20)]
    public void EstimatorsFollowEquations4And5(LightEstimator estimator, double norm, double red, double green, double blue)
    {
        var image = PixelView.FromMemory<byte>(new byte[] { 200, 80, 40, 40, 40, 20 }, 2, 1, Images.Rgb);
        WhiteBalanceOptions options = WhiteBalanceOptions.AsPublished with { Estimator = estimator, Norm = norm };
        Assert.AreEqual(0, options.Solve(new(image)).Illuminant.AngleTo(new(red, green, blue)), 0.01);
        double rms = Math.Sqrt(((red * red) + (green * green) + (blue * blue)) / 3);
        Assert.AreEqual(20 * rms / blue, image.With(options).At(1, 0, 2), 0.51);
    }

    [TestMethod]
    public void RefinedEstimatorsIgnoreClippedPixelsAndKeepThemWhite()
    {
        PixelView image = Images.Create(100, 100, Images.Rgb, (x, y, c) => x < 40 ? 255 : (150 - (30 * c)) * (0.6 + (y / 250.0)));
        PixelView result = image.With(new WhiteBalanceOptions { Estimator = LightEstimator.GrayWorld });
        Assert.AreEqual(result.At(70, 50, 0), result.At(70, 50, 2), 2);
        Assert.AreEqual(255, result.Slice(new(0, 0, 40, 100)).Levels().Min());
    }

    [TestMethod]
    [DataRow(LightEstimator.GrayWorld, 1, 2.28)]
    [DataRow(LightEstimator.ShadesOfGray, 7, 4.19)]
    [DataRow(LightEstimator.MaxRgb, double.PositiveInfinity, 10.82)]
    public void MedianErrorsOnMeasuredLightsMatchAnIndependentRun(LightEstimator estimator, double alpha, double expected)
    {
        double[] errors = [.. MeasuredLights.Photos.Select(shot =>
        {
            var analysis = new ImageAnalysis(shot.Sensor);
            Illuminant estimate = (WhiteBalanceOptions.AsPublished with { Estimator = estimator }).Solve(analysis).Illuminant;
            Assert.AreEqual(estimate, (GeneralizedOptions.MaxRgb with { Alpha = alpha }).Solve(analysis).Illuminant);
            return estimate.AngleTo(new(shot.Light[0], shot.Light[1], shot.Light[2]));
        }).Order()];
        Assert.AreEqual(expected, (errors[14] + errors[15]) / 2, 0.01);
    }
}
