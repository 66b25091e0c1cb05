using System.Buffers.Binary;
using System.Text;

namespace Evenlight.Cli;

/// <summary>What libvips passes over in a PNG: animation, and the chunks that say how to show the colours.</summary>
internal sealed record PngChunks(bool IsAnimated, bool HasUnusualGamma, IReadOnlyList<(string Type, byte[] Bytes)> Color)
{
    /// <summary>The signature and the IHDR chunk, which always come first.</summary>
    private const int Preamble = 33;

    /// <summary>A chunk's length, type and checksum.</summary>
    private const int Wrapping = 12;

    public static PngChunks Read(string path)
    {
        using FileStream file = File.OpenRead(path);
        (bool isAnimated, bool hasUnusualGamma) = (false, false);
        List<(string, byte[])> color = [];
        byte[] header = new byte[Wrapping];
        for (long at = Preamble; at + Wrapping <= file.Length; at += Wrapping + BinaryPrimitives.ReadUInt32BigEndian(header))
        {
            RandomAccess.Read(file.SafeFileHandle, header, at);
            (uint length, string type, uint firstValue) = (BinaryPrimitives.ReadUInt32BigEndian(header), Encoding.Latin1.GetString(header, 4, 4), BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(8)));
            isAnimated |= type == "acTL" && firstValue > 1;
            hasUnusualGamma |= type == "gAMA" && firstValue is < 44_000 or > 47_000;
            if (type == "IEND")
            {
                return new(isAnimated, hasUnusualGamma, color);
            }

            if (type is "gAMA" or "cHRM" or "sRGB" or "cICP" && length <= 32)
            {
                byte[] bytes = new byte[Wrapping + length];
                RandomAccess.Read(file.SafeFileHandle, bytes, at);
                color.Add((type, bytes));
            }
        }

        throw new InvalidDataException("the PNG is truncated or damaged");
    }

    /// <summary>Inserts the colour chunks that a written PNG lacks.</summary>
    public void CopyColorTo(string path)
    {
        byte[] chunks = Color.Count == 0 ? [] : [.. Color.ExceptBy(Read(path).Color.Select(chunk => chunk.Type), chunk => chunk.Type).SelectMany(chunk => chunk.Bytes)];
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite);
        byte[] buffer = new byte[1 << 16];
        for (long end = RandomAccess.GetLength(file); chunks.Length > 0 && end > Preamble; end -= buffer.Length)
        {
            long start = Math.Max(end - buffer.Length, Preamble);
            Span<byte> block = buffer.AsSpan(0, (int)(end - start));
            RandomAccess.Read(file, block, start);
            RandomAccess.Write(file, block, start + chunks.Length);
        }

        RandomAccess.Write(file, chunks, Preamble);
    }
}
