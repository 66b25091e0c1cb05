using System.CommandLine;
using System.Globalization;

namespace Evenlight.Cli;

/// <summary>A method's parameters as flags.</summary>
internal sealed class MethodFlags(Method method)
{
    private readonly Option<bool> asPublished = new("--as-published") { Description = "Use the paper's own formulas. They spoil many photos.", Arity = ArgumentArity.Zero };

    private readonly (Parameter Parameter, Option<string> Flag)[] flags = [.. method.Parameters
        .Where(parameter => parameter != CommonParameters.Formulas)
        .Select(parameter => (parameter, new Option<string>("--" + parameter.Flag)
        {
            Description = $"{parameter.Help} [{parameter.Range}; default: {parameter.Describe(parameter.Get(method.Defaults))}]",
            HelpName = parameter.Choices.Count > 0 ? "name" : "number",
        }))];

    public IEnumerable<Option> Options => [.. flags.Select(pair => pair.Flag), asPublished];

    public EnhancementOptions Read(ParseResult parsed)
    {
        var given = flags.Where(pair => parsed.GetValue(pair.Flag) is not null).ToList();
        EnhancementOptions options = given.Aggregate(
            method.Defaults with { Formulas = parsed.GetValue(asPublished) ? Formulas.AsPublished : Formulas.Refined },
            (soFar, pair) => pair.Parameter.With(soFar, Parse(pair.Parameter, parsed.GetValue(pair.Flag)!)));
        if (given.Find(pair => pair.Parameter.IsIgnoredBy(options)).Parameter is { IgnoredWhen.Other: var other } ignored)
        {
            string cause = other == CommonParameters.Formulas ? asPublished.Name : $"--{other.Flag} {other.Describe(other.Get(options))}";
            throw UserError.Usage($"--{ignored.Flag} has no effect with {cause}.");
        }

        return options;
    }

    private static double? Parse(Parameter parameter, string text)
    {
        string word = text.Trim().ToLowerInvariant();
        if (word == "auto" && parameter.ManualStart is not null)
        {
            return null;
        }

        // No fractional parameter reaches a thousand, so there a comma can only be a decimal one.
        double value = parameter.Choices.Count > 0 ? parameter.Choices.Select(choice => choice.Flag).ToList().IndexOf(word.Replace("grey", "gray", StringComparison.Ordinal))
            : word is "inf" or "infinity" ? double.PositiveInfinity
            : double.TryParse(parameter.IsWhole ? word : word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
            : double.NaN;
        return parameter.Accepts(value) ? value : throw UserError.Usage($"--{parameter.Flag} must be {parameter.Range}, not '{text}'.");
    }
}
