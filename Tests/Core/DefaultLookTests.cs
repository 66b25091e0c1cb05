namespace Evenlight.Tests;

/// <summary>What the defaults must and must not do to a photo.</summary>
[TestClass]
public class DefaultLookTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow("astronaut.png", "cast")]
    [DataRow("astronaut.png", "faded")]
    [DataRow("astronaut.png", "dark")]
    [DataRow("coffee.png", "cast")]
    [DataRow("coffee.png", "faded")]
    public void RemovesMostOfAFault(string sample, string fault)
    {
        PixelView good = Images.Sample(sample);
        PixelView bad = good.Map(Degradations.ByName[fault]);
        Assert.IsLessThan(Images.DeltaE(bad, good) / 2, Images.DeltaE(bad.With(Default), good));
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Refined), typeof(Methods))]
    public void ClippedWhiteStaysWhiteAndABlackBackgroundBlack(string method)
    {
        foreach (string fault in Degradations.ByName.Keys)
        {
            PixelView subject = Images.Sample("chelsea.png").Map(Degradations.ByName[fault]);
            PixelView result = Images.Create(700, 300, Images.Rgb, (x, y, c) => x >= subject.Width ? 0 : x < 60 && y < 60 ? 255 : subject.At(x, y, c)).With(Methods.Named(method));
            Assert.AreEqual(255, result.Slice(new(20, 20, 20, 20)).Levels().Min(), fault);
            Assert.AreEqual(0, result.Slice(new(500, 0, 200, 300)).Levels().Max(), fault);
        }
    }

    [TestMethod]
    [DataRow("contrast-tone")]
    [DataRow("specify")]
    [DataRow("equalize")]
    [DataRow("bi-equalize")]
    [DataRow("clahe")]
    public void LuminanceMethodsHelpADullPhotoAndKeepItsHues(string method)
    {
        PixelView dull = Images.Sample("coffee.png").Map(Degradations.ByName["faded"]);
        PixelView result = dull.With(Methods.Named(method));
        Assert.IsGreaterThan(1.25 * new ImageMeasures(dull).AverageGradient(), new ImageMeasures(result).AverageGradient());
        Assert.IsLessThan(1.5, Hues.MeanShift(dull, result));
    }

    [TestMethod]
    public void TheBlackOfAFadedPhotoComesBack()
    {
        // A tenth of the portrait is pure black.
        PixelView good = Images.Sample("astronaut.png"), result = good.Map(Degradations.ByName["faded"]).With(Default);
        Assert.IsLessThan(10, good.Levels().Zip(result.Levels()).Where(pair => pair.First == 0).Average(pair => pair.Second));
    }

    [TestMethod]
    public void IlluminationDoesNotLiftTheShadowsThatAVeilGaveBack()
    {
        PixelView good = Images.Sample("astronaut.png"), result = good.Map(Degradations.ByName["faded"]).With(new IlluminationOptions());
        var shadows = good.Levels().Zip(result.Levels()).Where(pair => pair.First is > 10 and < 60).ToList();
        Assert.IsLessThan(1.5 * shadows.Average(pair => pair.First), shadows.Average(pair => pair.Second));
    }

    [TestMethod]
    [DataRow(225)]
    [DataRow(245)]
    public void APaleBackgroundIsNotTakenForOverexposure(int background)
    {
        PixelView subject = Images.Sample("chelsea.png");
        PixelView product = Images.Create(900, 600, Images.Rgb, (x, y, c) => x is >= 200 and < 650 && y is >= 150 and < 450 ? subject.At(x - 200, y - 150, c) : background);
        Assert.IsGreaterThanOrEqualTo(background - 3, product.With(Default).LumaAt(50, 50));
    }

    [TestMethod]
    public void ALiftedNightSkyDoesNotTurnNeon()
    {
        // Scaling by Y'/Y would give (58, 116, 370) before clipping.
        PixelView night = Images.Create(3, 1, Images.Rgb, (x, _, c) => x == 1 ? (c == 0 ? 10 : c == 1 ? 20 : 64) : x * 127.5);
        PixelView result = night.With(EqualizationOptions.AsPublished with { ColorMode = ColorMode.Luminance });
        Assert.AreEqual(127.5, result.LumaAt(1, 0), 6);
        Assert.AreEqual(4.4, (result.At(1, 0, 2) - result.At(1, 0, 1)) / (result.At(1, 0, 1) - result.At(1, 0, 0)), 0.25);
        Assert.IsLessThan(3 * 54, result.At(1, 0, 2) - result.At(1, 0, 0));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("contrast-tone")]
    public void LocalityAddsDetailWithoutBlocksOrColour(string method)
    {
        PixelView ramp = Images.Create(600, 200, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, _) => 20 + (x * 0.35) + (10 * Math.Sin(y / 2.0)));
        (PixelView global, PixelView local) = (ramp.With(Methods.Named(method)), ramp.With(Methods.Named(method + " local")));
        Assert.IsGreaterThan(1.1 * new ImageMeasures(global).AverageGradient(), new ImageMeasures(local).AverageGradient());
        Assert.IsLessThan(1.5, Enumerable.Range(1, 599).Max(x => Math.Abs(local.At(x, 77) - local.At(x - 1, 77))));
        Assert.IsTrue(Enumerable.Range(0, 600).All(x => local.At(x, 77, 0) == local.At(x, 77, 2)));
    }

    [TestMethod]
    [DataRow(1e-6)]
    [DataRow(1e9)]
    public void HighDynamicRangeLooksTheSameInAnyUnit(double unit)
    {
        PixelView photo = Images.Sample("astronaut.png");
        Assert.IsLessThanOrEqualTo(1, Images.LargestDifference(ToneMapped(1), ToneMapped(unit)));
        Assert.AreEqual(120, ToneMapped(unit).Levels().Average(), 25);

        PixelView ToneMapped(double scale)
        {
            PixelView light = photo.Map((level, _) => scale * Math.Pow(2, level / 24), SampleType.HighDynamicRange);
            var result = PixelView.Allocate(photo.Width, photo.Height, Images.Rgb);
            Default.Solve(new(light)).Apply(light, result);
            return result;
        }
    }
}
