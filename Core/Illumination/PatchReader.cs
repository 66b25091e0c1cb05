namespace Evenlight;

/// <summary>Reads patches of an image, with the global exposure applied.</summary>
internal sealed record PatchReader(PixelView Image, PixelCodec Codec, ToneStage? Exposure)
{
    [MethodImpl(Hot)]
    public Patch Read(Rectangle bounds, int step)
    {
        var patch = new Patch(bounds, step);
        var inside = Rectangle.Intersect(bounds, new(0, 0, ((Image.Width - 1) / step) + 1, ((Image.Height - 1) / step) + 1));
        int size = Image.Format.BytesPerPixel;
        Span<byte> pixels = stackalloc byte[step == 1 ? 0 : (inside.Width * size) + 4];
        Span<byte> mask = stackalloc byte[step == 1 || Image.Mask is null ? 0 : inside.Width];
        for (int y = inside.Y; y < inside.Bottom && inside.Width > 0; y++)
        {
            ColorPlanes planes = patch.Colors(inside.X, y, inside.Width);
            if (step == 1)
            {
                Codec.ReadCounted(Image, inside.X, y, planes);
            }
            else
            {
                Gather(inside.X, y, inside.Width, step, pixels, mask);
                Codec.DecodeCounted(pixels[..(inside.Width * size)], mask, planes);
            }

            Luma.Of(planes, patch.Row(Plane.SourceLuma, inside.X, y, inside.Width));
            Exposure?.Process(planes);
            Luma.Of(planes, patch.Row(Plane.Luma, inside.X, y, inside.Width));
        }

        return patch;
    }

    /// <summary>Takes one pixel from each square of the lattice, at a place that depends only on the square.</summary>
    [MethodImpl(Hot)]
    private void Gather(int firstColumn, int row, int count, int step, Span<byte> pixels, Span<byte> mask)
    {
        uint seed = (uint)row * 0x632BE5AB;
        int y = Math.Min((row * step) + (int)(ThumbnailSampler.Jitter(~seed) * step), Image.Height - 1);
        Span<byte> source = Image.GetRow(y);
        Span<byte> selection = Image.Mask is null ? default : Image.Mask.GetRow(y);
        int size = Image.Format.BytesPerPixel;
        for (int i = 0, column = firstColumn; i < count; i++, column++)
        {
            int x = Math.Min((column * step) + (int)(ThumbnailSampler.Jitter(seed + (uint)column) * step), Image.Width - 1);
            ThumbnailSampler.CopyPixel(source, x, pixels, i, size);
            if (!mask.IsEmpty)
            {
                mask[i] = selection[x];
            }
        }
    }
}
