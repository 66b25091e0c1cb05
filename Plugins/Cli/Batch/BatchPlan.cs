namespace Evenlight.Cli;

internal sealed record Job(string Input, string Output);

/// <summary>Pairs each input with its output, and refuses a plan that would lose a result or an original.</summary>
internal static class BatchPlan
{
    public static StringComparer PathComparer => OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static List<Job> Make(InputFiles inputs, string output, FileFormat? newFormat)
    {
        if (output.Length == 0)
        {
            throw UserError.Usage("--output is empty.");
        }

        bool isFolder = Directory.Exists(output) || Path.EndsInDirectorySeparator(output);
        if (!isFolder && inputs.IsSingleFile && Path.HasExtension(output))
        {
            return FileFormat.ByExtension(output) is { CanWrite: true } named && (newFormat ?? named) == named
                ? [new(inputs.Files[0].Path, output)]
                : throw UserError.Usage($"{output}: the name must end in {string.Join(", ", (newFormat is null ? FileFormat.Writable : [newFormat]).Select(format => format.Extensions[0]))}.");
        }

        if (!isFolder && (File.Exists(output) || FileFormat.ByExtension(output) is not null))
        {
            throw UserError.Usage($"{output}: these inputs need a folder as the output, not a file.");
        }

        List<Job> jobs = inputs.Files.ConvertAll(file => new Job(file.Path, Path.Combine(output, newFormat is null ? file.Name : Path.ChangeExtension(file.Name, newFormat.Extensions[0]))));
        RefuseCollisions(jobs);
        return jobs;
    }

    /// <summary>The full path with every link followed, so that two names of one file compare equal.</summary>
    public static string Resolve(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var entry = new FileInfo(Path.Combine(Resolve(parent), Path.GetFileName(path)));
        return entry.LinkTarget is null ? entry.FullName : Resolve(UserError.About(path, "cannot be followed", () => entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName));
    }

    private static void RefuseCollisions(List<Job> jobs)
    {
        Dictionary<string, Job> writers = new(PathComparer);
        foreach (Job job in jobs)
        {
            string target = Resolve(job.Output);
            if (!writers.TryAdd(target, job))
            {
                throw UserError.Usage($"{writers[target].Input} and {job.Input} would both be written to {job.Output}. Nothing was written.");
            }
        }

        foreach (Job job in jobs)
        {
            if (writers.TryGetValue(Resolve(job.Input), out Job? writer) && writer != job)
            {
                throw UserError.Usage($"The result of {writer.Input} would replace the input {job.Input}. Nothing was written.");
            }
        }
    }
}
