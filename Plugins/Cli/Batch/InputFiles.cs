namespace Evenlight.Cli;

/// <summary>A file to read, and the relative name that its result gets in an output folder.</summary>
internal sealed record InputFile(string Path, string Name);

/// <summary>The files that the arguments name.</summary>
/// <param name="Files">The photos, in order.</param>
/// <param name="Skipped">How many files in the folders were not images, by their names.</param>
/// <param name="IsSingleFile">Whether the arguments named exactly one file, rather than a folder or a pattern.</param>
internal sealed record InputFiles(List<InputFile> Files, int Skipped, bool IsSingleFile)
{
    public static InputFiles Find(string[] arguments, bool recursive, string? outputFolder)
    {
        string? excluded = string.IsNullOrEmpty(outputFolder) ? null : BatchPlan.Resolve(outputFolder);
        List<InputFile> files = [];
        int skipped = 0;
        foreach (string argument in arguments)
        {
            if (Directory.Exists(argument))
            {
                Walk(argument, "", "*");
            }
            else if (IsPattern(argument))
            {
                // Shells on Windows leave wildcards to the program.
                Walk(Path.GetDirectoryName(argument) is { Length: > 0 } folder ? folder : ".", "", Path.GetFileName(argument));
            }
            else
            {
                files.Add(new(argument, Path.GetFileName(argument)));
            }
        }

        return files.Count == 0
            ? throw new UserError($"{string.Join(", ", arguments)}: no images found{(recursive ? "" : " (--recursive looks in subfolders)")}")
            : new([.. files.DistinctBy(file => (Path.GetFullPath(file.Path), file.Name))], skipped, arguments is [var only] && !Directory.Exists(only) && !IsPattern(only));

        void Walk(string folder, string prefix, string pattern)
        {
            var listing = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
            foreach (string path in UserError.About(folder, "cannot be listed", () => Directory.GetFiles(folder, pattern, listing)).Order(StringComparer.Ordinal))
            {
                if (FileFormat.ByExtension(path) is null)
                {
                    skipped++;
                }
                else
                {
                    files.Add(new(path, Path.Combine(prefix, Path.GetFileName(path))));
                }
            }

            // Links could lead in a circle, and earlier results must not be enhanced again.
            listing.AttributesToSkip |= FileAttributes.ReparsePoint;
            foreach (string inner in recursive ? Directory.GetDirectories(folder, "*", listing).Order(StringComparer.Ordinal).ToArray() : [])
            {
                if (!BatchPlan.PathComparer.Equals(BatchPlan.Resolve(inner), excluded))
                {
                    Walk(inner, Path.Combine(prefix, Path.GetFileName(inner)), pattern);
                }
            }
        }
    }

    private static bool IsPattern(string argument) => !File.Exists(argument) && Path.GetFileName(argument.AsSpan()).ContainsAny('*', '?');
}
