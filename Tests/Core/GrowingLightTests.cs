namespace Evenlight.Tests;

/// <summary>A lamp or window that fills a little more of the frame, as after a crop or a step forward, changes the result only a little.</summary>
[TestClass]
public class GrowingLightTests
{
    [TestMethod]
    [DataRow(0.002, 2, 80, DisplayName = "a dark room, past a twentieth of the picture")]
    [DataRow(0.7, 1, 25, DisplayName = "a dim room, past a fiftieth")]
    public void AWindowGrowsWithoutAJump(double light, double gamma, int narrowest)
    {
        PixelView texture = Images.Sample("chelsea.png");
        PixelView room = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, _) => light * Math.Pow(texture.LumaAt(x, y), gamma));
        PixelView[] walls = [.. Enumerable.Range(narrowest, 60).AsParallel().AsOrdered().Select(width =>
            Images.Create(room.Width, room.Height, Images.Rgb, (x, y, c) => y is > 100 and <= 160 && x > 100 && x <= 100 + width ? 235 : room.At(x, y, c))
                .With(new GeneralizedOptions()).Slice(new(260, 0, 190, 300)))];
        Assert.IsLessThan(1, walls.Zip(walls[1..], Images.DeltaE).Max());
    }

    [TestMethod]
    [DataRow(0, 0.0)]
    [DataRow(1, 0.0)]
    [DataRow(3, 0.25)]
    [DataRow(5, 0.5)]
    [DataRow(9, 1.0)]
    public void ASoftQuantileRisesEvenlyAcrossItsBand(int whitePercent, double tone) =>
        Assert.AreEqual(tone, new Histogram([100 - whitePercent, whitePercent]).SoftQuantile(0.95), 1e-9);
}
