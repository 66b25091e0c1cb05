namespace Evenlight.Tests;

/// <summary>A lamp, a window or a black thing that fills a little more of the frame, as after a crop or a step forward, changes the result only a little.</summary>
[TestClass]
public class GrowingThingTests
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
        Assert.IsLessThan(1, Images.LargestStep(walls));
    }

    [TestMethod]
    [DataRow("generalized", "dark", 0.5)]
    [DataRow("generalized", "faded", 0.5)]
    [DataRow("illumination", "none", 0.5)]
    [DataRow("specify", "none", 0.5)]
    [DataRow("illumination", "faded", 0.2)]
    [DataRow("equalize", "none", 0.2)]
    public void ABlackThingGrowsPastAShareOfThePictureWithoutAJump(string method, string fault, double share)
    {
        PixelView photo = Images.Sample("chelsea.png").Map(Degradations.ByName[fault]);
        PixelView[] results = [.. Enumerable.Range((int)(share * photo.Width) - 20, 50).AsParallel().AsOrdered().Select(width =>
            Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, c) => x > 30 && x <= 30 + width ? 8 : photo.At(x, y, c)).With(Methods.Named(method)))];
        Assert.IsLessThan(1, Images.LargestStep(results.Select(result => result.Slice(new(350, 0, 100, 300)))), "The subject.");
        Assert.IsLessThan(1, Images.LargestStep(results.Select(result => result.Slice(new(40, 0, 20, 300)))), "The black thing.");
    }

    [TestMethod]
    [DataRow(0.4, 170, 150, 130, DisplayName = "a warm lamp at dusk")]
    [DataRow(0.6, 200, 220, 250, DisplayName = "a cool one on a dull day")]
    public void ALampGrowsBeforeAnEvenSkyWithoutAJump(double light, int red, int green, int blue)
    {
        (int[] lamp, int[] sky) = ([red, green, blue], [215, 225, 235]);
        PixelView land = Images.Sample("chelsea.png");
        Assert.IsLessThan(1, Images.LargestStep(Enumerable.Range(40, 70).AsParallel().AsOrdered().Select(width =>
            Images.Create(land.Width, land.Height, Images.Rgb, (x, y, c) => y is > 40 and <= 50 && x > 100 && x <= 100 + width ? lamp[c] : light * (y < 100 ? sky[c] : land.At(x, y, c)))
                .With(new GeneralizedOptions()).Slice(new(260, 0, 190, 300)))));
    }

    [TestMethod]
    [DataRow(0, 0.0)]
    [DataRow(1, 0.0)]
    [DataRow(3, 0.25)]
    [DataRow(5, 0.5)]
    [DataRow(9, 1.0)]
    public void ASoftQuantileRisesEvenlyAcrossItsBand(int whitePercent, double tone) =>
        Assert.AreEqual(tone, new Histogram([100 - whitePercent, whitePercent]).SoftQuantile(0.95), 1e-9);

    [TestMethod]
    [DataRow(30, 0.0)]
    [DataRow(45, 0.25)]
    [DataRow(55, 0.75)]
    [DataRow(70, 1.0)]
    public void ARatingRisesEvenlyAcrossItsBand(int blackPercent, double blackness) =>
        Assert.AreEqual(blackness, new Histogram([blackPercent, 100 - blackPercent]).RatingBetween(0.4, 0.6, tone => tone == 0 ? 1 : 0), 1e-6);
}
