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
        PixelView billows = Images.Sample("chelsea.png");
        PixelView overcast = Images.Create(billows.Width, billows.Height, Images.Rgb, (x, y, c) => 182 + (3 * c) + (0.27 * billows.LumaAt(x, y)));
        Assert.IsGreaterThan(128, overcast.With(Methods.Named(method)).Levels().Min());
    }

    private static PixelView Hazy(PixelView photo, double share) => photo.Map((level, c) => double.Lerp(level, Air[c], share));
}
