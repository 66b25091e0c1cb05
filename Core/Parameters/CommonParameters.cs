namespace Evenlight;

/// <summary>The settings that every method has.</summary>
internal static class CommonParameters
{
    public static readonly Parameter Strength = new Parameter<EnhancementOptions>(
        nameof(Strength), "Strength", "How much of the effect to apply. 0 leaves the photo as it is.",
        o => o.Strength, (o, v) => o with { Strength = (double)v! })
    { Maximum = 2 };

    public static readonly Parameter Formulas = new Parameter<EnhancementOptions>(
        nameof(Formulas), "Formulas", "The refined method suits photos; the paper's own formulas are there for study.",
        o => (int)o.Formulas, (o, v) => o with { Formulas = (Formulas)(int)v! })
        .Among<Formulas>("Refined", "As published");

    /// <summary>For <see cref="Parameter.IgnoredWhen"/>, on a setting that the paper does not have.</summary>
    public static (Parameter, double?[]) AsPublished => (Formulas, [(int)Evenlight.Formulas.AsPublished]);
}
