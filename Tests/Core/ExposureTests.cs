namespace Evenlight.Tests;

/// <summary>Photos that a camera exposed a few stops too little, and dark ones that are right.</summary>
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
