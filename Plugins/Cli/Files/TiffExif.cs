using NetVips;

namespace Evenlight.Cli;

/// <summary>Carries EXIF into and out of TIFF files, where libvips does not.</summary>
internal static class TiffExif
{
    private const ushort MakerNote = 37500;

    /// <summary>Description, make, model, software, date, artist, copyright, and the EXIF and GPS directories.</summary>
    private static readonly ushort[] Descriptive = [270, 271, 272, 305, 306, 315, 33432, TiffDirectory.ExifTag, TiffDirectory.GpsTag];

    private static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    /// <summary>Adds a TIFF file's EXIF to what libvips read from it.</summary>
    public static PhotoInfo AddTo(PhotoInfo info, string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            var source = new TiffDirectory(file);
            List<TiffEntry> entries = source.IsClassic ? source.ReadFirst(Descriptive.Contains) : throw new InvalidDataException("it is a BigTIFF");

            // Software and a date alone say who saved the file, and are not worth a note in a format without EXIF.
            if (entries.TrueForAll(entry => entry.Tag is 270 or 305 or 306))
            {
                return info;
            }

            using var blob = new MemoryStream();
            using var writer = new BinaryWriter(blob);
            writer.Write("II*\0\0\0\0\0"u8);
            WriteFirst(writer, entries, 0);
            return info with { Fields = [.. info.Fields, .. Parse([.. Prefix, .. blob.ToArray()])], Notes = [.. info.Notes, .. MakerNoteWarning(entries)] };
        }
        catch (InvalidDataException problem)
        {
            return info with { Notes = [.. info.Notes, $"any EXIF in the input was not read: {problem.Message}"] };
        }
    }

    /// <summary>Adds EXIF to a TIFF that libvips has written, by appending a fuller first directory.</summary>
    public static bool TryAppend(byte[] exif, string path, List<string> notes)
    {
        try
        {
            using var blob = new MemoryStream(exif.AsSpan().StartsWith(Prefix) ? exif[Prefix.Length..] : exif);
            List<TiffEntry> added = new TiffDirectory(blob).ReadFirst(Descriptive.Contains);
            using FileStream file = File.Open(path, FileMode.Open, FileAccess.ReadWrite);
            var written = new TiffDirectory(file);
            if (!written.IsClassic)
            {
                return false;
            }

            using var writer = new BinaryWriter(file);
            WriteFirst(writer, [.. written.ReadFirst(_ => true).UnionBy(added, entry => entry.Tag)], written.NextPage);
            notes.AddRange(MakerNoteWarning(added));
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>libvips keeps only the tags that it also has as fields of their own, and makes those only on loading.</summary>
    private static IEnumerable<MetadataField> Parse(byte[] exif)
    {
        using var vips = new Vips();
        byte[] carrier = vips.Hold(Image.Black(1, 1)).WriteToBuffer(".jpg", new() { ["keep"] = Enums.ForeignKeep.None });
        int length = exif.Length + 2 <= ushort.MaxValue ? exif.Length + 2 : throw new InvalidDataException("it is larger than 64 KB");
        byte[] tagged = [0xFF, 0xD8, 0xFF, 0xE1, (byte)(length >> 8), (byte)length, .. exif, .. carrier[2..]];
        return [.. PhotoInfo.Of(vips.Hold(Image.NewFromBuffer(tagged)), FileFormat.Jpeg).Fields.Where(field => field.Name.StartsWith("exif-", StringComparison.Ordinal))];
    }

    private static void WriteFirst(BinaryWriter writer, List<TiffEntry> entries, uint nextPage)
    {
        uint start = TiffDirectory.Append(writer, entries, nextPage);
        writer.Seek(4, SeekOrigin.Begin);
        writer.Write(start);
    }

    private static string[] MakerNoteWarning(List<TiffEntry> entries) => entries.Exists(entry => entry.Directory?.Exists(inner => inner.Tag == MakerNote) == true)
        ? ["the camera maker's private EXIF note was moved, and may no longer be readable"]
        : [];
}
