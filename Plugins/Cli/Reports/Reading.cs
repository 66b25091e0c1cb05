using System.Globalization;

namespace Evenlight.Cli;

/// <summary>One measure's value, under its name in JSON and its label in a table.</summary>
internal sealed record Reading(string Key, string Label, double Value)
{
    public string Text => double.IsNaN(Value) ? "-" : double.IsInfinity(Value) ? "inf" : Value.ToString(Math.Abs(Value) < 2 ? "0.000" : "0.00", CultureInfo.InvariantCulture);

    public static Reading[] Of(ImageMeasures image) =>
    [
        new("mean", "Mean", image.Mean()),
        new("standardDeviation", "Deviation", image.StandardDeviation()),
        new("sf", "SF", image.SpatialFrequency()),
        new("ag", "AG", image.AverageGradient()),
        new("ei", "EI", image.EdgeIntensity()),
        new("eme", "EME", image.Eme()),
        new("emec", "EMEC", image.Emec()),
        new("colorfulness", "Colourfulness", image.Colorfulness()),
        new("cqe", "CQE", image.Cqe()),
    ];

    public static Reading[] Of(ImageComparison pair)
    {
        (double newEdges, double gradientRatio) = pair.Visibility();
        (double gain, double nonlinearity, int distortion) = pair.Transfer();
        return
        [
            new("psnr", "PSNR", pair.Psnr()),
            new("ssim", "SSIM", pair.Ssim()),
            new("ciede2000", "CIEDE2000", pair.Ciede2000()),
            new("meanBrightnessError", "Brightness error", pair.MeanBrightnessError()),
            new("angularError", "Angular error", pair.AngularError()),
            new("e", "e", newEdges),
            new("r", "r", gradientRatio),
            new("g", "G", gain),
            new("nl", "NL", nonlinearity),
            new("d", "D", distortion),
        ];
    }
}
