namespace Evenlight.Tests;

/// <summary>Every method as test data, by names that read well in a report.</summary>
internal static class Methods
{
    public static IEnumerable<string> Defaults => Method.All.Select(method => method.Command);

    public static IEnumerable<string> Refined => [.. Defaults, "generalized local", "contrast-tone local"];

    public static IEnumerable<string> All => [.. Refined, .. Defaults.Select(command => command + " published"), "specify 2-D", "white-balance edges"];

    public static EnhancementOptions Named(string name) => name switch
    {
        "generalized local" => new GeneralizedOptions { Locality = 1 },
        "contrast-tone local" => new ContrastToneOptions { Locality = 1 },
        "specify 2-D" => new SpecificationOptions { Window = 5 },
        "white-balance edges" => WhiteBalanceOptions.AsPublished with { Estimator = LightEstimator.GrayEdge },
        _ => Method.All.Single(method => method.Command == name.Split(' ')[0]).Defaults with { Formulas = name.Contains(' ', StringComparison.Ordinal) ? Formulas.AsPublished : Formulas.Refined },
    };
}
