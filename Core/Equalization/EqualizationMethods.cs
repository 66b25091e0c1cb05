namespace Evenlight;

internal static class EqualizationMethods
{
    private const string Citation = "S. V. Pattalwar and P. A. Bhure, \"Generalized Equalization Model for Camera Image Enhancement\".";

    public static readonly Parameter ColorMode = new Parameter<EqualizerOptions>(
        nameof(ColorMode), "Work on", "Luminance keeps the colours; each channel shifts them. Automatic is luminance, or each channel as published.",
        o => (int)o.ColorMode, (o, v) => o with { ColorMode = (ColorMode)(int)v! })
        .Among<ColorMode>("Automatic", "Luminance", "Each channel");

    public static readonly Parameter Split = new Parameter<BiHistogramOptions>(
        nameof(Split), "Divide at", "Where the darker part ends and the brighter part begins.",
        o => (int)o.Split, (o, v) => o with { Split = (HistogramSplit)(int)v! })
        .Among<HistogramSplit>("The mean", "The least change in brightness");

    public static readonly Parameter ClipLimit = new Parameter<ClaheOptions>(
        nameof(ClipLimit), "Contrast limit", "Higher values give more local contrast, and more noise.",
        o => o.ClipLimit, (o, v) => o with { ClipLimit = (double)v! })
    { Minimum = 1, Maximum = 40, Step = 0.1 };

    public static readonly Parameter Tiles = new Parameter<ClaheOptions>(
        nameof(Tiles), "Tiles per side", "More tiles bring out smaller detail.",
        o => o.Tiles, (o, v) => o with { Tiles = (int)v! })
    { Minimum = 1, Maximum = 32, Step = 1, IsWhole = true };

    public static Method Global => new(
        "equalize", "Histogram Equalization", "Spreads the tones evenly from black to white.", Citation, new EqualizationOptions(), ColorMode)
    { Example = "scan.png -o even.png --strength 0.7" };

    public static Method BiHistogram => new(
        "bi-equalize", "Bi-Histogram Equalization", "Equalizes, but keeps the photo about as bright as it was.", Citation, new BiHistogramOptions(), Split, ColorMode)
    { Example = "night.jpg -o clearer.jpg --split minimum-brightness-error" };

    public static Method Adaptive => new(
        "clahe", "Adaptive Equalization (CLAHE)", "Brings out detail in every region of the photo.", Citation, new ClaheOptions(), ClipLimit, Tiles, ColorMode)
    { Example = "xray.tif -o detail.tif --clip-limit 3" };
}
