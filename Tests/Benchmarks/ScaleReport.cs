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

    public static void Run()
    {
        Console.WriteLine("| Method | MP | Bits | First call, ms | Later, ms | Allocated at first, MB | Later, MB | Peak beside the image, MB |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (string method in Methods.Keys)
        {
            foreach ((string megapixels, string depth) in new[] { ("0.25", "8"), ("2.4", "8"), ("24", "8"), ("240", "8"), ("24", "16") })
            {
                using var child = Process.Start(Environment.ProcessPath!, [ChildCommand, method, megapixels, depth]);
                child.WaitForExit();
            }
        }
    }

    public static void RunOne(string method, string megapixels, string depth)
    {
        int height = (int)Math.Sqrt(double.Parse(megapixels, CultureInfo.InvariantCulture) * 1e6 / 1.5);
        PixelView image = TiledPhoto.Fill(PixelView.Allocate(height * 3 / 2, height, new(ChannelLayout.Rgb, depth == "8" ? SampleType.EightBit : SampleType.SixteenBit)));
        long before = Environment.WorkingSet;
        (double first, long firstBytes) = Time();
        long peak = Process.GetCurrentProcess().PeakWorkingSet64 - before;
        List<(double Milliseconds, long Allocated)> later = [];
        for (var clock = Stopwatch.StartNew(); later.Count < 3 || clock.Elapsed.TotalSeconds < 4;)
        {
            TiledPhoto.Fill(image);
            later.Add(Time());
        }

        (double median, long allocated) = later.Order().ElementAt(later.Count / 2);
        Console.WriteLine($"| {method} | {megapixels} | {depth} | {first:0} | {median:0.0} | {firstBytes / 1e6:0.0} | {allocated / 1e6:0.0} | {peak / 1e6:0} |");

        (double Milliseconds, long Allocated) Time()
        {
            (long bytes, long start) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.GetTimestamp());
            Methods[method].Enhance(image);
            return (Stopwatch.GetElapsedTime(start).TotalMilliseconds, GC.GetTotalAllocatedBytes(precise: true) - bytes);
        }
    }
}
