namespace Evenlight.Tests;

/// <summary>Methods that work on luminance give a dull photo back some of its colour with its contrast.</summary>
[TestClass]
public class VividnessTests
{
    public static IEnumerable<string> GlobalMethods => ["contrast-tone", "contrast-tone local", "specify", "equalize", "bi-equalize"];

    /// <summary>Sand under a blue sky, in a haze that has halved both contrast and colour.</summary>
    internal static PixelView HazyDesert()
    {
        (PixelView grain, int[] sky, int[] sand) = (Images.Sample("chelsea.png"), [110, 150, 215], [190, 160, 110]);
        return Images.Create(450, 300, Images.Rgb, (x, y, c) => 64 + (0.5 * (y < 120 ? sky[c] + (0.3 * y) : Math.Min(sand[c] * grain.LumaAt(x, y) / 140, 255))));
    }

    [TestMethod]
    [DynamicData(nameof(GlobalMethods))]
    public void ColourComesBackWithContrastButNotBeyondWhatWasLost(string method)
    {
        PixelView hazy = HazyDesert(), result = hazy.With(Methods.Named(method));
        Assert.IsInRange(1.25, 2, Hues.MeanChroma(result) / Hues.MeanChroma(hazy));
        Assert.IsLessThan(1.5, Hues.MeanShift(hazy, result));
    }

    [TestMethod]
    [DynamicData(nameof(GlobalMethods))]
    public void AFlatButColourfulPictureGetsNoMoreColour(string method)
    {
        (PixelView grain, int[][] paints) = (Images.Sample("chelsea.png"), [[60, -20, -55], [-50, 15, 55]]);
        PixelView cloth = Images.Create(450, 300, Images.Rgb, (x, y, c) => 70 + paints[x / 75 % 2][c] + (0.5 * grain.LumaAt(x, y)));
        Assert.IsLessThan(1.05 * Hues.MeanChroma(cloth), Hues.MeanChroma(cloth.With(Methods.Named(method))));
    }

    [TestMethod]
    [DynamicData(nameof(GlobalMethods))]
    public void ATintOfTheWholePictureDoesNotGrow(string method)
    {
        (PixelView cat, int[] sepia) = (Images.Sample("chelsea.png"), [85, 70, 55]);
        PixelView print = Images.Create(cat.Width, cat.Height, Images.Rgb, (x, y, c) => sepia[c] + (0.5 * cat.LumaAt(x, y)));
        Assert.IsLessThan(1.05 * Hues.MeanChroma(print), Hues.MeanChroma(print.With(Methods.Named(method))));
    }
}
