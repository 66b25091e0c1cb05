namespace Evenlight.Cli;

/// <summary>A file that appears under its name only when it is complete and on the disk.</summary>
internal sealed class AtomicFile
{
    private readonly string path;
    private readonly bool overwrite;

    /// <summary>Refuses at once if the file is in the way, before any work is spent on it.</summary>
    public AtomicFile(string path, bool overwrite)
    {
        (this.path, this.overwrite) = (path, overwrite);
        if (!overwrite && Path.Exists(path))
        {
            throw new UserError($"{path}: already exists; --overwrite replaces it");
        }
    }

    public void Write(Action<string> fill, CancellationToken cancellation) => UserError.About(path, "cannot be written", () =>
    {
        string target = BatchPlan.Resolve(path);
        string temporary = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName, $".evenlight-{Guid.NewGuid():N}.tmp");
        try
        {
            fill(temporary);
            using (var written = new FileStream(temporary, FileMode.Open, FileAccess.Write))
            {
                written.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(temporary, target, overwrite);
            return true;
        }
        catch (ArgumentOutOfRangeException tooLarge) when (tooLarge.ParamName == "value")
        {
            // This is how .NET reports a file that passes the file system's limit.
            throw new IOException("the file is too large for this file system", tooLarge);
        }
        finally
        {
            File.Delete(temporary);
        }
    });
}
