using Setting = Evenlight.Parameter<Evenlight.WhiteBalanceOptions>;

namespace Evenlight;

internal static class WhiteBalanceMethod
{
    public static readonly Setting Estimator = new Setting(
        nameof(Estimator), "Judge the light by", "Automatic corrects only a cast that the photo shows; the others always correct.",
        o => (int)o.Estimator, (o, v) => o with { Estimator = (LightEstimator)(int)v! })
        .Among<LightEstimator>("Automatic", "Average colour (grey world)", "Brightest colour (max-RGB)", "Brighter colours (shades of grey)", "Edges (grey edge)");

    public static readonly Setting Norm = new(
        nameof(Norm), "Weight of the brightest", "The Minkowski norm of shades of grey and grey edge.",
        o => o.Norm, (o, v) => o with { Norm = (double)v! })
    { Minimum = 1, Maximum = 32, Step = 0.5, IgnoredWhen = (Estimator, [(int)LightEstimator.Automatic, (int)LightEstimator.GrayWorld, (int)LightEstimator.MaxRgb]) };

    public static Method Info => new(
        "white-balance", "White Balance", "Removes a colour cast and leaves contrast alone.",
        GeneralizedMethod.Citation, new WhiteBalanceOptions(), Estimator, Norm)
    { Example = "indoors.jpg -o neutral.jpg --estimator gray-world" };
}
