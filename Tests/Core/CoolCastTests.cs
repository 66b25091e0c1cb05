namespace Evenlight.Tests;

/// <summary>A cool cast turns warm things grey, so that they hide part of it.</summary>
[TestClass]
public class CoolCastTests
{
    private static readonly System.Drawing.Rectangle Face = new(145, 60, 160, 180);
    private static readonly System.Drawing.Rectangle Wall = new(120, 0, 300, 90);

    [TestMethod]
    [DataRow(0.7)]
    [DataRow(1)]
    public void AFaceThatIsTheBrightestThingGetsMostOfItsColourBack(double exposure)
    {
        (PixelView head, PixelView wall) = (Images.Sample("astronaut.png").Slice(new(185, 95, 80, 75)), Images.Sample("chelsea.png"));
        PixelView sensor = Camera.Sense(Images.Create(450, 300, Images.Rgb, (x, y, c) =>
            Face.Contains(x, y) ? head.At((x - Face.X) * head.Width / Face.Width, (y - Face.Y) * head.Height / Face.Height, c) : 70 * wall.LumaAt(x, y) / 130));
        (PixelView good, PixelView bad) = Shoot(sensor, exposure, red: 0.8, blue: 1.35);
        PixelView result = bad.With(new GeneralizedOptions());
        Assert.IsGreaterThan(2 * good.Slice(Face).CastInDegrees() / 3, result.Slice(Face).CastInDegrees());
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(result, good));
    }

    [TestMethod]
    [DataRow(new[] { 190, 175, 185 }, new[] { 70, 85, 115 }, 1, DisplayName = "a face before a grey wall, both under a cool cast")]
    [DataRow(new[] { 215, 228, 232 }, new[] { 80, 120, 165 }, 0, DisplayName = "ice before the sky")]
    [DataRow(new[] { 150, 190, 240 }, new[] { 70, 100, 60 }, 0, DisplayName = "a blue ball on a lawn")]
    public void NotEveryBrightThingInTheMiddleIsAFace(int[] middle, int[] edges, int evidence)
    {
        (System.Numerics.Vector3 thing, System.Numerics.Vector3 ground) = (Colors.Each(c => middle[c] / 255.0), Colors.Each(c => edges[c] / 255.0));
        Assert.AreEqual(evidence, LitFace.PinkInTheMiddle([new(thing, 0, 0, 0, Centrality: 1), new(ground, 0, 0, 0, Centrality: 0)], highlights: thing), 0.1);
    }

    [TestMethod]
    public void ARoomOfPaleWoodLosesHalfOfItsCast()
    {
        (double[] pine, double[] oak) = ([1.3, 1, 0.65], [1.7, 1, 0.42]);
        (PixelView good, PixelView bad) = Shoot(PaintedRoom((y, c) => y < 100 ? 1 : y < 230 ? pine[c] : oak[c]), exposure: 4, red: 0.62, blue: 1.9);
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(new GeneralizedOptions()), good));
    }

    [TestMethod]
    [DataRow(0.62, 1.9)]
    [DataRow(0.8, 1.35)]
    public void AGreyRoomComesOutGreyAndNotBeige(double red, double blue)
    {
        PixelView bad = Shoot(Camera.Room(), exposure: 4, red, blue).Bad;
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(1, bad.With(options).Slice(Wall).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    public void TealThingsAreNotTakenForMoreOfTheCast()
    {
        double[] teal = [0.06, 0.25, 0.25];
        PixelView bad = Shoot(PaintedRoom((y, c) => y < 170 ? 1 : teal[c]), exposure: 4, red: 0.62, blue: 1.9).Bad;
        Assert.IsLessThan(0.5, bad.With(new GeneralizedOptions()).Slice(Wall).CastInDegrees());
    }

    /// <param name="paint">The reflectance by row and channel, where 1 leaves the room grey.</param>
    private static PixelView PaintedRoom(Func<int, int, double> paint)
    {
        PixelView room = Camera.Room();
        return Images.Create(room.Width, room.Height, room.Format, (x, y, c) => room.At(x, y, c) * paint(y, c));
    }

    private static (PixelView Good, PixelView Bad) Shoot(PixelView sensor, double exposure, double red, double blue) =>
        (Camera.Develop(sensor, [exposure, exposure, exposure]), Camera.Develop(sensor, [exposure * red, exposure, exposure * blue]));
}
