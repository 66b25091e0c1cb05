using NetVips;

namespace Evenlight.Cli;

/// <summary>Reads a file whole, or says why not.</summary>
internal sealed class PhotoReader(long pixelLimit)
{
    public const long DefaultPixelLimit = 1_000_000_000;

    private const string Failure = "cannot be read";

    /// <summary>JPEG warnings about sloppy headers, and those that mean that part of the picture is missing.</summary>
    private static readonly string[] HarmlessWarnings = ["extraneous bytes", "Invalid SOS", "JFIF", "Adobe", "ICC"];
    private static readonly string[] DamageWarnings = ["remature end", "Huffman", "found marker"];

    public static FileFormat Identify(string path) => UserError.About(path, Failure, () =>
    {
        string head = File.Exists(path) ? Head(path) : throw new UserError($"{path}: {(Directory.Exists(path) ? "is a folder" : "no such file")}");
        return FileFormat.ByContent(System.Text.Encoding.Latin1.GetBytes(head), path) switch
        {
            null => throw new UserError($"{path}: {(head.Length == 0 ? "the file is empty" : "not an image in a known format")}"),
            { Advice: { } advice } format => throw new UserError($"{path}: {format.Name} is not supported; {advice}"),
            var format when format == FileFormat.Avif && head.Contains("avis", StringComparison.Ordinal) =>
                throw new UserError($"{path}: animated AVIF is not supported; convert it to WebP first"),
            var format => format,
        };
    });

    /// <param name="path">The file.</param>
    /// <param name="upright">Whether to turn the pixels as the orientation tag says, and drop the tag.</param>
    /// <param name="cancellation">Stops the decoding.</param>
    public Photo Read(string path, bool upright, CancellationToken cancellation) => UserError.About(path, Failure, () =>
    {
        FileFormat format = Identify(path);
        try
        {
            return Decode(path, format, upright, format == FileFormat.Jpeg ? Enums.FailOn.Warning : Enums.FailOn.Error, cancellation);
        }
        catch (VipsException warning) when (format == FileFormat.Jpeg && HarmlessWarnings.Any(warning.Message.Contains) && !DamageWarnings.Any(warning.Message.Contains))
        {
            // The decoder reports only its first warning, so this one could hide damage short of truncation.
            Photo photo = Decode(path, format, upright, Enums.FailOn.Error, cancellation);
            photo.Info.Notes.Add("the input JPEG is slightly malformed, so check the result");
            return photo;
        }
    });

    /// <summary>Reads a selection: the brightness of an image, with transparent as black.</summary>
    public PixelView ReadMask(string path, CancellationToken cancellation)
    {
        using Photo photo = Read(path, upright: true, cancellation);
        using var vips = new Vips();
        Image gray = vips.Hold(vips.Hold(photo.ToImage(1)).Colourspace(Enums.Interpretation.Bw));
        gray = vips.Hold((gray.HasAlpha() ? vips.Hold(gray.Flatten()) : gray).Cast(Enums.BandFormat.Uchar));
        return PixelView.FromMemory<byte>(gray.WriteToMemory<byte>(), gray.Width, gray.Height, new(ChannelLayout.Gray));
    }

    private static string Head(string path, int length = 64)
    {
        using FileStream file = File.OpenRead(path);
        byte[] head = new byte[length];
        return System.Text.Encoding.Latin1.GetString(head, 0, file.ReadAtLeast(head, length, throwOnEndOfStream: false));
    }

    private static Image TurnUpright(Vips vips, Image image, int frames)
    {
        if (!image.Contains("orientation") || (int)image.Get("orientation") == 1)
        {
            return image;
        }

        int height = image.Height / frames;
        Image[] turned = [.. Enumerable.Range(0, frames).Select(i => vips.Hold(vips.Hold(image.Crop(0, i * height, image.Width, height)).Autorot()))];

        // Without a tag of its own, the image would be saved with the old one from its EXIF.
        return vips.Hold(vips.Hold(Image.Arrayjoin(turned, across: 1)).Mutate(upright => upright.Set(GValue.GIntType, "orientation", 1)));
    }

    private Photo Decode(string path, FileFormat format, bool upright, Enums.FailOn failOn, CancellationToken cancellation)
    {
        using var vips = new Vips();
        PngChunks? png = format == FileFormat.Png ? PngChunks.Read(path) : null;
        if (png is { IsAnimated: true })
        {
            throw new UserError($"{path}: animated PNG is not supported, and its other frames would be lost; convert it to WebP or GIF first");
        }

        (Image image, int frames) = format == FileFormat.Bmp || format == FileFormat.Radiance
            ? (StbCodec.Read(vips, path, format, (width, height) => CheckSize(path, width, height, 1)), 1)
            : Open(vips, path, format, failOn, upright ? Enums.Access.Random : Enums.Access.Sequential);
        var space = new WorkingSpace(vips, upright ? TurnUpright(vips, image, frames) : image, path);
        PhotoInfo info = PhotoInfo.Of(space.Image, format) with
        {
            Notes = [.. space.Notes, .. image.Contains("gainmap-data") ? ["the HDR gain map no longer fits the picture and was left out"] : Array.Empty<string>()],
            CmykProfile = space.CmykProfile,
            Png = png,
            IsLossy = format == FileFormat.Jpeg || format == FileFormat.Avif || (format == FileFormat.WebP && Head(path, 1 << 20).Contains("VP8 ", StringComparison.Ordinal)),
        };
        return Photo.Decode(vips.Cancellable(space.Image, cancellation), frames, format == FileFormat.Tiff ? TiffExif.AddTo(info, path) : info);
    }

    /// <summary>Reads only headers. A source, unlike a file name, is never searched for [options].</summary>
    private (Image Image, int Frames) Open(Vips vips, string path, FileFormat format, Enums.FailOn failOn, Enums.Access access)
    {
        Image first = Load([]);
        int frames = format.HoldsFrames && first.Contains("n-pages") ? (int)first.Get("n-pages") : 1;
        CheckSize(path, first.Width, first.Height, frames);
        try
        {
            return (frames == 1 ? first : Load(new() { ["n"] = -1 }), frames);
        }
        catch (VipsException error) when (error.Message.Contains("differs", StringComparison.Ordinal))
        {
            throw new UserError($"{path}: its pages differ in size or type; split it into one file per page first");
        }

        Image Load(VOption options) => vips.Hold(Image.NewFromSource(vips.Hold(Source.NewFromFile(path)), access: access, failOn: failOn, kwargs: options));
    }

    private void CheckSize(string path, long width, long height, int frames)
    {
        if ((double)width * height * frames > pixelLimit)
        {
            throw new UserError($"{path}: {width}x{height}{(frames > 1 ? $" in {frames} frames" : "")} is over the limit of {pixelLimit:N0} pixels; --max-pixels raises it");
        }
    }
}
