using Setting = Evenlight.Parameter<Evenlight.ContrastToneOptions>;

namespace Evenlight;

internal static class ContrastToneMethod
{
    public static readonly Setting MaximumStep = new(
        nameof(MaximumStep), "Most contrast", "The steepest that the curve may be. High values posterize.",
        o => o.MaximumStep, (o, v) => o with { MaximumStep = v })
    { Minimum = 1, Maximum = 16, Step = 0.1, ManualStart = 3 };

    public static readonly Setting ToneBound = new(
        nameof(ToneBound), "Most tones merged", "How many neighbouring levels may merge into one (d).",
        o => o.ToneBound, (o, v) => o with { ToneBound = (double)v! })
    { Minimum = 1, Maximum = 16, Step = 0.1 };

    public static readonly Setting Locality = new(
        nameof(Locality), GeneralizedMethod.Locality.Label, GeneralizedMethod.Locality.Help,
        o => o.Locality, (o, v) => o with { Locality = (double)v! })
    { Maximum = 1, IgnoredWhen = CommonParameters.AsPublished };

    public static readonly Setting MeanTolerance = new(
        nameof(MeanTolerance), "Most brightness change", "How far the mean may move, in 8-bit levels.",
        o => o.MeanTolerance, (o, v) => o with { MeanTolerance = v })
    { Maximum = 255, Step = 1, ManualStart = 10 };

    public static readonly Setting Gamma = new(
        nameof(Gamma), "Gamma to follow", "A gamma curve to stay close to; below 1 brightens. By default there is none.",
        o => o.Gamma, (o, v) => o with { Gamma = v })
    { Minimum = 0.2, Maximum = 5, ManualStart = 0.8, UnsetLabel = "None" };

    public static readonly Setting GammaTolerance = new(
        nameof(GammaTolerance), "Distance from gamma", "The mean distance allowed from that curve, as a share of the range.",
        o => o.GammaTolerance, (o, v) => o with { GammaTolerance = (double)v! })
    { Maximum = 0.5, Step = 0.005, IgnoredWhen = (Gamma, [null]) };

    public static readonly Setting InterestWeight = new(
        nameof(InterestWeight), "Favour a range of tones", "How much more the range of interest matters than the other tones.",
        o => o.InterestWeight, (o, v) => o with { InterestWeight = (double)v! })
    { Maximum = 20, Step = 0.1 };

    public static readonly Setting InterestFrom = new(
        nameof(InterestFrom), "Favoured range from", "One end of the range of interest, as an 8-bit level.",
        o => o.InterestFrom, (o, v) => o with { InterestFrom = (int)v! })
    { Maximum = 255, Step = 1, IsWhole = true, IgnoredWhen = (InterestWeight, [0]) };

    public static readonly Setting InterestTo = new(
        nameof(InterestTo), "Favoured range to", "The other end of the range of interest.",
        o => o.InterestTo, (o, v) => o with { InterestTo = (int)v! })
    { Maximum = 255, Step = 1, IsWhole = true, IgnoredWhen = (InterestWeight, [0]) };

    public static readonly Setting InputLevels = new(
        nameof(InputLevels), "Input levels", "The levels that the input is counted in.",
        o => o.InputLevels, (o, v) => o with { InputLevels = (int)v! })
    { Minimum = 2, Maximum = 1024, Step = 1, IsWhole = true, IsInDialog = false };

    public static readonly Setting OutputLevels = new(
        nameof(OutputLevels), "Output levels", "The levels that the curve is rounded to.",
        o => o.OutputLevels, (o, v) => o with { OutputLevels = (int?)v })
    { Minimum = 2, Maximum = 65536, Step = 1, IsWhole = true, ManualStart = 256, IsInDialog = false };

    public static Method Info => new(
        "contrast-tone", "Optimal Contrast-Tone Mapping", "Gives a dull photo the most contrast that limits on tone and brightness allow.",
        "X. Wu, \"A Linear Programming Approach for Optimal Contrast-Tone Mapping\", IEEE Transactions on Image Processing, 2011.",
        new ContrastToneOptions(),
        MaximumStep, ToneBound, Locality, MeanTolerance, Gamma, GammaTolerance, InterestWeight, InterestFrom, InterestTo, InputLevels, OutputLevels)
    { Example = "dull.jpg -o crisp.jpg --maximum-step 2 --mean-tolerance 5" };
}
