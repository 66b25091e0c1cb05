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
        int rowLength = cells.Width * Bins;
        int rows = cells.Height + (2 * geometry.Radius);
        int gatheredLength = (cells.Width + (2 * geometry.Radius)) * Bins;
        grid = new(ArrayPool<float>.Shared.Rent((rows * rowLength) + gatheredLength), cells, Bins);
        Span<float> gathered = grid.Tables.AsSpan(rows * rowLength, gatheredLength);
        for (int row = 0; row < rows; row++)
        {
            Gather(lattice, plane, cells.X - geometry.Radius, cells.Y - geometry.Radius + row, gathered);
            Blur(gathered, Bins, grid.Tables.AsSpan(row * rowLength, rowLength));
        }

        // A row's blur reads only that row and later ones, so it can take the row's place.
        for (int row = 0; row < cells.Height; row++)
        {
            Blur(grid.Tables.AsSpan(row * rowLength), rowLength, grid.Tables.AsSpan(row * rowLength, rowLength));
        }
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

    /// <summary>Counts the histograms of a row of cells.</summary>
    [MethodImpl(Hot)]
    private void Gather(Patch lattice, Plane plane, int firstColumn, int row, Span<float> histograms)
    {
        (int columns, int points) = (histograms.Length / Bins, geometry.PointsPerCell);
        histograms.Clear();
        for (int y = row * points; y < (row + 1) * points; y++)
        {
            Span<float> values = lattice.Row(plane, firstColumn * points, y, columns * points).AsFloats();
            Span<float> counted = lattice.Row(Plane.Counted, firstColumn * points, y, columns * points).AsFloats();
            for (int column = 0, x = 0; column < columns; column++)
            {
                Span<float> histogram = histograms.Slice(column * Bins, Bins);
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
    private void Blur(Span<float> source, int distance, Span<float> target)
    {
        Span<Floats> sums = target.AsVectors();
        for (int tap = 0; tap < geometry.Kernel.Length; tap++)
        {
            Span<Floats> values = source.Slice(tap * distance, target.Length).AsVectors();
            Floats weight = All(geometry.Kernel[tap]);
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] = tap == 0 ? values[i] * weight : sums[i] + (values[i] * weight);
            }
        }
    }
}
