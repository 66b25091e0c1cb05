namespace Evenlight.Tests;

/// <summary>Views through thin haze, by Koschmieder's law: a share of every colour is replaced by the light of the air.</summary>
[TestClass]
public class HazeTests
{
    private static readonly double[] Air = [225, 240, 255];

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void ThinHazeClearsByAThirdOrMore(string sample)
    {
        PixelView clear = Images.Sample(sample), hazy = Hazy(clear, 0.17);
        Assert.IsLessThan(Images.DeltaE(hazy, clear) * 2 / 3, Images.DeltaE(hazy.With(new GeneralizedOptions()), clear));
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void ShadowsUnderThickHazeAreNotTakenForTheSea(string sample)
    {
        PixelView clear = Images.Sample(sample), hazy = Hazy(clear, 0.5);
        Assert.IsLessThan(Images.DeltaE(hazy, clear) / 3, Images.DeltaE(hazy.With(new GeneralizedOptions()), clear));
    }

    [TestMethod]
    public void WhiteBalanceLeavesHazeAlone()
    {
        PixelView hazy = Hazy(Images.Sample("astronaut.png"), 0.13);
        Assert.IsGreaterThan(0.9 * hazy.Levels().Min(), hazy.With(new WhiteBalanceOptions()).Levels().Min());
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AnOvercastSkyIsNotClearedIntoAStorm(string method)
    {
        // It holds nothing darker than light grey, and should gain nothing darker than middle grey.
        PixelView overcast = Images.Create(450, 300, Images.Rgb, (x, y, c) => 190 + (3 * c) + (y / 10.0) + (8 * Math.Sin((x / 90.0) + (y / 25.0))));
        Assert.IsGreaterThan(128, overcast.With(Methods.Named(method)).Levels().Min());
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void AViewThatIsAsPaleButHasDetailClearsByTwoThirdsOrMore(string sample)
    {
        PixelView clear = Images.Sample(sample), pale = clear.Map((level, _) => 160 + (level / 3));
        Assert.IsLessThan(Images.DeltaE(pale, clear) / 3, Images.DeltaE(pale.With(new GeneralizedOptions()), clear));
    }

    private static PixelView Hazy(PixelView photo, double share) => photo.Map((level, c) => double.Lerp(level, Air[c], share));
}
