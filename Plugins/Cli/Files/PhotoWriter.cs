using NetVips;

namespace Evenlight.Cli;

/// <summary>Encodes a photo with all that the format can hold.</summary>
internal static class PhotoWriter
{
    public const int DefaultQuality = 95;

    /// <summary>Classic TIFF ends at 4 GB.</summary>
    private const double BigTiffFrom = 3.5e9;

    /// <summary>Returns a note for each thing that was not kept.</summary>
    public static List<string> Write(Photo photo, string path, FileFormat format, int? quality, CancellationToken cancellation)
    {
        List<string> notes = [];
        using (var vips = new Vips())
        {
            Image image = vips.Cancellable(Fit(vips, photo, format, notes), cancellation);
            if (format == FileFormat.Bmp || format == FileFormat.Radiance)
            {
                StbCodec.Write(image, path, format);
            }
            else
            {
                image.WriteToTarget(vips.Hold(Target.NewToFile(path)), format.Extensions[0], Settings(photo, image, format, quality));
            }
        }

        if (format == FileFormat.Png)
        {
            photo.Info.Png?.CopyColorTo(path);
        }

        bool hasExif = format == FileFormat.Tiff && photo.Info.Get(PhotoInfo.Exif) is byte[] exif && TiffExif.TryAppend(exif, path, notes);
        return [.. notes, .. LossCheck.Find(photo, path, format, hasExif)];
    }

    /// <summary>Converts what the format cannot hold into something that looks the same.</summary>
    private static Image Fit(Vips vips, Photo photo, FileFormat format, List<string> notes)
    {
        Image image = vips.Hold(photo.ToImage(format.HoldsFrames ? photo.Frames.Count : 1));
        bool isFloat = image.Format == Enums.BandFormat.Float;
        if (photo.Frames.Count > 1 && !format.HoldsFrames)
        {
            notes.Add($"{format.Name} holds one frame, so only the first of {photo.Frames.Count} was written");
        }

        if (photo.Frames[0].Format.HasAlpha && !format.HoldsAlpha)
        {
            double white = isFloat ? 1 : byte.MaxValue;
            notes.Add($"{format.Name} has no transparency, so the picture was laid on white");
            image = vips.Hold(image.Flatten(background: [white], maxAlpha: white));
        }

        if (photo.Info.CmykProfile is { } inks)
        {
            return format.HoldsCmyk && !isFloat ? ToCmyk(vips, image, inks) : Note(image, "CMYK became sRGB");
        }

        bool needsRgbProfile = image.Bands <= 2 && (format == FileFormat.WebP || format == FileFormat.Avif);
        return photo.Info.Has(PhotoInfo.Profile) && (!format.HoldsProfile || needsRgbProfile)
            ? Note(isFloat ? image : WorkingSpace.Transform(vips, image, "srgb"), $"{format.Name} cannot hold this ICC profile{(isFloat ? "" : ", so the colours became sRGB")}")
            : image;

        Image Note(Image result, string note)
        {
            notes.Add(note);
            return result;
        }
    }

    private static Image ToCmyk(Vips vips, Image image, byte[] profile)
    {
        if (profile.Length == 0)
        {
            // The file named no press, and should not start to.
            return vips.Hold(WorkingSpace.Transform(vips, image, "cmyk").Mutate(inks => inks.Remove(PhotoInfo.Profile)));
        }

        // libvips takes an output profile only as a file, which it reads at once.
        string file = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(file, profile);
            return WorkingSpace.Transform(vips, image, file);
        }
        finally
        {
            File.Delete(file);
        }
    }

    private static VOption Settings(Photo photo, Image image, FileFormat format, int? quality)
    {
        int level = quality ?? DefaultQuality;
        return format.Extensions[0] switch
        {
            ".jpg" => new() { ["Q"] = level, ["optimize_coding"] = true },
            ".webp" => quality is null && !photo.Info.IsLossy ? new() { ["lossless"] = true } : new() { ["Q"] = level, ["smart_subsample"] = true },
            ".avif" => new() { ["Q"] = level, ["bitdepth"] = image.Format == Enums.BandFormat.Uchar ? 8 : 12 },
            ".gif" => new() { ["keep_duplicate_frames"] = true },
            ".tif" => new()
            {
                ["compression"] = Enums.ForeignTiffCompression.Deflate,
                ["predictor"] = image.Format == Enums.BandFormat.Float ? Enums.ForeignTiffPredictor.Float : Enums.ForeignTiffPredictor.Horizontal,
                ["bigtiff"] = (double)image.Width * image.Height * photo.Frames[0].Format.BytesPerPixel > BigTiffFrom,
            },
            _ => [],
        };
    }
}
