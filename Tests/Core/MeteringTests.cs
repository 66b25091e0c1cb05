namespace Evenlight.Tests;

/// <summary>The luminance methods serve the subject, whatever lies around it.</summary>
[TestClass]
public class MeteringTests
{
    /// <summary>With a gamma of 2.2, a third of a stop is this factor in level.</summary>
    private const double ThirdOfAStop = 1.11;

    private static readonly PixelView Cat = Images.Sample("chelsea.png");
    private static readonly System.Drawing.Rectangle Place = new(175, 100, Cat.Width, Cat.Height);

    [TestMethod]
    [DataRow("specify", 215)]
    [DataRow("equalize", 215)]
    [DataRow("bi-equalize", 215)]
    [DataRow("equalize", 40)]
    [DataRow("contrast-tone", 40)]
    public void AWallDoesNotSetTheSubjectsExposure(string method, int wall)
    {
        double alone = Cat.With(Methods.Named(method)).Levels().Average();
        double before = BeforeAWall(wall).With(Methods.Named(method)).Slice(Place).Levels().Average();
        Assert.IsLessThan(ThirdOfAStop, Math.Max(alone / before, before / alone));
    }

    [TestMethod]
    [DataRow(1.7, DisplayName = "dark")]
    [DataRow(0.6, DisplayName = "light")]
    public void EqualizeLeavesAWellExposedFaceItsOwnTone(double gamma)
    {
        // Both have a white collar and black hair.
        var face = new System.Drawing.Rectangle(110, 50, 230, 150);
        PixelView photo = Images.Create(Cat.Width, Cat.Height, Images.Rgb, (x, y, c) =>
            (y < 40 ? 0.15 : 1) * Math.Min((y > 230 ? 170 : 0) + (255 * Math.Pow(Cat.At(x, y, c) / 255, gamma)), 245));
        double change = new ImageMeasures(photo.With(new EqualizationOptions()).Slice(face)).Mean() / new ImageMeasures(photo.Slice(face)).Mean();
        Assert.IsLessThan(ThirdOfAStop * ThirdOfAStop, Math.Max(change, 1 / change));
    }

    [TestMethod]
    public void EqualizeStillLiftsADimPhotoByAStop()
    {
        PixelView dim = Cat.Map((level, _) => 0.5 * level);
        Assert.IsGreaterThan(1.37 * dim.Levels().Average(), dim.With(new EqualizationOptions()).Levels().Average());
    }

    [TestMethod]
    public void AskingToKeepTheMeanKeepsThatOfTheWholePicture()
    {
        PixelView photo = BeforeAWall(170);
        EnhancementOptions[] keeping = [new ContrastToneOptions { MeanTolerance = 1, MaximumStep = 3 }, new BiHistogramOptions { Split = HistogramSplit.MinimumBrightnessError }];

        // The outer 3% are in no statistics, and rounding adds half a level.
        var counted = new System.Drawing.Rectangle(24, 15, 752, 470);
        foreach (EnhancementOptions options in keeping)
        {
            Assert.AreEqual(new ImageMeasures(photo.Slice(counted)).Mean(), new ImageMeasures(photo.With(options).Slice(counted)).Mean(), 1.5, options.ToString());
        }
    }

    [TestMethod]
    public void TheReportedBrightnessIsTheFactorOnTheMeanOfTheWholePicture()
    {
        PixelView wall = BeforeAWall(60), photo = Images.Create(wall.Width, wall.Height, Images.Gray, (x, y, _) => 0.4 * wall.LumaAt(x, y)), result = photo.Copy();
        var adjustment = (SpecificationAdjustment)new SpecificationOptions().Enhance(result);
        Assert.IsGreaterThan(1.3, adjustment.Brightness);
        Assert.AreEqual(result.Levels().Average() / photo.Levels().Average(), adjustment.Brightness, 0.03);
    }

    [TestMethod]
    public void TheEdgeOfATransparentHoleIsNoDetail()
    {
        // Two plain halves, one of which shows through a grating. Both count by what shows of them, which is 1 to 2.
        PixelView photo = Images.Create(400, 400, new(ChannelLayout.Rgba), (x, y, c) =>
            c < 3 ? (x < 200 ? 60 : 180) : Math.Abs(x - 199.5) < 20 || (x < 200 && y / 10 % 2 == 0) ? 0 : 255);
        Assert.AreEqual(140, 255 * Metering.OfSubject(new(new(photo), new()), Tone.Luma)[0].Mean, 2);
    }

    [TestMethod]
    public void IlluminationLeavesALitFaceItsShadingAmongDarkHair()
    {
        var face = new System.Drawing.Rectangle(110, 50, 230, 200);
        PixelView photo = Images.Create(Cat.Width, Cat.Height, Images.Rgb, (x, y, c) => Math.Min(Cat.At(x, y, c) * (Math.Abs(x - 225) < 175 ? 1.1 : 0.1), 255));
        Assert.IsGreaterThan(0.9 * new ImageMeasures(photo.Slice(face)).StandardDeviation(), new ImageMeasures(photo.With(new IlluminationOptions()).Slice(face)).StandardDeviation());
    }

    [TestMethod]
    public void SpecifyDoesNotFlattenTheTonesBetweenDarkHairAndALightDress()
    {
        PixelView photo = Images.Create(Cat.Width, Cat.Height, Images.Gray, (x, y, _) => x < 200 ? 0.4 * Cat.LumaAt(x, y) : x < 250 ? Cat.LumaAt(x, y) : 160 + (0.4 * Cat.LumaAt(x, y)));
        ToneCurve curve = new SpecificationOptions().Solve(new(photo)).Curves[0];
        Assert.IsGreaterThan(0.78, (curve.Map(0.6) - curve.Map(0.4)) / 0.2);
    }

    /// <summary>The wall is lit a little more at the top.</summary>
    private static PixelView BeforeAWall(int wall) =>
        Images.Create(800, 500, Images.Rgb, (x, y, c) => Place.Contains(x, y) && double.Hypot((x - 400) / 1.5, y - 250) < 175 ? Cat.At(x - Place.X, y - Place.Y, c) : wall + (0.04 * (250 - y)) + (0.03 * (x - 400)));
}
