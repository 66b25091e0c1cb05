namespace Evenlight;

/// <summary>One checked request to adjust an area of a source into a destination of the area's size.</summary>
internal sealed record RenderJob(PixelView Source, Rectangle Area, PixelView Destination, bool InPlace, HdrEncoding Hdr, bool IsSwitchedOff)
{
    public PixelCodec Reader => new(Source.Format, Hdr);

    public bool KeepsFormat => Source.Format == Destination.Format;

    public bool Blends => Source.BlendsMask;

    private PixelCodec Writer => new(Destination.Format, KeepsFormat ? Hdr : default);

    /// <summary>Stores a run of results that starts at (x, y) of the source, faded by the mask.</summary>
    public void Write(ColorPlanes planes, int x, int y)
    {
        Span<byte> target = Destination.GetPixels(x - Area.X, y - Area.Y, planes.Count);
        if (Blends)
        {
            Blend(planes, Source.GetPixels(x, y, planes.Count), Source.Mask!.GetPixels(x, y, planes.Count), target);
        }
        else
        {
            Writer.Encode(planes, target);
        }
    }

    /// <summary>Stores a row that needs no change. Floats in range keep their very bits, which a way through the planes would round.</summary>
    public void Copy(int y)
    {
        Span<byte> target = Destination.GetRow(y - Area.Y);
        Source.GetPixels(Area.X, y, Area.Width).CopyTo(target);
        if (!IsSwitchedOff)
        {
            Writer.Confine(target, Blends ? Source.Mask!.GetPixels(Area.X, y, Area.Width) : default);
        }
    }

    private void Blend(ColorPlanes planes, ReadOnlySpan<byte> source, ReadOnlySpan<byte> mask, Span<byte> target)
    {
        var original = new ColorPlanes(stackalloc Floats[ColorPlanes.RunStorage], planes.Count);
        Reader.Decode(source, original);
        for (int channel = 0; channel < 3; channel++)
        {
            Span<float> before = original[channel].AsFloats();
            Span<float> after = planes[channel].AsFloats();
            for (int i = 0; i < mask.Length; i++)
            {
                after[i] = mask[i] == byte.MaxValue ? after[i] : before[i] + ((after[i] - before[i]) * (mask[i] / 255f));
            }
        }

        // Unselected pixels keep their very bytes, even floats that decoding would clamp.
        Span<byte> blended = stackalloc byte[target.Length];
        Writer.Encode(planes, blended);
        int size = Source.Format.BytesPerPixel;
        for (int i = 0; KeepsFormat && i < mask.Length; i++)
        {
            if (mask[i] == 0)
            {
                source.Slice(i * size, size).CopyTo(blended[(i * size)..]);
            }
        }

        blended.CopyTo(target);
    }
}
