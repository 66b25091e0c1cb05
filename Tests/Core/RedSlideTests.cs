namespace Evenlight.Tests;

/// <summary>Slides and prints that have turned red, and red things that only look like them.</summary>
[TestClass]
public class RedSlideTests
{
    private static readonly GeneralizedOptions Default = new();

    public static IEnumerable<(string, double)> Slides => from sample in Images.Samples from cyan in (double[])[0.45, 0.3] select (sample, cyan);

    /// <summary>The coffee is red all over, and passes for a red subject: a limit that docs/quality.md states.</summary>
    [TestMethod]
    [DataRow("astronaut.png", 0.45)]
    [DataRow("astronaut.png", 0.3)]
    [DataRow("rocket.jpg", 0.45)]
    [DataRow("rocket.jpg", 0.3)]
    public void ARedSlideGetsItsColoursBack(string sample, double cyan)
    {
        PixelView good = Images.Sample(sample), slide = Faded(good, cyan);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(Images.DeltaE(slide, good) / 2, Images.DeltaE(slide.With(options), good), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(0.45)]
    [DataRow(0.3)]
    public void AWarmSceneWithoutWhiteGetsItsHueBack(double cyan)
    {
        // The cat also comes out lighter than it was, as any faded scene without a white does.
        PixelView good = Images.Sample("chelsea.png"), slide = Faded(good, cyan);
        Illuminant fur = new ImageMeasures(good).MeanColor();
        Assert.IsLessThan(new ImageMeasures(slide).MeanColor().AngleTo(fur) / 2, new ImageMeasures(slide.With(Default)).MeanColor().AngleTo(fur));
        Assert.IsLessThan(Images.DeltaE(slide, good), Images.DeltaE(slide.With(Default), good));
    }

    [TestMethod]
    [DynamicData(nameof(Slides))]
    public void ARedSlideChangesSmoothly(string sample, double cyan)
    {
        PixelView slide = Faded(Images.Sample(sample), cyan);
        Assert.IsLessThan(1, SmallChanges.ByName.Values.Max(change => SmallChanges.EffectOf(change, slide, Default)));
    }

    [TestMethod]
    [DataRow(0.45)]
    [DataRow(0.3)]
    public void ItsGreysAndSkinComeOutRight(double cyan)
    {
        PixelView good = Images.Sample("astronaut.png"), mended = Faded(good, cyan).With(Default);
        foreach (System.Drawing.Rectangle part in (System.Drawing.Rectangle[])[new(195, 110, 60, 40), new(310, 20, 40, 150)])
        {
            Assert.IsLessThan(3, mended.Slice(part).DegreesTo(good.Slice(part)), part.ToString());
        }
    }

    [TestMethod]
    [DataRow(0.45)]
    [DataRow(0.3)]
    public void ItsBlackComesBack(double cyan)
    {
        // Little of the picture is black, so that no crushed shadows vouch for it.
        PixelView texture = Images.Sample("chelsea.png");
        PixelView wall = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, _) => y is < 100 or > 140 ? 50 + texture.LumaAt(x, y) : x is > 50 and < 90 ? 0 : x is > 300 and < 380 ? 255 : 128);
        Assert.IsLessThan(10, Faded(wall, cyan).With(Default).Slice(new(55, 105, 30, 30)).Levels().Average());
    }

    [TestMethod]
    [DataRow(0.45)]
    [DataRow(0.3)]
    public void AGreyCardInItComesBackNearlyGrey(double cyan)
    {
        PixelView photo = Images.Sample("astronaut.png");
        var card = new System.Drawing.Rectangle(20, 200, 30, 30);
        PixelView gray = Faded(Images.Create(photo.Width, photo.Height, Images.Rgb, (x, y, c) => card.Contains(x, y) ? 128 : photo.At(x, y, c)), cyan).With(Default).Slice(card);
        Assert.IsLessThan(2.5, gray.CastInDegrees());
    }

    [TestMethod]
    [DataRow(0.45)]
    [DataRow(0.3)]
    public void ASlideOfARedThingOnAGreyTableIsMended(double cyan)
    {
        double[] apple = [1.5, 0.3, 0.25];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView good = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            y < 20 ? 250 : texture.LumaAt(x, y) * (double.Hypot(x - 225, y - 160) < 135 ? apple[c] : 1.1));
        PixelView slide = Faded(good, cyan);
        Assert.IsLessThan(Images.DeltaE(slide, good) / 2, Images.DeltaE(slide.With(Default), good));
    }

    [TestMethod]
    public void ASlideWhoseDarkestThingWasBrownLosesItsRed()
    {
        int[] wood = [45, 36, 14];
        PixelView good = Images.Sample("astronaut.png").Map((level, c) => double.Lerp(wood[c], 255, level / 255)), slide = Faded(good, 0.3);
        Assert.IsLessThan(slide.DegreesTo(good) / 2, slide.With(Default).DegreesTo(good));
    }

    [TestMethod]
    public void ASceneWhoseDarkestThingWasRedDoesNotTurnGreen()
    {
        // Grey sand, and a few people in dark red.
        int[] cloth = [70, 20, 20];
        PixelView texture = Images.Sample("chelsea.png");
        PixelView beach = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) => x % 90 is > 40 and < 55 && y is > 100 and < 160 ? cloth[c] : 70 + (0.9 * texture.LumaAt(x, y)));
        Illuminant sand = new ImageMeasures(Faded(beach, 0.3).With(Default).Slice(new(0, 170, 450, 130))).MeanColor();
        Assert.IsGreaterThan(0.95 * sand.Green, sand.Red);
    }

    [TestMethod]
    public void TheRedGoesWithoutAJumpAsTheDyeFades()
    {
        PixelView photo = Images.Sample("astronaut.png").Slice(new(100, 50, 240, 200));
        PixelView[] results = [.. Enumerable.Range(0, 131).AsParallel().AsOrdered().Select(step => Faded(photo, 0.9 - (step / 200.0), SampleType.SixteenBit).With(Default))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    [TestMethod]
    public void NoCastRemovalKeepsTheRed()
    {
        PixelView slide = Faded(Images.Sample("astronaut.png"), 0.3);
        Assert.IsGreaterThan(0.8 * slide.CastInDegrees(), slide.With(Default with { CastRemoval = 0 }).CastInDegrees());
    }

    [TestMethod]
    [DataRow(130, 20, 35, 240, 60, 100, DisplayName = "pink petals")]
    [DataRow(90, 3, 8, 170, 70, 70, DisplayName = "deep red shadows")]
    [DataRow(115, 50, 22, 190, 125, 85, DisplayName = "sandstone")]
    public void ARedSubjectWithPaleHighlightsKeepsItsColour(int darkRed, int darkGreen, int darkBlue, int red, int green, int blue)
    {
        (int[] shade, int[] lit, int[] highlight) = ([darkRed, darkGreen, darkBlue], [red, green, blue], [255, 245, 235]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView subject = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            x is > 200 and < 250 && y < 100 ? highlight[c] : double.Lerp(shade[c], lit[c], Math.Min(texture.LumaAt(x, y) / 140, 1)));
        Assert.IsLessThan(5, Images.DeltaE(subject, subject.With(Default)));
    }

    [TestMethod]
    public void PinkPetalsOnGreyGroundKeepTheirColour()
    {
        (int[] shade, int[] lit) = ([130, 20, 35], [240, 60, 100]);
        PixelView texture = Images.Sample("chelsea.png");
        PixelView flower = Images.Create(texture.Width, texture.Height, Images.Rgb, (x, y, c) =>
            x < 180 ? 130 + (0.6 * texture.LumaAt(x, y)) : double.Lerp(shade[c], lit[c], Math.Min(texture.LumaAt(x, y) / 140, 1)));
        Assert.IsLessThan(5, Images.DeltaE(flower, flower.With(Default)));
    }

    [TestMethod]
    [DataRow(232, 220, 203, DisplayName = "cream")]
    [DataRow(238, 230, 205, DisplayName = "ivory")]
    [DataRow(225, 212, 200, DisplayName = "putty")]
    public void ACrimsonDressBeforeAPaleWallLeavesSkinMostOfItsRed(int red, int green, int blue)
    {
        (System.Drawing.Rectangle arm, System.Drawing.Rectangle dress) = (new(170, 100, 110, 30), new(205, 130, 40, 60));
        (int[] wall, int[] skin, int[] crimson) = ([red, green, blue], [190, 140, 115], [130, 40, 45]);
        PixelView folds = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(folds.Width, folds.Height, Images.Rgb, (x, y, c) =>
            arm.Contains(x, y) ? skin[c] : dress.Contains(x, y) ? crimson[c] * (0.55 + (folds.LumaAt(x, y) / 250)) : wall[c] + 12 - (y / 12.0));
        PixelView result = photo.With(Default);
        Assert.IsGreaterThan(2.0 / 3 * (skin[0] - skin[1]), result.At(200, 115, 0) - result.At(200, 115, 1));
    }

    [TestMethod]
    public void ABrownThingCutOutOnWhiteKeepsItsColour()
    {
        // Its shadows are crimson, and too little of the white is plain for a backdrop.
        (int[] shade, int[] lit) = ([85, 28, 24], [235, 205, 170]);
        PixelView texture = Images.Sample("astronaut.png");
        PixelView mushroom = Images.Create(400, 400, Images.Rgb, (x, y, c) =>
            double.Hypot(x - 200, y - 200) > 190 ? 255 : double.Lerp(shade[c], lit[c], texture.LumaAt(x, y) / 255));
        Assert.IsLessThan(5, Images.DeltaE(mushroom, mushroom.With(Default)));
    }

    private static PixelView Faded(PixelView photo, double cyan, SampleType? depth = null) => photo.Map((level, c) => Aging.Reddened(new((float)level), (float)cyan)[c], depth);
}
