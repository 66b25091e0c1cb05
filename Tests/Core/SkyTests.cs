namespace Evenlight.Tests;

/// <summary>Skies, which have no black and no grey and are none the worse for it.</summary>
[TestClass]
public class SkyTests
{
    private static readonly System.Drawing.Rectangle Above = new(0, 0, 220, 40);

    [TestMethod]
    [DataRow("generalized", false)]
    [DataRow("generalized", true)]
    [DataRow("illumination", false)]
    [DataRow("illumination", true)]
    [DataRow("white-balance", false)]
    [DataRow("white-balance", true)]
    public void AClearSkyStaysBlue(string method, bool hasBird)
    {
        PixelView sky = Sky(hasBird);
        Assert.IsGreaterThan(0.9 * BlueOf(sky), BlueOf(sky.With(Methods.Named(method))));

        static double BlueOf(PixelView photo) => 1 - (photo.At(20, 150, 0) / photo.At(20, 150, 2));
    }

    [TestMethod]
    public void TheContrastToneCurveHasNoCornerToDrawARingInASky()
    {
        // The eye sees a line where a gradient's slope changes by half within a few levels.
        ToneCurve curve = new ContrastToneOptions().Solve(new(VividnessTests.HazyDesert())).Curves[0];
        double[] steps = [.. Enumerable.Range(0, 85).Select(i => curve.Map((i + 1) / 85.0) - curve.Map(i / 85.0))];
        Assert.IsLessThan(1.5, steps.Zip(steps.Skip(1), (a, b) => Math.Max(a / b, b / a)).Max());
    }

    [TestMethod]
    public void AClearSkyIsNotStretchedIntoBands()
    {
        // From row to row it changes by one level at most.
        PixelView result = Sky(hasBird: false).With(new GeneralizedOptions());
        Assert.IsLessThanOrEqualTo(2, Enumerable.Range(1, result.Height - 1).Max(y => Math.Abs(result.At(20, y) - result.At(20, y - 1))));
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Defaults), typeof(Methods))]
    public void NoDefaultStretchesAClearSkyByMuchMoreThanHalf(string method)
    {
        PixelView sky = Sky(hasBird: true), result = sky.With(Methods.Named(method));
        Assert.IsLessThan(1.7 * (sky.LumaAt(20, 160) - sky.LumaAt(20, 40)), result.LumaAt(20, 160) - result.LumaAt(20, 40));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    [DataRow("white-balance")]
    public void ASkyBehindASilhouetteStaysBlue(string method)
    {
        PixelView sky = Sky(hasBird: false), texture = Images.Sample("chelsea.png");
        PixelView tower = Images.Create(300, 200, Images.Rgb, (x, y, c) => y > 170 || (y > 40 && x is > 125 and < 175) ? 8 + (0.2 * texture.At(x, y, c)) : sky.At(x, y, c));
        PixelView result = tower.With(Methods.Named(method));
        Assert.IsLessThan(1.1 * sky.At(20, 150, 0) / sky.At(20, 150, 2), result.At(20, 150, 0) / result.At(20, 150, 2));
    }

    [TestMethod]
    public void ThePublishedRuleTowardTheMiddleDoesNotSpareASky()
    {
        // The same faint gradient in blue and in orange: both are dull enough for the highest contrast.
        var published = SpecificationOptions.AsPublished with { Rule = SpecificationRule.TowardMiddle };
        double[] blue = [90, 140, 200];
        PixelView sky = Images.Create(300, 200, Images.Rgb, (_, y, c) => blue[c] + (y / 5.0));
        PixelView wall = Images.Create(300, 200, Images.Rgb, (x, y, c) => sky.At(x, y, 2 - c));
        Assert.AreEqual(published.Solve(new ImageAnalysis(wall)).Contrast, published.Solve(new ImageAnalysis(sky)).Contrast);
    }

    [TestMethod]
    public void ADeepSkyIsNotRaisedToWhite()
    {
        PixelView sky = Sky(hasBird: true).Map((level, _) => 0.75 * level);
        Assert.IsLessThan(1.1 * sky.Levels().Average(), sky.With(new GeneralizedOptions()).Levels().Average());
    }

    [TestMethod]
    public void AGrainyDuskSkyStaysBlueWhenLifted()
    {
        var noise = new Random(1);
        PixelView dusk = Sky(hasBird: true).Map((level, _) => (0.14 * level) + noise.Next(-1, 2));
        Illuminant lifted = new ImageMeasures(dusk.With(new GeneralizedOptions())).MeanColor();
        Assert.IsGreaterThan(1.3 * lifted.Red, lifted.Blue);
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AnEveningSkyOverDarkLandDoesNotTurnTeal(string method)
    {
        // The land is lit by the sky alone, and a lamp is white. Teal has green nearly level with blue.
        (double[] sky, double[] land) = ([35, 85, 160], [0.07, 0.11, 0.22]);
        PixelView texture = Images.Sample("astronaut.png");
        PixelView evening = Images.Create(512, 400, Images.Rgb, (x, y, c) => x is > 60 and < 70 && y is > 60 and < 70 ? 255 : y < 120 ? sky[c] : texture.LumaAt(x, y) * land[c]);
        PixelView result = evening.With(Methods.Named(method));
        Assert.IsLessThan(0.8 * result.At(300, 60, 2), result.At(300, 60, 1));
    }

    [TestMethod]
    [DataRow(250)]
    [DataRow(255)]
    public void ALakeWithAShoreOfDarkTreesStaysBlue(int blueOfSky)
    {
        // Ripples keep the water from passing for open sky, so only the trees show that the light is not blue.
        (int[] sky, int[] trees, int[] water) = ([200, 228, blueOfSky], [38, 62, 16], [90, 120, 155]);
        PixelView ripples = Images.Sample("chelsea.png");
        PixelView lake = Images.Create(ripples.Width, ripples.Height, Images.Rgb, (x, y, c) => y < 100 ? sky[c] : y < 112 ? trees[c] : water[c] * ripples.LumaAt(x, y) / 130);
        Illuminant result = new ImageMeasures(lake.With(new GeneralizedOptions()).Slice(new(0, 120, 450, 180))).MeanColor();
        Assert.IsGreaterThan(1.25 * result.Red, result.Blue);
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    [DataRow("white-balance")]
    public void SunlitCloudsInADeepSkyStayWhiteAndTheSkyBlue(string method)
    {
        // The shade in a cloud is lit by the sky, so no part of one is red.
        PixelView photo = Clouds([30, 55, 95], [230, 234, 230]), result = photo.With(Methods.Named(method));
        Assert.IsLessThan(4, Enumerable.Range(0, result.Width).Max(x => result.At(x, 50, 0) - result.At(x, 50, 1)));
        Assert.IsGreaterThan(0.8 * (95 - 30), result.At(20, 290, 2) - result.At(20, 290, 0));
    }

    [TestMethod]
    public void ABrightSkyWithBurntCloudsIsTakenForNeitherOverexposureNorACast()
    {
        PixelView photo = Clouds([140, 180, 245], [255, 255, 255]);
        Assert.IsLessThan(4, Images.DeltaE(photo, photo.With(new GeneralizedOptions())));
    }

    [TestMethod]
    [DataRow(20, 95, 180)]
    [DataRow(45, 85, 150)]
    [DataRow(30, 80, 165)]
    public void ADeepSkyBehindThinBurntCloudsIsNoCast(int red, int green, int blue)
    {
        PixelView photo = Clouds([red, green, blue], [280, 280, 280], clearing: 0.5, softness: 100);
        Assert.IsLessThan(4, Images.DeltaE(photo, photo.With(new GeneralizedOptions())));
    }

    [TestMethod]
    [DataRow(212, 226, 242)]
    [DataRow(205, 222, 240)]
    public void APaleSkyOverWarmLandStaysBlue(int red, int green, int blue)
    {
        PixelView view = Landscape(sky: [red, green, blue], land: [170, 135, 100]);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.7 * view.Slice(Above).CastInDegrees(), view.With(options).Slice(Above).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    public void TheSameBlueGoesIfItTintsGreyLandToo()
    {
        PixelView view = Landscape(sky: [205, 222, 240], land: [123, 133, 144]);
        Assert.IsLessThan(0.5 * view.CastInDegrees(), view.With(new WhiteBalanceOptions()).CastInDegrees());
    }

    [TestMethod]
    public void ACoolCastGoesFromWarmLandWithoutAJumpAsItGrows()
    {
        PixelView overcast = Landscape(sky: [240, 240, 240], land: [170, 135, 100]);
        PixelView[] results = [.. Enumerable.Range(0, 101).Select(step => overcast
            .Map((level, c) => level * Math.Exp(-0.002 * step * (2 - c)), SampleType.SixteenBit).With(new WhiteBalanceOptions()))];
        Assert.IsLessThan(1, Images.LargestStep(results));
        Assert.IsLessThan(1, results[^1].Slice(Above).CastInDegrees());
    }

    [TestMethod]
    public void AFadedPhotoWithBlueShadowsIsNotTakenForSky()
    {
        double[] veil = [40, 58, 80];
        PixelView photo = Images.Sample("astronaut.png"), faded = photo.Map((level, c) => double.Lerp(veil[c], 225, level / 255));
        Assert.IsLessThan(Images.DeltaE(photo, faded) / 2, Images.DeltaE(photo, faded.With(new GeneralizedOptions())));
    }

    [TestMethod]
    public void FullCastRemovalNeutralizesEvenASky() =>
        Assert.IsLessThan(3, Sky(hasBird: true).With(new GeneralizedOptions { CastRemoval = 2 }).CastInDegrees());

    /// <summary>Clouds with ragged edges, which thin out toward clear sky at the bottom.</summary>
    private static PixelView Clouds(int[] sky, int[] cloud, double clearing = 0.8, double softness = 60)
    {
        PixelView billows = Images.Sample("chelsea.png");
        return Images.Create(billows.Width, billows.Height, Images.Rgb, (x, y, c) => double.Lerp(sky[c], cloud[c], Math.Clamp((billows.LumaAt(x, y) - 20 - (clearing * y)) / softness, 0, 1)));
    }

    /// <summary>A plain sky, which is the brightest thing, over land with light and deep shade.</summary>
    private static PixelView Landscape(int[] sky, int[] land)
    {
        PixelView rocks = Images.Sample("astronaut.png");
        return Images.Create(250, 170, Images.Rgb, (x, y, c) => y < 50 ? sky[c] : land[c] * rocks.LumaAt(2 * x, 3 * y) / 255);
    }

    private static PixelView Sky(bool hasBird)
    {
        (int[] zenith, int[] horizon) = ([85, 130, 195], [140, 175, 220]);
        return Images.Create(300, 200, Images.Rgb, (x, y, c) => hasBird && x is > 140 and < 165 && y is > 95 and < 105 ? 25 : double.Lerp(zenith[c], horizon[c], y / 199.0));
    }
}
