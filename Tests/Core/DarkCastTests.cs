namespace Evenlight.Tests;

/// <summary>The colour that the default gives an underexposed photo.</summary>
[TestClass]
public class DarkCastTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    public void DarkLeavesStayGreenWhenLifted()
    {
        double[] leaf = [0.2, 0.3, 0.08];
        PixelView texture = Images.Sample("astronaut.png");
        PixelView leaves = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => texture.LumaAt(x, y) * leaf[c]);
        Illuminant lifted = new ImageMeasures(leaves.With(Default)).MeanColor();
        Assert.IsLessThan(1, lifted.AngleTo(new ImageMeasures(leaves.With(Default with { CastRemoval = 0 })).MeanColor()));
    }

    [TestMethod]
    [DataRow(0.92, 0.3, DisplayName = "yellow tips")]
    [DataRow(0.55, 0.02, DisplayName = "orange tips")]
    public void ADarkFlowerStaysRed(double green, double blue)
    {
        // Red petals fill the picture, and only their brightest parts have another colour.
        (double[] petal, double[] tip) = ([1, 0.2, 0.03], [1, green, blue]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView flower = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => 0.25 * texture.LumaAt(x, y) * (x < 90 ? tip[c] : 0.7 * petal[c]));
        Illuminant petals = new ImageMeasures(flower.With(Default).Slice(new(150, 0, 300, 300))).MeanColor();
        Assert.IsGreaterThan(2.5 * Math.Max(petals.Green, petals.Blue), petals.Red);
    }

    [TestMethod]
    [DataRow(0.9, 0.66)]
    [DataRow(0.88, 0.6)]
    public void MostOfAMildLamplightGoesFromADarkGreyRoom(double green, double blue)
    {
        double[] lamp = [1, green, blue];
        PixelView texture = Images.Sample("astronaut.png");
        PixelView room = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => 0.25 * lamp[c] * texture.LumaAt(x, y));
        Assert.IsLessThan(room.CastInDegrees() / 2, room.With(Default).CastInDegrees());
    }

    [TestMethod]
    [DataRow(1.5, 0.5)]
    [DataRow(1.4, 0.5)]
    public void AWhiteWallUnderADimLampIsNotLeftYellow(double red, double blue)
    {
        // The wall fills half, and the cat beside it shows that the photo is in colour.
        PixelView cat = Images.Sample("chelsea.png");
        PixelView sensor = Camera.Sense(Images.Create(cat.Width, cat.Height, Images.Rgb, (x, y, c) => x < 225 ? 235 - (0.1 * y) : cat.At(x, y, c)));
        PixelView photo = Camera.Develop(sensor, [0.03 * red, 0.03, 0.03 * blue]);
        Assert.IsLessThan(3, photo.With(Default).Slice(new(0, 0, 200, 300)).CastInDegrees());
    }

    [TestMethod]
    public void ADarkPhotoOfAnOrangeSuitKeepsItsSkin()
    {
        PixelView result = Images.Sample("astronaut.png").Map((level, _) => level * 0.2).With(Default);
        Assert.IsLessThan(2, FaceOf(result).AngleTo(FaceOf(Images.Sample("astronaut.png").Map((level, _) => level * 0.2).With(Default with { CastRemoval = 0 }))));

        static Illuminant FaceOf(PixelView photo) => new ImageMeasures(photo.Slice(new(195, 110, 60, 40))).MeanColor();
    }

    [TestMethod]
    public void ADarkCloseUpOfAFaceDoesNotTurnGrey()
    {
        // Skin and hair fill the picture, so its mean and its highlights are both warm.
        PixelView dark = Images.Sample("astronaut.png").Slice(new(180, 50, 90, 120)).Map((level, _) => level * 0.2);
        Assert.IsLessThan(1, dark.With(Default).DegreesTo(dark.With(Default with { CastRemoval = 0 })));
    }

    [TestMethod]
    [DataRow(1, 0.85, 0.55)]
    [DataRow(0.7, 0.85, 1)]
    public void AModerateCastGoesFromADarkPortrait(double red, double green, double blue)
    {
        double[] light = [red, green, blue];
        PixelView good = Images.Sample("astronaut.png"), dark = good.Map((level, c) => level * 0.3 * light[c]);
        Illuminant wanted = new ImageMeasures(good).MeanColor();
        Assert.IsLessThan(new ImageMeasures(dark).MeanColor().AngleTo(wanted) / 2, new ImageMeasures(dark.With(Default)).MeanColor().AngleTo(wanted));
    }

    [TestMethod]
    [DataRow(0.02)]
    [DataRow(0.04)]
    public void LamplightWithoutBlueIsNotTakenForLeaves(double blue)
    {
        // Green lies well above the mean of red and blue, as in leaves, but only because blue is missing.
        double[] lamp = [0.3, 0.17, blue];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView wall = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => Math.Pow(texture.LumaAt(x, y) / 200, 2) * 255 * lamp[c]);
        Assert.IsLessThan(wall.CastInDegrees() / 2, wall.With(Default).CastInDegrees());
    }

    [TestMethod]
    [DataRow(0.3, 0.35)]
    [DataRow(0.3, 0.5)]
    [DataRow(0.5, 0.35)]
    public void GoldAboveDarkRedWoodDoesNotTurnGreen(double greenOfWood, double exposure)
    {
        // The wood sets the mean colour, and the gold is far yellower than that.
        (double[] wood, double[] gold) = ([1, greenOfWood, 0.03], [255, 204, 77]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView result = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            y < 40 ? (exposure + 0.2) * gold[c] : exposure * texture.LumaAt(x, y) * wood[c]).With(Default);
        Assert.IsLessThanOrEqualTo(result.At(200, 30, 0), result.At(200, 30, 1));
    }

    [TestMethod]
    [DataRow(0.7, 0.35)]
    [DataRow(0.4, 0.5)]
    public void ADimWallIsLiftedAboutAsFarUnderALampAsUnderWhiteLight(double green, double blue)
    {
        PixelView texture = Images.Sample("chelsea.png");
        double luma = 0.299 + (0.587 * green) + (0.114 * blue);
        Assert.AreEqual(MeanLumaUnder([luma, luma, luma]), MeanLumaUnder([1, green, blue]), 10);

        double MeanLumaUnder(double[] light) =>
            new ImageMeasures(Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => 0.35 * light[c] * texture.LumaAt(x, y)).With(Default)).Mean();
    }

    [TestMethod]
    public void LampsNearWhiteDoNotHideADarkRoomsCast()
    {
        // The same light tints the lamps and the room, but the camera's curve leaves little of it in the lamps.
        double[] light = [1, 0.25, 0.12];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            CameraColor.Gentle.LevelOf(light[c] * (y is > 20 and < 35 && x % 90 < 30 ? 3 : 0.008 * Math.Pow(texture.LumaAt(x, y) / 130, 4))));
        var room = new System.Drawing.Rectangle(0, 50, 450, 250);
        Assert.IsLessThan(photo.Slice(room).CastInDegrees() / 2, photo.With(Default).Slice(room).CastInDegrees());
    }

    [TestMethod]
    public void MoreCastRemovalNeverLeavesMoreOfAnExtremeCast()
    {
        double[] lamp = [0.4, 0.08, 0.02];
        PixelView texture = Images.Sample("astronaut.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) => texture.LumaAt(x, y) * lamp[c]);
        Assert.IsLessThan(CastAfter(1.5) + 1, CastAfter(2));

        double CastAfter(double removal) => photo.With(Default with { CastRemoval = removal }).CastInDegrees();
    }

    [TestMethod]
    public void AChannelOfPureNoiseIsNotRaisedAboveTheOthers()
    {
        // Magenta light, so that green holds only the sensor's floor of 1 to 3 levels. The right part is unlit.
        PixelView texture = Images.Sample("chelsea.png");
        var noise = new Random(1);
        PixelView photo = Images.Create(600, 300, Images.Rgb, (x, y, c) => noise.Next(1, 4) + (x >= 450 || c == 1 ? 0 : texture.LumaAt(x, y) * 0.1));
        Illuminant shadow = new ImageMeasures(photo.With(Default).Slice(new(470, 0, 130, 300))).MeanColor();
        Assert.IsLessThan(1.5 * Math.Min(shadow.Red, shadow.Blue), shadow.Green);
    }

    [TestMethod]
    public void TheGroundOfADarkPhotoDoesNotPassForGrey()
    {
        // A white sheet on a grey floor, both under green light. So near black, the floor's channels lie within a few levels.
        double[] light = [0.17, 0.23, 0.16];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => light[c] * (y < 80 ? 250 : 30 + (0.15 * texture.LumaAt(x, y))));
        var sheet = new System.Drawing.Rectangle(0, 0, photo.Width, 80);
        Assert.IsLessThan(0.6 * photo.Slice(sheet).CastInDegrees(), photo.With(Default).Slice(sheet).CastInDegrees());
    }

    [TestMethod]
    public void AStarvedChannelsFloorDoesNotTurnShadowsBlue()
    {
        // Lamplight with hardly any blue, over a floor of 4 levels in every channel.
        PixelView texture = Images.Sample("chelsea.png");
        PixelView result = Images.Create(750, 300, Images.Rgb, (x, y, c) => 4 + (x >= 450 ? 0 : texture.LumaAt(x, y) * (c == 0 ? 0.2 : c == 1 ? 0.1 : 0.01))).With(Default);
        Assert.IsLessThan(1.6 * result.LumaAt(520, 150), result.At(520, 150, 2));
    }

    [TestMethod]
    public void OneDarkBlueThingDoesNotTurnAGreyWallOlive()
    {
        // An underexposed grey wall under lamplight. Its darkest 2% are a blue brick.
        (double[] lamp, double[] brick) = ([0.2, 0.11, 0.07], [1, 1, 12]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => x is > 50 and < 105 && y is > 50 and < 105 ? brick[c] : texture.LumaAt(x, y) * lamp[c]);
        Illuminant wall = new ImageMeasures(photo.With(Default).Slice(new(150, 0, 300, 300))).MeanColor();
        Assert.IsGreaterThan(0.8 * wall.Green, wall.Blue);
    }

    [TestMethod]
    public void AGreyWallBesideAPurpleThingDoesNotTurnGreen()
    {
        // Under magenta light, grey world also takes the purple sixth of the picture for the light's doing.
        (double[] lamp, double[] purple) = ([0.2, 0.08, 0.16], [1, 0.1, 1]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => texture.LumaAt(x, y) * lamp[c] * (x < 75 ? purple[c] : 1));
        Illuminant wall = new ImageMeasures(photo.With(Default).Slice(new(150, 0, 300, 300))).MeanColor();
        Assert.IsInRange(0.85, 1, 2 * wall.Green / (wall.Red + wall.Blue));
    }
}
