using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;

namespace Evenlight.Cli;

internal sealed class CompareCommand : Subcommand
{
    private readonly Argument<string> input = new("photo") { Description = "The photo to try every method on." };
    private readonly Option<string> output = new("--output", "-o") { Description = "The HTML page to write.", Required = true, HelpName = "file" };
    private readonly Option<bool> asPublished = new("--as-published") { Description = "Show the papers' own formulas.", Arity = ArgumentArity.Zero };

    public CompareCommand()
        : base("compare", "Makes one web page that shows a photo under every method.", "photo.jpg -o sheet.html")
    {
        Arguments.Add(input);
        AddAll(output, asPublished, Overwrite);
    }

    public override int Run(ParseResult parsed, IServiceProvider services, CancellationToken cancellation)
    {
        (string photo, string page) = (parsed.GetRequiredValue(input), parsed.GetRequiredValue(output));
        if (Path.GetExtension(page).ToLowerInvariant() is not (".html" or ".htm"))
        {
            throw UserError.Usage($"{page}: the page's name must end in .html.");
        }

        var file = new AtomicFile(page, parsed.GetValue(Overwrite));
        string html = services.GetRequiredService<ComparisonSheet>().Build(photo, parsed.GetValue(asPublished) ? Formulas.AsPublished : Formulas.Refined, cancellation);
        file.Write(temporary => File.WriteAllText(temporary, html), cancellation);
        services.GetRequiredService<Terminal>().Say($"{photo} -> {page}");
        return ExitCode.Success;
    }
}
