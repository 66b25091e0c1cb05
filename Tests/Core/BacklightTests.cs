namespace Evenlight.Tests;

/// <summary>Photos that were exposed for their sky, and dark ones that only look so.</summary>
[TestClass]
public class BacklightTests
{
    private const int Horizon = 190;

    private static readonly GeneralizedOptions Default = new();
    private static readonly int[] Sky = [205, 220, 240];
    private static readonly PixelView Portrait = Images.Sample("astronaut.png");
    private static readonly System.Drawing.Rectangle Ground = new(0, Horizon, 512, 512 - Horizon);

    [TestMethod]
    public void AFaceInShadeComesOutByAStop()
    {
        // With a gamma of 2.2, one stop is a factor of 1.37 in level.
        var face = new System.Drawing.Rectangle(195, 110 + Horizon, 60, 40);
        PixelView photo = Backlit(0.22);
        Assert.IsGreaterThan(1.37 * photo.Slice(face).Levels().Average(), photo.With(Default).Slice(face).Levels().Average());
    }

    [TestMethod]
    public void TheSkyAndTheBlacksStayAsTheShadeOpens()
    {
        PixelView photo = Backlit(0.22), result = photo.With(Default);
        Assert.IsLessThan(4, Images.DeltaE(photo.Slice(new(100, 0, 400, Horizon)), result.Slice(new(100, 0, 400, Horizon))));
        Assert.IsLessThan(2, photo.Levels().Zip(result.Levels()).Where(pair => pair.First <= 1).Max(pair => pair.Second - pair.First));
    }

    [TestMethod]
    [DataRow(110, 150, 215, DisplayName = "a deep sky")]
    [DataRow(230, 120, 60, DisplayName = "a sunlit roof")]
    public void ALitThingKeepsItsColourAsTheShadeOpens(int red, int green, int blue)
    {
        int[] color = [red, green, blue];
        var thing = new System.Drawing.Rectangle(400, 0, 100, 60);
        PixelView backlit = Backlit(0.22), photo = Images.Create(512, 512, Images.Rgb, (x, y, c) => thing.Contains(x, y) ? color[c] : backlit.At(x, y, c));
        PixelView result = photo.With(Default);
        Assert.IsGreaterThan(1.37 * photo.Slice(Ground).Levels().Average(), result.Slice(Ground).Levels().Average());
        Assert.IsGreaterThan(0.9 * Hues.MeanChroma(photo.Slice(thing)), Hues.MeanChroma(result.Slice(thing)));
    }

    [TestMethod]
    public void OpenedShadeLosesSomeOfTheSkysBlue()
    {
        double[] skylight = [0.17, 0.2, 0.28];
        PixelView photo = UnderSky((x, y, c) => skylight[c] * Portrait.LumaAt(x, y)), result = photo.With(Default).Slice(Ground), shade = photo.Slice(Ground);
        Assert.IsLessThan(0.9 * Hues.MeanChroma(shade) / shade.Levels().Average(), Hues.MeanChroma(result) / result.Levels().Average());
    }

    [TestMethod]
    public void TheReportedCurvesHoldTheOpeningOfGreyShade()
    {
        PixelView photo = Backlit(0.22), ramp = Images.Create(256, 1, new(ChannelLayout.Rgb, SampleType.FloatingPoint), (x, _, _) => x), result = ramp.Copy();
        Adjustment adjustment = new GeneralizedOptions { CastRemoval = 0 }.Solve(new(photo));
        adjustment.Apply(ramp, result);
        Assert.IsGreaterThan(1.37 * 30, result.At(30, 0));
        Assert.IsLessThan(0.5, Images.LargestDifference(ramp.Map((level, c) => 255 * adjustment.Curves[c].Map(level / 255), SampleType.FloatingPoint), result));
    }

    [TestMethod]
    public void ASilhouetteStaysDark()
    {
        var noise = new Random(1);
        PixelView result = UnderSky((x, _, _) => (x < 60 ? 0 : 16) + noise.Next(-3, 4)).With(Default);
        Assert.IsLessThan(20, result.Slice(Ground with { X = 100, Width = 400 }).Levels().Average());
    }

    [TestMethod]
    public void TheRoomBehindAFlashStaysDark()
    {
        // The same shade as under the sky, but what is lit has the colour of skin.
        int[] skin = [240, 195, 170];
        PixelView photo = Images.Create(512, 512, Images.Rgb, (x, y, c) => y >= Horizon ? 0.22 * Portrait.At(x, y - Horizon, c) : x < 20 ? 255 : skin[c]);
        Assert.IsLessThan(1.1 * photo.Slice(Ground).Levels().Average(), photo.With(Default).Slice(Ground).Levels().Average());
    }

    [TestMethod]
    public void SpecifyDoesNotWashOutAFaceInAFlashToLiftTheRoom()
    {
        // A third of a stop is a factor of 1.11 in level.
        var face = new System.Drawing.Rectangle(195, 110, 60, 40);
        PixelView photo = Images.Create(1200, 512, Images.Rgb, (x, y, c) => Portrait.At(x % 512, y, c) * (x is > 130 and < 400 ? 1 : 0.12));
        Assert.IsLessThan(1.11 * photo.Slice(face).Levels().Average(), photo.With(new SpecificationOptions()).Slice(face).Levels().Average());
    }

    [TestMethod]
    public void DeepeningShadeIsOpenedWithoutAJump()
    {
        // Each step takes one level from the brightest of the shade.
        PixelView[] results = [.. Enumerable.Range(30, 90).AsParallel().AsOrdered().Select(white => Backlit(white / 255.0).With(Default).Slice(new(150, 200, 150, 100)))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    public void IlluminationOpensShadeThatHoldsLittleBlack()
    {
        // A person on a pavement, both in the shadow of a house. Flare leaves next to nothing below level 35.
        var face = new System.Drawing.Rectangle(195, 110 + Horizon, 60, 40);
        PixelView photo = UnderSky((x, y, c) => x < 40 ? 0 : x is > 120 and < 340 ? 35 + (0.15 * Portrait.At(x, y, c)) : 45 + (0.1 * y));
        Assert.IsGreaterThan(1.37 * photo.Slice(face).Levels().Average(), photo.With(new IlluminationOptions()).Slice(face).Levels().Average());
    }

    [TestMethod]
    public void AFaceInTheOpenShadeOfABlueSkyComesOutToo()
    {
        // Such a sky lights the pavement, so little of the shade is deep.
        int[] blue = [150, 190, 240];
        var face = new System.Drawing.Rectangle(195, 110 + Horizon, 60, 40);
        PixelView photo = Images.Create(512, 512, Images.Rgb, (x, y, c) =>
            y < Horizon ? (x < 30 ? 255 : blue[c]) : x < 30 ? 0 : 28 + (0.13 * Portrait.At(x, y - Horizon, c)));
        Assert.IsGreaterThan(1.37 * photo.Slice(face).Levels().Average(), photo.With(Default).Slice(face).Levels().Average());
    }

    [TestMethod]
    public void AGreyBackdropBehindAWhiteThingIsNoShade()
    {
        PixelView photo = Images.Create(600, 400, Images.Rgb, (x, y, c) => x < 30 ? 0 : x is > 200 and < 400 ? 190 + (0.25 * Portrait.At(x, y, 1)) : 45);
        Assert.IsLessThan(1.37 * 45, photo.With(new IlluminationOptions()).At(500, 200));
    }

    [TestMethod]
    public void ACharcoalBackdropBehindAFaceIsNoShade()
    {
        // It is too light to pass for black, and falls off toward the floor.
        PixelView fur = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(450, 300, Images.Rgb, (x, y, c) => double.Hypot(x - 225, y - 150) < 125 ? Math.Min(1.3 * fur.At(x, y, c), 255) : 36 - (0.06 * y));
        Assert.IsLessThan(1.37 * photo.LumaAt(40, 60), photo.With(new IlluminationOptions()).LumaAt(40, 60));
    }

    [TestMethod]
    public void TheLastLevelsAboveBlackAreNotPulledApartIntoBands()
    {
        // Steps of more than 8 levels show as contours.
        PixelView result = UnderSky((x, _, _) => x / 16, horizon: 100).With(new IlluminationOptions { NoiseReduction = 0 });
        Assert.IsLessThanOrEqualTo(8, Enumerable.Range(1, 31).Max(band => Math.Round(result.At((16 * band) + 8, 400) - result.At((16 * band) - 8, 400))));
    }

    [TestMethod]
    public void NoiseThatTouchesBlackLeavesNoBlackSpecksInOpenedShade()
    {
        var noise = new Random(1);
        int[] levels = [.. Enumerable.Range(0, 512 * 512).Select(_ => noise.Next(5))];
        PixelView photo = UnderSky((x, y, c) => x < 200 ? levels[(y * 512) + x] : 0.22 * Portrait.At(x, y, c), horizon: 100);
        System.Drawing.Rectangle curtain = Ground with { Width = 190 };
        (double Before, double After)[] shade = [.. photo.Slice(curtain).Levels().Zip(photo.With(new IlluminationOptions()).Slice(curtain).Levels())];
        Assert.IsGreaterThan(shade.Average(pixel => pixel.After) / 3, shade.Where(pixel => pixel.Before == 0).Average(pixel => pixel.After));
    }

    internal static PixelView Backlit(double shade) => UnderSky((x, y, c) => shade * Portrait.At(x, y, c));

    /// <summary>A pale sky with a white cloud, above the given ground.</summary>
    private static PixelView UnderSky(Func<int, int, int, double> ground, int horizon = Horizon) =>
        Images.Create(512, 512, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) => y >= horizon ? ground(x, y - horizon, c) : x < 80 ? 255 : Sky[c]);
}
