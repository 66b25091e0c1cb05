namespace Evenlight.Tests;

/// <summary>Overexposure turns a colour toward cyan or yellow, as its strongest channel burns first.</summary>
[TestClass]
public class BurntHueTests
{
    private static readonly PixelView Fur = Images.Sample("chelsea.png");
    private static readonly System.Drawing.Rectangle Painted = new(0, 0, Fur.Width, 140);

    [TestMethod]
    [DataRow("generalized", 125, 170, 225, DisplayName = "generalized, sky")]
    [DataRow("illumination", 125, 170, 225, DisplayName = "illumination, sky")]
    [DataRow("generalized", 230, 180, 140, DisplayName = "generalized, skin")]
    [DataRow("illumination", 230, 180, 140, DisplayName = "illumination, skin")]
    public void ABurntColourGetsBackHalfOfItsHue(string method, int red, int green, int blue)
    {
        PixelView good = Scene(red, green, blue), burnt = Camera.Exposed(good, 1.7);
        Assert.IsLessThan(Turn(good, burnt) / 2, Turn(good, burnt.With(Methods.Named(method))));
    }

    [TestMethod]
    [DataRow(225, 222, 130, DisplayName = "yellow")]
    [DataRow(130, 220, 225, DisplayName = "turquoise")]
    public void AColourThatIsTheSameInTheShadeKeepsItsHue(int red, int green, int blue)
    {
        PixelView good = Scene(red, green, blue, groundIsPainted: true);
        Assert.IsLessThan(5, Turn(good, Camera.Exposed(good, 1.7).With(new GeneralizedOptions())));
    }

    [TestMethod]
    [DataRow(200, 130, 20, DisplayName = "sunset")]
    [DataRow(25, 130, 200, DisplayName = "deep sky")]
    public void AGlowThatBurnsOutOneChannelAfterAnotherHasNoDarkRing(int red, int green, int blue)
    {
        int[] color = [red, green, blue];
        PixelView glow = Images.Create(600, 1, Images.Rgb, (x, _, c) => color[c] * Math.Pow(2, x / 150.0));
        new GeneralizedOptions().Solve(new(Camera.Exposed(Scene(230, 180, 140), 1.7))).Apply(glow, glow);
        double brightest = 0;
        Assert.IsLessThan(1, Enumerable.Range(0, glow.Width).Max(x => (brightest = Math.Max(brightest, glow.LumaAt(x, 0))) - glow.LumaAt(x, 0)));
    }

    [TestMethod]
    public void AVividYellowWallThatIsBurntAllOverStaysYellow()
    {
        PixelView burnt = Camera.Exposed(Scene(235, 220, 10), 1.7);
        Assert.IsLessThan(3, Turn(burnt, burnt.With(new GeneralizedOptions())));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AYellowFlowerAmongLeavesAndCrimsonOnesDoesNotTurnOrange(string method)
    {
        (int[] yellow, int[] crimson, int[] leaves, int[] white) = ([225, 215, 70], [130, 25, 55], [110, 135, 60], [215, 215, 215]);
        var flower = new System.Drawing.Rectangle(300, 60, 90, 90);
        PixelView good = Images.Shaded((x, y) => flower.Contains(x, y) ? yellow : y < 160 ? white : x < 300 ? crimson : leaves);
        Assert.IsLessThan(4, Hues.MeanShift(good.Slice(flower), Camera.Exposed(good, 1.7).With(Methods.Named(method)).Slice(flower)));
    }

    [TestMethod]
    public void TheWhiteOfACreamTonedPhotoStaysBright()
    {
        PixelView toned = Camera.Exposed(Fur, 2.5).Map((level, c) => c == 2 ? Math.Min(level, 205) : level);
        Assert.IsGreaterThan(247, toned.With(new GeneralizedOptions { CastRemoval = 0 }).Levels().Chunk(3).Max(pixel => pixel[1]));
    }

    private static double Turn(PixelView before, PixelView after) => Hues.MeanShift(before.Slice(Painted), after.Slice(Painted));

    /// <summary>The paint grows lighter toward the right. The ground under it has black, white and detail.</summary>
    private static PixelView Scene(int red, int green, int blue, bool groundIsPainted = false)
    {
        int[] paint = [red, green, blue];
        return Images.Create(Fur.Width, Fur.Height, Images.Rgb, (x, y, c) =>
            Painted.Contains(x, y) ? paint[c] * (0.85 + (0.2 * x / Fur.Width)) : Fur.LumaAt(x, y) * (groundIsPainted && x < 200 ? paint[c] / 200.0 : 1.3));
    }
}
