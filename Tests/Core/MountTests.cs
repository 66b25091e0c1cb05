namespace Evenlight.Tests;

/// <summary>Prints with a margin, slides in a mount and video between bars.</summary>
[TestClass]
public class MountTests
{
    private static readonly GeneralizedOptions Default = new();

    public static IEnumerable<(string, string)> MountedFaults => from mount in Mounts.ByName.Keys from fault in Degradations.ByName.Keys select (mount, fault);

    [TestMethod]
    [DynamicData(nameof(MountedFaults))]
    public void APhotoIsMendedAsWithoutItsMount(string mount, string fault)
    {
        foreach (string sample in (string[])["astronaut.png", "coffee.png"])
        {
            Assert.IsLessThan(1, SmallChanges.EffectOf(Mounts.ByName[mount], Images.Sample(sample).Map(Degradations.ByName[fault]), Default), sample);
        }
    }

    [TestMethod]
    [DataRow("white-balance", "cast")]
    [DataRow("contrast-tone", "faded")]
    [DataRow("specify", "dark")]
    [DataRow("equalize", "faded")]
    public void OtherMethodsLookInsideItToo(string method, string fault) =>
        Assert.IsLessThan(1, SmallChanges.EffectOf(Mounts.ByName["an instant print"], Images.Sample("coffee.png").Map(Degradations.ByName[fault]), Methods.Named(method)));

    [TestMethod]
    [DataRow(244, DisplayName = "as one margin")]
    [DataRow(228, DisplayName = "as two")]
    public void PaperOnAWhiteLidIsFound(int paper)
    {
        Assert.IsLessThan(1, SmallChanges.EffectOf(OnLid, Images.Sample("coffee.png").Map(Degradations.ByName["faded"]), Default));

        PixelView OnLid(PixelView photo) => Mounts.Around(Mounts.Around(photo, [paper, paper, paper], 0.07, grain: 3), [250, 250, 250], 0.06, grain: 2, degrees: 1);
    }

    [TestMethod]
    [DataRow(-6)]
    [DataRow(4)]
    public void ACrookedPrintIsFound(double degrees)
    {
        PixelView faded = Images.Sample("astronaut.png").Map(Degradations.ByName["faded"]);
        Assert.IsLessThan(1, SmallChanges.EffectOf(photo => Mounts.Around(photo, [245, 245, 245], 0.12, grain: 3, degrees), faded, Default));
    }

    [TestMethod]
    [DataRow(240, 230, 205)]
    [DataRow(228, 205, 165)]
    [DataRow(235, 205, 200)]
    public void TheTintOfAPrintsPaperGoes(int red, int green, int blue)
    {
        int[] paper = [red, green, blue];
        PixelView print = Mounts.Around(Images.Sample("coffee.png").Map((level, c) => level * paper[c] / 255), paper, 0.09);
        var margin = new System.Drawing.Rectangle(0, 0, 30, 30);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(print.Slice(margin).CastInDegrees() / 3, print.With(options).Slice(margin).CastInDegrees(), options.ToString());
        }

        Assert.IsGreaterThan(print.Slice(margin).CastInDegrees() / 2, print.With(Default with { CastRemoval = 0 }).Slice(margin).CastInDegrees());
    }

    [TestMethod]
    [DataRow(240, 225, 190)]
    [DataRow(190, 210, 240)]
    [DataRow(120, 30, 40)]
    public void AColouredMatDoesNotTintAGoodPhoto(int red, int green, int blue) =>
        Assert.IsLessThan(1, SmallChanges.EffectOf(photo => Mounts.Around(photo, [red, green, blue], 0.1), Images.Sample("astronaut.png"), Default));

    [TestMethod]
    public void AThinCreamFrameIsNoPaper()
    {
        PixelView warm = Images.Sample("coffee.png").Map((level, c) => level * (0.92 - (0.06 * c)));
        Assert.IsLessThan(1, SmallChanges.EffectOf(photo => Mounts.Around(photo, [238, 222, 205], 0.03, grain: 2), warm, Default));
    }

    [TestMethod]
    [DataRow(6)]
    [DataRow(14)]
    public void NearlyBlackBarsAreNotLiftedWithADarkPicture(int black)
    {
        PixelView video = Mounts.BetweenBars(Images.Sample("coffee.png").Map((level, _) => black + 2 + (0.06 * level)), [black, black, black]);
        foreach (EnhancementOptions options in (EnhancementOptions[])[Default, new IlluminationOptions()])
        {
            Assert.IsLessThanOrEqualTo(black, video.With(options).LumaAt(300, 20), options.ToString());
        }
    }

    [TestMethod]
    [DataRow(140, 190, 240)]
    [DataRow(240, 210, 70)]
    [DataRow(150, 150, 150)]
    public void APlainThingThatNearlyFillsAWhiteBackdropIsNoPicture(int red, int green, int blue)
    {
        int[] dye = [red, green, blue];
        PixelView weave = Images.Sample("chelsea.png");
        PixelView towel = Images.Create(weave.Width, weave.Height, Images.Rgb, (x, y, c) => dye[c] * double.Lerp(1, weave.LumaAt(x, y) / 190, 0.2));
        Assert.AreEqual(default, MountOf(Mounts.Around(towel, [255, 255, 255], 0.1)));
    }

    [TestMethod]
    public void APlainPictureIsStillFreedOfANarrowFrame()
    {
        PixelView door = Images.Sample("chelsea.png").Map((level, c) => (c == 0 ? 130 : 60) + (0.2 * level));
        Assert.IsLessThan(1, SmallChanges.EffectOf(Mounts.ByName["a wide white frame"], door, Default));
    }

    [TestMethod]
    public void TheMountOfOneFrameHidesNothingInTheNext()
    {
        PixelView title = Mounts.ByName["a black mount"](Images.Sample("coffee.png"));
        Assert.AreEqual(default, new Statistics(new([title, Images.Scene(title.Width, title.Height, Images.Rgb)]), new()).Mount);
    }

    [TestMethod]
    public void ARoundThingHasNoMount() => Assert.AreEqual(default, MountOf(Before(backdrop: _ => 245, shows: (x, y) => double.Hypot(x, y) < 225)));

    [TestMethod]
    [DataRow(3)]
    [DataRow(245)]
    public void ARoundThingWithFlatSidesHasNoMount(int backdrop) =>
        Assert.AreEqual(default, MountOf(Before(_ => backdrop, shows: (x, y) => double.Hypot(Math.Max(Math.Abs(x) - 130, 0), Math.Max(Math.Abs(y) - 130, 0)) < 105)));

    [TestMethod]
    public void ASlidesRoundedWindowIsAMount() =>
        Assert.AreEqual(1, MountOf(Before(_ => 3, shows: (x, y) => double.Hypot(Math.Max(Math.Abs(x) - 180, 0), Math.Max(Math.Abs(y) - 180, 0)) < 25)).Presence);

    [TestMethod]
    public void APlainSkyOverAStraightHorizonIsNoMount() => Assert.AreEqual(default, MountOf(Before(backdrop: _ => 245, shows: (_, y) => y > -190)));

    [TestMethod]
    public void TheGradientOfASkyAndItsReflectionIsNoMount() => Assert.AreEqual(default, MountOf(Before(backdrop: y => 170 + (0.3 * Math.Abs(y)), shows: (_, y) => Math.Abs(y) < 40)));

    [TestMethod]
    public void TexturedGroundAroundABookIsNoMount()
    {
        (PixelView cover, PixelView fur) = (Images.Sample("coffee.png"), Images.Sample("chelsea.png"));
        PixelView photo = Images.Create(fur.Width, fur.Height, Images.Rgb, (x, y, c) => x is > 60 and < 390 && y is > 35 and < 265 ? cover.At(x, y, c) : 90 + (0.4 * fur.LumaAt(x, y)));
        Assert.AreEqual(default, MountOf(photo));
    }

    /// <summary>Part of a photo before a grey backdrop. Places count from the centre.</summary>
    private static PixelView Before(Func<int, double> backdrop, Func<int, int, bool> shows)
    {
        PixelView photo = Images.Sample("astronaut.png");
        return Images.Create(512, 512, Images.Rgb, (x, y, c) => shows(x - 256, y - 256) ? photo.At(x, y, c) : backdrop(y - 256));
    }

    private static Mount MountOf(PixelView image) => new Statistics(new(image), new()).Mount;
}
