using Evenlight.Cli;

namespace Evenlight.Benchmarks;

/// <summary>Sets of photos: the folders that hold an input/ folder.</summary>
internal static class PhotoSets
{
    /// <summary>Prints a table with a row for each set in the folder, which may be a set itself.</summary>
    /// <param name="folder">Where the sets are.</param>
    /// <param name="columns">The headings after the set's name.</param>
    /// <param name="measure">The cells of a set's row, given its folder.</param>
    /// <param name="terminal">Where the table and the errors go.</param>
    /// <returns>The exit code.</returns>
    public static int Tabulate(string folder, string[] columns, Func<string, IEnumerable<string>> measure, Terminal terminal)
    {
        string[] sets = [.. Directory.GetDirectories(folder).Append(folder).Where(set => Directory.Exists(Path.Combine(set, "input"))).Order(StringComparer.Ordinal)];
        terminal.Say($"| Set | {string.Join(" | ", columns)} |");
        terminal.Say($"|---|{string.Concat(columns.Select(_ => "--:|"))}");
        try
        {
            foreach (string set in sets.Length > 0 ? sets : throw new UserError($"{folder}: no input folder found"))
            {
                terminal.Say($"| {Path.GetFileName(Path.TrimEndingDirectorySeparator(set))} | {string.Join(" | ", measure(set))} |");
            }

            return 0;
        }
        catch (UserError error)
        {
            terminal.Fail(error.Message);
            return 1;
        }
    }

    public static List<InputFile> InputsOf(string set, bool recursive) => InputFiles.Find([Path.Combine(set, "input")], recursive, outputFolder: null).Files;
}
