using System.Buffers;

namespace Evenlight;

/// <summary>
/// An edge-preserving filter, tabulated. Each cell gets the Gaussian-weighted histogram of its surroundings, and
/// from that a table of what the filter gives for every centre value.
/// </summary>
internal sealed class LocalFilter : IDisposable
{
    private const int Bins = 48;
    private const float BinWidth = 1f / (Bins - 1);

    /// <summary>The range spread in figure 2.</summary>
    private const double RangeSpread = 25.0 / 255;

    /// <summary>The range weight between each pair of bins.</summary>
    private static readonly float[] RangeWeights = [.. Enumerable.Range(0, Bins * Bins)
        .Select(pair => (float)Math.Max(Math.Exp(-0.5 * Math.Pow(((pair / Bins) - (pair % Bins)) * BinWidth / RangeSpread, 2)), 1e-12))];

    private readonly FilterGeometry geometry;
    private readonly TableGrid grid;

    private LocalFilter(Patch lattice, Plane plane, FilterGeometry geometry, Rectangle cells)
    {
        this.geometry = geometry;
        TableGrid gathered = Rent(Rectangle.Inflate(cells, geometry.Radius, geometry.Radius));
        TableGrid across = Rent(Rectangle.Inflate(cells, 0, geometry.Radius));
        grid = Rent(cells);
        Gather(lattice, plane, gathered);
        Blur(gathered, across, Bins);
        Blur(across, grid, cells.Width * Bins);
        ArrayPool<float>.Shared.Return(gathered.Tables);
        ArrayPool<float>.Shared.Return(across.Tables);
    }

    /// <summary>Tabulates the mean of max(neighbour - t, 0), from which the JND filter of eq. 6 follows.</summary>
    [MethodImpl(Hot)]
    public static LocalFilter Excess(Patch lattice, FilterGeometry geometry, Rectangle cells)
    {
        var filter = new LocalFilter(lattice, Plane.Luma, geometry, cells);
        for (int cell = 0; cell < cells.Width * cells.Height; cell++)
        {
            Span<float> table = filter.grid.Tables.AsSpan(cell * Bins, Bins);
            (float above, float excess) = (0, 0);
            for (int bin = Bins - 1; bin >= 0; bin--)
            {
                excess += above;
                above += table[bin];
                table[bin] = excess;
            }

            foreach (ref Floats values in table.AsVectors())
            {
                values *= BinWidth / (above + Tiny);
            }
        }

        return filter;
    }

    /// <summary>Tabulates the bilateral filter of eq. 18.</summary>
    [MethodImpl(Hot)]
    public static LocalFilter Bilateral(Patch lattice, Plane plane, FilterGeometry geometry, Rectangle cells)
    {
        var filter = new LocalFilter(lattice, plane, geometry, cells);
        Span<Floats> weights = stackalloc Floats[Bins / Floats.Count];
        Span<Floats> sums = stackalloc Floats[Bins / Floats.Count];

        // A sparse lattice mostly misses the centre pixel, which always weighs in on its own value.
        float own = geometry.Step == 1 ? 1e-6f : 1f / (geometry.Step * geometry.Step);
        for (int cell = 0; cell < cells.Width * cells.Height; cell++)
        {
            Span<float> table = filter.grid.Tables.AsSpan(cell * Bins, Bins);
            for (int i = 0; i < sums.Length; i++)
            {
                (weights[i], sums[i]) = (All(own), Vector.ConvertToSingle(LaneIndices + new Ints(i * Ints.Count)) * (own * BinWidth));
            }

            for (int bin = 0; bin < Bins; bin++)
            {
                Span<Floats> range = table[bin] > 0 ? RangeWeights.AsSpan(bin * Bins, Bins).AsVectors() : default;
                for (int i = 0; i < range.Length; i++)
                {
                    Floats weight = range[i] * table[bin];
                    (weights[i], sums[i]) = (weights[i] + weight, sums[i] + (weight * (bin * BinWidth)));
                }
            }

            for (int i = 0; i < sums.Length; i++)
            {
                table.AsVectors()[i] = sums[i] / weights[i];
            }
        }

        return filter;
    }

    /// <summary>Replaces the centre values of a run, whose points are <paramref name="step"/> pixels apart, by the tables' values.</summary>
    public void Map(Span<Floats> values, int x, int y, int step)
    {
        var axis = Axis.Centered(geometry.CellSize / step);
        grid.Map(values, x, y, axis, axis);
    }

    public void Dispose() => ArrayPool<float>.Shared.Return(grid.Tables);

    private static TableGrid Rent(Rectangle cells) => new(ArrayPool<float>.Shared.Rent(cells.Width * cells.Height * Bins), cells, Bins);

    [MethodImpl(Hot)]
    private void Gather(Patch lattice, Plane plane, TableGrid target)
    {
        (Rectangle cells, int points) = (target.Cells, geometry.PointsPerCell);
        target.Tables.AsSpan(0, cells.Width * cells.Height * Bins).Clear();
        for (int y = 0; y < cells.Height * points; y++)
        {
            Span<float> values = lattice.Row(plane, cells.X * points, (cells.Y * points) + y, cells.Width * points).AsFloats();
            Span<float> counted = lattice.Row(Plane.Counted, cells.X * points, (cells.Y * points) + y, cells.Width * points).AsFloats();
            for (int column = 0, x = 0; column < cells.Width; column++)
            {
                Span<float> histogram = target[cells.X + column, cells.Y + (y / points)];
                for (int end = x + points; x < end; x++)
                {
                    float position = values[x] * (Bins - 1);
                    int bin = Math.Clamp((int)position, 0, Bins - 2);
                    float upper = (position - bin) * counted[x];
                    histogram[bin] += counted[x] - upper;
                    histogram[bin + 1] += upper;
                }
            }
        }
    }

    /// <summary>Blurs along one axis, on which the source has a margin and neighbouring cells lie <paramref name="distance"/> floats apart.</summary>
    [MethodImpl(Hot)]
    private void Blur(TableGrid source, TableGrid target, int distance)
    {
        int length = target.Cells.Width * Bins;
        for (int row = 0; row < target.Cells.Height; row++)
        {
            Span<Floats> sums = target.Tables.AsSpan(row * length, length).AsVectors();
            sums.Clear();
            for (int tap = 0; tap < geometry.Kernel.Length; tap++)
            {
                Span<Floats> values = source.Tables.AsSpan((row * source.Cells.Width * Bins) + (tap * distance), length).AsVectors();
                Floats weight = All(geometry.Kernel[tap]);
                for (int i = 0; i < sums.Length; i++)
                {
                    sums[i] += values[i] * weight;
                }
            }
        }
    }
}
