using Setting = Evenlight.Parameter<Evenlight.SpecificationOptions>;

namespace Evenlight;

internal static class SpecificationMethod
{
    public static readonly Setting Brightness = new(
        nameof(Brightness), "Brightness", "The factor k1 on the mean: 2 makes the photo twice as bright.",
        o => o.Brightness, (o, v) => o with { Brightness = v })
    { Minimum = 0.1, Maximum = 10, ManualStart = 1 };

    public static readonly Setting Contrast = new(
        nameof(Contrast), "Contrast", "The factor k2 on the spread of the tones.",
        o => o.Contrast, (o, v) => o with { Contrast = v })
    { Minimum = 0.1, Maximum = 20, ManualStart = 1.2 };

    public static readonly Setting Window = new(
        nameof(Window), "Edge window", "Above 1, tones that meet at edges within this many pixels get more contrast.",
        o => o.Window, (o, v) => o with { Window = (int)v! })
    { Minimum = 1, Maximum = 255, Step = 2, IsWhole = true };

    public static readonly Setting Rule = new Setting(
        nameof(Rule), "Choose automatic values", "How a missing brightness or contrast is chosen. Automatic is toward the middle, or the highest EME as published.",
        o => (int)o.Rule, (o, v) => o with { Rule = (SpecificationRule)(int)v! })
        .Among<SpecificationRule>("Automatic", "Toward middle grey", "For the most local contrast (EME)");

    public static Method Info => new(
        "specify", "Brightness / Contrast Specification", "Sets brightness and contrast to chosen multiples of the photo's own.",
        "B. Xiao, H. Tang, Y. Jiang, W. Li and G. Wang, \"Brightness and contrast controllable image enhancement based on histogram specification\", Neurocomputing, 2018.",
        new SpecificationOptions(), Brightness, Contrast, Window, Rule)
    { Example = "dim.tif -o bright.tif --brightness 2 --contrast 1.5 --window 3" };
}
