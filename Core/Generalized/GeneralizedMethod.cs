using Setting = Evenlight.Parameter<Evenlight.GeneralizedOptions>;

namespace Evenlight;

internal static class GeneralizedMethod
{
    public const string Citation = "H. Xu, G. Zhai, X. Wu and X. Yang, \"Generalized Equalization Model for Image Enhancement\", IEEE Transactions on Multimedia, 2014.";

    public static readonly Setting CastRemoval = new(
        nameof(CastRemoval), "Colour cast removal", "0 keeps a sunset, 1 removes a cast as far as the photo shows one, 2 neutralizes regardless.",
        o => o.CastRemoval, (o, v) => o with { CastRemoval = (double)v! })
    { Maximum = 2, IgnoredWhen = CommonParameters.AsPublished };

    public static readonly Setting Contrast = new(
        nameof(Contrast), "Contrast", "How much contrast to add.",
        o => o.Contrast, (o, v) => o with { Contrast = (double)v! })
    { Maximum = 4, Step = 0.1, IgnoredWhen = CommonParameters.AsPublished };

    public static readonly Setting Locality = new(
        nameof(Locality), "Locality", "From one contrast curve for the whole photo (0) to one for each region (1).",
        o => o.Locality, (o, v) => o with { Locality = (double)v! })
    { Maximum = 1, IgnoredWhen = CommonParameters.AsPublished };

    public static readonly Setting Beta = new(
        nameof(Beta), "Equalization (beta)", "How closely contrast follows the histogram: 0 not at all, 0.5 fully.",
        o => o.Beta, (o, v) => o with { Beta = v })
    { Maximum = 2, Step = 0.01, ManualStart = 0.32 };

    public static readonly Setting Norm = new(
        nameof(Norm), "Norm", "The norm n of the model; 1 gives all spare range to the commonest level.",
        o => o.Norm, (o, v) => o with { Norm = (double)v! })
    { Minimum = 1, Maximum = double.PositiveInfinity, IsInDialog = false };

    public static readonly Setting Alpha = new(
        nameof(Alpha), "Alpha", "How the light is estimated: 1 is grey world, infinity is max-RGB.",
        o => o.Alpha, (o, v) => o with { Alpha = v })
    { Minimum = 1, Maximum = double.PositiveInfinity, ManualStart = 7, IsInDialog = false };

    public static readonly Setting MinimumStep = new(
        nameof(MinimumStep), "Minimum step", "The least distance d between neighbouring output levels, in 8-bit levels.",
        o => o.MinimumStep, (o, v) => o with { MinimumStep = v })
    { Maximum = 16, ManualStart = 0.5, IsInDialog = false };

    public static Method Info => new(
        "generalized", "Generalized Equalization", "Mends colour cast, fading, exposure and contrast together, and leaves a good photo nearly alone.",
        Citation, new GeneralizedOptions(), CastRemoval, Contrast, Locality, Beta, Norm, Alpha, MinimumStep)
    { Example = "sunset.jpg -o better.jpg --cast-removal 0" };
}
