using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>Reads the eight neighbours of a run of pixels from four planes, with the bounds checked once.</summary>
internal readonly ref struct Neighborhood
{
    public const int Count = 8;

    private readonly ref float corner;
    private readonly ReadOnlySpan<int> offsets;
    private readonly nuint planeSize;
    private readonly int vectors;

    /// <param name="planes">The planes, from the first pixel's upper left neighbour on.</param>
    /// <param name="count">The pixels in the run.</param>
    /// <param name="across">The floats from a pixel to its right neighbour.</param>
    /// <param name="down">The floats from a pixel to its lower neighbour.</param>
    /// <param name="planeSize">The floats from one plane to the next.</param>
    /// <param name="storage">Room for <see cref="Count"/> offsets.</param>
    [MethodImpl(Inline)]
    public Neighborhood(Span<float> planes, int count, int across, int down, int planeSize, Span<int> storage)
    {
        vectors = VectorsFor(count);
        corner = ref MemoryMarshal.GetReference(planes[..((3 * planeSize) + (2 * (down + across)) + (vectors * Floats.Count))]);
        for (int i = 0; i < Count; i++)
        {
            int place = i < Count / 2 ? i : i + 1;
            storage[i] = (place / 3 * down) + (place % 3 * across);
        }

        offsets = storage;
        this.planeSize = (nuint)planeSize;
    }

    [MethodImpl(Inline)]
    public (Floats First, Floats Second, Floats Third, Floats Fourth) Read(int vector, int neighbour)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)vector, (uint)vectors, nameof(vector));
        ref float at = ref Unsafe.Add(ref corner, offsets[neighbour] + (vector * Floats.Count));
        return (Vector.LoadUnsafe(ref at), Vector.LoadUnsafe(ref at, planeSize), Vector.LoadUnsafe(ref at, 2 * planeSize), Vector.LoadUnsafe(ref at, 3 * planeSize));
    }
}
