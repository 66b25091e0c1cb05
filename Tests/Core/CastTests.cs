namespace Evenlight.Tests;

/// <summary>Which colours the defaults take for a cast, and which for the scene's own.</summary>
[TestClass]
public class CastTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow(1.7, 1, 0.45, DisplayName = "tungsten")]
    [DataRow(0.55, 1, 2.2, DisplayName = "daylight on a tungsten setting")]
    [DataRow(0.75, 1, 0.7, DisplayName = "fluorescent")]
    public void ACamerasCastGoesThoughALampIsClipped(double red, double green, double blue)
    {
        // A portrait against a pale wall. The lamp is white under any balance, so the white point says nothing.
        PixelView portrait = Images.Sample("astronaut.png");
        (PixelView good, PixelView bad) = (Shot(1, 1, 1), Shot(red, green, blue));
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(Default), good));
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(new WhiteBalanceOptions()), good));
        Assert.AreEqual(255, bad.With(Default).Slice(new(600, 50, 30, 30)).Levels().Min());

        PixelView Shot(params double[] light) => Images.Create(800, portrait.Height, Images.Rgb, (x, y, c) =>
        {
            double level = x < portrait.Width ? portrait.At(x, y, c) : x is >= 600 and < 630 && y is >= 50 and < 80 ? 2000 : 230 - (y * 0.2);
            return CameraColor.Gentle.LevelOf(0.8 * light[c] * Math.Pow(level / 255, 2.2));
        });
    }

    [TestMethod]
    public void ABlueSkyOverSunlitWallsStaysBlue()
    {
        // Sky, a white horizon, a strip of sunlit stone, and a street in blue shade.
        PixelView street = Images.Create(300, 200, Images.Rgb, (x, y, c) =>
            y < 95 ? 255 - ((110 - y) * new[] { 1.1, 0.8, 0.35 }[c]) - 20 : y < 100 ? 255 : y < 112 ? new[] { 255, 220, 160 }[c] : new[] { 40, 50, 75 }[c] * (0.2 + (x / 250.0)));
        PixelView result = street.With(Default);
        Assert.IsGreaterThan(0.8 * (street.At(150, 40, 2) - street.At(150, 40, 0)), result.At(150, 40, 2) - result.At(150, 40, 0));
    }

    [TestMethod]
    public void PaleStoneUnderABluerSkyIsNotMadeYellow()
    {
        // The sky holds the most blue. The stone, which is the brightest thing, shows a third of that tint.
        int[] stone = [213, 212, 225], sky = [140, 190, 252];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => y < 100 ? sky[c] : y < 250 ? stone[c] * Math.Min(texture.LumaAt(x, y) / 150, 1) : x < 30 ? 10 : stone[c]);
        PixelView result = photo.With(Default);
        Assert.IsGreaterThan(result.At(200, 280, 0) - 4, result.At(200, 280, 2));
    }

    [TestMethod]
    public void ABlueLakeWithAGreenShoreStaysBlue()
    {
        // Sky, a white horizon, a strip of sunlit trees, and water that darkens toward the camera.
        PixelView lake = Images.Create(300, 200, Images.Rgb, (x, y, c) =>
            y < 60 ? 235 - ((75 - y) * new[] { 1.5, 1.0, 0.3 }[c]) : y < 63 ? 255 : y < 75 ? new[] { 110, 140, 30 }[c] * (x % 10) / 9.0 : new[] { 150, 185, 230 }[c] * (1 - ((y - 75) / 150.0)));
        PixelView result = lake.With(Default);
        Assert.IsGreaterThan(0.8 * (lake.At(150, 110, 2) - lake.At(150, 110, 0)), result.At(150, 110, 2) - result.At(150, 110, 0));
    }

    [TestMethod]
    public void AFadedSceneWithNothingWhiteKeepsItsYellow()
    {
        // The fading is the same in every channel, so all that blue lacks is the scene's own.
        PixelView scene = Images.Sample("chelsea.png").Map((level, c) => c == 2 ? 0.65 * level : level);
        PixelView result = scene.Map((level, _) => 55 + (level * 0.55)).With(Default);
        Assert.AreEqual(YellowOf(scene), YellowOf(result), 0.1 * YellowOf(scene));

        static double YellowOf(PixelView photo) => photo.Levels().Chunk(3).Average(pixel => ((pixel[0] + pixel[1]) / 2) - pixel[2]);
    }

    [TestMethod]
    public void ACreamHighlightStaysCreamWhenABlueCastGoes()
    {
        // The brightest thing is a cream wall, so blue's peak is short by the wall's own yellow.
        PixelView texture = Images.Sample("chelsea.png");
        PixelView scene = Images.Create(600, texture.Height, Images.Rgb, (x, y, c) => x < texture.Width ? texture.At(x, y, c) : (c == 2 ? 0.82 : 1) * (250 - (y * 0.2)));
        PixelView result = scene.Map((level, c) => level * Math.Pow(0.72, 2 - c)).With(Default);
        Assert.AreEqual(0.82, result.At(520, 150, 2) / result.At(520, 150, 1), 0.09);
        Assert.AreEqual(1, result.At(520, 150, 0) / result.At(520, 150, 1), 0.05);
    }

    [TestMethod]
    public void AClippedWhiteThatFadedToYellowTurnsWhiteAgain()
    {
        PixelView photo = Images.Sample("astronaut.png");
        PixelView result = Images.Create(650, photo.Height, Images.Rgb, (x, y, c) => 60 + ((x < photo.Width ? photo.At(x, y, c) : 255) * (c == 2 ? 0.45 : 0.6))).With(Default);
        Assert.AreEqual(result.At(600, 200, 1), result.At(600, 200, 2), 3);
    }

    [TestMethod]
    [DataRow(255, 209, 163, DisplayName = "4000 K")]
    [DataRow(255, 219, 186, DisplayName = "4500 K")]
    public void AGreyRoomLosesThePeachOfAFilament(int red, int green, int blue)
    {
        // These are the sRGB colours of a black body, for the observer of 1964.
        (int[] light, int[] wood, int[] paint) = ([red, green, blue], [200, 150, 100], [240, 240, 240]);
        PixelView good = Images.Shaded((_, y) => y > 200 ? wood : paint), bad = good.Map((level, c) => level * light[c] / 255);
        Assert.IsLessThan(bad.DegreesTo(good) / 4, bad.With(Default).DegreesTo(good));
    }

    [TestMethod]
    public void ABurntSwanThatFadedToGreenOnGreyWaterTurnsWhiteAgain()
    {
        (int[] black, int[] white) = ([72, 68, 78], [180, 205, 165]);
        PixelView ripples = Images.Sample("chelsea.png");
        PixelView result = Images.Create(ripples.Width, ripples.Height, Images.Rgb, (x, y, c) =>
            double.Lerp(black[c], white[c], Math.Min(ripples.LumaAt(x, y) / (double.Hypot(x - 250, y - 150) < 80 ? 100 : 900), 1))).With(Default);
        Assert.IsLessThan(1, result.Slice(new(200, 100, 100, 100)).CastInDegrees());
    }

    [TestMethod]
    public void ASmallHighlightShowsThatAPrintHasYellowed()
    {
        // The reflection on the helmet was white. A stretch that is the same in every channel leaves its blue 50 levels short.
        int[] black = [70, 60, 50], white = [210, 195, 175];
        PixelView result = Images.Sample("astronaut.png").Map((level, c) => double.Lerp(black[c], white[c], level / 255)).With(Default);
        Assert.IsLessThan(50 / 2, ((result.At(358, 440, 0) + result.At(358, 440, 1)) / 2) - result.At(358, 440, 2));
    }

    [TestMethod]
    [DataRow(0.66, 0.6, 0.66, DisplayName = "magenta")]
    [DataRow(0.6, 0.66, 0.62, DisplayName = "green")]
    [DataRow(0.66, 0.63, 0.6, DisplayName = "warm")]
    public void AMonochromeThatFadedOnlyInItsHighlightsTurnsGrey(double red, double green, double blue)
    {
        double[] left = [red, green, blue];
        PixelView photo = Images.Sample("astronaut.png");
        PixelView faded = Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, c) => 50 + (left[c] * photo.LumaAt(x, y)));
        Assert.IsLessThan(0.3 * faded.CastInDegrees(), faded.With(Default).CastInDegrees());
    }

    [TestMethod]
    [DataRow(0.66, 0.6, 0.66, DisplayName = "magenta")]
    [DataRow(0.6, 0.66, 0.6, DisplayName = "green")]
    public void AnOddTintGoesFromAFadedPhotoThoughItsShadowsAreGrey(double red, double green, double blue)
    {
        double[] left = [red, green, blue];
        PixelView good = Images.Sample("astronaut.png"), tinted = good.Map((level, c) => 50 + (left[c] * level)), plain = good.Map((level, _) => 50 + (0.63 * level));
        Assert.IsLessThan(Images.DeltaE(tinted, plain) * 2 / 3, Images.DeltaE(tinted.With(Default), plain.With(Default)));
    }

    [TestMethod]
    public void AFadedAndYellowedMonochromeTurnsGrey()
    {
        PixelView photo = Images.Sample("astronaut.png");
        PixelView result = Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, c) => 60 + (photo.LumaAt(x, y) * (c == 2 ? 0.45 : 0.6))).With(Default);
        Assert.IsLessThan(1, result.CastInDegrees());
    }

    [TestMethod]
    public void ColouredShadowsUnderAFullWhiteAreNoFading()
    {
        // Leaves from dark green to white gloss: the darkest thing in the picture is far from black, and far from grey.
        int[] leaf = [35, 100, 25];
        PixelView leaves = Images.Create(300, 200, Images.Rgb, (x, _, c) => double.Lerp(leaf[c], 255, Math.Min(Math.Pow(x / 270.0, 3), 1)));
        PixelView result = leaves.With(Default);
        Assert.IsGreaterThan(0.8 * (leaf[1] - leaf[2]), result.At(20, 100, 1) - result.At(20, 100, 2));
    }

    [TestMethod]
    public void ShadedSandIsNoFading()
    {
        // The darkest thing is sand in shade, of the same hue as in the sun. Only the sky is strong in blue.
        int[] sand = [236, 182, 66], sky = [110, 150, 220];
        PixelView dune = Images.Create(300, 200, Images.Rgb, (x, y, c) => y < 60 ? sky[c] : sand[c] * (0.28 + (0.72 * x / 299)));
        Assert.IsGreaterThan(0.85 * dune.LumaAt(15, 150), dune.With(Default).LumaAt(15, 150));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void PaleSandUnderAPaleSkyIsNotMadeGarish(string method)
    {
        // Noon in a desert, with no shade at all.
        int[] sand = [238, 205, 160], sky = [125, 155, 190];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView desert = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => y < 150 ? sky[c] + (y / 6.0) : sand[c] * (0.8 + (texture.LumaAt(x, y) / 1000)));
        PixelView result = desert.With(Methods.Named(method));
        Assert.IsLessThan(1.4 * (desert.At(20, 250, 0) - desert.At(20, 250, 2)), result.At(20, 250, 0) - result.At(20, 250, 2));
        Assert.IsLessThan(1.4 * (desert.At(20, 20, 2) - desert.At(20, 20, 0)), result.At(20, 20, 2) - result.At(20, 20, 0));
    }

    [TestMethod]
    public void GreyShadowsComeBackGreyFromUnevenFading()
    {
        // Greys from dark to white, with no black among them. Red has kept twice the range of blue.
        double[] ranges = [0.7, 0.5, 0.35];
        PixelView result = Images.Create(300, 200, Images.Rgb, (x, _, c) => 50 + (ranges[c] * (15 + (0.8 * x)))).With(Default);
        Assert.AreEqual(result.At(15, 100, 0), result.At(15, 100, 2), 3);
    }

    [TestMethod]
    public void APictureWithNothingWhiteKeepsItsHues()
    {
        // Straw holds the red maximum and sky the blue one, and neither is short of green by any fault of the light.
        PixelView dune = Images.Create(300, 200, Images.Rgb, (x, y, c) =>
            (y < 80 ? new[] { 120, 160, 220 } : [255, 195, 70])[c] * (y < 80 ? 1 - (y / 800.0) : 0.2 + (0.8 * (x % 30) / 29)));
        Assert.IsLessThan(3, SkyOf(dune).AngleTo(SkyOf(dune.With(Default))));

        static Illuminant SkyOf(PixelView photo) => new ImageMeasures(photo.Slice(new(0, 0, 300, 80))).MeanColor();
    }

    [TestMethod]
    [DataRow(0, 1)]
    [DataRow(70, 0.5)]
    [DataRow(0, 0.2)]
    public void ABlackAndWhitePhotoStaysGrey(double black, double range)
    {
        PixelView photo = Images.Sample("astronaut.png");
        PixelView result = Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, _) => black + (range * photo.LumaAt(x, y))).With(Default);
        Assert.AreEqual(0, result.Levels().Chunk(3).Max(pixel => pixel.Max() - pixel.Min()));
    }

    [TestMethod]
    public void FullCastRemovalNeutralizesEvenWater()
    {
        PixelView underwater = Images.Sample("astronaut.png").Map((level, c) => level * (c == 0 ? 0.25 : 0.9));
        Assert.IsLessThan(3, underwater.With(Default with { CastRemoval = 2 }).CastInDegrees());
    }

    [TestMethod]
    public void NoCastRemovalKeepsASunset()
    {
        PixelView sunset = Images.Sample("astronaut.png").Map((level, c) => level * (1 - (0.25 * c)));
        IReadOnlyList<ToneCurve> curves = (Default with { CastRemoval = 0 }).Solve(new(sunset)).Curves;
        CollectionAssert.AreEqual(curves[0].Points.ToArray(), curves[2].Points.ToArray());
        Assert.IsGreaterThan(1.3 * 100, 255 * Default.Solve(new(sunset)).Curves[2].Map(100 / 255.0));
    }

    [TestMethod]
    [DataRow(200, 50, 30)]
    [DataRow(70, 170, 35)]
    public void ASingleColouredSubjectKeepsItsColour(int red, int green, int blue)
    {
        PixelView texture = Images.Sample("chelsea.png");
        PixelView subject = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => texture.LumaAt(x, y) / 195 * (c == 0 ? red : c == 1 ? green : blue));
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(4, subject.DegreesTo(subject.With(options)), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(240, 185, 180)]
    [DataRow(235, 190, 170)]
    public void SkinThatIsTheBrightestThingIsNotMadeGrey(int red, int green, int blue)
    {
        // A face beside a darker grey wall.
        int[] skin = [red, green, blue];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView portrait = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => texture.LumaAt(x, y) / 195 * (x < 150 ? 150 : skin[c]));
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(2.5, FaceOf(portrait).AngleTo(FaceOf(portrait.With(options))), options.ToString());
        }

        static Illuminant FaceOf(PixelView photo) => new ImageMeasures(photo.Slice(new(150, 0, 300, 300))).MeanColor();
    }

    [TestMethod]
    public void ChannelMaximaFromDifferentThingsAreNoCast()
    {
        // Orange fruit under grey fog: red peaks far above green and blue, yet the light is neutral.
        PixelView field = Images.Create(300, 200, Images.Rgb, (x, y, c) => y > 100 && x % 20 < 5 && y % 20 < 5 ? 255 - (110 * c) : 200 - (0.95 * y));
        PixelView result = field.With(Default);
        Assert.AreEqual(result.At(50, 20, 0), result.At(50, 20, 2), 3);
    }
}
