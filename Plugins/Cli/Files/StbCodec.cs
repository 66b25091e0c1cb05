using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using NetVips;
using StbImageSharp;
using StbImageWriteSharp;

namespace Evenlight.Cli;

/// <summary>BMP and Radiance, which the libvips binaries lack.</summary>
internal static partial class StbCodec
{
    /// <summary>Where a BMP header holds its size and its pixels per metre.</summary>
    private const int BmpHeaderSize = 14;
    private const int BmpSize = 18;
    private const int BmpResolution = 38;

    public static Image Read(Vips vips, string path, FileFormat format, Action<long, long> checkSize)
    {
        using var file = new StrictStream(path);
        byte[] head = new byte[1 << 16];
        file.ReadExactly(head, 0, (int)Math.Min(head.Length, file.Length));
        file.Position = 0;
        bool isOldBmp = Number(head, BmpHeaderSize) == 12;
        (long width, long height) = format == FileFormat.Radiance ? RadianceSize(head)
            : isOldBmp ? (head[BmpSize] + (head[BmpSize + 1] << 8), head[BmpSize + 2] + (head[BmpSize + 3] << 8))
            : (Number(head, BmpSize), Math.Abs(Number(head, BmpSize + 4)));
        checkSize(width, height);
        try
        {
            if (format == FileFormat.Radiance)
            {
                ImageResultFloat light = ImageResultFloat.FromStream(file, StbImageSharp.ColorComponents.RedGreenBlue);
                return vips.Hold(Image.NewFromMemory(light.Data, light.Width, light.Height, 3, Enums.BandFormat.Float));
            }

            ImageResult bitmap = ImageResult.FromStream(file);
            Image image = vips.Hold(Image.NewFromMemory(bitmap.Data, bitmap.Width, bitmap.Height, (int)bitmap.Comp, Enums.BandFormat.Uchar));
            return isOldBmp ? image : vips.Hold(image.Copy(xres: PerMillimetre(BmpResolution), yres: PerMillimetre(BmpResolution + 4)));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            throw new InvalidDataException($"damaged or unsupported {format.Name} ({error.Message})");
        }

        double PerMillimetre(int offset) => Number(head, offset) is > 0 and < 1_000_000 and var perMetre ? perMetre / 1000.0 : 72 / PhotoInfo.MillimetresPerInch;
    }

    public static unsafe void Write(Image image, string path, FileFormat format)
    {
        using FileStream file = File.Create(path);
        var components = (StbImageWriteSharp.ColorComponents)image.Bands;
        if (format == FileFormat.Radiance)
        {
            // The library's friendly method takes only bytes, which would lose the range.
            fixed (float* light = image.WriteToMemory<float>())
            {
                StbImageWrite.stbi_write_hdr_to_func((_, data, size) => Append(file, data, size), null, image.Width, image.Height, image.Bands, light);
            }

            return;
        }

        // The writer drops the alpha of grey pixels.
        using Image color = image.Bands == 2 ? image.Colourspace(Enums.Interpretation.Srgb) : image.Copy();
        new ImageWriter().WriteBmp(color.WriteToMemory<byte>(), image.Width, image.Height, image.Bands == 2 ? StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha : components, file);
        file.Position = BmpResolution;
        using var header = new BinaryWriter(file);
        header.Write((int)Math.Round(image.Xres * 1000));
        header.Write((int)Math.Round(image.Yres * 1000));
    }

    private static unsafe int Append(FileStream file, void* data, int size)
    {
        file.Write(new ReadOnlySpan<byte>(data, size));
        return size;
    }

    private static long Number(byte[] head, int offset) => BinaryPrimitives.ReadInt32LittleEndian(head.AsSpan(offset));

    private static (long Width, long Height) RadianceSize(byte[] head) => SizeLine().Match(Encoding.Latin1.GetString(head)) is { Success: true } line
        ? (long.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture), long.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture))
        : throw new InvalidDataException("the Radiance header has no size line of the form -Y height +X width");

    [GeneratedRegex(@"\n\n-Y +([0-9]{1,12}) +\+X +([0-9]{1,12})")]
    private static partial Regex SizeLine();

    /// <summary>The decoder takes missing bytes for zeros, so the end of the file has to stop it.</summary>
    private sealed class StrictStream(string path) : FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, 1 << 16)
    {
        public override int ReadByte() => base.ReadByte() is >= 0 and var value ? value : throw Truncated();

        public override int Read(byte[] buffer, int offset, int count)
        {
            for (int done = 0, read; done < count; done += read)
            {
                read = base.Read(buffer, offset + done, count - done) is > 0 and var some ? some : throw Truncated();
            }

            return count;
        }

        private static InvalidDataException Truncated() => new("the file is truncated");
    }
}
