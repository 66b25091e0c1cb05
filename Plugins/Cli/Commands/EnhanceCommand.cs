using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;

namespace Evenlight.Cli;

/// <summary>The command of one method.</summary>
internal sealed class EnhanceCommand : Subcommand
{
    private readonly MethodFlags flags;
    private readonly InputArguments inputs = new();
    private readonly Option<string> output = new("--output", "-o") { Description = "A file for one photo, or a folder. The extension sets the format.", Required = true, HelpName = "path" };
    private readonly Option<string> mask = new("--mask") { Description = "A grey image of the photo's size: black is left alone, white is enhanced.", HelpName = "file" };
    private readonly Option<string> format = new Option<string>("--format") { Description = "Change the format and extension of the files written to a folder." }
        .AcceptOnlyFromAmong([.. FileFormat.Writable.Select(known => known.Extensions[0][1..])]);

    private readonly Option<string> depth = new Option<string>("--depth") { Description = "The bits per channel to write. [default: the input's]" }.AcceptOnlyFromAmong("8", "16", "float");
    private readonly Option<int?> quality = Positive(
        new Option<int?>("--quality") { Description = $"The quality of JPEG, WebP and AVIF. [1 to 100; default: {PhotoWriter.DefaultQuality}]", HelpName = "number" }, 100);

    private readonly Option<bool> verbose = new("--verbose", "-v") { Description = "Print what the method chose for each photo.", Arity = ArgumentArity.Zero };

    public EnhanceCommand(Method method)
        : base(method.Command, method.Summary, method.Example)
    {
        flags = new(method);
        Arguments.Add(inputs.Paths);
        AddAll([output, .. flags.Options, mask, inputs.Recursive, Overwrite, format, depth, quality, verbose]);
    }

    public override int Run(ParseResult parsed, IServiceProvider services, CancellationToken cancellation)
    {
        SampleType? sample = parsed.GetValue(depth) switch
        {
            "8" => SampleType.EightBit,
            "16" => SampleType.SixteenBit,
            "float" => SampleType.FloatingPoint,
            _ => null,
        };
        var settings = new BatchSettings(flags.Read(parsed), parsed.GetValue(mask), sample, parsed.GetValue(quality), parsed.GetValue(Overwrite))
        {
            IsVerbose = parsed.GetValue(verbose),
            Threads = parsed.GetValue(Threads) ?? Environment.ProcessorCount,
        };
        string destination = parsed.GetRequiredValue(output);
        InputFiles files = inputs.Read(parsed, destination);
        List<Job> jobs = BatchPlan.Make(files, destination, FileFormat.ByExtension("." + parsed.GetValue(format)));
        return services.GetRequiredService<BatchRunner>().Run(jobs, files.Skipped, settings, cancellation);
    }
}
