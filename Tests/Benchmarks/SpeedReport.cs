using System.Collections.Immutable;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Evenlight.Benchmarks;

/// <summary>Runs <see cref="Speed"/> and prints each fastest time, which busy neighbours disturb least, as a ratio to its peers in the same run.</summary>
internal static class SpeedReport
{
    private const int Rounds = 5;

    private static readonly (string Ours, string[] Peers)[] Rivals =
    [
        .. new[] { nameof(Speed.Generalized), nameof(Speed.GeneralizedOfDarkPhoto), nameof(Speed.GeneralizedOfCameraCast), nameof(Speed.MutateRgb24), nameof(Speed.MutateRgba32), nameof(Speed.MutateBgra32) }
            .Select(ours => (ours, new[] { nameof(Speed.OpenCvEqualizeY), nameof(Speed.VipsEqualize), nameof(Speed.ImageSharpEqualize), nameof(Speed.MemoryCopy) })),
        (nameof(Speed.GeneralizedAtFullStrength), [nameof(Speed.OpenCvEqualizeY)]),
        (nameof(Speed.GeneralizedAsPublished), [nameof(Speed.OpenCvEqualizeChannels)]),
        .. new[] { nameof(Speed.ContrastTone), nameof(Speed.Specify), nameof(Speed.SpecifyAsPublished), nameof(Speed.Equalize), nameof(Speed.BiEqualize) }.Select(ours => (ours, new[] { nameof(Speed.OpenCvEqualizeY) })),
        (nameof(Speed.Clahe), [nameof(Speed.OpenCvClaheY), nameof(Speed.ImageSharpClahe)]),
        .. new[] { nameof(Speed.Illumination), nameof(Speed.IlluminationOfDarkPhoto) }.Select(ours => (ours, new[] { nameof(Speed.OpenCvBilateral), nameof(Speed.ImageSharpClahe) })),
    ];

    public static int Run(string[] patterns)
    {
        // Load on a shared machine comes in spells, so the contenders take turns. The bilateral filter takes seconds, and runs less.
        BenchmarkReport[] reports =
        [
            .. Enumerable.Range(0, Rounds).SelectMany(_ => Measure(patterns, slow: false, warmups: 1, iterations: 5)),
            .. Measure(patterns, slow: true, warmups: 0, iterations: 1),
        ];
        Dictionary<string, double> times = reports.Where(report => report.ResultStatistics is not null)
            .GroupBy(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => report.ResultStatistics!.Min / 1e6)
            .ToDictionary(runs => runs.Key, runs => runs.Min());
        Console.WriteLine("| Work | Fastest, ms | Times as fast as |\n|---|--:|---|");
        foreach ((string name, double time) in times)
        {
            IEnumerable<string> peers = Rivals.Where(rival => rival.Ours == name).SelectMany(rival => rival.Peers).Where(times.ContainsKey);
            Console.WriteLine($"| {name} | {time:0.0#} | {string.Join(", ", peers.Select(peer => $"{times[peer] / time:0.00} {peer}"))} |");
        }

        return times.Count > 0 && reports.All(report => report.ResultStatistics is not null) ? 0 : 1;
    }

    /// <summary>In one process, all contenders meet the same instruction sets, also when some are switched off.</summary>
    private static ImmutableArray<BenchmarkReport> Measure(string[] patterns, bool slow, int warmups, int iterations) => BenchmarkRunner.Run<Speed>(DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithInvocationCount(1).WithUnrollFactor(1).WithWarmupCount(warmups).WithIterationCount(iterations))
        .AddFilter(new GlobFilter(patterns.Length == 0 ? ["*"] : patterns), new NameFilter(name => name == nameof(Speed.OpenCvBilateral) == slow))
        .WithArtifactsPath("artifacts/benchmarks")).Reports;
}
