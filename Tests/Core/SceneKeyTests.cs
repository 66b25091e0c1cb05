using System.Drawing;

namespace Evenlight.Tests;

/// <summary>Scenes that are lighter or darker than most by nature, and how far they are lifted.</summary>
[TestClass]
public class SceneKeyTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow("generalized", 0.25)]
    [DataRow("generalized", 0.33)]
    [DataRow("illumination", 0.25)]
    [DataRow("illumination", 0.33)]
    public void SmallLitFacesInADarkRoomAreNotWashedOut(string method, double room)
    {
        // Three faces cover 3% of the picture, and there is a lamp.
        (PixelView faces, PixelView things) = (Images.Sample("astronaut.png"), Images.Sample("chelsea.png"));
        PixelView party = Images.Create(things.Width, things.Height, Images.Rgb, (x, y, c) =>
            x % 150 is >= 60 and < 95 && y is >= 100 and < 140 ? 0.85 * faces.At(190 + (2 * ((x % 150) - 60)), 80 + (2 * (y - 100)), c)
            : x is > 30 and < 45 && y is > 30 and < 45 ? 255 : room * things.LumaAt(x, y));
        var face = new Rectangle(210, 100, 35, 40);
        Assert.IsLessThan(1.2, party.With(Methods.Named(method)).Slice(face).Levels().Average() / party.Slice(face).Levels().Average());
    }

    [TestMethod]
    [DataRow(-2.5)]
    [DataRow(-3)]
    public void ALitFaceInTheMiddleOfADarkRoomSetsTheExposure(double stops)
    {
        PixelView portrait = Images.Sample("astronaut.png");
        PixelView good = Images.Create(240, 240, Images.Rgb, (x, y, c) => portrait.At(x + 105, y, c) * (double.Hypot(x - 120, 0.8 * (y - 120)) < 55 ? 1 : 0.35));
        var face = new System.Drawing.Rectangle(90, 90, 60, 70);
        Assert.AreEqual(good.Slice(face).Levels().Average(), Camera.Exposed(good, stops).With(Default).Slice(face).Levels().Average(), 10);
    }

    [TestMethod]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    public void AnUnderexposedViewWithAWhiteWallComesBackLight(string sample)
    {
        // The wall fills two fifths.
        PixelView thing = Images.Sample(sample);
        PixelView good = Images.Create(thing.Width, thing.Height, Images.Rgb, (x, y, c) => x < 0.4 * thing.Width ? 235 - (15.0 * y / thing.Height) : thing.At(x, y, c));
        PixelView result = good.Map((level, _) => 0.25 * level).With(Default);
        Assert.AreEqual(good.Levels().Average(), result.Levels().Average(), 10);
    }

    [TestMethod]
    [DataRow(0.6, 0.45, DisplayName = "moss")]
    [DataRow(0.6, 0.7, DisplayName = "palm leaves")]
    public void DarkLeavesAreNoDarkRoom(double red, double blue)
    {
        (PixelView leaves, PixelView room) = (Shaded([red, 1, blue]), Shaded([0.85, 0.82, 0.8]));
        Assert.IsLessThan(1.4, GainOf(leaves));
        Assert.IsGreaterThan(1.7, GainOf(room));
    }

    [TestMethod]
    public void UnderexposedLeavesAreStillLifted() => Assert.IsGreaterThan(3, GainOf(Shaded([0.6, 1, 0.45]).Map((level, _) => 0.3 * level)));

    [TestMethod]
    public void ALitFaceInALowKeyPhotoIsNotWashedOut()
    {
        PixelView good = Images.Sample("astronaut.png").Slice(new(85, 0, 280, 280));
        PixelView photo = Images.Create(good.Width, good.Height, Images.Rgb, (x, y, c) => good.At(x, y, c) * 0.75 * (0.2 + (0.8 * Math.Exp(-Math.Pow(double.Hypot(x - 140, y - 125) / 65, 4)))));
        var face = new Rectangle(110, 110, 60, 40);
        Assert.IsLessThan(1.1 * good.Slice(face).Levels().Average(), photo.With(Default).Slice(face).Levels().Average());
    }

    private static double GainOf(PixelView photo) => photo.With(Default).Levels().Average() / photo.Levels().Average();

    /// <summary>Things of one colour that lie mostly in deep shade, with a few white glints.</summary>
    private static PixelView Shaded(double[] paint)
    {
        PixelView texture = Images.Sample("chelsea.png");
        return Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => x % 90 < 9 && y % 90 < 9 ? 200 : 150 * paint[c] * Math.Pow(texture.LumaAt(x, y) / 180, 2.5));
    }
}
