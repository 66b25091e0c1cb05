namespace Evenlight;

/// <summary>Reads patches of an image, with the global exposure applied.</summary>
internal sealed record PatchReader(PixelView Image, PixelCodec Codec, IStage[] Exposure)
{
    [MethodImpl(Hot)]
    public Patch Read(Rectangle bounds, int step, Plane lastPlane = Plane.Luma)
    {
        var patch = new Patch(bounds, step, lastPlane);
        var inside = Rectangle.Intersect(bounds, new(0, 0, ((Image.Width - 1) / step) + 1, ((Image.Height - 1) / step) + 1));
        if (inside != bounds)
        {
            patch.Clear();
        }

        for (int y = inside.Y; y < inside.Bottom && inside.Width > 0; y++)
        {
            ColorPlanes planes = patch.Colors(inside.X, y, inside.Width);
            if (step == 1)
            {
                Codec.ReadCounted(Image, inside.X, y, planes);
            }
            else
            {
                ReadLattice(inside.X, y, step, planes);
            }

            if (lastPlane == Plane.SourceLuma)
            {
                Luma.Of(planes, patch.Row(Plane.SourceLuma, inside.X, y, inside.Width));
            }

            foreach (IStage stage in Exposure)
            {
                stage.Process(planes);
            }

            Luma.Of(planes, patch.Row(Plane.Luma, inside.X, y, inside.Width));
        }

        return patch;
    }

    /// <summary>Takes one pixel from each square of the lattice, at a place that depends only on the square.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    private void ReadLattice(int firstColumn, int row, int step, ColorPlanes planes)
    {
        uint seed = (uint)row * 0x632BE5AB;
        Span<int> xs = stackalloc int[planes.Count];
        for (int i = 0, column = firstColumn; i < xs.Length; i++, column++)
        {
            xs[i] = Math.Min((column * step) + (int)(ScatteredRun.Jitter(seed + (uint)column) * step), Image.Width - 1);
        }

        var run = new ScatteredRun(Image, stackalloc byte[ScatteredRun.StorageFor(Image, xs.Length)], xs.Length);
        run.Take(Math.Min((row * step) + (int)(ScatteredRun.Jitter(~seed) * step), Image.Height - 1), xs, 0);
        run.Decode(Codec, planes);
    }
}
