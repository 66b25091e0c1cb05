namespace Evenlight.Cli;

/// <summary>A TIFF tag with its value in little-endian order, or with the directory that it points to.</summary>
internal sealed record TiffEntry(ushort Tag, ushort Type, uint Count, byte[] Value, List<TiffEntry>? Directory = null);

/// <summary>Reads and writes the tag directories of classic TIFF, which EXIF uses too.</summary>
internal sealed class TiffDirectory
{
    public const ushort ExifTag = 34665;
    public const ushort GpsTag = 34853;

    private const ushort InteroperabilityTag = 40965;
    private const int EntrySize = 12;

    /// <summary>By type: the size of a value, and of each number in it.</summary>
    private static readonly (int Size, int Word)[] Types = [(0, 1), (1, 1), (1, 1), (2, 2), (4, 4), (8, 4), (1, 1), (1, 1), (2, 2), (4, 4), (8, 4), (4, 4), (8, 8), (4, 4)];

    private readonly Stream stream;
    private readonly bool isBigEndian;

    public TiffDirectory(Stream stream)
    {
        this.stream = stream;
        isBigEndian = Bytes(0, 1, 1)[0] == 'M';
    }

    public bool IsClassic => Short(2) == 42;

    /// <summary>Where the second page's directory lies, or 0.</summary>
    public uint NextPage => Long(Long(4) + 2 + (Short(Long(4)) * EntrySize));

    /// <summary>Appends a directory and its values to a little-endian stream, and returns where it starts.</summary>
    public static uint Append(BinaryWriter writer, IEnumerable<TiffEntry> entries, uint next)
    {
        var fields = entries.OrderBy(entry => entry.Tag).Select(entry => (entry, Field: entry switch
        {
            { Directory: { } inner } => BitConverter.GetBytes(Append(writer, inner, 0)),
            { Value.Length: > 4 } => BitConverter.GetBytes(Place(entry.Value)),
            _ => [.. entry.Value, .. new byte[4 - entry.Value.Length]],
        })).ToList();
        uint start = Place(BitConverter.GetBytes((ushort)fields.Count));
        foreach ((TiffEntry entry, byte[] field) in fields)
        {
            writer.Write(entry.Tag);
            writer.Write(entry.Type);
            writer.Write(entry.Count);
            writer.Write(field);
        }

        writer.Write(next);
        return start;

        uint Place(byte[] bytes)
        {
            writer.Write(new byte[writer.Seek(0, SeekOrigin.End) % 2]);
            uint at = checked((uint)writer.BaseStream.Position);
            writer.Write(bytes);
            return at;
        }
    }

    public List<TiffEntry> ReadFirst(Func<ushort, bool> wanted) => Read(Long(4), wanted, depth: 0);

    private List<TiffEntry> Read(long start, Func<ushort, bool> wanted, int depth)
    {
        List<TiffEntry> entries = [];
        for (long at = start + 2, end = at + (Short(start) * EntrySize); at < end; at += EntrySize)
        {
            (ushort tag, ushort type, uint count) = (Short(at), Short(at + 2), Long(at + 4));
            if (wanted(tag) && type < Types.Length && !entries.Exists(entry => entry.Tag == tag))
            {
                long size = (long)Types[type].Size * count;
                bool isPointer = tag is ExifTag or GpsTag or InteroperabilityTag && depth < 2;
                entries.Add(new(tag, type, count, Bytes(size > 4 ? Long(at + 8) : at + 8, size, Types[type].Word), isPointer ? Read(Long(at + 8), _ => true, depth + 1) : null));
            }
        }

        return entries;
    }

    private ushort Short(long at) => BitConverter.ToUInt16(Bytes(at, 2, 2));

    private uint Long(long at) => BitConverter.ToUInt32(Bytes(at, 4, 4));

    private byte[] Bytes(long at, long size, int word)
    {
        byte[] bytes = at + size <= stream.Length && size <= Array.MaxLength ? new byte[size] : throw new InvalidDataException("a tag lies outside the file");
        stream.Position = at;
        stream.ReadExactly(bytes);
        for (int i = 0; isBigEndian && i < size; i += word)
        {
            Array.Reverse(bytes, i, word);
        }

        return bytes;
    }
}
