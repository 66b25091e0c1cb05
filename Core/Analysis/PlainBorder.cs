namespace Evenlight;

/// <summary>Finds thin borders of one colour each, so that a photo is sampled at the same places with them as without.</summary>
internal static class PlainBorder
{
    /// <summary>As a share of the shorter side. What is plain beyond this is a backdrop or a <see cref="Mount"/>, and is left whole.</summary>
    private const double Thickest = 0.03;

    /// <summary>The pixels that are compared along each side.</summary>
    private const int Probes = 32;

    /// <summary>A photo with a border and a keyline may be framed once more.</summary>
    private const int MostBorders = 3;

    /// <summary>The part of the image that lies inside its borders, which is all of it if it has none.</summary>
    public static Rectangle Inside(PixelView image, PixelCodec codec)
    {
        (Rectangle outer, Rectangle inner) = (default, image.Bounds);
        for (int borders = 0; borders < MostBorders && inner != outer; borders++)
        {
            (outer, inner) = (inner, InsideOne(image, codec, inner));
        }

        return inner;
    }

    private static Rectangle InsideOne(PixelView image, PixelCodec codec, Rectangle outer)
    {
        Rectangle area = outer;
        int most = outer.X + (int)(Math.Min(area.Width, area.Height) * Thickest);

        // Pixels that do not count have no colour, so what hides in them decides nothing.
        Vector3? border = ColorAt(area.X, area.Y);
        while (border is not null && area.X <= most && OutlineOf(area).All(point => ColorAt(point.X, point.Y) == border))
        {
            area.Inflate(-1, -1);
        }

        return area.X > most ? outer : area;

        Vector3? ColorAt(int x, int y)
        {
            var pixel = new ColorPlanes(stackalloc Floats[ColorPlanes.RunStorage], 1);
            codec.ReadCounted(image, x, y, pixel);
            return pixel.Alpha[0][0] > 0 ? new(pixel.Red[0][0], pixel.Green[0][0], pixel.Blue[0][0]) : null;
        }
    }

    private static IEnumerable<(int X, int Y)> OutlineOf(Rectangle area) => Enumerable.Range(0, Probes).SelectMany(probe =>
    {
        (int x, int y) = (area.X + (int)((long)area.Width * probe / Probes), area.Y + (int)((long)area.Height * probe / Probes));
        return new[] { (x, area.Top), (x, area.Bottom - 1), (area.Left, y), (area.Right - 1, y) };
    });
}
