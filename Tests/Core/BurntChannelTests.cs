using System.Numerics;

namespace Evenlight.Tests;

/// <summary>The highlights and colours of a photo in which a camera's cast has overdriven one channel.</summary>
[TestClass]
public class BurntChannelTests
{
    private static readonly System.Drawing.Rectangle Paper = new(300, 40, 60, 60);
    private static readonly System.Drawing.Rectangle Window = new(55, 55, 30, 30);

    public static IEnumerable<(double, double)> Lights => [(1.55, 0.55), (0.62, 1.9)];

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void WhitePaperLosesMostOfTheCast(double red, double blue)
    {
        PixelView bad = RoomWithPaper(red, blue);
        Assert.IsLessThan(bad.Slice(Paper).CastInDegrees() / 2, Casts.Balancing.Max(options => bad.With(options).Slice(Paper).CastInDegrees()));
    }

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void ABurntWindowStaysWhiteThoughJpegScattersIt(double red, double blue)
    {
        PixelView room = RoomWithPaper(red, blue);
        PixelView bad = Images.Create(room.Width, room.Height, Images.Rgb, (x, y, c) => room.At(x, y, c) - (Window.Contains(x, y) ? x % 6 : 0));
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            PixelView window = bad.With(options).Slice(Window);
            Assert.IsLessThan(8, window.Levels().Chunk(3).Max(pixel => pixel.Max() - pixel.Min()));
            Assert.AreEqual(255, window.Levels().Chunk(3).Max(pixel => pixel.Min()));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void TheReportedCurvesEndAtWhite(double red, double blue) =>
        Assert.AreEqual(1, new GeneralizedOptions().Solve(new(RoomWithPaper(red, blue))).Curves.Min(curve => curve.Map(1)), 1e-6);

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void AGreyRampRisesToWhiteWithoutABand(double red, double blue)
    {
        // From middle grey until every channel has burnt out.
        PixelView sensor = Images.Create(600, 1, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, _, _) => 8 + (0.2 * x));
        PixelView ramp = Camera.Develop(sensor, [4 * red, 4, 4 * blue]);
        new GeneralizedOptions().Solve(new(RoomWithPaper(red, blue))).Apply(ramp, ramp);
        double[] steps = [.. Enumerable.Range(1, ramp.Width - 1).Select(x => ramp.LumaAt(x, 0) - ramp.LumaAt(x - 1, 0))];
        Assert.IsGreaterThan(-1, steps.Min());
        Assert.IsLessThan(3, steps.Max());
    }

    [TestMethod]
    [DataRow(170, 200, 230)]
    [DataRow(130, 180, 230)]
    public void ASkyWhoseBlueIsBurntDoesNotTurnMint(int red, int green, int blue)
    {
        PixelView sky = Mended(new GeneralizedOptions(), Pixel(red, green, blue), 0.62, 1.9);
        Assert.IsGreaterThan((blue - green) / 2, sky.At(0, 0, 2) - sky.At(0, 0, 1));
    }

    [TestMethod]
    public void NoiseInTheRedOfADeepSkyDoesNotBlotchItsBlue()
    {
        PixelView sky = Images.Create(2, 1, Images.Rgb, (x, _, c) => c == 0 ? 20 * x : c == 1 ? 150 : 255);
        new GeneralizedOptions().Solve(new(RoomWithPaper(0.62, 1.9))).Apply(sky, sky);
        Assert.AreEqual(sky.At(0, 0, 2), sky.At(1, 0, 2), 5);
    }

    [TestMethod]
    [DataRow(240, 200, 175)]
    [DataRow(245, 215, 190)]
    public void ALitCheekWhoseRedIsBurntDoesNotTurnPink(int red, int green, int blue)
    {
        PixelView cheek = Mended(new WhiteBalanceOptions(), Pixel(red, green, blue), 1.55, 0.55);
        Assert.IsLessThan(red - green, cheek.At(0, 0, 0) - cheek.At(0, 0, 1));
    }

    [TestMethod]
    [DataRow(238, 211, 190, 1.55, 0.55)]
    [DataRow(238, 211, 190, 1.8, 0.45)]
    [DataRow(240, 219, 201, 1.55, 0.55)]
    [DataRow(240, 219, 201, 1.8, 0.45)]
    public void APaleCheekWhoseRedIsBurntComesOutLessYellowThanTheCastLeftIt(int red, int green, int blue, double redGain, double blueGain)
    {
        PixelView cheek = Pixel(red, green, blue);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(Hues.MeanShift(cheek, Tinted(cheek, redGain, blueGain)), Hues.MeanShift(cheek, Mended(options, cheek, redGain, blueGain)), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(194, 150, 130, DisplayName = "skin")]
    [DataRow(87, 108, 67, DisplayName = "foliage")]
    public void ColoursLoseTwoThirdsOfAWarmCastToo(int red, int green, int blue)
    {
        PixelView good = Pixel(red, green, blue);
        Assert.IsLessThan(Images.DeltaE(Tinted(good, 1.55, 0.55), good) / 3, Images.DeltaE(Mended(new WhiteBalanceOptions(), good, 1.55, 0.55), good));
    }

    [TestMethod]
    public void ThePunchyCameraFollowsTheDefaultCurveOfDng()
    {
        // Linear input and output, from the table dng_tone_curve_acr3_default of Adobe's DNG SDK.
        foreach (Vector2 point in new Vector2[] { new(0.125f, 0.26f), new(0.25f, 0.52f), new(0.5f, 0.805f) })
        {
            Assert.AreEqual(point.Y, Math.Pow(CameraColor.Punchy.LevelOf(point.X) / 255, 2.2), 0.01);
        }
    }

    [TestMethod]
    [DataRow(1.35, 0.72)]
    [DataRow(0.77, 1.5)]
    public void APunchyCamerasCastLosesHalfOfItsError(double red, double blue)
    {
        (PixelView good, PixelView bad) = (RoomWithPaper(1, 1, CameraColor.Punchy), RoomWithPaper(red, blue, CameraColor.Punchy));
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(new WhiteBalanceOptions()), good));
    }

    private static PixelView Pixel(params int[] levels) => Images.Create(1, 1, Images.Rgb, (_, _, c) => levels[c]);

    private static PixelView Tinted(PixelView thing, double red, double blue) => Camera.Develop(Camera.Sense(thing), [red, 1, blue]);

    /// <summary>What becomes of a thing in the room, under a cast and the method's answer to it.</summary>
    private static PixelView Mended(EnhancementOptions method, PixelView thing, double red, double blue)
    {
        PixelView result = Tinted(thing, red, blue);
        method.Solve(new(RoomWithPaper(red, blue))).Apply(result, result);
        return result;
    }

    /// <summary>The paper is just short of burning out under the right balance, so the cast clips one of its channels.</summary>
    private static PixelView RoomWithPaper(double red, double blue, CameraColor? camera = null)
    {
        PixelView room = Camera.Room();
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) => Paper.Contains(x, y) ? 38 : room.At(x, y, c));
        return Camera.Develop(sensor, [4 * red, 4, 4 * blue], camera);
    }
}
