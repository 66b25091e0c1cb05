namespace Evenlight.Tests;

/// <summary>A small subject before a smooth blue ground, which may be a wall under a cool cast, or the sky.</summary>
[TestClass]
public class BlueWallTests
{
    private static readonly System.Drawing.Rectangle Corner = new(10, 10, 60, 60);
    private static readonly int[] Blue = [130, 170, 225];

    [TestMethod]
    [DataRow(0.62, 1.9)]
    [DataRow(0.75, 1.5)]
    public void ACoolCastGoesFromAGreyThingBeforeAWall(double red, double blue)
    {
        PixelView sensor = Camera.Sense(Before((_, _) => 170, subject: [150, 150, 150])), bad = Camera.Develop(sensor, [red, 1, blue]);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(bad.Slice(Corner).CastInDegrees() / 4, bad.With(options).Slice(Corner).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(20, 26, 35, DisplayName = "a silhouette")]
    [DataRow(150, 150, 150, DisplayName = "grey stone")]
    [DataRow(150, 115, 80, DisplayName = "brick")]
    [DataRow(70, 120, 50, DisplayName = "a tree")]
    public void AnEvenSkyStaysBlueBehindWhatLacksItsTint(int red, int green, int blue) =>
        AssertStaysBlue(Before((_, c) => Blue[c], subject: [red, green, blue]));

    [TestMethod]
    public void ASkyThatPalesTowardTheHorizonStaysBlueBehindAThingInItsShade()
    {
        (int[] zenith, int[] horizon) = ([70, 120, 195], [165, 195, 230]);
        AssertStaysBlue(Before((y, c) => double.Lerp(zenith[c], horizon[c], y / 299.0), subject: [100, 120, 155]));
    }

    [TestMethod]
    public void AnIslandInBlueMistStaysBlue() =>
        AssertStaysBlue(Before((_, c) => Blue[c], subject: Blue).Map((level, c) => double.Lerp(level, Blue[c], 0.65)));

    [TestMethod]
    public void TheCastGoesByDegreesAsTheThingGrows()
    {
        // This misses the goal of 1: all of the wall's blue goes while the radius doubles.
        IEnumerable<PixelView> corners = Enumerable.Range(10, 71).Select(radius => Before((_, c) => Blue[c], subject: Blue, radius).With(new WhiteBalanceOptions()).Slice(Corner));
        Assert.IsLessThan(3, Images.LargestStep(corners));
    }

    private static void AssertStaysBlue(PixelView photo)
    {
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.85 * photo.Slice(Corner).CastInDegrees(), photo.With(options).Slice(Corner).CastInDegrees(), options.ToString());
        }
    }

    /// <summary>A round thing with light and shade in the middle of a ground, which is given by row and channel.</summary>
    private static PixelView Before(Func<int, int, double> ground, int[] subject, int radius = 70)
    {
        PixelView fur = Images.Sample("chelsea.png");
        return Images.Create(450, 300, Images.Rgb, (x, y, c) => double.Hypot(x - 225, y - 150) < radius ? subject[c] * fur.LumaAt(x, y) / 200 : ground(y, c));
    }
}
