namespace Evenlight.Tests;

/// <summary>What the lift of an underexposed photo does to its tones and its noise.</summary>
[TestClass]
public class UnderexposureTests
{
    private static readonly GeneralizedOptions Default = new();
    private static readonly System.Drawing.Rectangle Unlit = new(470, 0, 130, 300);

    [TestMethod]
    [DataRow("astronaut.png", 0.2, SampleType.EightBit)]
    [DataRow("coffee.png", 0.2, SampleType.EightBit)]
    [DataRow("astronaut.png", 1 / 16.0, SampleType.SixteenBit)]
    [DataRow("coffee.png", 1 / 16.0, SampleType.SixteenBit)]
    [DataRow("coffee.png", 1 / 64.0, SampleType.SixteenBit)]
    public void ACleanDarkPhotoRegainsItsContrastAndColour(string sample, double exposure, SampleType depth)
    {
        PixelView good = Images.Sample(sample);
        PixelView result = good.Map((level, _) => level * exposure, depth).With(Default);
        Assert.IsGreaterThan(0.9 * new ImageMeasures(good).StandardDeviation(), new ImageMeasures(result).StandardDeviation());
        Assert.IsGreaterThan(0.8 * MeanChroma(good), MeanChroma(result));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("generalized local")]
    [DataRow("illumination")]
    public void LiftedShadowsLoseTheirFalseColourAndARedThingKeepsItsOwn(string method)
    {
        // Plain scaling would raise the floor's colour as much as its tone, about tenfold.
        PixelView photo = NoisyRoom(SampleType.EightBit), result = photo.With(Methods.Named(method));
        var red = new System.Drawing.Rectangle(60, 60, 40, 40);
        Assert.IsGreaterThan(7 * photo.Slice(Unlit).Levels().Average(), result.Slice(Unlit).Levels().Average());
        Assert.IsLessThan(4.5 * MeanChroma(photo.Slice(Unlit)), MeanChroma(result.Slice(Unlit)));
        Assert.IsGreaterThan(0.4 * result.Slice(red).Levels().Max(), MeanChroma(result.Slice(red)));
    }

    [TestMethod]
    [DataRow("generalized")]
    [DataRow("illumination")]
    public void AWallWhoseGreenIsLostInTheNoiseDoesNotTurnNeon(string method)
    {
        // With a few levels of green the cast can be removed. Without blue either, the wall is red.
        double withGreen = ChromaOfLitPart([0.1, 0.02, 0.05]);
        Assert.IsLessThan(1.5 * withGreen, ChromaOfLitPart([0.1, 0, 0.05]));
        Assert.IsGreaterThan(3 * withGreen, ChromaOfLitPart([0.1, 0, 0]));

        double ChromaOfLitPart(double[] light)
        {
            (PixelView texture, var noise) = (Images.Sample("chelsea.png"), new Random(1));
            PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => noise.Next(1, 4) + (light[c] * texture.LumaAt(x, y) * (x < 100 ? 2 : 0.6)));
            return MeanChroma(photo.With(Methods.Named(method)).Slice(new(0, 0, 100, 300)));
        }
    }

    [TestMethod]
    public void TheSensorsFloorIsNotLiftedToGrey()
    {
        // A tenth of the portrait is pure black. The gain that brings the rest back would take its floor to about 28.
        PixelView good = Images.Sample("astronaut.png");
        var noise = new Random(1);
        PixelView result = good.Map((level, _) => (0.14 * level) + noise.Next(3, 6)).With(Default);
        Assert.IsLessThan(16, good.Levels().Zip(result.Levels()).Where(pair => pair.First == 0).Average(pair => pair.Second));
        Assert.AreEqual(good.Levels().Average(), result.Levels().Average(), 15);
    }

    [TestMethod]
    public void MutingKeepsTheLumaThatTheCurvesGive()
    {
        PixelView photo = NoisyRoom(SampleType.FloatingPoint), result = photo.Copy();
        IReadOnlyList<ToneCurve> curves = Default.Enhance(result).Curves;
        PixelView curved = photo.Map((level, c) => 255 * curves[c].Map(level / 255));
        Assert.IsLessThan(0.003, Enumerable.Range(0, photo.Width).Max(x => Math.Abs(curved.LumaAt(x, 80) - result.LumaAt(x, 80))));
        Assert.IsLessThan(MeanChroma(curved.Slice(Unlit)) / 2, MeanChroma(result.Slice(Unlit)));
    }

    [TestMethod]
    public void MutingIsTheSameAtEitherDepthAndUnderAMask()
    {
        PixelView photo = NoisyRoom(SampleType.EightBit), result = photo.With(Default), masked = photo.Copy();
        Default.Enhance(masked.WithMask(Images.Create(photo.Width, photo.Height, Images.Gray, (_, _, _) => 255)));
        Images.AssertSame(result, masked);
        Assert.IsLessThan(1.5, Images.LargestDifference(result, NoisyRoom(SampleType.SixteenBit).With(Default)));
    }

    [TestMethod]
    public void AFaceInADarkRoomIsNotWashedOut()
    {
        // A weak flash reaches the face, and a quarter of that the room.
        PixelView good = Images.Sample("astronaut.png");
        PixelView photo = Images.Create(good.Width, good.Height, Images.Rgb, (x, y, c) => good.At(x, y, c) * 0.3 * (0.25 + (0.75 * Math.Exp(-Math.Pow(double.Hypot(x - 225, y - 125) / 120, 4)))));
        var face = new System.Drawing.Rectangle(195, 110, 60, 40);
        Assert.IsGreaterThan(0.6 * MeanChroma(good.Slice(face)), MeanChroma(photo.With(Default).Slice(face)));
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("coffee.png")]
    public void AWhiteSkyDoesNotHoldBackTheLiftOfWhatLiesUnderIt(string sample)
    {
        // The sky is two and a half times as bright as the good photo's white, and the exposure brings it to a third of white.
        PixelView good = Images.Sample(sample);
        PixelView photo = Images.Create(good.Width, good.Height, Images.Rgb, (x, y, c) => y < 60 ? 85 : 0.133 * good.At(x, y, c));
        var land = new System.Drawing.Rectangle(0, 60, good.Width, good.Height - 60);
        Assert.IsGreaterThan(2 / 3.0 * good.Slice(land).Levels().Average(), photo.With(Default).Slice(land).Levels().Average());
    }

    [TestMethod]
    public void ARoomWithABrightWindowIsNoEmptyBackdrop()
    {
        // Under magenta light the room's things differ by a few levels of red, and hardly at all in luma.
        double[] lamp = [0.09, 0.008, 0.03];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView room = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => x < 70 && y < 90 && x % 12 > 2 ? 190 : 2 + (texture.LumaAt(x, y) * lamp[c]));
        var inside = new System.Drawing.Rectangle(150, 0, 300, 300);
        Assert.IsGreaterThan(5 * room.Slice(inside).Levels().Average(), room.With(Default).Slice(inside).Levels().Average());
    }

    [TestMethod]
    public void ABrightBlueSubjectIsNotTakenForUnderexposed()
    {
        // Blue reaches white, yet luma stays under a third of it.
        double[] blue = [0.02, 0.3, 1];
        PixelView texture = Images.Sample("astronaut.png");
        PixelView photo = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => texture.LumaAt(x, y) * blue[c]);
        Assert.IsLessThan(1.6 * photo.Levels().Average(), photo.With(Default).Levels().Average());
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    [DataRow("rocket.jpg")]
    public void TheResultFollowsTheExposureWithoutAJump(string sample)
    {
        // Steps of 1%, from a good photo down to a tenth of it. Every third pixel is enough.
        PixelView photo = Images.Sample(sample);
        PixelView small = Images.Create(photo.Width / 3, photo.Height / 3, new(ChannelLayout.Rgb, SampleType.SixteenBit), (x, y, c) => photo.At(3 * x, 3 * y, c));
        PixelView[] results = [.. Enumerable.Range(0, 230).Select(step => small.Map((level, _) => level * Math.Pow(0.99, step)).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    private static double MeanChroma(PixelView photo) => photo.Levels().Chunk(3).Average(pixel => pixel.Max() - pixel.Min());

    /// <summary>A grey room with a red box and an unlit right part, over a floor of coloured blotches from 2 to 6 levels.</summary>
    private static PixelView NoisyRoom(SampleType depth)
    {
        PixelView texture = Images.Sample("chelsea.png");
        var random = new Random(1);
        int[] floor = [.. Enumerable.Range(0, 30 * 15 * 3).Select(_ => random.Next(2, 7))];
        return Images.Create(600, 300, new(ChannelLayout.Rgb, depth), (x, y, c) => floor[(3 * ((y / 20 * 30) + (x / 20))) + c]
            + (x >= 450 ? 0 : x is >= 40 and < 120 && y is >= 40 and < 120 ? (c == 0 ? 26 : 2) : Math.Round(texture.LumaAt(x, y) * 0.12)));
    }
}
