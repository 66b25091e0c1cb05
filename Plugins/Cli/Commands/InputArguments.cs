using System.CommandLine;

namespace Evenlight.Cli;

/// <summary>The arguments that name photos.</summary>
internal sealed class InputArguments
{
    public Argument<string[]> Paths { get; } = new("inputs") { Description = "Files, folders or wildcards.", Arity = ArgumentArity.OneOrMore };

    public Option<bool> Recursive { get; } = new("--recursive", "-r") { Description = "Include subfolders.", Arity = ArgumentArity.Zero };

    public InputFiles Read(ParseResult parsed, string? outputFolder = null)
    {
        string[] paths = parsed.GetRequiredValue(Paths);

        // The parser takes an unknown flag for a file name, which lets real names start with a dash.
        return Array.Find(paths, path => path.Length == 0 || (path.StartsWith('-') && !Path.Exists(path) && !Path.HasExtension(path))) is { } unknown
            ? throw UserError.Usage($"'{unknown}' is neither an option nor a file. See --help.")
            : InputFiles.Find(paths, parsed.GetValue(Recursive), outputFolder);
    }
}
