namespace Evenlight.Tests;

/// <summary>A coloured subject that is the brightest thing in a photo is no cast, if what lies around it shows none.</summary>
[TestClass]
public class SubjectTests
{
    private static readonly EnhancementOptions[] Balancing = [new GeneralizedOptions(), new WhiteBalanceOptions(), new IlluminationOptions()];

    private static readonly Dictionary<string, int[]> Paints = new()
    {
        ["yellow"] = [240, 205, 50],
        ["gold"] = [235, 180, 70],
        ["straw"] = [230, 205, 130],
        ["pink"] = [245, 150, 180],
        ["lilac"] = [180, 140, 230],
        ["pale blue"] = [150, 195, 245],
        ["white"] = [245, 245, 245],
        ["asphalt"] = [128, 126, 123],
        ["leaves"] = [85, 125, 50],
        ["skin"] = [170, 128, 105],
    };

    public static IEnumerable<(string, bool)> OnAsphalt =>
        from subject in new[] { "yellow", "gold", "straw", "pink", "lilac", "pale blue" }
        from glossy in new[] { false, true }
        select (subject, glossy);

    [TestMethod]
    [DynamicData(nameof(OnAsphalt))]
    public void ASubjectOnGreyGroundKeepsItsColour(string subject, bool glossy) => AssertColorsStay(Scene(subject, "asphalt", glossy));

    [TestMethod]
    [DataRow("pink", "leaves")]
    [DataRow("lilac", "leaves")]
    [DataRow("pink", "skin")]
    [DataRow("lilac", "skin")]
    public void APinkSubjectTurnsNothingGreen(string subject, string ground) => AssertColorsStay(Scene(subject, ground, glossy: false));

    [TestMethod]
    [DataRow("pink")]
    [DataRow("straw")]
    [DataRow("pale blue")]
    public void TheSameColourGoesIfItTintsTheGroundToo(string light)
    {
        PixelView good = Scene("white", "asphalt", glossy: false), tinted = good.Map((level, c) => level * Paints[light][c] / 255);
        foreach (EnhancementOptions options in Balancing)
        {
            Assert.IsLessThan(tinted.CastInDegrees() / 2, tinted.With(options).CastInDegrees(), options.ToString());
        }
    }

    /// <summary>The subject fills the upper two fifths. Gloss puts small clipped highlights on it.</summary>
    private static PixelView Scene(string subject, string ground, bool glossy)
    {
        PixelView shading = Images.Sample("astronaut.png");
        return Images.Create(500, 500, Images.Rgb, (x, y, c) =>
            y >= 200 ? Paints[ground][c] * (0.15 + (shading.LumaAt(x, y) / 255))
            : glossy && x % 90 is > 40 and < 48 && y % 70 is > 30 and < 36 ? 255
            : Paints[subject][c] * (0.6 + (0.4 * shading.LumaAt(x, y) / 255)));
    }

    private static void AssertColorsStay(PixelView scene)
    {
        foreach (EnhancementOptions options in Balancing)
        {
            PixelView result = scene.With(options);
            Assert.IsLessThan(3, ColorOf(scene, top: 0).AngleTo(ColorOf(result, top: 0)), $"The subject, under {options}");
            Assert.IsLessThan(3, ColorOf(scene, top: 300).AngleTo(ColorOf(result, top: 300)), $"The ground, under {options}");
        }

        static Illuminant ColorOf(PixelView photo, int top) => new ImageMeasures(photo.Slice(new(0, top, 500, 200))).MeanColor();
    }
}
