namespace Evenlight.Tests;

/// <summary>Methods that work on luminance do not lift a vivid thing so far that only white can be mixed into it.</summary>
[TestClass]
public class HeadroomTests
{
    private static readonly int[] Orange = [255, 95, 10];

    /// <summary>A strip of the petals, which is as bright as any in the picture.</summary>
    private static readonly System.Drawing.Rectangle Lit = new(200, 0, 50, 300);

    [TestMethod]
    [DynamicData(nameof(VividnessTests.GlobalMethods), typeof(VividnessTests))]
    public void LitPetalsKeepTheirColour(string method)
    {
        PixelView petals = Petals(Orange), result = petals.With(Methods.Named(method));
        Assert.IsGreaterThan(0.9 * Hues.MeanChroma(petals.Slice(Lit)), Hues.MeanChroma(result.Slice(Lit)));
    }

    [TestMethod]
    [DynamicData(nameof(VividnessTests.GlobalMethods), typeof(VividnessTests))]
    public void ADuskSkyOverDarkLandStaysDeepBlue(string method)
    {
        (PixelView rocks, int[] sky, int[] land) = (Images.Sample("astronaut.png"), [15, 105, 215], [45, 55, 95]);
        PixelView dusk = Images.Create(500, 400, Images.Rgb, (x, y, c) => y < 100 ? sky[c] : land[c] * rocks.LumaAt(x, y) / 255), result = dusk.With(Methods.Named(method));
        Assert.IsGreaterThan(0.9 * (sky[2] - sky[0]), result.At(250, 50, 2) - result.At(250, 50, 0));
    }

    [TestMethod]
    [DynamicData(nameof(VividnessTests.GlobalMethods), typeof(VividnessTests))]
    public void PetalsInTheDarkHaveRoomAndGainAsMuchAsGreyOnes(string method)
    {
        PixelView dim = Petals(Orange).Map((level, _) => 0.45 * level), gray = Images.Create(dim.Width, dim.Height, Images.Rgb, (x, y, _) => dim.LumaAt(x, y));
        Assert.AreEqual(LitLuma(gray), LitLuma(dim), 6);

        double LitLuma(PixelView photo) => photo.With(Methods.Named(method)).LumaAt(225, 150);
    }

    [TestMethod]
    [DynamicData(nameof(VividnessTests.GlobalMethods), typeof(VividnessTests))]
    public void OneBerryDoesNotHoldBackADullPhoto(string method)
    {
        PixelView dull = Petals([150, 150, 150]);
        PixelView withBerry = Images.Create(dull.Width, dull.Height, Images.Rgb, (x, y, c) => x is > 220 and < 230 && y is > 100 and < 110 ? Orange[c] : dull.At(x, y, c));
        Assert.IsLessThan(1, SmallChanges.EffectOf(_ => withBerry, dull, Methods.Named(method)));
    }

    [TestMethod]
    public void FullStrengthGivesPetalsMoreContrastAndLeavesTheirColour()
    {
        PixelView petals = Petals([255, 170, 10]).Map((level, _) => Math.Min(1.15 * level, 255)), leaves = Petals([50, 100, 30]);
        PixelView flower = Images.Create(450, 300, Images.Rgb, (x, y, c) => (x is > 150 and < 300 ? petals : leaves).At(x, y, c));
        (PixelView normal, PixelView strong) = (flower.With(new GeneralizedOptions()), flower.With(new GeneralizedOptions { Strength = 2 }));
        Assert.IsGreaterThan(0.85 * Hues.MeanChroma(normal.Slice(Lit)), Hues.MeanChroma(strong.Slice(Lit)));
        Assert.IsGreaterThan(1.1 * new ImageMeasures(normal).StandardDeviation(), new ImageMeasures(strong).StandardDeviation());
    }

    [TestMethod]
    public void ASlopeThatTheUserGivesIsNotHeldBack()
    {
        ToneCurve curve = new ContrastToneOptions { MaximumStep = 2 }.Solve(new(Petals(Orange))).Curves[0];
        Assert.IsGreaterThan(1.9, Enumerable.Range(0, 51).Max(i => 51 * (curve.Map((i + 1) / 51.0) - curve.Map(i / 51.0))));
    }

    /// <summary>One colour, which falls off from the middle to a third of itself, with a little texture.</summary>
    private static PixelView Petals(int[] color)
    {
        PixelView veins = Images.Sample("chelsea.png");
        return Images.Create(450, 300, Images.Rgb, (x, y, c) => color[c] * (0.85 - (0.55 * Math.Abs(x - 225) / 225) + (0.2 * veins.LumaAt(x, y) / 255)));
    }
}
