using System.Numerics;

namespace Evenlight.Tests;

/// <summary>As a fault grows in steps of about a level or less, no step should change the result by 1 in CIEDE2000.</summary>
[TestClass]
public class ContinuityTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    public void TheSplitOfBiEqualizationFollowsTheMeanWithoutAJump()
    {
        // Each step adds a tenth of a level, which the steepest slope makes 0.22.
        PixelView cat = SmallChanges.Resized(Images.Sample("chelsea.png"), 120);
        ToneCurve[] curves = [.. Enumerable.Range(0, 40).Select(step =>
            new BiHistogramOptions().Solve(new(cat.Map((level, _) => level + (step / 10.0), SampleType.FloatingPoint))).Curves[0])];
        Assert.IsLessThan(0.5, curves.Zip(curves.Skip(1)).Max(pair => Enumerable.Range(0, 256).Max(level => 255 * Math.Abs(pair.First.Map(level / 255.0) - pair.Second.Map(level / 255.0)))));
    }

    [TestMethod]
    [DataRow(0.97)]
    [DataRow(0.45)]
    public void OneFlatColourTakesOverTheHighlightsFromAnotherByDegrees(double gain)
    {
        (int[] yellow, int[] paleBlue) = ([230, 215, 120], [190, 208, 235]);
        PixelView ground = SmallChanges.Resized(Images.Sample("chelsea.png"), 160);
        PixelView[] results = [.. Enumerable.Range(-60, 121).AsParallel().AsOrdered().Select(step =>
            Images.Create(ground.Width, ground.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) =>
                gain * (y > 40 ? ground.LumaAt(x, y) * yellow[c] / 255 : x < 80 ? yellow[c] : paleBlue[c] + 3 + (step / 10.0))).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    public void WhereThereIsNoSkyALevelAtThePeakDoesNotRuleOutACoolLight()
    {
        // The glints are white, and JPEG moves them across the limit of clipping.
        PixelView texture = Images.Sample("chelsea.png");
        double[] cool = [0.6, 0.8, 1];
        PixelView[] results = [.. Enumerable.Range(243, 13).AsParallel().AsOrdered().Select(peak =>
            Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
                x % 90 < 12 && y % 90 < 12 ? peak : cool[c] * texture.LumaAt(x, y) * (((x / 15) + (y / 15)) % 2 == 0 ? 1.2 : 0.5)).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void AThickeningVeilIsRemovedWithoutAJump(string sample)
    {
        // Each step raises black by one level and lowers white by half of one.
        PixelView photo = Images.Sample(sample).Slice(new(100, 50, 240, 200));
        PixelView[] results = [.. Enumerable.Range(0, 70).Select(veil => photo.Map((level, _) => veil + (level * (1 - (1.5 * veil / 255))), SampleType.SixteenBit).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    [DataRow(0, 0.3, 1, DisplayName = "blue")]
    [DataRow(0.5, 0, 1, DisplayName = "violet")]
    [DataRow(1, 0, 0.8, DisplayName = "magenta")]
    public void AVeilBecomesTooColourfulForOneByDegrees(double red, double green, double blue) =>
        Assert.IsLessThan(1, LargestStepAsBlackIsTinted([red, green, blue]));

    [TestMethod]
    [DataRow(0, DisplayName = "green")]
    [DataRow(0.8, DisplayName = "teal")]
    public void ABleachedPrintBecomesAGreenClothInStepsOfLessThanTwo(double blue)
    {
        // This misses the goal of 1: the whole of a deep tint comes back along the way.
        Assert.IsLessThan(2, LargestStepAsBlackIsTinted([0, 1, blue]));
    }

    [TestMethod]
    public void ADimFaceUnderAWarmCastBrightensWithoutAJump()
    {
        PixelView face = Images.Sample("astronaut.png").Slice(new(170, 70, 110, 120));
        AssertNoJump(face, steps: 60, step => new Vector3(1, 0.85f, 0.65f) * (0.35f + (0.004f * step)));
    }

    [TestMethod]
    [DataRow("astronaut.png", 0.3f)]
    [DataRow("astronaut.png", 0.5f)]
    [DataRow("coffee.png", 0.3f)]
    [DataRow("coffee.png", 0.5f)]
    public void DimLightTurnsFromThePinkOfSkinToTheYellowOfALampByDegrees(string sample, float exposure) =>
        AssertNoJump(Images.Sample(sample), steps: 50, step => new Vector3(1, 0.68f + (0.004f * step), 0.65f) * exposure);

    [TestMethod]
    [DataRow(0.95f)]
    [DataRow(1f)]
    [DataRow(1.05f)]
    public void ACoolCastThatTurnsAWarmSceneGreyIsRemovedWithoutAJump(float green)
    {
        // The white point finds the cast, while the vote passes through a neutral light, which has no hue to agree with.
        AssertNoJump(Images.Sample("coffee.png"), steps: 100, step => new(1 - (0.005f * step), (1 - (0.003f * step)) * green, 1.05f));
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void ARedSlideGoesFromMonochromeToColourByDegrees(string sample)
    {
        // Each step adds a 400th of the photo's chroma.
        (int[] black, int[] white) = ([110, 25, 25], [235, 215, 190]);
        PixelView photo = SmallChanges.Resized(Images.Sample(sample), 100);
        PixelView[] results = [.. Enumerable.Range(0, 200).AsParallel().AsOrdered().Select(step =>
            Images.Create(photo.Width, photo.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) =>
                double.Lerp(black[c], white[c], double.Lerp(photo.LumaAt(x, y), photo.At(x, y, c), step / 400.0) / 255)).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    /// <summary>Each step adds the given levels to the black of a faded photo.</summary>
    private static double LargestStepAsBlackIsTinted(double[] tint) => new[] { "astronaut.png", "coffee.png" }.Max(sample =>
    {
        PixelView photo = SmallChanges.Resized(Images.Sample(sample), 100);
        return Images.LargestStep(Enumerable.Range(0, 150).AsParallel().AsOrdered().Select(step =>
            photo.Map((level, c) => double.Lerp(25 + (step * tint[c]), 230, level / 255), SampleType.SixteenBit).With(Default)));
    });

    private static void AssertNoJump(PixelView photo, int steps, Func<int, Vector3> gainsAt)
    {
        PixelView small = SmallChanges.Resized(photo, 100);
        PixelView[] results = [.. Enumerable.Range(0, steps).AsParallel().AsOrdered().Select(gainsAt).Select(gains =>
            small.Map((level, c) => level * gains[c], SampleType.SixteenBit).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }
}
