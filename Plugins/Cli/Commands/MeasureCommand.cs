using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;

namespace Evenlight.Cli;

internal sealed class MeasureCommand : Subcommand
{
    private readonly InputArguments inputs = new();
    private readonly Option<bool> json = new("--json") { Description = "Print JSON in place of a table.", Arity = ArgumentArity.Zero };
    private readonly Option<string> reference = new("--reference")
    {
        Description = "The original, or a folder of originals with the same names. Adds the measures that need one.",
        HelpName = "path",
    };

    public MeasureCommand()
        : base("measure", "Prints measures of contrast, sharpness and colour.", "better.jpg --reference photo.jpg --json")
    {
        Arguments.Add(inputs.Paths);
        AddAll(reference, json, inputs.Recursive);
    }

    public override int Run(ParseResult parsed, IServiceProvider services, CancellationToken cancellation)
    {
        var reader = services.GetRequiredService<PhotoReader>();
        var terminal = services.GetRequiredService<Terminal>();
        var execution = new Execution { MaxThreads = parsed.GetValue(Threads) ?? -1, CancellationToken = cancellation };
        List<InputFile> files = inputs.Read(parsed).Files;
        List<(string File, Reading[] Readings)> results = [];
        foreach (InputFile file in files)
        {
            try
            {
                string? original = Directory.Exists(parsed.GetValue(reference)) ? Path.Combine(parsed.GetValue(reference)!, file.Name) : parsed.GetValue(reference);
                ImageMeasures measures = Load(file.Path);
                results.Add((file.Path, [.. Reading.Of(measures), .. original is null ? [] : Reading.Of(Pair(file.Path, measures, Load(original)))]));
            }
            catch (UserError error) when (!cancellation.IsCancellationRequested)
            {
                terminal.Fail(error.Message);
            }
        }

        terminal.Output.Write(parsed.GetValue(json) ? MeasureReport.Json(results) : MeasureReport.Table(results));
        return results.Count == files.Count ? ExitCode.Success : ExitCode.Failure;

        ImageMeasures Load(string path)
        {
            using Photo photo = reader.Read(path, upright: true, cancellation);
            if (photo.Frames.Count > 1)
            {
                terminal.Warn($"{path}: only the first of {photo.Frames.Count} frames is measured");
            }

            return UserError.About(path, "cannot be measured", () => new ImageMeasures(photo.Frames[0], execution));
        }
    }

    private static ImageComparison Pair(string path, ImageMeasures image, ImageMeasures original)
    {
        try
        {
            return new(image, original);
        }
        catch (ArgumentException mismatch)
        {
            throw new UserError($"{path}: {mismatch.Message}");
        }
    }
}
