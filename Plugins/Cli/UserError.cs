using NetVips;

namespace Evenlight.Cli;

/// <summary>A problem that the user can mend, told in one line.</summary>
internal sealed class UserError(string message) : Exception(message)
{
    /// <summary>Whether the command itself is wrong, so that no work was started.</summary>
    public bool IsUsage { get; private init; }

    public static UserError Usage(string message) => new(message) { IsUsage = true };

    /// <summary>Runs work on a file, and names the file in any failure that is not a fault of the program.</summary>
    public static T About<T>(string path, string failure, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is VipsException or IOException or UnauthorizedAccessException or InvalidDataException or OutOfMemoryException)
        {
            IEnumerable<string> lines = error.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Where(line => !line.StartsWith("unable to call", StringComparison.Ordinal)).Distinct().Take(2);
            throw new UserError($"{path}: {failure}: {(error is OutOfMemoryException ? "not enough memory" : string.Join("; ", lines))}");
        }
    }
}
