using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;

namespace Evenlight.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int Usage = 2;
    public const int Interrupted = 130;
}

/// <summary>Composes the services and the commands, and turns errors into exit codes.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var root = new RootCommand("Automatic photo enhancement. Start with: evenlight generalized photo.jpg -o better.jpg");
        Subcommand[] commands = [.. Method.All.Select(method => new EnhanceCommand(method)), new MeasureCommand(), new CompareCommand()];
        Array.ForEach(commands, root.Subcommands.Add);
        ExampleHelp.AddTo(root);

        // Names that start with @ or a dash are file names here, not response files or bundled flags.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            terminal.Fail($"{parsed.Errors[0].Message} See --help.");
            return ExitCode.Usage;
        }

        if (parsed.Action is not null || parsed.CommandResult.Command is not Subcommand command)
        {
            return parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error });
        }

        try
        {
            using ServiceProvider services = new ServiceCollection()
                .AddEvenlight(parsed.GetValue(command.Threads) ?? -1)
                .AddSingleton(terminal)
                .AddSingleton(new PhotoReader(parsed.GetValue(command.MaxPixels)))
                .AddSingleton<FileEnhancer>()
                .AddSingleton<BatchRunner>()
                .AddSingleton<ComparisonSheet>()
                .BuildServiceProvider();
            return command.Run(parsed, services, cancellation);
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            terminal.Fail("Interrupted. Finished files are complete; no others were written.");
            return ExitCode.Interrupted;
        }
        catch (UserError error)
        {
            terminal.Fail(error.Message);
            return error.IsUsage ? ExitCode.Usage : ExitCode.Failure;
        }
    }
}
