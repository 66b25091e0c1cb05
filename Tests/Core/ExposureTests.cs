namespace Evenlight.Tests;

/// <summary>Photos that a camera exposed a few stops too little or too much.</summary>
[TestClass]
public class ExposureTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow("astronaut.png", -2)]
    [DataRow("astronaut.png", -3)]
    [DataRow("chelsea.png", -2)]
    [DataRow("chelsea.png", -3)]
    [DataRow("coffee.png", -2)]
    public void UnderexposureLosesHalfOfItsError(string sample, double stops)
    {
        PixelView good = Images.Sample(sample), bad = Camera.Exposed(good, stops);
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void ADarkPhotoWithoutShadowsIsLiftedToo(string method)
    {
        // A leaf against the light. Its darkest parts stay well above black, however dark the photo.
        int[] green = [120, 225, 25];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView good = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => green[c] * (0.4 + (0.6 * texture.LumaAt(x, y) / 195))), bad = Camera.Exposed(good, -5);
        Assert.IsLessThan(Images.DeltaE(bad, good) / 3, Images.DeltaE(bad.With(Methods.Named(method)), good));
    }

    [TestMethod]
    public void ALowKeyPhotoWithSomethingLitKeepsItsMood()
    {
        PixelView texture = Images.Sample("chelsea.png");
        PixelView dusk = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => x is > 50 and < 80 && y is > 50 and < 80 ? 250 : 18 + (0.25 * texture.At(x, y, c)));
        Assert.IsLessThan(1.25 * dusk.Levels().Average(), dusk.With(Default).Levels().Average());
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void GlintsDoNotKeepADimPhotoDim(string method)
    {
        PixelView good = Pale(), bad = WithGlints(Camera.Exposed(good, -2));
        Assert.IsLessThan(0.5 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Methods.Named(method)), good));
    }

    [TestMethod]
    public void TheBlackBesideADimSubjectStaysBlack()
    {
        PixelView subject = WithGlints(Camera.Exposed(Pale(), -1.5));
        PixelView photo = Images.Create(600, subject.Height, Images.Rgb, (x, y, c) => x < subject.Width ? subject.At(x, y, c) : 12);
        Assert.IsLessThan(15, photo.With(Default).At(550, 100));
    }

    [TestMethod]
    public void ABrownSubjectNeedNotReachWhite()
    {
        int[] bark = [160, 125, 90];
        PixelView fur = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(fur.Width, fur.Height, Images.Rgb, (x, y, c) => x % 90 < 4 && y % 90 < 4 ? 255 : bark[c] * fur.LumaAt(x, y) / 190);
        Assert.IsLessThan(1.1 * photo.Levels().Average(), photo.With(Default).Levels().Average());
    }

    [TestMethod]
    public void ADarkSceneIsNotWashedOut()
    {
        // Lit cloth in the corner of a dark room. Its strongest channel keeps clear of white.
        int[] cloth = [0, 95, 95];
        PixelView room = Images.Sample("astronaut.png");
        PixelView photo = WithGlints(Images.Create(room.Width, room.Height, Images.Rgb, (x, y, c) => x < 170 ? cloth[c] * (0.8 + (y / 2560.0)) : 0.2 * room.At(x, y, c)));
        Assert.IsLessThan(180, photo.With(Default).At(80, 500, 1));
    }

    [TestMethod]
    public void OverexposureLosesAQuarterOfItsError()
    {
        PixelView good = Images.Sample("astronaut.png").Slice(new(0, 0, 512, 300)), bad = Camera.Exposed(good, 1.2);
        Assert.IsLessThan(0.75 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    [DataRow(1.2)]
    [DataRow(1.5)]
    [DataRow(2)]
    public void ABurntFaceInADarkRoomLosesAQuarterOfItsError(double stops)
    {
        PixelView portrait = Images.Sample("astronaut.png");
        PixelView good = Images.Create(170, 200, Images.Rgb, (x, y, c) => portrait.At(x + 140, y + 15, c) * (double.Hypot(x - 85, 0.8 * (y - 100)) < 55 ? 1 : 0.4)), bad = Camera.Exposed(good, stops);
        Assert.IsLessThan(0.75 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Default), good));
        Assert.IsLessThan(1, Images.DeltaE(good.With(Default), good));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void OverexposedFurIsBroughtDownWithoutTurningOrange(string method)
    {
        PixelView good = Images.Sample("chelsea.png");
        Assert.AreEqual(1, LeadOfRed(Camera.Exposed(good, 2).With(Methods.Named(method))) / LeadOfRed(good), 0.1);

        static double LeadOfRed(PixelView image) => image.Levels().Chunk(3).Average(pixel => pixel[0] - pixel[2]);
    }

    [TestMethod]
    public void OverexposureShowsEvenIfOnlySmallThingsAreBurnt()
    {
        // Fallen leaves, each of 2 x 2 pixels, of which the palest burn out.
        var random = new Random(1);
        int[] leaves = [.. Enumerable.Range(0, 300 * 200).Select(_ => random.Next(70, 240))];
        PixelView good = Images.Create(600, 400, Images.Rgb, (x, y, _) => x < 40 ? 0 : leaves[(y / 2 * 300) + (x / 2)]), bad = Camera.Exposed(good, 1.2);
        Assert.IsLessThan(0.75 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    public void APaleSubjectCutOutOnWhiteIsNotDarkened()
    {
        PixelView fur = Images.Sample("chelsea.png");
        var subject = new System.Drawing.Rectangle(0, 0, fur.Width, fur.Height);
        PixelView product = Images.Create(700, fur.Height, Images.Rgb, (x, y, _) => x >= fur.Width ? 255 : 255 * Math.Sqrt(fur.LumaAt(x, y) / 270));
        Assert.IsGreaterThan(0.97 * product.Slice(subject).Levels().Average(), product.With(Default).Slice(subject).Levels().Average());
    }

    [TestMethod]
    public void AWellLitFaceInABrightRoomIsHardlyDarkened()
    {
        // The wall behind it is soft, uneven and partly burnt, so the mean is high. The detail is in the face.
        PixelView portrait = Images.Sample("astronaut.png");
        var face = new System.Drawing.Rectangle(130, 20, 200, 260);
        PixelView photo = Images.Create(460, 300, Images.Rgb, (x, y, c) => face.Contains(x, y) ? portrait.At(x, y, c) : 215 + (50 * Math.Sin(x / 20.0) * Math.Sin(y / 20.0)));
        Assert.IsGreaterThan(0.93 * photo.Slice(face).Levels().Average(), photo.With(Default).Slice(face).Levels().Average());
    }

    [TestMethod]
    [DataRow(238, 0)]
    [DataRow(240, 4)]
    public void APrintedPageWithAWhiteMarginIsNotDarkened(int paper, int grain)
    {
        var noise = new Random(1);
        PixelView page = Images.Create(900, 700, Images.Gray, (x, y, _) => x > 780 ? 255 : y % 60 < 24 && x % 40 < 9 ? 20 : paper + noise.Next(-grain, grain + 1));
        Assert.IsGreaterThan(0.97 * page.Levels().Average(), page.With(Default).Levels().Average());
    }

    /// <summary>A well exposed picture in greys, with open shadows.</summary>
    private static PixelView Pale()
    {
        PixelView fur = Images.Sample("chelsea.png");
        return Images.Create(fur.Width, fur.Height, Images.Rgb, (x, y, _) => 1.25 * fur.LumaAt(x, y));
    }

    /// <summary>Burnt spots on one pixel in 150.</summary>
    private static PixelView WithGlints(PixelView photo) =>
        Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, c) => (x + 40) % 85 < 7 && (y + 40) % 85 < 7 ? 255 : photo.At(x, y, c));
}
