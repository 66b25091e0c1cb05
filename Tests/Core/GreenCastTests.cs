namespace Evenlight.Tests;

/// <summary>Fluorescent light on a camera that was set for daylight, and leaves, which only look so.</summary>
[TestClass]
public class GreenCastTests
{
    [TestMethod]
    [DataRow(1, 0.62, DisplayName = "olive")]
    [DataRow(0.9, 0.6, DisplayName = "lime")]
    [DataRow(0.7, 0.7, DisplayName = "green")]
    public void AGreyRoomLosesHalfOfTheCast(double red, double blue)
    {
        PixelView sensor = Camera.Room();
        (PixelView good, PixelView bad) = (Camera.Develop(sensor, [4, 4, 4]), Camera.Develop(sensor, [4 * red, 4, 4 * blue]));
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            PixelView result = bad.With(options);
            Assert.IsLessThan(bad.DegreesTo(good) / 2, result.DegreesTo(good), options.ToString());
            Assert.AreEqual(255, result.Slice(new(60, 60, 20, 20)).Levels().Min(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(0.69, 0.38)]
    [DataRow(0.55, 0.35)]
    public void LeavesStayGreenAroundGreyStones(double red, double blue)
    {
        double[] leaves = [red, 1, blue];
        PixelView room = Camera.Room();
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) =>
            room.At(x, y, c) == 255 ? 255 : x % 90 < 20 && y % 90 < 20 ? 25 : leaves[c] * room.At(x, y, c));
        PixelView photo = Camera.Develop(sensor, [4, 4, 4]);
        Assert.IsLessThan(1.5, photo.With(new GeneralizedOptions()).DegreesTo(photo));
    }

    [TestMethod]
    [DataRow(0.68, 0.72, DisplayName = "laurel")]
    [DataRow(0.6, 0.85, DisplayName = "a circuit board")]
    public void TheSheenOnGreenThingsIsNoCast(double red, double blue)
    {
        // Gloss adds white to the lit parts, so that they pass for greys under a tube.
        double[] sheen = [red, 1, blue];
        PixelView room = Camera.Room();
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) =>
            room.At(x, y, c) == 255 ? 255 : room.At(x, y, c) * ((x + y) % 120 < 70 ? sheen[c] : 0.4 * sheen[c] * sheen[c]));
        PixelView photo = Camera.Develop(sensor, [4, 4, 4]);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsGreaterThan(0.7 * photo.CastInDegrees(), photo.With(options).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(1, 0.62, DisplayName = "olive")]
    [DataRow(0.85, 0.62, DisplayName = "lime")]
    public void BurntGlintsDoNotHideTheCast(double red, double blue)
    {
        PixelView room = Camera.Room(window: int.MaxValue / 2);
        PixelView sensor = Images.Create(room.Width, room.Height, room.Format, (x, y, c) => x % 120 is > 50 and < 57 && y % 200 is > 80 and < 87 ? 255 : room.At(x, y, c));
        PixelView bad = Camera.Develop(sensor, [3 * red, 3, 3 * blue]);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(bad.CastInDegrees() / 3, bad.With(options).CastInDegrees(), options.ToString());
        }
    }
}
