namespace Evenlight.Tests;

/// <summary>Green water, and green things that only look like it.</summary>
[TestClass]
public class UnderwaterTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void GreenWaterClears(string sample)
    {
        PixelView good = Images.Sample(sample), murky = Submerged(good);
        Assert.IsLessThan(Images.DeltaE(murky, good) / 4, Images.DeltaE(murky.With(Default), good));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    [DataRow("white-balance")]
    public void ARealDiveLosesMostOfItsGreen(string method)
    {
        PixelView dive = Images.Load(Places.Shared("photos/look/u45_green_1.png"));
        Assert.IsLessThan(dive.CastInDegrees() / 3, dive.With(Methods.Named(method)).CastInDegrees());
    }

    [TestMethod]
    public void NoCastRemovalKeepsTheGreen()
    {
        PixelView murky = Submerged(Images.Sample("astronaut.png"));
        Assert.IsLessThan(3, murky.DegreesTo(murky.With(Default with { CastRemoval = 0 })));
    }

    [TestMethod]
    [DataRow(110, 220, 30, DisplayName = "a leaf against the light")]
    [DataRow(70, 210, 75, DisplayName = "a green wall")]
    public void AGreenThingWithoutShadowsStaysGreen(int red, int green, int blue)
    {
        int[] color = [red, green, blue];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView thing = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => color[c] * (0.45 + (0.55 * texture.LumaAt(x, y) / 195)));
        Illuminant result = new ImageMeasures(thing.With(Default)).MeanColor();
        Assert.IsGreaterThan(1.5 * Math.Max(result.Red, result.Blue), result.Green);
    }

    [TestMethod]
    [DataRow(50, 150, 15, 125, 235, 40, DisplayName = "yellowish leaves")]
    [DataRow(25, 175, 70, 235, 240, 215, DisplayName = "a white flower on a green cloth")]
    public void AGreenSceneOfSeveralColoursIsNoDive(int red, int green, int blue, int litRed, int litGreen, int litBlue)
    {
        (int[] ground, int[] lit) = ([red, green, blue], [litRed, litGreen, litBlue]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView scene = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            (x < 80 ? lit[c] : ground[c] + (c == 2 ? y / 10.0 : 0)) * (0.7 + (0.3 * texture.LumaAt(x, y) / 195)));
        Assert.IsLessThan(5, Images.DeltaE(scene, scene.With(Default)));
    }

    /// <summary>What is left of the scene's light, plus what the water scatters toward the camera.</summary>
    private static PixelView Submerged(PixelView scene)
    {
        (double[] transmitted, double[] water) = ([0.35, 0.6, 0.3], [12, 230, 15]);
        return scene.Map((level, c) => double.Lerp(water[c], level, transmitted[c]));
    }
}
