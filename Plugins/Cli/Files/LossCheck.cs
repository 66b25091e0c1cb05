using NetVips;

namespace Evenlight.Cli;

/// <summary>Reads a written file's header back, and names what the photo had and the file has not.</summary>
internal static class LossCheck
{
    public static List<string> Find(Photo photo, string path, FileFormat format, bool hasExif)
    {
        using var vips = new Vips();
        PhotoInfo info = photo.Info;
        Image? written = format == FileFormat.Bmp || format == FileFormat.Radiance ? null : vips.Hold(Image.NewFromSource(vips.Hold(Source.NewFromFile(path))));
        bool hasTiming = photo.Frames.Count > 1 && format.HoldsFrames;
        (string What, bool IsLost)[] checks =
        [
            ("the ICC profile", format.HoldsProfile && info.CmykProfile is not [] && Lacks(PhotoInfo.Profile)),
            ("EXIF", !hasExif && Lacks(PhotoInfo.Exif)),
            ("XMP", Lacks(PhotoInfo.Xmp)),
            ("IPTC", Lacks(PhotoInfo.Iptc)),
            ("the frames' timing", hasTiming && Lacks(PhotoInfo.Delays)),
            ("text comments", info.Fields.Any(field => field.Name.StartsWith("png-comment", StringComparison.Ordinal)) && format != FileFormat.Png),
            ("the PNG gamma", info.Png is { HasUnusualGamma: true } && format != FileFormat.Png),
            ("the resolution", format != FileFormat.Bmp && !IsPlaceholder(info.Resolution.X) && Math.Abs((written is null ? 0 : PhotoInfo.ResolutionOf(written).X) - info.Resolution.X) * PhotoInfo.MillimetresPerInch > 1),
            ("more than 12 bits", format == FileFormat.Avif && photo.Frames[0].Format.Sample == SampleType.SixteenBit && info.Format != FileFormat.Avif),
            ("more than 256 colours or partial transparency", format == FileFormat.Gif && info.Format != FileFormat.Gif),
        ];
        string lost = string.Join(", ", checks.Where(check => check.IsLost).Select(check => check.What));
        return lost.Length == 0 ? [] : [$"not kept in {format.Name}: {lost}"];

        bool Lacks(string field) => info.Has(field) && written?.Contains(field) != true;
    }

    /// <summary>The values that loaders give a file that states no resolution.</summary>
    private static bool IsPlaceholder(double resolution) => resolution <= 1 || Math.Abs((resolution * PhotoInfo.MillimetresPerInch) - 72) < 0.1;
}
