namespace Evenlight.Tests;

/// <summary>Photos that a camera exposed a stop or two too much, and bright ones that are right.</summary>
[TestClass]
public class OverexposureTests
{
    private static readonly GeneralizedOptions Default = new();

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
    [DataRow("generalized", 0.15)]
    [DataRow("generalized", 0.25)]
    [DataRow("illumination", 0.15)]
    [DataRow("illumination", 0.25)]
    public void AFaceThatAFlashHasBurntLosesAQuarterOfItsError(string method, double room)
    {
        // The room holds most of the detail, and stays dark.
        PixelView portrait = Images.Sample("astronaut.png"), things = Images.Sample("coffee.png");
        PixelView good = Images.Create(240, 240, Images.Rgb, (x, y, c) => double.Hypot(x - 120, 0.8 * (y - 120)) < 50 ? portrait.At(x + 105, y, c) : room * things.At(2 * x, y + 80, c));
        PixelView bad = Camera.Exposed(good, 1.5);
        var face = new System.Drawing.Rectangle(85, 80, 70, 80);
        Assert.IsLessThan(0.75 * Images.DeltaE(bad.Slice(face), good.Slice(face)), Images.DeltaE(bad.With(Methods.Named(method)).Slice(face), good.Slice(face)));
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

    [TestMethod]
    [DataRow("generalized", "astronaut.png", 1.5)]
    [DataRow("generalized", "astronaut.png", 2)]
    [DataRow("generalized", "coffee.png", 1.5)]
    [DataRow("generalized", "coffee.png", 2)]
    [DataRow("illumination", "astronaut.png", 1.5)]
    [DataRow("illumination", "coffee.png", 2)]
    public void BurntThingsAmongDarkOnesLoseAQuarterOfTheirError(string method, string sample, double stops)
    {
        PixelView good = Images.Sample(sample), bad = Camera.Exposed(good, stops);
        Assert.IsLessThan(0.75 * Images.DeltaE(bad, good), Images.DeltaE(bad.With(Methods.Named(method)), good));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void MidtonesComeDownAsFarAsShadows(string method)
    {
        // Otherwise the picture is harder than it was at the right exposure.
        PixelView good = Images.Sample("chelsea.png"), result = Camera.Exposed(good, 2).With(Methods.Named(method));
        Assert.AreEqual(1, ShareOfRight(100, 150) / ShareOfRight(20, 60), 0.07);

        double ShareOfRight(int from, int to)
        {
            var pairs = good.Levels().Zip(result.Levels()).Where(pair => pair.First >= from && pair.First < to).ToList();
            return pairs.Sum(pair => pair.Second) / pairs.Sum(pair => pair.First);
        }
    }

    [TestMethod]
    public void ADarkFaceBeforeABrightRoughWallIsNotDarkened()
    {
        PixelView portrait = Images.Sample("astronaut.png"), wall = Images.Sample("chelsea.png");
        var face = new System.Drawing.Rectangle(170, 90, 110, 120);
        PixelView photo = Images.Create(wall.Width, wall.Height, Images.Rgb, (x, y, c) =>
            double.Hypot(x - 225, 0.8 * (y - 150)) < 90 ? 0.5 * portrait.At(x, y - 20, c) : 60 + (1.6 * wall.LumaAt(x, y)));
        Assert.IsGreaterThan(0.97 * photo.Slice(face).Levels().Average(), photo.With(Default).Slice(face).Levels().Average());
    }
}
