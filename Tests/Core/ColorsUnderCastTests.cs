namespace Evenlight.Tests;

/// <summary>A camera's cast on a scene whose own colours could hide it, or speak against it.</summary>
[TestClass]
public class ColorsUnderCastTests
{
    private static readonly int[] Gray = [150, 150, 150];

    /// <summary>It is burnt, so the white point shows no cast.</summary>
    private static readonly int[] Window = [255, 255, 255];

    [TestMethod]
    [DataRow(0.85, 1.25)]
    [DataRow(0.8, 1.4)]
    public void ARedShirtDoesNotRuleOutACoolLight(double red, double blue)
    {
        int[] shirt = [250, 90, 90];
        Assert.IsLessThan(0.25, ShareLeft(WithLight(Window, Images.Shaded((x, y) => y > 200 && x is > 120 and < 330 ? shirt : Gray)), red, blue));
    }

    [TestMethod]
    public void AnOrangeThingDoesNotQuiteRuleOutAMildCoolLight()
    {
        // It would stay orange under so mild a light.
        int[] orange = [235, 170, 60];
        Assert.IsLessThan(0.75, ShareLeft(WithLight(Window, Images.Shaded((x, y) => y > 200 && x is > 120 and < 330 ? orange : Gray)), 0.85, 1.25));
    }

    [TestMethod]
    [DataRow(1.35, 0.65)]
    [DataRow(1.45, 0.6)]
    public void AYellowThingThatIsTheBrightestDoesNotRuleOutAWarmLight(double red, double blue)
    {
        int[] yellow = [250, 215, 110];
        Assert.IsLessThan(1 / 3.0, ShareLeft(Images.Shaded((x, y) => x is > 30 and < 130 && y < 150 ? yellow : Gray), red, blue));
    }

    [TestMethod]
    [DataRow(1.45, 0.6, 1 / 3.0)]
    [DataRow(1.55, 0.5, 0.5)]
    public void ARoomOfWoodWithFewGreyThingsLosesAWarmCast(double red, double blue, double mostLeft)
    {
        (int[] wood, int[] paint) = ([200, 160, 110], [200, 200, 200]);
        Assert.IsLessThan(mostLeft, ShareLeft(WithLight(Window, Images.Shaded((x, _) => x % 150 < 25 ? paint : wood)), red, blue));
    }

    [TestMethod]
    public void ALampDoesNotRuleOutACoolLightThatBurnsBlue()
    {
        // The lamp is the brightest thing, and stays yellow under the cast.
        PixelView good = Images.Shaded((_, _) => [235, 235, 235]), bad = WithLight([255, 250, 190], Camera.Develop(Camera.Sense(good), [0.7, 1, 1.6]));
        Assert.IsLessThan(bad.DegreesTo(good) / 2, bad.With(new GeneralizedOptions()).DegreesTo(good));
    }

    [TestMethod]
    public void BlueThatJpegLeavesShortOfWhiteIsStillBurnt()
    {
        // Only the burnt blue speaks for the cast, as the lamp is the brightest thing and has stayed yellow.
        PixelView room = Camera.Develop(Camera.Sense(Images.Shaded((_, _) => [235, 235, 235])), [0.7, 1, 1.6]);
        PixelView[] results = [.. Enumerable.Range(240, 16).AsParallel().AsOrdered().Select(peak =>
            WithLight([255, 250, 190], room.Map((level, _) => Math.Min(level, peak))).With(new GeneralizedOptions()))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    private static PixelView WithLight(int[] light, PixelView room) =>
        Images.Create(room.Width, room.Height, Images.Rgb, (x, y, c) => x is > 30 and < 70 && y is > 30 and < 70 ? light[c] : room.At(x, y, c));

    /// <summary>The share of the cast's angle that the default leaves.</summary>
    private static double ShareLeft(PixelView good, double red, double blue)
    {
        PixelView bad = Camera.Develop(Camera.Sense(good), [red, 1, blue]);
        return bad.With(new GeneralizedOptions()).DegreesTo(good) / bad.DegreesTo(good);
    }
}
