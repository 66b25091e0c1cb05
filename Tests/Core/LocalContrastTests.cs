namespace Evenlight.Tests;

/// <summary>The default of CLAHE and the locality of other methods bring out detail, and spare skies and faces.</summary>
[TestClass]
public class LocalContrastTests
{
    private static readonly System.Drawing.Rectangle Face = new(85, 80, 80, 80);

    [TestMethod]
    [DataRow(110)]
    [DataRow(80)]
    public void TheSkyDoesNotGlowBesideADarkTree(int sky)
    {
        // The tree ends within the fourth column of tiles. On a smooth sky, about three levels show.
        PixelView leaves = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(640, 300, Images.Gray, (x, y, _) => x < 290 ? 0.3 * leaves.LumaAt(x, y) : sky), result = photo.With(new ClaheOptions());
        Assert.AreEqual(result.At(600, 150), result.At(292, 150), 3);
        Assert.IsGreaterThan(0.2, DetailGained(photo, new(0, 0, 280, 300)));
    }

    [TestMethod]
    [DataRow(1.0, DisplayName = "light")]
    [DataRow(0.55, DisplayName = "dark")]
    public void AFaceGainsUnderHalfTheLocalContrastThatStoneWould(double brightness)
    {
        PixelView photo = Images.Sample("astronaut.png").Slice(new(100, 0, 256, 256)).Map((level, _) => brightness * level);
        Assert.IsInRange(0.05, DetailGained(InGray(photo), Face) / 2, DetailGained(photo, Face));
    }

    [TestMethod]
    [DataRow("generalized", 110)]
    [DataRow("generalized", 170)]
    [DataRow("contrast-tone", 110)]
    [DataRow("contrast-tone", 170)]
    public void LocalityDrawsNoGlowBesideADarkTree(string method, int sky)
    {
        PixelView leaves = Images.Sample("chelsea.png");
        PixelView result = Images.Create(640, 300, Images.Gray, (x, y, _) => x < 270 ? 0.5 * leaves.LumaAt(x, y) : sky).With(Methods.Named($"{method} local"));
        Assert.AreEqual(result.At(600, 150), result.At(272, 150), 1);
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("contrast-tone")]
    public void LocalityGivesAFaceUnderHalfOfWhatItWouldStone(string method)
    {
        PixelView photo = Images.Sample("astronaut.png").Slice(new(100, 0, 256, 256));
        Assert.IsInRange(0.1, 0.5, Gained(photo) / Gained(InGray(photo)));

        double Gained(PixelView image) => Detail(image.With(Methods.Named($"{method} local")), Face) - Detail(image.With(Methods.Named(method)), Face);
    }

    [TestMethod]
    public void AViewAllInTheColourOfSkinGainsLocalContrastInFull()
    {
        int[] sandstone = [255, 190, 160];
        PixelView shading = Images.Sample("chelsea.png");
        PixelView canyon = Images.Create(shading.Width, shading.Height, Images.Rgb, (x, y, c) => sandstone[c] * (0.3 + (0.6 * shading.LumaAt(x, y) / 255)));
        var all = new System.Drawing.Rectangle(0, 0, canyon.Width, canyon.Height);
        Assert.AreEqual(DetailGained(InGray(canyon), all), DetailGained(canyon, all), 0.05);
    }

    [TestMethod]
    public void AMurkyViewIsNotTakenForSky()
    {
        // Soft, faint shapes in water that darkens with depth.
        PixelView shapes = SmallChanges.Resized(SmallChanges.Resized(Images.Sample("chelsea.png"), 60), 450);
        PixelView photo = Images.Create(shapes.Width, shapes.Height, Images.Rgb, (x, y, _) => 170 - (y / 2.5) + (0.3 * shapes.LumaAt(x, y)));
        Assert.IsGreaterThan(0.2, DetailGained(photo, new(0, 0, photo.Width, photo.Height)));
    }

    [TestMethod]
    public void AThinFramesColourSwaysNoTile()
    {
        PixelView photo = Images.Sample("rocket.jpg");
        Images.AssertSame(Inside(frame: 0), Inside(frame: 255));

        PixelView Inside(int frame) =>
            SmallChanges.Framed(photo, (_, _) => frame).With(new ClaheOptions()).Slice(new(SmallChanges.FrameWidth, SmallChanges.FrameWidth, photo.Width, photo.Height));
    }

    /// <summary>The same lumas, which could as well be those of a statue.</summary>
    private static PixelView InGray(PixelView photo) => Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, _) => photo.LumaAt(x, y));

    private static double DetailGained(PixelView photo, System.Drawing.Rectangle part) => (Detail(photo.With(new ClaheOptions()), part) / Detail(photo, part)) - 1;

    private static double Detail(PixelView image, System.Drawing.Rectangle part) => new ImageMeasures(image.Slice(part)).AverageGradient();
}
