namespace Evenlight;

/// <summary>
/// An edge-preserving filter, tabulated for each cell from the Gaussian-weighted histogram of its surroundings.
/// It is fed the lattice from the top down, and holds only the latest rows of tables.
/// </summary>
internal sealed class LocalFilter : IDisposable
{
    private const int Bins = FilterTables.Bins;

    private readonly FilterGeometry geometry;
    private readonly Plane plane;
    private readonly Tabulator tabulate;
    private readonly TableGrid grid;
    private int nextRow;

    private LocalFilter(FilterGeometry geometry, Rectangle cells, int heldRows, Plane plane, Tabulator tabulate)
    {
        (this.geometry, this.plane, this.tabulate, nextRow) = (geometry, plane, tabulate, cells.Y - geometry.Radius);
        heldRows = Math.Min(heldRows, cells.Height);

        // The tables are followed by one row of histograms, blurred across, for each tap of the kernel.
        grid = new(Scratch.Rent((heldRows + geometry.Kernel.Length) * cells.Width * Bins), cells, Bins) { HeldRows = heldRows };
    }

    private delegate void Tabulator(Span<float> histograms);

    /// <summary>The lattice points that <see cref="Add"/> takes next: one row of cells.</summary>
    public Rectangle NextPoints => geometry.PointsBehind(grid.Cells, nextRow);

    public static LocalFilter Excess(FilterGeometry geometry, Rectangle cells, int heldRows) => new(geometry, cells, heldRows, Plane.Luma, FilterTables.Excess);

    public static LocalFilter Bilateral(FilterGeometry geometry, Rectangle cells, int heldRows, Plane plane) =>
        new(geometry, cells, heldRows, plane, histograms => FilterTables.Bilateral(histograms, geometry.Step));

    /// <summary>Whether a row of cells above the given one has no tables yet.</summary>
    public bool LacksRowsAbove(int row) => nextRow - geometry.Radius < Math.Min(row, grid.Cells.Bottom);

    /// <summary>Takes in <see cref="NextPoints"/>, which complete the tables of the row one radius higher.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public void Add(Patch lattice)
    {
        Span<float> gathered = stackalloc float[(grid.Cells.Width + (2 * geometry.Radius)) * Bins];
        Gather(lattice, NextPoints, gathered);
        for (int tap = 0; tap < geometry.Kernel.Length; tap++)
        {
            Accumulate(gathered[(tap * Bins)..], tap, BlurredRow(nextRow));
        }

        int row = nextRow++ - geometry.Radius;
        if (row >= grid.Cells.Y)
        {
            for (int tap = 0; tap < geometry.Kernel.Length; tap++)
            {
                Accumulate(BlurredRow(row - geometry.Radius + tap), tap, grid.Row(row));
            }

            tabulate(grid.Row(row));
        }
    }

    /// <summary>Replaces the centre values of a run, whose points are <paramref name="step"/> pixels apart, by the tables' values.</summary>
    public void Map(Span<Floats> values, int x, int y, int step)
    {
        var axis = Axis.Centered(geometry.CellSize / step);
        grid.Map(values, x, y, axis, axis);
    }

    public void Dispose() => Scratch.Return(grid.Tables);

    private Span<float> BlurredRow(int row)
    {
        int length = grid.Cells.Width * Bins;
        return grid.Tables.AsSpan((grid.HeldRows + ((row - grid.Cells.Y + geometry.Radius) % geometry.Kernel.Length)) * length, length);
    }

    /// <summary>Counts the histograms of a row of cells.</summary>
    [MethodImpl(Hot)]
    private void Gather(Patch lattice, Rectangle area, Span<float> histograms)
    {
        (int columns, int points) = (histograms.Length / Bins, geometry.PointsPerCell);
        histograms.Clear();
        for (int y = area.Y; y < area.Bottom; y++)
        {
            Span<float> values = lattice.Row(plane, area.X, y, area.Width).AsFloats();
            Span<float> counted = lattice.Row(Plane.Counted, area.X, y, area.Width).AsFloats();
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

    /// <summary>Adds one tap of the blur to the target. The first tap replaces what was there.</summary>
    [MethodImpl(Hot)]
    private void Accumulate(Span<float> source, int tap, Span<float> target)
    {
        Span<Floats> values = source[..target.Length].AsVectors(), sums = target.AsVectors();
        Floats weight = All(geometry.Kernel[tap]);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = tap == 0 ? values[i] * weight : sums[i] + (values[i] * weight);
        }
    }
}
