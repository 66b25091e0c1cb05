using System.Diagnostics;
using System.Globalization;

namespace Evenlight.Benchmarks;

/// <summary>Time and memory against size. Each case gets a fresh process, so its first call and its peak are its own.</summary>
internal static class ScaleReport
{
    public const string ChildCommand = "scale-one";

    private static readonly Dictionary<string, EnhancementOptions> Methods = new()
    {
        ["generalized"] = new GeneralizedOptions(),
        ["equalize"] = new EqualizationOptions(),
        ["specify"] = new SpecificationOptions(),
        ["clahe"] = new ClaheOptions(),
        ["illumination"] = new IlluminationOptions(),
    };

    public static int Run()
    {
        // The process's own path may be that of dotnet.
        string launcher = Path.ChangeExtension(typeof(ScaleReport).Assembly.Location, OperatingSystem.IsWindows() ? "exe" : null);
        Console.WriteLine("| Method | MP | Bits | First call, ms | Later, ms | Solving, MB | Applying, MB | Bytes per pixel | Process peak, MB |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (string method in Methods.Keys)
        {
            foreach ((string megapixels, string depth) in new[] { ("0.25", "8"), ("2.4", "8"), ("24", "8"), ("240", "8"), ("24", "16") })
            {
                using var child = Process.Start(launcher, [ChildCommand, method, megapixels, depth]);
                child.WaitForExit();
                if (child.ExitCode != 0)
                {
                    Console.Error.WriteLine($"{method} failed at {megapixels} MP and {depth} bits.");
                    return 1;
                }
            }
        }

        return 0;
    }

    public static void RunOne(string method, string megapixels, string depth)
    {
        int height = (int)Math.Sqrt(double.Parse(megapixels, CultureInfo.InvariantCulture) * 1e6 / 1.5);
        PixelView image = TiledPhoto.Fill(PixelView.Allocate(height * 3 / 2, height, new(ChannelLayout.Rgb, depth == "8" ? SampleType.EightBit : SampleType.SixteenBit)));
        long before = Environment.WorkingSet;
        Call first = Measure(Methods[method], image);
        long peak = Process.GetCurrentProcess().PeakWorkingSet64 - before;
        List<double> later = [];
        for (var clock = Stopwatch.StartNew(); later.Count < 3 || clock.Elapsed.TotalSeconds < 4;)
        {
            later.Add(Measure(Methods[method], TiledPhoto.Fill(image)).Milliseconds);
        }

        double perPixel = (double)Math.Max(first.Solving, first.Applying) / image.Width / image.Height;
        Console.WriteLine($"| {method} | {megapixels} | {depth} | {first.Milliseconds:0} | {later.Order().ElementAt(later.Count / 2):0.0} "
            + $"| {first.Solving / 1e6:0.00} | {first.Applying / 1e6:0.00} | {perPixel:0.00} | {peak / 1e6:0} |");
    }

    private static Call Measure(EnhancementOptions options, PixelView image)
    {
        (long before, long start) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.GetTimestamp());
        Adjustment adjustment = options.Solve(new(image));
        long solved = GC.GetTotalAllocatedBytes(precise: true);
        adjustment.Apply(image, image);
        return new(Stopwatch.GetElapsedTime(start).TotalMilliseconds, solved - before, GC.GetTotalAllocatedBytes(precise: true) - solved);
    }

    /// <summary>The time of one call, and the bytes that each of its two phases allocated.</summary>
    private readonly record struct Call(double Milliseconds, long Solving, long Applying);
}
