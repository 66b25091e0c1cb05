using System.Drawing;

namespace Evenlight.Tests;

/// <summary>Prints that have yellowed or that light has bleached, and scenes that only have those colours.</summary>
[TestClass]
public class OldPrintTests
{
    private static readonly GeneralizedOptions Default = new();
    private static readonly Rectangle Face = new(195, 110, 60, 40), Wall = new(310, 20, 40, 150), Visor = new(400, 400, 20, 20);

    /// <summary>Each takes a level and its channel, and how far the print has aged, from 0 to 1.</summary>
    private static readonly Dictionary<string, Func<float, int, float, double>> Ways = new()
    {
        ["cream"] = (level, c, age) => Aging.Stained(new(level), new(244, 244 - (16 * age), 244 - (54 * age)), black: 0.05f + (0.07f * age))[c],
        ["amber"] = (level, c, age) => Aging.Stained(new(level), new(235, 235 - (33 * age), 235 - (90 * age)), black: 0.05f + (0.15f * age))[c],
        ["green"] = (level, c, age) => Aging.Bleached(new(level), magenta: 0.85f - (0.37f * age), yellow: 0.85f - (0.1f * age))[c],
        ["teal"] = (level, c, age) => Aging.Bleached(new(level), magenta: 0.85f - (0.4f * age), yellow: 0.85f - (0.45f * age))[c],
    };

    public static IEnumerable<string> Ages => Ways.Keys;

    public static IEnumerable<(string, string)> Prints => from way in Ages from sample in (string[])["astronaut.png", "chelsea.png", "coffee.png"] select (sample, way);

    [TestMethod]
    [DataRow("astronaut.png", "cream")]
    [DataRow("astronaut.png", "amber")]
    [DataRow("astronaut.png", "green")]
    [DataRow("astronaut.png", "teal")]
    [DataRow("chelsea.png", "green")]
    [DataRow("chelsea.png", "teal")]
    [DataRow("coffee.png", "amber")]
    [DataRow("coffee.png", "teal")]
    [DataRow("rocket.jpg", "amber")]
    [DataRow("rocket.jpg", "green")]
    public void AnOldPrintGetsItsColoursBack(string sample, string way)
    {
        PixelView good = Images.Sample(sample), print = Aged(good, way);
        Assert.IsLessThan(Images.DeltaE(print, good) * 0.6, Images.DeltaE(print.With(Default), good));
    }

    [TestMethod]
    [DynamicData(nameof(Ages))]
    public void ItsGreysAndSkinComeOutRight(string way)
    {
        PixelView good = Images.Sample("astronaut.png");
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            PixelView mended = Aged(good, way).With(options);
            foreach (Rectangle part in (Rectangle[])[Face, Wall])
            {
                Assert.IsLessThan(3, mended.Slice(part).DegreesTo(good.Slice(part)), $"{part} {options}");
            }
        }
    }

    [TestMethod]
    [DataRow("green")]
    [DataRow("teal")]
    public void ABleachedPortraitWithNothingWhiteGetsMostOfItsRedBack(string way)
    {
        PixelView good = Images.Sample("astronaut.png").Slice(new(160, 40, 130, 150));
        var cheeks = new Rectangle(35, 70, 60, 40);
        Assert.IsGreaterThan(0.75 * RedOf(good, cheeks), RedOf(Aged(good, way).With(Default), cheeks));
    }

    [TestMethod]
    public void ABleachedPrintGetsItsDensityBack()
    {
        PixelView good = Images.Sample("coffee.png");
        Assert.AreEqual(good.Levels().Average(), Aged(good, "teal").With(Default).Levels().Average(), 10);
    }

    [TestMethod]
    public void TheHighlightsOfABleachedPrintStayPink()
    {
        // Nothing in this scene is white, and its brightest things have a third less green than red.
        double[] rose = [1, 0.68, 0.68];
        PixelView photo = Images.Sample("astronaut.png");
        PixelView good = photo.Map((level, c) => level * double.Lerp(1, rose[c], level / 255));
        Assert.IsGreaterThan(0.35 * RedOf(good, Wall), RedOf(Aged(good, "green").With(Default), Wall));
    }

    [TestMethod]
    [DynamicData(nameof(Prints))]
    public void AnOldPrintChangesSmoothly(string sample, string way)
    {
        PixelView print = Aged(Images.Sample(sample), way);
        Assert.IsLessThan(1, SmallChanges.ByName.Values.Max(change => SmallChanges.EffectOf(change, print, Default)));
    }

    [TestMethod]
    [DynamicData(nameof(Ages))]
    public void TheTintGoesWithoutAJumpAsThePrintAges(string way)
    {
        PixelView photo = Images.Sample("astronaut.png").Slice(new(100, 50, 240, 200));
        PixelView[] results = [.. Enumerable.Range(0, 61).AsParallel().AsOrdered().Select(step => Aged(photo, way, step / 60f, SampleType.SixteenBit).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    public void TheTintGoesWithoutAJumpAsTheBlackTurnsFromLeafGreenToBleached()
    {
        PixelView photo = Images.Sample("astronaut.png").Slice(new(100, 50, 240, 200));
        PixelView[] results = [.. Enumerable.Range(0, 81).AsParallel().AsOrdered().Select(step => new[] { 75, 130, 50 + (step / 3.0) }).Select(black =>
            photo.Map((level, c) => double.Lerp(black[c], 220, level / 255), SampleType.SixteenBit).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    public void NoCastRemovalKeepsTheStain()
    {
        PixelView print = Aged(Images.Sample("astronaut.png"), "amber");
        Assert.IsGreaterThan(0.8 * print.CastInDegrees(), print.With(Default with { CastRemoval = 0 }).CastInDegrees());
    }

    [TestMethod]
    [DataRow(40, 28, 20, 235, 185, 155, DisplayName = "a softly lit face")]
    [DataRow(22, 12, 3, 230, 195, 140, DisplayName = "sandstone with deep crevices")]
    [DataRow(30, 24, 18, 255, 228, 180, DisplayName = "a low sun that clips")]
    [DataRow(20, 22, 30, 235, 215, 175, DisplayName = "straw with blue shade")]
    [DataRow(36, 73, 18, 200, 240, 140, DisplayName = "a meadow")]
    [DataRow(22, 42, 80, 238, 238, 236, DisplayName = "foam on a blue sea")]
    public void ASceneOfSuchColoursKeepsItsShadows(int darkRed, int darkGreen, int darkBlue, int red, int green, int blue)
    {
        // Things differ a little in hue, or the scene would be spared as a monochrome.
        (int[] shade, int[] lit) = ([darkRed, darkGreen, darkBlue], [red, green, blue]);
        PixelView texture = Images.Sample("astronaut.png");
        PixelView scene = Images.Create(500, 500, Images.Rgb, (x, y, c) => double.Lerp(shade[c], lit[c], double.Lerp(texture.LumaAt(x, y), texture.At(x, y, c), 0.4) / 255));
        Assert.IsGreaterThan(0.8 * scene.Slice(Visor).Levels().Average(), scene.With(new WhiteBalanceOptions()).Slice(Visor).Levels().Average());
    }

    private static double RedOf(PixelView photo, Rectangle part) => photo.Slice(part).Levels().Chunk(3).Average(pixel => pixel[0] - pixel[1]);

    private static PixelView Aged(PixelView photo, string way, float age = 1, SampleType? depth = null) => photo.Map((level, c) => Ways[way]((float)level, c, age), depth);
}
