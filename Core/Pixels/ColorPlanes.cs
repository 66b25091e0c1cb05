namespace Evenlight;

/// <summary>
/// A run of pixels as separate planes of floats in 0..1, the form in which every method sees every format.
/// Planes are padded to whole vectors, so kernels need no tail. Grey is three equal planes.
/// </summary>
internal readonly ref struct ColorPlanes
{
    /// <summary>The pixels in a run: few enough that all planes stay in the first-level cache.</summary>
    public const int RunLength = 512;

    public ColorPlanes(Span<Floats> storage, int count)
        : this(storage, storage[(storage.Length / 4)..], storage[(storage.Length / 2)..], storage[(storage.Length / 4 * 3)..], count)
    {
    }

    public ColorPlanes(Span<Floats> red, Span<Floats> green, Span<Floats> blue, Span<Floats> alpha, int count)
    {
        int vectors = VectorsFor(count);
        Red = red[..vectors];
        Green = green[..vectors];
        Blue = blue[..vectors];
        Alpha = alpha[..vectors];
        Count = count;
    }

    /// <summary>The storage for a full run. The surplus keeps planes from lying 4 KB apart, where loads wait on unrelated stores.</summary>
    public static int RunStorage => 4 * (VectorsFor(RunLength) + 7);

    public Span<Floats> Red { get; }

    public Span<Floats> Green { get; }

    public Span<Floats> Blue { get; }

    public Span<Floats> Alpha { get; }

    public int Count { get; }

    public Span<Floats> this[int channel] => channel switch { 0 => Red, 1 => Green, 2 => Blue, _ => Alpha };

    /// <summary>The rest of the run, from a pixel that starts a vector.</summary>
    public ColorPlanes From(int pixel)
    {
        int start = pixel / Floats.Count;
        return new(Red[start..], Green[start..], Blue[start..], Alpha[start..], Count - pixel);
    }
}
