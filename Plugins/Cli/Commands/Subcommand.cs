using System.CommandLine;

namespace Evenlight.Cli;

/// <summary>A command with an example, and the limits that all commands take.</summary>
internal abstract class Subcommand(string name, string description, string example) : Command(name, description)
{
    public string Example => $"evenlight {Name} {example}";

    public Option<long> MaxPixels { get; } = Positive(new Option<long>("--max-pixels")
    {
        Description = "Refuse a file with more pixels than this, over all frames.",
        DefaultValueFactory = _ => PhotoReader.DefaultPixelLimit,
        HelpName = "count",
    });

    public Option<int?> Threads { get; } = Positive(new Option<int?>("--threads") { Description = "The most threads to enhance with. [default: all]", HelpName = "count" });

    protected Option<bool> Overwrite { get; } = new("--overwrite") { Description = "Replace output files that exist.", Arity = ArgumentArity.Zero };

    public abstract int Run(ParseResult parsed, IServiceProvider services, CancellationToken cancellation);

    protected static Option<T> Positive<T>(Option<T> option, long most = long.MaxValue)
    {
        long limit = typeof(T) == typeof(long) ? most : Math.Min(most, int.MaxValue);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !(long.TryParse(token.Value, out long value) && value > 0 && value <= limit))
            {
                result.AddError($"{option.Name} must be a whole number {(most == long.MaxValue ? "above 0" : $"from 1 to {most}")}, not '{token.Value}'.");
            }
        });
        return option;
    }

    protected void AddAll(params IEnumerable<Option> options)
    {
        foreach (Option option in options.Append(MaxPixels).Append(Threads))
        {
            Options.Add(option);
        }
    }
}
