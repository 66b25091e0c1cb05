namespace Evenlight.Tests;

/// <summary>A higher strength gives a clearly stronger picture, with the same hues and all of its tones.</summary>
[TestClass]
public class StrengthTests
{
    private static readonly GeneralizedOptions Default = new();

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("chelsea.png")]
    [DataRow("rocket.jpg")]
    public void StrengthAddsContrastAndKeepsHues(string sample)
    {
        PixelView photo = Images.Sample(sample);
        (PixelView normal, PixelView strong) = (photo.With(Default), photo.With(Default with { Strength = 2 }));
        Assert.IsGreaterThan(new ImageMeasures(photo).StandardDeviation(), new ImageMeasures(normal).StandardDeviation());
        Assert.IsGreaterThan(1.04 * new ImageMeasures(normal).StandardDeviation(), new ImageMeasures(strong).StandardDeviation());
        Assert.IsLessThan(3, Hues.MeanShift(normal, strong));
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void TheHuesOfVividThingsHoldToWithinRounding(string sample)
    {
        // Rounding to 8 bits alone turns a colour by up to about a degree.
        PixelView photo = Images.Sample(sample);
        Assert.IsLessThan(1, Hues.MeanShift(photo.With(Default), photo.With(Default with { Strength = 2 })));
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(255)]
    public void ASubjectBeforeAWideBackdropGainsContrastToo(int backdrop)
    {
        PixelView cat = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(600, 400, Images.Rgb, (x, y, c) => double.Hypot(x - 300, y - 200) < 145 ? cat.At(x - 75, y - 50, c) : backdrop);
        Assert.IsGreaterThan(1.15 * Contrast(Default), Contrast(Default with { Strength = 2 }));

        double Contrast(GeneralizedOptions options) => new ImageMeasures(photo.With(options).Slice(new(200, 100, 200, 200))).StandardDeviation();
    }

    [TestMethod]
    public void TheReportedCurvesHoldTheFurtherContrastOfGreys()
    {
        PixelView cat = Images.Sample("chelsea.png");
        PixelView gray = Images.Create(cat.Width, cat.Height, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, _) => cat.LumaAt(x, y)), result = gray.Copy();
        IReadOnlyList<ToneCurve> curves = (Default with { Strength = 2 }).Enhance(result).Curves;
        Assert.HasCount(3, curves);
        Assert.IsLessThan(0.1, Images.LargestDifference(gray.Map((level, c) => 255 * curves[c].Map(level / 255)), result));
    }

    [TestMethod]
    public void TheFurtherContrastSetsInWithoutAJumpAtAnyNorm()
    {
        PixelView photo = Images.Sample("chelsea.png");
        GeneralizedOptions steepest = Default with { Norm = 1 };
        Assert.IsLessThan(1, Images.DeltaE(photo.With(steepest), photo.With(steepest with { Strength = 1.01 })));
    }

    [TestMethod]
    [DataRow("contrast-tone")]
    [DataRow("contrast-tone local")]
    [DataRow("specify")]
    [DataRow("equalize")]
    [DataRow("bi-equalize")]
    [DataRow("clahe")]
    public void LuminanceMethodsGetStrongerAndMergeNoTones(string method)
    {
        PixelView photo = Images.Sample("chelsea.png");
        (EnhancementOptions normal, EnhancementOptions strong) = (Methods.Named(method), Methods.Named(method) with { Strength = 2 });
        Assert.IsGreaterThan(1.2 * Images.DeltaE(photo, photo.With(normal)), Images.DeltaE(photo, photo.With(strong)));

        // Local methods adjust greys as they would the photo's pixels in the same place.
        Adjustment adjustment = strong.Solve(new(photo));
        Assert.IsGreaterThan(0.05, FlattestSlope(gray => Adjusted(adjustment, photo, gray)));
    }

    [TestMethod]
    public void ARoundedCurveGetsStrongerToo()
    {
        PixelView photo = Images.Sample("chelsea.png");
        var rounded = new ContrastToneOptions { OutputLevels = 256 };
        Assert.IsGreaterThan(1.2 * Images.DeltaE(photo, photo.With(rounded)), Images.DeltaE(photo, photo.With(rounded with { Strength = 2 })));
    }

    /// <summary>The default may halve a slope, and each further use halves it again.</summary>
    [TestMethod]
    [DataRow(1, 1, 1)]
    [DataRow(2, 1, 1)]
    [DataRow(1, 2, 2)]
    [DataRow(2, 2, 2)]
    public void IlluminationNeitherFlattensNorReversesTheTonesOfAFace(double strength, double shadows, double highlights)
    {
        // Someone in a flash, in a dark room.
        PixelView portrait = Images.Sample("astronaut.png");
        PixelView photo = Images.Create(512, 512, Images.Rgb, (x, y, c) => portrait.At(x, y, c) * (x is > 130 and < 330 ? 1 : 0.2));
        (Adjustment adjustment, Adjustment exposure) = (Solve(shadows, highlights), Solve(0, 0));
        double[] exposed = [.. Enumerable.Range(0, 256).Select(gray => Adjusted(exposure, photo, gray))];
        double flattest = Enumerable.Range(2, 29).Select(step => 8 * step)
            .Min(gray => (Adjusted(adjustment, photo, gray + 8) - Adjusted(adjustment, photo, gray)) / (exposed[gray + 8] - exposed[gray]));
        Assert.IsGreaterThan(Math.Pow(0.5, strength * shadows), flattest);

        Adjustment Solve(double lift, double dimming) => new IlluminationOptions { Strength = strength, Shadows = lift, Highlights = dimming }.Solve(new(photo));
    }

    private static double FlattestSlope(Func<int, double> curve) => Enumerable.Range(0, 51).Min(step => curve((5 * step) + 5) - curve(5 * step)) / 5;

    /// <summary>What a plain grey becomes in the middle of a photo.</summary>
    private static double Adjusted(Adjustment adjustment, PixelView photo, int gray)
    {
        PixelView plain = Images.Create(photo.Width / 16, photo.Height / 16, new(ChannelLayout.Rgb, SampleType.SixteenBit), (_, _, _) => gray), result = plain.Copy();
        adjustment.Apply(plain, result);
        return result.At(result.Width / 2, result.Height / 2, 1);
    }
}
