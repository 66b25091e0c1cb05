using Evenlight.Cli;

namespace Evenlight.Benchmarks;

/// <summary>
/// Scores a command on sets of photos. A set is a folder with input/ and reference/, whose files share names.
/// A set without references takes good/input, so degraded copies of good photos need none of their own.
/// </summary>
/// <param name="command">The arguments of <c>evenlight</c>, without inputs and output.</param>
/// <param name="terminal">Where the table and the errors go.</param>
internal sealed class PairScores(string[] command, Terminal terminal)
{
    /// <summary>Equal images would make a mean infinite.</summary>
    private const double HighestPsnr = 50;

    /// <summary>A result in its input's format could be a JPEG, whose losses would count against the method.</summary>
    private readonly string[] lossless = command.Any(word => word.StartsWith("--format", StringComparison.Ordinal)) ? [] : ["--format", "tif"];

    public int Run(string folder) => PhotoSets.Tabulate(folder, ["Photos", "CIEDE2000", "Worst", "PSNR", "SSIM"], set => Row(set, folder), terminal);

    /// <summary>The file of the same name, or else the only image that differs from it in its extension.</summary>
    private static string FindReference(string path)
    {
        string stem = Path.GetFileNameWithoutExtension(path), folder = Path.GetDirectoryName(path)!;
        string[] namesakes = File.Exists(path) ? [path]
            : Directory.Exists(folder) ? [.. Directory.GetFiles(folder).Where(file => Path.GetFileNameWithoutExtension(file) == stem && FileFormat.ByExtension(file) is not null)]
            : [];
        return namesakes is [string only] ? only : throw new UserError($"{path}: {(namesakes.Length == 0 ? "no reference has" : "several references have")} this name");
    }

    private static ImageMeasures Load(string path)
    {
        using Photo photo = new PhotoReader(PhotoReader.DefaultPixelLimit).Read(path, upright: true, default);
        return new(photo.Frames[0]);
    }

    private string[] Row(string set, string folder)
    {
        string references = Directory.Exists(Path.Combine(set, "reference")) ? Path.Combine(set, "reference") : Path.Combine(folder, "good", "input");
        var scores = PhotoSets.InputsOf(set, recursive: command.Contains("-r") || command.Contains("--recursive"))
            .Select(input => Compare(input.Path, FindReference(Path.Combine(references, input.Name))))
            .Select(pair => (Difference: pair.Ciede2000(), Psnr: Math.Min(pair.Psnr(), HighestPsnr), Ssim: pair.Ssim())).ToList();
        return [$"{scores.Count}", $"{scores.Average(s => s.Difference):0.00}", $"{scores.Max(s => s.Difference):0.00}", $"{scores.Average(s => s.Psnr):0.00}", $"{scores.Average(s => s.Ssim):0.000}"];
    }

    private ImageComparison Compare(string input, string reference)
    {
        (ImageMeasures result, ImageMeasures goal) = (Enhance(input), Load(reference));
        try
        {
            return new(result, goal);
        }
        catch (ArgumentException error)
        {
            throw new UserError($"{reference}: {error.Message}");
        }
    }

    private ImageMeasures Enhance(string input)
    {
        DirectoryInfo results = Directory.CreateTempSubdirectory("evenlight-score");
        try
        {
            int exitCode = App.Run([.. command, .. lossless, input, "-o", results.FullName], new(TextWriter.Null, terminal.Error, false), default);
            return exitCode == 0 && results.GetFiles() is [FileInfo result] ? Load(result.FullName) : throw new UserError($"{input}: the command gave no result");
        }
        finally
        {
            results.Delete(recursive: true);
        }
    }
}
