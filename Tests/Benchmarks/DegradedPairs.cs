using System.Numerics;
using Evenlight.Cli;
using Evenlight.Tests;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace Evenlight.Benchmarks;

/// <summary>Spoils good photos in several ways, and writes them as the sets that <see cref="PairScores"/> reads.</summary>
internal static class DegradedPairs
{
    private const int LongestSide = 800;

    /// <summary>Five and a half stops under, with about 1.5 levels of noise.</summary>
    private const float Underexposure = 0.022f;
    private const float NoiseRange = 5;

    private const float TwoStopsUnder = 0.25f;
    private const float StopAndAHalfOver = 2.83f;

    /// <summary>What looks white was brighter still, by up to this factor, and so stays clipped under another balance.</summary>
    private const float Headroom = 2.5f;
    private const float ClippedFrom = 240;

    /// <summary>The punchy camera makes more of the same error, so it gets this share of it.</summary>
    private const float OfPunchyCast = 0.6f;

    private static readonly Vector3 Warm = new(1.55f, 1, 0.55f);
    private static readonly Vector3 Cool = new(0.62f, 1, 1.9f);

    /// <summary>The casts of fluorescent tubes, and of daylight on a setting for those.</summary>
    private static readonly Dictionary<string, Vector3> Tints = new() { ["green"] = new(0.82f, 1, 0.82f), ["olive"] = new(1, 1, 0.62f), ["magenta"] = new(1.2f, 1, 1.3f) };

    /// <summary>For each set, the change to a photo's levels. It draws its chances from the given source.</summary>
    private static readonly Dictionary<string, Func<Random, Func<Vector3, Vector3>>> Sets = new()
    {
        ["good"] = _ => levels => levels,
        ["warm"] = _ => levels => Reshoot(levels, Warm),
        ["cool"] = _ => levels => Reshoot(levels, Cool),
        ["faded"] = Fading,
        ["dark"] = random => levels => Reshoot(levels, new(Underexposure)) + Around(0, NoiseRange, random),
        ["dark-warm"] = random => levels => Reshoot(levels, Warm * Underexposure) + Around(0, NoiseRange, random),
        ["dim"] = _ => levels => Reshoot(levels, new(TwoStopsUnder)),
        ["bright"] = _ => levels => Reshoot(levels, new(StopAndAHalfOver)),
        ["red"] = _ => levels => Aging.Reddened(levels, cyan: 0.5f),
        ["deep-red"] = _ => levels => Aging.Reddened(levels, cyan: 0.3f, magenta: 0.85f, yellow: 0.7f),
        ["bleached"] = _ => levels => Aging.Bleached(levels, magenta: 0.5f, yellow: 0.55f),
        ["yellowed"] = _ => levels => Aging.Stained(levels, paper: new(236, 215, 170), black: 0.18f),
    };

    public static int Run(string photos, string folder, Terminal terminal, bool punchy = false, bool dim = false, bool tinted = false)
    {
        if (Path.Exists(folder))
        {
            terminal.Fail($"{folder}: exists already; name a new folder");
            return 1;
        }

        string[] files = [.. Directory.GetFiles(photos).Where(file => Path.GetExtension(file).ToUpperInvariant() is ".JPG" or ".JPEG" or ".PNG").Order(StringComparer.Ordinal)];
        if (files.Length == 0)
        {
            terminal.Fail($"{photos}: no JPEG or PNG file found");
            return 1;
        }

        var random = new Random(1);
        return files.All(file => Spoil(file, folder, punchy || dim || tinted ? CastSets(punchy, dim, tinted) : Sets, random, terminal)) ? 0 : 1;
    }

    /// <summary>The casts alone: of the punchy camera, on a dim photo, or the tints in place of warm and cool.</summary>
    private static Dictionary<string, Func<Random, Func<Vector3, Vector3>>> CastSets(bool punchy, bool dim, bool tinted)
    {
        string prefix = (punchy ? "punchy-" : "") + (dim ? "dim-" : "");
        Dictionary<string, Func<Random, Func<Vector3, Vector3>>> sets = new() { ["good"] = Sets["good"] };
        foreach ((string name, Vector3 cast) in tinted ? Tints : new() { ["warm"] = Warm, ["cool"] = Cool })
        {
            sets[prefix + name] = _ => Under(cast);
        }

        return sets;

        Func<Vector3, Vector3> Under(Vector3 cast)
        {
            Vector3 gains = (punchy ? Vector3.Lerp(Vector3.One, cast, OfPunchyCast) : cast) * (dim ? TwoStopsUnder : 1);
            return levels => Reshoot(levels, gains, punchy ? CameraColor.Punchy : CameraColor.Gentle);
        }
    }

    private static bool Spoil(string file, string folder, Dictionary<string, Func<Random, Func<Vector3, Vector3>>> sets, Random random, Terminal terminal)
    {
        try
        {
            using Image<Rgb24> photo = Image.Load<Rgb24>(file);
            photo.Mutate(x => x.Resize(new ResizeOptions { Mode = ResizeMode.Max, Size = new(Math.Min(LongestSide, Math.Max(photo.Width, photo.Height))) }));
            byte[] samples = new byte[photo.Width * photo.Height * 3];
            photo.CopyPixelDataTo(samples);
            foreach ((string set, Func<Random, Func<Vector3, Vector3>> draw) in sets)
            {
                Func<Vector3, Vector3> change = draw(random);
                Rgb24[] pixels = [.. samples.Chunk(3).Select(pixel => ToPixel(change(new(pixel[0], pixel[1], pixel[2]))))];
                using var spoilt = Image.LoadPixelData(pixels, photo.Width, photo.Height);
                spoilt.SaveAsPng(Path.Combine(Directory.CreateDirectory(Path.Combine(folder, set, "input")).FullName, Path.GetFileName(file) + ".png"));
            }

            return true;
        }
        catch (Exception error) when (error is ImageFormatException or IOException or UnauthorizedAccessException)
        {
            terminal.Fail($"{file}: {error.Message}");
            return false;
        }
    }

    private static Vector3 Reshoot(Vector3 levels, Vector3 gains, CameraColor? camera = null)
    {
        camera ??= CameraColor.Gentle;
        float clipped = Math.Max(Math.Min(levels.X, Math.Min(levels.Y, levels.Z)) - ClippedFrom, 0) / (255 - ClippedFrom);
        return camera.Develop(camera.Sense(levels) * gains * float.Lerp(1, Headroom, clipped));
    }

    /// <summary>Each channel gets its own black, white and slight bend.</summary>
    private static Func<Vector3, Vector3> Fading(Random random)
    {
        (Vector3 black, Vector3 white, Vector3 bend) = (Around(46, 26, random), Around(204, 26, random), Around(0, 0.2f, random));
        return levels => Vector3.Lerp(black, white, levels / 255 * (Vector3.One + (bend * (Vector3.One - (levels / 255)))));
    }

    private static Vector3 Around(float middle, float range, Random random) =>
        new Vector3(middle - (range / 2)) + (new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * range);

    private static Rgb24 ToPixel(Vector3 levels)
    {
        levels = Vector3.Clamp(levels + new Vector3(0.5f), Vector3.Zero, new(255));
        return new((byte)levels.X, (byte)levels.Y, (byte)levels.Z);
    }
}
