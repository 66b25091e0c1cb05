using System.Globalization;

namespace Evenlight;

/// <summary>
/// One setting of a method, described once for the range check, the dialogs, the command line and the docs.
/// Every value travels as a number: a choice as its index, and "automatic" as null.
/// </summary>
/// <param name="Name">The name of the options' property.</param>
/// <param name="Label">The name in a dialog.</param>
/// <param name="Help">One sentence for a photographer.</param>
internal abstract record Parameter(string Name, string Label, string Help)
{
    /// <summary>The name on the command line, without its dashes.</summary>
    public string Flag => Hyphenate(Name);

    public double Minimum { get; init; }

    public double Maximum { get; init; }

    /// <summary>The slider's increment; for a whole number, the distance between allowed values.</summary>
    public double Step { get; init; } = 0.05;

    public bool IsWhole { get; init; }

    /// <summary>The labels of an enumeration's values, in order; empty for a number.</summary>
    public IReadOnlyList<(string Flag, string Label)> Choices { get; init; } = [];

    /// <summary>If the setting may be left automatic, the value at which its slider starts.</summary>
    public double? ManualStart { get; init; }

    /// <summary>What a dialog calls the absence of a value.</summary>
    public string UnsetLabel { get; init; } = "Automatic";

    public bool IsInDialog { get; init; } = true;

    /// <summary>The setting has no effect while another has one of these values.</summary>
    public (Parameter Other, double?[] Values)? IgnoredWhen { get; init; }

    public string Range => Choices.Count > 0
        ? string.Join(", ", Choices.Select(choice => choice.Flag))
        : $"{(IsWhole && Step == 2 ? "odd, " : "")}{Describe(Minimum)} to {Describe(Maximum)}";

    public static string Hyphenate(string name) =>
        string.Concat(name.Select((letter, i) => char.IsUpper(letter) && i > 0 ? "-" + char.ToLowerInvariant(letter) : char.ToLowerInvariant(letter).ToString()));

    public abstract double? Get(EnhancementOptions options);

    public abstract EnhancementOptions With(EnhancementOptions options, double? value);

    public bool IsIgnoredBy(EnhancementOptions options) => IgnoredWhen is var (other, values) && values.Contains(other.Get(options));

    public bool Accepts(double value) => value >= Minimum && value <= Maximum && (!IsWhole || (value - Minimum) % Step == 0);

    public string Describe(double? value) => value switch
    {
        null => "auto",
        double.PositiveInfinity => "infinity",
        double index when Choices.Count > 0 => Choices[(int)index].Flag,
        double number => number.ToString(CultureInfo.InvariantCulture),
    };

    public double Check(double value) =>
        Accepts(value) ? value : throw new ArgumentOutOfRangeException(Name, value, $"{Name} must be {Range}.");

    public double? Check(double? value) => value is double number ? Check(number) : null;

    public int Check(int value) => (int)Check((double)value);

    public int? Check(int? value) => value is int number ? Check(number) : null;

    public TEnum Check<TEnum>(TEnum value)
        where TEnum : struct, Enum
    {
        Check(Unsafe.As<TEnum, int>(ref value));
        return value;
    }
}

/// <summary>A parameter bound to a property of one options record.</summary>
internal sealed record Parameter<TOptions>(string Name, string Label, string Help, Func<TOptions, double?> Getter, Func<TOptions, double?, TOptions> Setter)
    : Parameter(Name, Label, Help)
    where TOptions : EnhancementOptions
{
    public override double? Get(EnhancementOptions options) => Getter((TOptions)options);

    public override EnhancementOptions With(EnhancementOptions options, double? value) => Setter((TOptions)options, value);

    /// <summary>Makes this a choice among an enumeration's values, which must count up from 0.</summary>
    public Parameter<TOptions> Among<TEnum>(params string[] labels)
        where TEnum : struct, Enum =>
        this with { Choices = [.. Enum.GetNames<TEnum>().Select(Hyphenate).Zip(labels)], Maximum = labels.Length - 1, IsWhole = true, Step = 1 };
}
