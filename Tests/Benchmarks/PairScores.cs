using Evenlight.Cli;

namespace Evenlight.Benchmarks;

/// <summary>
/// Scores a command on sets of photos. A set is a folder with input/ and reference/, whose files share names.
/// A set without references takes good/input, so degraded copies of good photos need none of their own.
/// </summary>
internal static class PairScores
{
    /// <summary>Equal images would make a mean infinite.</summary>
    private const double HighestPsnr = 50;

    public static int Run(string folder, string[] command)
    {
        string[] sets = [.. Directory.GetDirectories(folder).Append(folder).Where(set => Directory.Exists(Path.Combine(set, "input"))).Order(StringComparer.Ordinal)];
        Console.WriteLine("| Set | Photos | CIEDE2000 | Worst | PSNR | SSIM |\n|---|--:|--:|--:|--:|--:|");
        try
        {
            return sets.Length == 0 ? throw new UserError($"{folder}: no input folder found") : sets.All(set => ScoreSet(folder, set, command)) ? 0 : 1;
        }
        catch (Exception error) when (error is UserError or ArgumentException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    private static bool ScoreSet(string folder, string set, string[] command)
    {
        string references = Directory.Exists(Path.Combine(set, "reference")) ? Path.Combine(set, "reference") : Path.Combine(folder, "good", "input");
        DirectoryInfo results = Directory.CreateTempSubdirectory("evenlight-score");
        try
        {
            if (App.Run([.. command, Path.Combine(set, "input"), "-o", results.FullName], new(TextWriter.Null, Console.Error, false), default) != 0)
            {
                return false;
            }

            var scores = results.GetFiles().Select(file => new ImageComparison(Load(file.FullName), Load(Path.Combine(references, file.Name))))
                .Select(pair => (Difference: pair.Ciede2000(), Psnr: Math.Min(pair.Psnr(), HighestPsnr), Ssim: pair.Ssim())).ToList();
            Console.WriteLine($"| {Path.GetFileName(set)} | {scores.Count} | {scores.Average(s => s.Difference):0.00} | {scores.Max(s => s.Difference):0.00} "
                + $"| {scores.Average(s => s.Psnr):0.00} | {scores.Average(s => s.Ssim):0.000} |");
            return true;
        }
        finally
        {
            results.Delete(recursive: true);
        }
    }

    private static ImageMeasures Load(string path)
    {
        using Photo photo = new PhotoReader(PhotoReader.DefaultPixelLimit).Read(path, upright: true, default);
        return new(photo.Frames[0]);
    }
}
