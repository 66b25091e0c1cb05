using Setting = Evenlight.Parameter<Evenlight.IlluminationOptions>;

namespace Evenlight;

internal static class IlluminationMethod
{
    public static readonly Setting Shadows = new(
        nameof(Shadows), "Shadows", "How far dark areas are lifted.",
        o => o.Shadows, (o, v) => o with { Shadows = (double)v! })
    { Maximum = 2 };

    public static readonly Setting Highlights = new(
        nameof(Highlights), "Highlights", "How far bright areas are lowered.",
        o => o.Highlights, (o, v) => o with { Highlights = (double)v! })
    { Maximum = 2 };

    public static readonly Setting LocalContrast = new(
        nameof(LocalContrast), "Local contrast", "How much detail is brought out.",
        o => o.LocalContrast, (o, v) => o with { LocalContrast = (double)v! })
    { Maximum = 2 };

    public static readonly Setting Scale = new(
        nameof(Scale), "Scale", "The size of the surroundings that a pixel is compared with.",
        o => o.Scale, (o, v) => o with { Scale = (double)v! })
    { Minimum = 0.25, Maximum = 4 };

    public static readonly Setting NoiseReduction = new(
        nameof(NoiseReduction), "Noise reduction", "How much lifted areas are smoothed. Others stay sharp.",
        o => o.NoiseReduction, (o, v) => o with { NoiseReduction = (double)v! })
    { Maximum = 2, IgnoredWhen = CommonParameters.AsPublished };

    public static readonly Setting CastRemoval = new(
        nameof(CastRemoval), GeneralizedMethod.CastRemoval.Label, GeneralizedMethod.CastRemoval.Help,
        o => o.CastRemoval, (o, v) => o with { CastRemoval = (double)v! })
    { Maximum = 2, IgnoredWhen = CommonParameters.AsPublished };

    public static Method Info => new(
        "illumination", "Adaptive Illumination", "Opens the shadows of a backlit or dark photo and calms its highlights.",
        "Y. Wang, Q. Huang and J. Hu, \"Adaptive enhancement for nonuniform illumination images via nonlinear mapping\", Journal of Electronic Imaging, 2017.",
        new IlluminationOptions(), Shadows, Highlights, LocalContrast, Scale, NoiseReduction, CastRemoval)
    { Example = "backlit.jpg -o open.jpg --shadows 1.4" };
}
