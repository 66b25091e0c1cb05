namespace Evenlight;

/// <summary>A method as the hosts present it.</summary>
/// <param name="Command">Its name on the command line.</param>
/// <param name="Title">Its name in a menu.</param>
/// <param name="Summary">What it is for, in a sentence.</param>
/// <param name="Citation">The publication that it follows.</param>
/// <param name="Defaults">Its options with nothing set.</param>
/// <param name="OwnParameters">Its settings beside the common ones, the most useful first.</param>
internal sealed record Method(string Command, string Title, string Summary, string Citation, EnhancementOptions Defaults, params Parameter[] OwnParameters)
{
    public static IReadOnlyList<Method> All =>
    [
        GeneralizedMethod.Info,
        WhiteBalanceMethod.Info,
        ContrastToneMethod.Info,
        IlluminationMethod.Info,
        SpecificationMethod.Info,
        EqualizationMethods.Global,
        EqualizationMethods.BiHistogram,
        EqualizationMethods.Adaptive,
    ];

    /// <summary>Arguments that show a typical use on the command line.</summary>
    public required string Example { get; init; }

    public IReadOnlyList<Parameter> Parameters => [CommonParameters.Strength, .. OwnParameters, CommonParameters.Formulas];
}
