using Evenlight.Cli;
using Evenlight.Tests;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Evenlight.Benchmarks;

/// <summary>Measures how far small changes to photos, and mounts around them, move a method's default. Each cell has the mean, the worst, and the number that miss the goal.</summary>
internal static class SteadinessScores
{
    private const double Goal = 1;

    private static readonly string[] Changes = ["a hot pixel", "a white frame", "16 bits", "JPEG", "half size", "a print askew", "black bars"];
    private static readonly Dictionary<string, Func<PixelView, PixelView>> ByName = new([.. SmallChanges.ByName, .. Mounts.ByName]);

    public static int Run(string folder, string command, Terminal terminal)
    {
        if (Method.All.FirstOrDefault(method => method.Command == command) is not { Defaults: var defaults })
        {
            terminal.Fail($"{command}: not one of {string.Join(", ", Method.All.Select(method => method.Command))}");
            return 2;
        }

        return PhotoSets.Tabulate(folder, ["Photos", .. Changes], set => Row(set, defaults), terminal);
    }

    private static IEnumerable<string> Row(string set, EnhancementOptions method)
    {
        double[][] photos = [.. PhotoSets.InputsOf(set, recursive: false).Select(input => Load(input.Path))
            .Select(photo => Changes.AsParallel().AsOrdered().Select(change => SmallChanges.EffectOf(ByName[change], photo, method)).ToArray())];
        return [$"{photos.Length}", .. Changes.Select((_, i) => Cell([.. photos.Select(effects => effects[i])]))];
    }

    private static string Cell(double[] effects) => $"{effects.Average():0.00} / {effects.Max():0.0} / {effects.Count(effect => effect >= Goal)}";

    private static PixelView Load(string path)
    {
        try
        {
            using Image<Rgb24> image = Image.Load<Rgb24>(path);
            return SmallChanges.ToView(image);
        }
        catch (Exception error) when (error is ImageFormatException or NotSupportedException or IOException or UnauthorizedAccessException)
        {
            throw new UserError($"{path}: {error.Message}");
        }
    }
}
