using System.Net;
using NetVips;

namespace Evenlight.Cli;

/// <summary>One self-contained page with a photo under every method.</summary>
internal sealed class ComparisonSheet(PhotoReader reader, IEnhancer enhancer)
{
    private const int PreviewSize = 900;

    private static readonly string[] Shown = ["mean", "standardDeviation", "ag", "eme", "cqe", "ssim", "ciede2000", "e", "r"];

    public string Build(string path, Formulas formulas, CancellationToken cancellation) => UserError.About(path, "cannot be compared", () =>
    {
        using Photo photo = reader.Read(path, upright: true, cancellation);
        using Photo result = photo.Blank(SampleType.EightBit);
        Preview original = Render(new GeneralizedOptions { Strength = 0 }).Preview;
        string cards = string.Concat(Method.All.Select(method =>
        {
            (Preview preview, Adjustment adjustment) = Render(method.Defaults with { Formulas = formulas });
            return Card(
                method.Title,
                $"{method.Summary} {BatchRunner.Describe(adjustment)}",
                preview,
                Plots.Curves(adjustment.Curves, original.Pixels, preview.Pixels),
                [.. Reading.Of(preview.Measures), .. Reading.Of(new ImageComparison(preview.Measures, original.Measures))],
                CommandFor(method, path, formulas));
        }));
        string size = $"{photo.Frames[0].Width} x {photo.Frames[0].Height} pixels{(photo.Frames.Count > 1 ? ", first frame" : "")}.";
        return Page(Path.GetFileName(path), Card("Original", size, original, "", Reading.Of(original.Measures), null), cards);

        (Preview Preview, Adjustment Adjustment) Render(EnhancementOptions options)
        {
            Adjustment adjustment = enhancer.EnhanceFrames(photo.Frames, result.Frames, options, cancellation);
            return (Shrink(result), adjustment);
        }
    });

    /// <summary>Quotes for PowerShell on Windows and for a POSIX shell elsewhere, so that a name is never run.</summary>
    public static string Quote(string path)
    {
        path = path.StartsWith('-') ? "./" + path : path;
        return path.All(letter => char.IsAsciiLetterOrDigit(letter) || "._-/".Contains(letter, StringComparison.Ordinal)) ? path
            : OperatingSystem.IsWindows() ? $"'{string.Concat(path.Select(letter => letter is '\'' or (>= '\u2018' and <= '\u201B') ? $"{letter}{letter}" : $"{letter}"))}'"
            : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }

    private static string CommandFor(Method method, string path, Formulas formulas)
    {
        string extension = FileFormat.ByExtension(path) is { CanWrite: true } format && format != FileFormat.Radiance ? Path.GetExtension(path) : ".png";
        string output = $"{Path.GetFileNameWithoutExtension(path)}-{method.Command}{extension}";
        return $"evenlight {method.Command} {Quote(path)} -o {Quote(output)}{(formulas == Formulas.AsPublished ? " --as-published" : "")}";
    }

    private static Preview Shrink(Photo photo)
    {
        using var vips = new Vips();
        Image image = vips.Hold(photo.ToImage(1));
        image = photo.Info.Has(PhotoInfo.Profile) ? WorkingSpace.Transform(vips, image, "srgb") : vips.Hold(image.Colourspace(Enums.Interpretation.Srgb));
        image = image.HasAlpha() ? vips.Hold(image.Flatten(background: [255])) : image;
        image = vips.Hold(vips.Hold(image.ThumbnailImage(PreviewSize, height: PreviewSize, size: Enums.Size.Down)).CopyMemory());
        var pixels = PixelView.FromMemory<byte>(image.WriteToMemory<byte>(), image.Width, image.Height, new(ChannelLayout.Rgb));
        return new(pixels, new(pixels), image.WriteToBuffer(".jpg", new() { ["Q"] = 88, ["keep"] = Enums.ForeignKeep.None }));
    }

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Card(string title, string caption, Preview preview, string curves, Reading[] readings, string? command) => $"""
        <article>
        <h2>{Text(title)}</h2>
        <img alt="{Text(title)}" src="data:image/jpeg;base64,{Convert.ToBase64String(preview.Jpeg)}">
        <p>{Text(caption)}</p>
        <div class="plots">{Plots.Histograms(preview.Pixels)}{curves}</div>
        <dl>{string.Concat(readings.Where(reading => Shown.Contains(reading.Key)).Select(reading => $"<div><dt>{reading.Label}</dt><dd>{reading.Text}</dd></div>"))}</dl>
        {(command is null ? "" : $"<code>{Text(command)}</code>")}
        </article>
        """;

    private static string Page(string name, string original, string cards)
    {
        using var style = new StreamReader(typeof(ComparisonSheet).Assembly.GetManifestResourceStream("sheet.css")!);
        return $"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>{Text(name)} - Evenlight</title>
            <style>{style.ReadToEnd()}</style>
            <header>
            <h1>{Text(name)}</h1>
            <p>Each method ran at full size; the measures are of the pictures shown. Most rise with noise, so trust your eyes.</p>
            </header>
            <aside>{original}</aside>
            <main>{cards}</main>
            </html>
            """;
    }

    private sealed record Preview(PixelView Pixels, ImageMeasures Measures, byte[] Jpeg);
}
