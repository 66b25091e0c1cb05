namespace Evenlight.Tests;

/// <summary>The default of CLAHE brings out detail, and spares skies and faces.</summary>
[TestClass]
public class RefinedClaheTests
{
    [TestMethod]
    [DataRow(110)]
    [DataRow(80)]
    public void TheSkyDoesNotGlowBesideADarkTree(int sky)
    {
        // The tree ends within the fourth column of tiles. On a smooth sky, about three levels show.
        PixelView leaves = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(640, 300, Images.Gray, (x, y, _) => x < 290 ? 0.3 * leaves.LumaAt(x, y) : sky), result = photo.With(new ClaheOptions());
        Assert.AreEqual(result.At(600, 150), result.At(292, 150), 3);
        Assert.IsGreaterThan(1.2 * Detail(photo), Detail(result));

        static double Detail(PixelView image) => new ImageMeasures(image.Slice(new(0, 0, 280, 300))).AverageGradient();
    }

    [TestMethod]
    [DataRow(1.0, DisplayName = "light")]
    [DataRow(0.55, DisplayName = "dark")]
    public void AFaceGainsUnderHalfTheLocalContrastThatStoneWould(double brightness)
    {
        PixelView photo = Images.Sample("astronaut.png").Slice(new(100, 0, 256, 256)).Map((level, _) => brightness * level);
        var face = new System.Drawing.Rectangle(85, 80, 80, 80);
        Assert.IsInRange(0.05, DetailGained(InGray(photo), face) / 2, DetailGained(photo, face));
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
    public void AThinFramesColourSwaysNoTile()
    {
        PixelView photo = Images.Sample("rocket.jpg");
        Images.AssertSame(Inside(frame: 0), Inside(frame: 255));

        PixelView Inside(int frame) =>
            SmallChanges.Framed(photo, (_, _) => frame).With(new ClaheOptions()).Slice(new(SmallChanges.FrameWidth, SmallChanges.FrameWidth, photo.Width, photo.Height));
    }

    /// <summary>The same lumas, which could as well be those of a statue.</summary>
    private static PixelView InGray(PixelView photo) => Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, _) => photo.LumaAt(x, y));

    private static double DetailGained(PixelView photo, System.Drawing.Rectangle part) =>
        (new ImageMeasures(photo.With(new ClaheOptions()).Slice(part)).AverageGradient() / new ImageMeasures(photo.Slice(part)).AverageGradient()) - 1;
}
