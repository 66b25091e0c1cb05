namespace Evenlight.Tests;

/// <summary>A coloured subject that is the brightest thing in a photo is no cast, if what lies around it shows none.</summary>
[TestClass]
public class SubjectTests
{
    private static readonly System.Drawing.Rectangle Subject = new(0, 0, 500, 200);
    private static readonly System.Drawing.Rectangle Ground = new(0, 300, 500, 200);

    private static readonly Dictionary<string, int[]> Paints = new()
    {
        ["yellow"] = [240, 205, 50],
        ["gold"] = [235, 180, 70],
        ["straw"] = [230, 205, 130],
        ["pink"] = [245, 150, 180],
        ["coral"] = [240, 130, 110],
        ["salmon"] = [250, 160, 130],
        ["lilac"] = [180, 140, 230],
        ["pale blue"] = [150, 195, 245],
        ["deep blue"] = [70, 130, 235],
        ["mint"] = [160, 230, 170],
        ["pale pink"] = [245, 200, 230],
        ["lavender"] = [215, 205, 255],
        ["white"] = [245, 245, 245],
        ["asphalt"] = [128, 126, 123],
        ["sand"] = [215, 205, 175],
        ["mud"] = [95, 85, 72],
        ["leaves"] = [85, 125, 50],
        ["dark leaves"] = [25, 45, 18],
        ["black"] = [6, 6, 6],
        ["skin"] = [170, 128, 105],
        ["shaded skin"] = [110, 83, 68],
    };

    public static IEnumerable<(string, bool)> OnAsphalt =>
        from subject in new[] { "yellow", "gold", "straw", "pink", "lilac", "pale blue" }
        from glossy in new[] { false, true }
        select (subject, glossy);

    [TestMethod]
    [DynamicData(nameof(OnAsphalt))]
    public void ASubjectOnGreyGroundKeepsItsColour(string subject, bool glossy) => AssertColorsStay(Scene(subject, "asphalt", glossy), Subject, Ground);

    [TestMethod]
    [DataRow("pink", "leaves")]
    [DataRow("lilac", "leaves")]
    [DataRow("pink", "skin")]
    [DataRow("lilac", "skin")]
    [DataRow("pink", "pink")]
    [DataRow("lilac", "lilac")]
    [DataRow("mint", "mint")]
    public void APetalsColourIsNoCast(string subject, string ground) => AssertColorsStay(Scene(subject, ground), Subject, Ground);

    [TestMethod]
    [DataRow("coral", "shaded skin")]
    [DataRow("coral", "coral")]
    [DataRow("coral", "leaves")]
    [DataRow("salmon", "leaves")]
    [DataRow("salmon", "mud")]
    public void ARedSubjectDoesNotTurnItsGroundGreen(string subject, string ground) => AssertColorsStay(Scene(subject, ground), Subject, Ground);

    [TestMethod]
    [DataRow("deep blue", "leaves", 1)]
    [DataRow("deep blue", "mud", 1)]
    [DataRow("deep blue", "mud", 1.35)]
    [DataRow("pale blue", "leaves", 1)]
    [DataRow("pale blue", "leaves", 1.35)]
    [DataRow("pale blue", "mud", 1)]
    [DataRow("lilac", "mud", 1)]
    [DataRow("gold", "mud", 1.35)]
    public void AFlowerInTheMiddleKeepsItsColour(string flower, string ground, double brightest) =>
        AssertColorsStay(Flower(flower, ground, brightest), new(150, 150, 200, 200), new(0, 440, 500, 60));

    [TestMethod]
    [DataRow("pale blue")]
    [DataRow("straw")]
    public void ACastOnAWhiteThingInTheMiddleGoesIfTheEdgesShowItToo(string light)
    {
        PixelView good = Flower("white", "asphalt", brightest: 1), bad = Under(light, good);
        Assert.IsLessThan(bad.DegreesTo(good) / 3, bad.With(new GeneralizedOptions()).DegreesTo(good));
    }

    [TestMethod]
    [DataRow(0.55)]
    [DataRow(0.65)]
    [DataRow(0.75)]
    public void AGoldenFieldUnderGreyMistStaysGolden(double mist)
    {
        PixelView shading = Images.Sample("astronaut.png");
        PixelView scene = Images.Create(500, 500, Images.Rgb, (x, y, c) => y < 30 ? 255 * mist : Paints["gold"][c] * mist * (0.15 + (0.7 * shading.LumaAt(x, y) / 255)));
        AssertColorsStay(scene, new(0, 0, 500, 30), Ground);
    }

    [TestMethod]
    public void AGlossyYellowBoatLeavesMuddyWaterBrown() => AssertColorsStay(Scene("yellow", "mud", glossy: true), Subject, Ground);

    [TestMethod]
    [DataRow("pink", "black")]
    [DataRow("pink", "dark leaves")]
    [DataRow("deep blue", "dark leaves")]
    public void ASubjectOnDarkGroundKeepsItsColour(string subject, string ground) => AssertColorsStay(Scene(subject, ground), Subject);

    [TestMethod]
    public void APinkSubjectStaysPinkThoughNothingIsBlack()
    {
        PixelView hazy = Scene("pink", "asphalt").Map((level, _) => 20 + (0.9 * level));
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            PixelView result = hazy.With(options);
            Assert.IsGreaterThan(0.8 * hazy.Slice(Subject).CastInDegrees(), result.Slice(Subject).CastInDegrees(), options.ToString());
            Assert.IsLessThan(3, result.Slice(Ground).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow("pale pink")]
    [DataRow("straw")]
    [DataRow("pale blue")]
    public void TheSameColourGoesIfItTintsTheGroundToo(string light)
    {
        PixelView good = Scene("white", "asphalt"), tinted = Under(light, good);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(tinted.CastInDegrees() / 2, tinted.With(options).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow("lavender", "sand")]
    [DataRow("lavender", "leaves")]
    [DataRow("pale pink", "leaves")]
    public void APaleCastGoesThoughTheGroundHidesIt(string light, string ground)
    {
        PixelView good = Scene("white", ground), tinted = Under(light, good);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(tinted.Slice(Subject).CastInDegrees() / 2, tinted.With(options).Slice(Subject).CastInDegrees(), options.ToString());
        }
    }

    [TestMethod]
    [DataRow("astronaut.png", "pink")]
    [DataRow("astronaut.png", "mint")]
    [DataRow("coffee.png", "mint")]
    public void AStrongTintGoesFromAPhotoOfManyColours(string sample, string light)
    {
        PixelView good = Images.Sample(sample), tinted = Under(light, good);
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            Assert.IsLessThan(Images.DeltaE(tinted, good) / 2, Images.DeltaE(tinted.With(options), good), options.ToString());
        }
    }

    /// <summary>The subject fills the upper two fifths. Gloss puts small clipped highlights on it.</summary>
    private static PixelView Scene(string subject, string ground, bool glossy = false)
    {
        PixelView shading = Images.Sample("astronaut.png");
        return Images.Create(500, 500, Images.Rgb, (x, y, c) =>
            y >= 200 ? Paints[ground][c] * (0.15 + (shading.LumaAt(x, y) / 255))
            : glossy && x % 90 is > 40 and < 48 && y % 70 is > 30 and < 36 ? 255
            : Paints[subject][c] * (0.6 + (0.4 * shading.LumaAt(x, y) / 255)));
    }

    /// <summary>A disc in the middle of the frame, whose paint is shaded up to the given factor, and may clip.</summary>
    private static PixelView Flower(string paint, string ground, double brightest)
    {
        PixelView shading = Images.Sample("astronaut.png");
        return Images.Create(500, 500, Images.Rgb, (x, y, c) => double.Hypot(x - 250, y - 250) < 180
            ? Paints[paint][c] * double.Lerp(0.6, brightest, shading.LumaAt(x, y) / 255)
            : Paints[ground][c] * (0.15 + (shading.LumaAt(x, y) / 255)));
    }

    private static PixelView Under(string light, PixelView photo) => photo.Map((level, c) => level * Paints[light][c] / 255);

    private static void AssertColorsStay(PixelView scene, params System.Drawing.Rectangle[] parts)
    {
        foreach (EnhancementOptions options in Casts.Balancing)
        {
            PixelView result = scene.With(options);
            Assert.IsLessThan(3, parts.Max(part => scene.Slice(part).DegreesTo(result.Slice(part))), options.ToString());
        }
    }
}
