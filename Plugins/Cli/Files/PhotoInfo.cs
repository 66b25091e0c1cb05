using NetVips;

namespace Evenlight.Cli;

internal sealed record MetadataField(string Name, nint Type, object Value);

/// <summary>What a file holds beside its pixels.</summary>
/// <param name="Format">The format that it was read from.</param>
/// <param name="Resolution">In pixels per millimetre.</param>
/// <param name="Fields">libvips' metadata: profile, EXIF, XMP, timing and so on.</param>
internal sealed record PhotoInfo(FileFormat Format, (double X, double Y) Resolution, IReadOnlyList<MetadataField> Fields)
{
    public const string Profile = "icc-profile-data";
    public const string Exif = "exif-data";
    public const string Xmp = "xmp-data";
    public const string Iptc = "iptc-data";
    public const string Delays = "delay";
    public const double MillimetresPerInch = 25.4;

    /// <summary>These describe the old pixels' storage, or are set anew on writing.</summary>
    private static readonly string[] Stale =
    [
        "width", "height", "bands", "format", "coding", "interpretation", "xoffset", "yoffset", "xres", "yres", "filename",
        "palette", "palette-bit-depth", "bits-per-sample", "heif-bitdepth", "gif-palette", "page-height", "n-pages", "heif-primary",
    ];

    public List<string> Notes { get; init; } = [];

    /// <summary>For a CMYK file, the profile to go back through; empty if it had none.</summary>
    public byte[]? CmykProfile { get; init; }

    /// <summary>The PNG chunks that say how to show the colours, which libvips does not carry.</summary>
    public PngChunks? Png { get; init; }

    /// <summary>Whether the file was compressed with loss already.</summary>
    public bool IsLossy { get; init; }

    public static PhotoInfo Of(Image image, FileFormat format) => new(format, ResolutionOf(image), [.. image.GetFields()
        .Where(name => !Stale.Contains(name) && !name.StartsWith("vips-", StringComparison.Ordinal) && !name.StartsWith("gainmap", StringComparison.Ordinal))
        .Select(name => new MetadataField(name, image.GetTypeOf(name), image.Get(name)))]);

    /// <summary>The WebP and AVIF loaders leave the resolution in the EXIF, which is all that those formats have.</summary>
    public static (double X, double Y) ResolutionOf(Image image)
    {
        double unit = Tag("ResolutionUnit") == 3 ? 10 : MillimetresPerInch;
        return image.Xres == 1 && Tag("XResolution") is > 0 and var x && Tag("YResolution") is > 0 and var y ? (x / unit, y / unit) : (image.Xres, image.Yres);

        // A tag reads like "300/1 (300, Rational, 1 components, 8 bytes)".
        double Tag(string name)
        {
            string[] parts = image.Contains("exif-ifd0-" + name) ? ((string)image.Get("exif-ifd0-" + name)).Split(' ')[0].Split('/') : [""];
            return (long.TryParse(parts[0], out long top) ? top : 0) / (parts is [_, var text] && long.TryParse(text, out long bottom) && bottom > 0 ? bottom : 1.0);
        }
    }

    public bool Has(string name) => Fields.Any(field => field.Name == name);

    public object? Get(string name) => Fields.FirstOrDefault(field => field.Name == name)?.Value;
}
