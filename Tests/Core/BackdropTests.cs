namespace Evenlight.Tests;

/// <summary>A black background is never quite 0, and has to stay black all the same.</summary>
[TestClass]
public class BackdropTests
{
    public static IEnumerable<(string, double)> Exposures => Methods.Refined.SelectMany(method => new[] { (method, 1), (method, 0.6) });

    [TestMethod]
    [DynamicData(nameof(Exposures))]
    public void ANoisyBlackBackdropStaysDarkAndItsSubjectUnburnt(string method, double exposure)
    {
        PixelView portrait = Images.Sample("astronaut.png");
        var noise = new Random(1);
        var subject = new System.Drawing.Rectangle(120, 20, 220, 240);
        PixelView stage = Images.Create(700, 500, Images.Rgb, (x, y, c) => subject.Contains(x, y) ? exposure * portrait.At(x, y, c) : noise.Next(5, 12));
        PixelView result = stage.With(Methods.Named(method));
        Assert.IsLessThan(16, result.Slice(new(400, 0, 300, 500)).Levels().Average());
        Assert.IsLessThan(portrait.Slice(subject).Levels().Average() + 15, result.Slice(subject).Levels().Average());
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Refined), typeof(Methods))]
    public void MottledBlackStoneWithWhiteVeinsStaysBlack(string method)
    {
        PixelView mottling = Images.Sample("chelsea.png");
        PixelView stone = Images.Create(mottling.Width, mottling.Height, Images.Rgb, (x, y, _) => y < 250 && (x + y) % 160 < 3 ? 200 : 6 + (0.1 * mottling.LumaAt(x, y)));
        var unveined = new System.Drawing.Rectangle(0, 260, 450, 40);
        Assert.IsLessThan(1.5 * stone.Slice(unveined).Levels().Average(), stone.With(Methods.Named(method)).Slice(unveined).Levels().Average());
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Refined), typeof(Methods))]
    public void ATintedBlackBehindALitSubjectDoesNotTurnNeon(string method)
    {
        double[] purple = [15, 3, 15];
        PixelView result = Stage(purple).With(Methods.Named(method));
        Assert.IsLessThan(2 * (purple[0] - purple[1]), result.At(500, 470, 0) - result.At(500, 470, 1));
    }

    [TestMethod]
    [DataRow(15, 3, 15, DisplayName = "purple")]
    [DataRow(16, 10, 5, DisplayName = "brown")]
    [DataRow(4, 6, 18, DisplayName = "night blue")]
    [DataRow(5, 10, 45, DisplayName = "navy")]
    [DataRow(40, 4, 8, DisplayName = "wine red")]
    public void AGreySubjectDoesNotTakeTheOppositeOfItsBackdropsColour(int red, int green, int blue)
    {
        int[] backdrop = [red, green, blue];
        PixelView fur = Images.Sample("chelsea.png");
        var subject = new System.Drawing.Rectangle(100, 30, 300, 240);
        foreach (double exposure in (double[])[1, 0.5])
        {
            PixelView photo = Images.Create(700, 500, Images.Rgb, (x, y, c) => subject.Contains(x, y) ? exposure * (y < 60 ? 240 : 0.8 * fur.LumaAt(x, y)) : backdrop[c]);
            Assert.IsLessThan(1, Casts.Balancing.Max(options => photo.With(options).Slice(subject).CastInDegrees()), $"At an exposure of {exposure}.");
        }
    }

    [TestMethod]
    [DataRow(5, 10, 45, 0, DisplayName = "a navy wall")]
    [DataRow(35, 5, 8, 0, DisplayName = "a wine-red wall")]
    [DataRow(5, 10, 45, 0.4, DisplayName = "a navy curtain")]
    [DataRow(35, 5, 8, 0.4, DisplayName = "a wine-red curtain")]
    public void AFaceKeepsItsColourBeforeADarkColouredBackdrop(int red, int green, int blue, double folds)
    {
        int[] cloth = [red, green, blue];
        PixelView portrait = Images.Sample("astronaut.png");
        System.Drawing.Rectangle subject = new(100, 20, 260, 280), face = new(195, 110, 60, 40);
        PixelView photo = Images.Create(700, 500, Images.Rgb, (x, y, c) => subject.Contains(x, y) ? 0.9 * portrait.At(x, y, c) : cloth[c] * (1 + (folds * Math.Sin(x / 12.0))));
        Illuminant skin = new ImageMeasures(photo.Slice(face)).MeanColor();
        Assert.IsLessThan(2, Casts.Balancing.Max(options => new ImageMeasures(photo.With(options).Slice(face)).MeanColor().AngleTo(skin)));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void ABackdropGoesFromBlackToNavyWithoutAJump(string method)
    {
        PixelView[] results = [.. Enumerable.Range(0, 90).Select(step => Stage([5, 5, 5 + (step / 2.0)], SampleType.SixteenBit).With(Methods.Named(method)))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void TheBackdropOfARealLowKeyPhotoStaysAsDarkAsItWas(string method)
    {
        PixelView photo = Images.Load(Places.Shared("photos/look/lime_7.bmp"));
        var backdrop = new System.Drawing.Rectangle(5, 300, 10, 10);
        Assert.IsLessThan(photo.Slice(backdrop).Levels().Average() + 2, photo.With(Methods.Named(method)).Slice(backdrop).Levels().Average());
    }

    [TestMethod]
    public void TakingAPurpleBlackAwayDoesNotTurnARealWhiteCatGreen()
    {
        PixelView cat = Images.Load(Places.Shared("photos/look/lime_7.bmp")).With(new IlluminationOptions()).Slice(new(330, 340, 10, 10));
        Illuminant fur = new ImageMeasures(cat).MeanColor();
        Assert.IsLessThanOrEqualTo(fur.Red, fur.Green);
    }

    [TestMethod]
    public void OpeningTheShadowsKeepsTheRedOfAStageLitInRed()
    {
        double[] red = [45, 0, 0];
        PixelView result = Stage(red).With(new IlluminationOptions());
        Assert.IsGreaterThan((red[0] - red[2]) / 2, result.At(500, 470, 0) - result.At(500, 470, 2));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    [DataRow("contrast-tone")]
    [DataRow("specify")]
    [DataRow("equalize")]
    [DataRow("bi-equalize")]
    public void TheSkyBetweenStarsStaysBlack(string method)
    {
        // Squares of 3 pixels: most are grainy sky, one in 12 is a star, and a few of those are bright.
        var random = new Random(1);
        double[] squares = [.. Enumerable.Range(0, 200 * 150).Select(_ => random.Next(12) == 0 ? 25 + (230 * Math.Pow(random.NextDouble(), 4)) : random.Next(8, 18))];
        PixelView stars = Images.Create(600, 450, Images.Rgb, (x, y, _) => squares[(y / 3 * 200) + (x / 3)]);
        IEnumerable<double> sky = stars.Levels().Zip(stars.With(Methods.Named(method)).Levels()).Where(pair => pair.First < 18).Select(pair => pair.Second);
        Assert.IsLessThan(16, sky.Average());
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Refined), typeof(Methods))]
    public void TheSkyBetweenStarsOfOnePixelStaysBlack(string method)
    {
        PixelView stars = Stars(brightest: 255);
        Assert.IsLessThan(8, SkyOf(stars, stars.With(Methods.Named(method))));
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Refined), typeof(Methods))]
    public void TheSkyBetweenFaintStarsStaysBlack(string method)
    {
        PixelView stars = Stars(brightest: 60);
        Assert.IsLessThan(8, SkyOf(stars, stars.With(Methods.Named(method))));
    }

    [TestMethod]
    [DataRow(320)]
    [DataRow(1200)]
    [DataRow(1600)]
    public void TheSkyBetweenFaintStarsStaysBlackAtAnySize(int width)
    {
        // The statistics average 2, 27 and 4 pixels at a time, and so see that much less grain.
        PixelView stars = Stars(brightest: 60, width);
        Assert.IsLessThan(8, SkyOf(stars, stars.With(new GeneralizedOptions())));
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Refined), typeof(Methods))]
    public void ABackdropSmallerThanItsSubjectStaysBlack(string method)
    {
        PixelView portrait = Images.Sample("astronaut.png");
        var noise = new Random(1);
        PixelView photo = Images.Create(600, 400, Images.Rgb, (x, y, c) => x is >= 120 and < 480 ? 10 + (0.8 * portrait.At(x - 60, y, c)) : noise.Next(5, 12));
        Assert.IsLessThan(16, photo.With(Methods.Named(method)).Slice(new(0, 0, 100, 400)).Levels().Average());
    }

    [TestMethod]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    public void ASceneThatNoiseAllButHidesIsNoEmptySky(string sample)
    {
        var noise = new Random(1);
        PixelView dark = Images.Sample(sample).Map((level, _) => 5 + (0.015 * level) + noise.Next(-5, 6));
        Assert.IsGreaterThan(5 * dark.Levels().Average(), dark.With(new GeneralizedOptions()).Levels().Average());
    }

    [TestMethod]
    public void ABrightnessThatIsAskedForLiftsTheBackdropToo()
    {
        PixelView stars = Stars(brightest: 255);
        Assert.IsGreaterThan(2 * SkyOf(stars, stars), SkyOf(stars, stars.With(new SpecificationOptions { Brightness = 3 })));
    }

    /// <summary>A sky of 3 to 7 levels, in which one pixel in 50 is a star.</summary>
    private static PixelView Stars(double brightest, int width = 640)
    {
        var random = new Random(1);
        double[] points = [.. Enumerable.Range(0, width * width * 3 / 4).Select(_ => random.Next(50) == 0 ? double.Lerp(15, brightest, Math.Pow(random.NextDouble(), 3)) : random.Next(3, 8))];
        return Images.Create(width, width * 3 / 4, Images.Rgb, (x, y, _) => points[(y * width) + x]);
    }

    private static double SkyOf(PixelView stars, PixelView result) => stars.Levels().Zip(result.Levels()).Where(pair => pair.First < 8).Average(pair => pair.Second);

    /// <summary>A lit portrait before dim slats, with every tone raised from the given black.</summary>
    private static PixelView Stage(double[] black, SampleType depth = SampleType.EightBit)
    {
        PixelView portrait = Images.Sample("astronaut.png");
        var subject = new System.Drawing.Rectangle(120, 20, 220, 240);
        return Images.Create(700, 500, new(ChannelLayout.Rgb, depth), (x, y, c) =>
            double.Lerp(black[c], 255, (subject.Contains(x, y) ? 0.8 * portrait.At(x, y, c) : y < 400 ? Math.Max(0, 6 + (10 * Math.Sin(x / 12.0))) : 0) / 255));
    }
}
