namespace Evenlight;

internal enum Plane
{
    Red,
    Green,
    Blue,

    /// <summary>1 where a pixel is in the image, visible and selected; otherwise 0.</summary>
    Counted,

    Luma,

    /// <summary>The luma before any change.</summary>
    SourceLuma,
}

/// <summary>Pooled planes over a rectangle of pixels or lattice points, which may reach outside the image. They start with stale values.</summary>
internal sealed class Patch : IDisposable
{
    private readonly int stride;
    private readonly int planeSize;
    private readonly int length;
    private readonly float[] values;

    /// <param name="bounds">The rectangle, in units of the step.</param>
    /// <param name="step">The pixels between points.</param>
    /// <param name="lastPlane">The last plane that is needed.</param>
    public Patch(Rectangle bounds, int step, Plane lastPlane)
    {
        // Two spare vectors per row let a run start anywhere and still end a whole vector further on.
        (Bounds, Step) = (bounds, step);
        stride = (VectorsFor(bounds.Width) + 2) * Floats.Count;
        planeSize = stride * bounds.Height;
        length = planeSize * ((int)lastPlane + 1);
        values = Scratch.Rent(length);
    }

    public Rectangle Bounds { get; }

    public int Step { get; }

    [MethodImpl(Inline)]
    public Span<Floats> Row(Plane plane, int x, int y, int count) =>
        values.AsSpan(((int)plane * planeSize) + ((y - Bounds.Y) * stride) + x - Bounds.X, VectorsFor(count) * Floats.Count).AsVectors();

    /// <summary>The colours of a run, with <see cref="Plane.Counted"/> in the place of alpha.</summary>
    [MethodImpl(Inline)]
    public ColorPlanes Colors(int x, int y, int count) =>
        new(Row(Plane.Red, x, y, count), Row(Plane.Green, x, y, count), Row(Plane.Blue, x, y, count), Row(Plane.Counted, x, y, count), count);

    /// <summary>The eight neighbours, at a distance, of a run's pixels.</summary>
    [MethodImpl(Inline)]
    public Neighborhood Around(int x, int y, int count, int distance, Span<int> storage) =>
        new(values.AsSpan(((y - distance - Bounds.Y) * stride) + x - distance - Bounds.X), count, distance, distance * stride, planeSize, storage);

    public void Clear() => values.AsSpan(0, length).Clear();

    public void Dispose() => Scratch.Return(values);
}
