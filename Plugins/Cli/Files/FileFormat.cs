using System.Text;

namespace Evenlight.Cli;

/// <summary>A file format, and what it can hold.</summary>
internal sealed record FileFormat(string Name, params string[] Extensions)
{
    public static readonly FileFormat Jpeg = new("JPEG", ".jpg", ".jpeg", ".jpe", ".jfif") { HoldsAlpha = false, HoldsCmyk = true, KeepsOrientationTag = true };
    public static readonly FileFormat Png = new("PNG", ".png", ".apng") { Deepest = SampleType.SixteenBit };
    public static readonly FileFormat Tiff = new("TIFF", ".tif", ".tiff") { Deepest = SampleType.HighDynamicRange, HoldsFrames = true, HoldsCmyk = true, KeepsOrientationTag = true };
    public static readonly FileFormat WebP = new("WebP", ".webp") { HoldsFrames = true };
    public static readonly FileFormat Gif = new("GIF", ".gif") { HoldsFrames = true, HoldsProfile = false };
    public static readonly FileFormat Avif = new("AVIF", ".avif") { Deepest = SampleType.SixteenBit, HoldsFrames = true };
    public static readonly FileFormat Bmp = new("BMP", ".bmp") { HoldsProfile = false };
    public static readonly FileFormat Radiance = new("Radiance", ".hdr") { Deepest = SampleType.HighDynamicRange, HoldsAlpha = false, HoldsProfile = false };

    private static readonly FileFormat Heic = new("HEIC", ".heic", ".heif") { Advice = "export it as JPEG or TIFF first, for example with heif-convert" };
    private static readonly FileFormat OpenExr = new("OpenEXR", ".exr") { Advice = "convert it to float TIFF or Radiance .hdr first" };
    private static readonly FileFormat Netpbm = new("Netpbm", ".pbm", ".pgm", ".ppm", ".pnm", ".pfm") { Advice = "convert it to PNG or TIFF first" };
    private static readonly FileFormat JpegXl = new("JPEG XL", ".jxl") { Advice = "convert it to PNG first, for example with djxl" };
    private static readonly FileFormat CameraRaw = new("camera raw", ".dng", ".cr2", ".cr3", ".crw", ".nef", ".nrw", ".arw", ".sr2", ".raf", ".orf", ".rw2", ".pef", ".srw", ".x3f", ".raw", ".3fr", ".iiq")
    {
        Advice = "develop it to a 16-bit TIFF first, for example with darktable or RawTherapee",
    };

    public static FileFormat[] Writable => [Jpeg, Png, Tiff, WebP, Gif, Avif, Bmp, Radiance];

    public SampleType Deepest { get; private init; }

    public bool HoldsAlpha { get; private init; } = true;

    public bool HoldsProfile { get; private init; } = true;

    public bool HoldsFrames { get; private init; }

    public bool HoldsCmyk { get; private init; }

    public bool KeepsOrientationTag { get; private init; }

    /// <summary>For a format that cannot be read, what the user should do.</summary>
    public string? Advice { get; private init; }

    public bool CanWrite => Advice is null;

    public static FileFormat? ByExtension(string path) => Writable.Concat([Heic, OpenExr, Netpbm, JpegXl, CameraRaw])
        .FirstOrDefault(format => format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase));

    /// <summary>Goes by the first bytes, as names can be wrong. Only camera raw, which mostly looks like TIFF, needs its name.</summary>
    public static FileFormat? ByContent(ReadOnlySpan<byte> head, string path)
    {
        string text = Encoding.Latin1.GetString(head).PadRight(16);
        FileFormat? rawByName = ByExtension(path) == CameraRaw ? CameraRaw : null;
        return text switch
        {
            ['\xFF', '\xD8', '\xFF', ..] => Jpeg,
            ['\x89', 'P', 'N', 'G', ..] => Png,
            ['G', 'I', 'F', '8', ..] => Gif,
            ['R', 'I', 'F', 'F', ..] when text[8..12] == "WEBP" => WebP,
            ['I', 'I', '*' or '+', '\0', ..] or ['M', 'M', '\0', '*' or '+', ..] => text[8..10] == "CR" ? CameraRaw : rawByName ?? Tiff,
            ['B', 'M', ..] => Bmp,
            ['#', '?', 'R', ..] => Radiance,
            ['v', '/', '1', '\x01', ..] => OpenExr,
            ['P', (>= '1' and <= '7') or 'F' or 'f', ' ' or '\n' or '\r', ..] => Netpbm,
            ['\xFF', '\n', ..] or [_, _, _, _, 'J', 'X', 'L', ..] => JpegXl,
            _ when text[4..8] == "ftyp" && (text.Contains("avif", StringComparison.Ordinal) || text[8..12] == "avis") => Avif,
            _ when text[4..8] == "ftyp" && text[8..11] is "hei" or "hev" or "mif" or "msf" => Heic,
            _ => rawByName,
        };
    }
}
