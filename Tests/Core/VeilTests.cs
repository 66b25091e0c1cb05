namespace Evenlight.Tests;

/// <summary>Scenes whose darkest thing is no veil, though it is far from black.</summary>
[TestClass]
public class VeilTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow(235, 110, 6, DisplayName = "orange")]
    [DataRow(205, 165, 6, DisplayName = "yellow")]
    public void ANavyThingBesideAVividOneDoesNotTurnTheirGreyGroundYellow(int red, int green, int blue)
    {
        (int[] vivid, int[] navy) = ([red, green, blue], [24, 40, 58]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            y is < 100 or > 200 || x is < 100 or > 350 ? 90 + (0.4 * texture.LumaAt(x, y)) : x < 140 ? navy[c] : 0.8 * vivid[c]);
        Assert.IsLessThan(1.5, photo.With(Default).Slice(new(0, 0, texture.Width, 90)).CastInDegrees());
    }

    [TestMethod]
    [DataRow(190, 145)]
    [DataRow(202, 145)]
    [DataRow(202, 165)]
    public void APaleSceneOnYellowedPaperKeepsTheBlueOfItsSand(int paperGreen, int paperBlue)
    {
        PixelView sand = YellowedDesert(paperGreen, paperBlue).With(Default).Slice(new(0, 150, 450, 150));
        Assert.IsLessThan(0.05, sand.Levels().Chunk(3).Average(pixel => pixel[2] == 0 ? 1.0 : 0));
    }

    [TestMethod]
    public void APaleSceneOnYellowedPaperChangesSmoothly()
    {
        PixelView print = YellowedDesert(paperGreen: 202, paperBlue: 165);
        Assert.IsLessThan(1, SmallChanges.ByName.Values.Max(change => SmallChanges.EffectOf(change, print, Default)));
    }

    [TestMethod]
    [DataRow(64, 100, 135)]
    [DataRow(55, 110, 150)]
    [DataRow(75, 105, 140)]
    public void ASeaThatIsTheDarkestThingStaysBlue(int red, int green, int blue)
    {
        (int[] sea, int[] rock) = ([red, green, blue], [215, 195, 170]);
        PixelView texture = Images.Sample("astronaut.png");
        PixelView coast = Images.Create(500, 400, Images.Rgb, (x, y, c) => x + y > 450 ? sea[c] + (y / 25.0) : rock[c] * (0.62 + (texture.LumaAt(x, y) / 640)));
        System.Drawing.Rectangle water = new(300, 200, 200, 200);
        Assert.IsLessThan(6, Images.DeltaE(coast.Slice(water), coast.With(Default).Slice(water)));
    }

    [TestMethod]
    [DataRow(125)]
    [DataRow(140)]
    public void AGreyWallBehindAWhiteBallIsNotMadeBlack(int shade)
    {
        PixelView room = Images.Create(450, 300, Images.Rgb, (x, y, _) => double.Hypot(x - 120, y - 200) < 70 ? 240 : shade + ((450 - x) / 9.0));
        Assert.IsGreaterThan(0.8 * shade, room.With(Default).Levels().Min());
    }

    [TestMethod]
    [DataRow(190, 175, 150, DisplayName = "beige")]
    [DataRow(150, 175, 150, DisplayName = "sage")]
    [DataRow(170, 170, 170, DisplayName = "grey")]
    public void ABlankWallInUnevenLightIsNotStretchedFromBlackToWhite(int red, int green, int blue)
    {
        int[] paint = [red, green, blue];
        var grain = new Random(1);
        PixelView wall = Images.Create(600, 400, Images.Rgb, (x, y, c) => (paint[c] * (1.1 - (double.Hypot(x, y) / 1500))) + grain.Next(-1, 2));
        Assert.IsLessThan(1.6 * RangeOf(wall), RangeOf(wall.With(Default)));

        static double RangeOf(PixelView photo) => photo.LumaAt(20, 20) - photo.LumaAt(580, 380);
    }

    [TestMethod]
    [DataRow(60, 45, 100, DisplayName = "violet")]
    [DataRow(70, 70, 115, DisplayName = "slate blue")]
    public void GreyMistDoesNotTakeTheOppositeColourOfItsDarkCorners(int red, int green, int blue)
    {
        (int[] corners, int[] mist) = ([red, green, blue], [198, 206, 192]);
        System.Drawing.Rectangle middle = new(150, 50, 150, 120);
        PixelView ripples = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(ripples.Width, ripples.Height, Images.Rgb, (x, y, c) =>
            double.Lerp(mist[c], corners[c], Math.Min(Math.Pow(double.Hypot(x - 225, y - 110) / 290, 3) + (ripples.LumaAt(x, y) / 2500), 1)));
        Assert.IsLessThan(photo.Slice(middle).CastInDegrees(), photo.With(Default).Slice(middle).CastInDegrees());
    }

    /// <summary>The top of its sky is the darkest thing, and has far more blue than its sand.</summary>
    private static PixelView YellowedDesert(int paperGreen, int paperBlue)
    {
        (int[] zenith, int[] horizon, int[] sand) = ([122, 150, 190], [190, 195, 200], [240, 205, 150]);
        PixelView dunes = Images.Sample("chelsea.png");
        return Images.Create(dunes.Width, dunes.Height, Images.Rgb, (x, y, c) => y < 150 ? double.Lerp(zenith[c], horizon[c], y / 150.0) : sand[c] * (0.7 + (dunes.LumaAt(x, y) / 650)))
            .Map((level, c) => Aging.Stained(new((float)level), new(235, paperGreen, paperBlue), black: 0.2f)[c]);
    }
}
