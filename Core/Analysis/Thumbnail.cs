namespace Evenlight;

/// <summary>
/// A small grid of cells over each frame. A cell is (red, green, blue, 1), or all 0 if none of its pixels counts.
/// </summary>
internal sealed class Thumbnail
{
    /// <summary>The share of each side that is left out of global statistics: frames and scanner edges lie there.</summary>
    private const double Border = 0.03;

    private readonly System.Drawing.RectangleF coverage;

    /// <param name="cells">The cells, row by row and frame after frame.</param>
    /// <param name="columns">The cells across a frame.</param>
    /// <param name="rows">The cells down a frame.</param>
    /// <param name="coverage">The part of a frame that the grid covers, in fractions of its size.</param>
    public Thumbnail(ArraySegment<Vector4> cells, int columns, int rows, System.Drawing.RectangleF coverage)
    {
        (Cells, Columns, Rows, this.coverage) = (cells, columns, rows, coverage);
        var whole = new Rectangle(0, 0, columns, rows);
        Inside = Rectangle.Inflate(whole, -(int)(columns * Border), -(int)(rows * Border));
        Counted = CountIn(whole);
        Inside = CountIn(Inside) * 2 < Counted ? whole : Inside;
    }

    public ArraySegment<Vector4> Cells { get; }

    public int Columns { get; }

    public int Rows { get; }

    public int Frames => Cells.Count / (Columns * Rows);

    public int Counted { get; }

    /// <summary>How many pixels each cell is the mean of.</summary>
    public required float PixelsPerCell { get; init; }

    /// <summary>The number of rows that <see cref="InnerRow"/> has, over all frames.</summary>
    public int InnerRows => Frames * Inside.Height;

    private Rectangle Inside { get; }

    /// <summary>A row of the cells inside the border.</summary>
    public ReadOnlySpan<Vector4> InnerRow(int row) =>
        Cells.AsSpan(((((row / Inside.Height) * Rows) + Inside.Y + (row % Inside.Height)) * Columns) + Inside.X, Inside.Width);

    /// <summary>The pixels that some cells cover, in a frame of the given size.</summary>
    public Rectangle PixelsOf(Rectangle cells, int width, int height)
    {
        return Rectangle.FromLTRB(Across(cells.Left), Down(cells.Top), Across(cells.Right), Down(cells.Bottom));

        int Across(int column) => Math.Min((int)Math.Round(width * (coverage.X + ((double)coverage.Width * column / Columns))), width);

        int Down(int row) => Math.Min((int)Math.Round(height * (coverage.Y + ((double)coverage.Height * row / Rows))), height);
    }

    /// <summary>One in every so many of the counted cells inside the border, at jittered intervals, cut to a ceiling.</summary>
    [MethodImpl(Hot)]
    public List<Vector3> Pick(double spacing, Vector3 ceiling)
    {
        List<Vector3> picked = new((int)(Counted / spacing) + 1);
        for (int row = 0, seen = 0, next = 0; row < InnerRows; row++)
        {
            foreach (Vector4 cell in InnerRow(row))
            {
                if (cell.W > 0 && seen++ >= next)
                {
                    picked.Add(Vector3.Min(cell.Rgb(), ceiling));
                    next = (int)((picked.Count + ScatteredRun.Jitter((uint)seen)) * spacing);
                }
            }
        }

        return picked;
    }

    /// <summary>Histograms of the cells inside the border.</summary>
    public Histogram[] Histograms(Tone tone)
    {
        double[][] counts = tone.NewCounts();
        for (int row = 0; row < InnerRows; row++)
        {
            Count(InnerRow(row), tone, counts);
        }

        return Array.ConvertAll(counts, channel => new Histogram(channel));
    }

    /// <summary>Histograms of each tile, row by row, optionally after a stage has changed the colours.</summary>
    public Histogram[][] TileHistograms(TileGrid grid, Tone tone, ToneStage? before = null)
    {
        double[][][] counts = [.. Enumerable.Range(0, grid.Count).Select(_ => tone.NewCounts())];
        foreach ((int tile, ArraySegment<Vector4> cells) in RunsIn(grid))
        {
            Count(cells, tone, counts[tile], before);
        }

        return Array.ConvertAll(counts, tile => Array.ConvertAll(tile, channel => new Histogram(channel)));
    }

    /// <summary>The sum of each tile's cells, row by row.</summary>
    [MethodImpl(Hot)]
    public Vector4[] SumsIn(TileGrid grid)
    {
        var sums = new Vector4[grid.Count];
        foreach ((int tile, ArraySegment<Vector4> cells) in RunsIn(grid))
        {
            foreach (Vector4 cell in cells.AsSpan())
            {
                sums[tile] += cell;
            }
        }

        return sums;
    }

    /// <summary>All cells, in runs that each lie in one tile.</summary>
    public IEnumerable<(int Tile, ArraySegment<Vector4> Cells)> RunsIn(TileGrid grid)
    {
        (int TileColumn, int Length)[] runs = [.. Enumerable.Range(0, Columns).GroupBy(TileColumn, (tileColumn, columns) => (tileColumn, columns.Count()))];
        for (int row = 0, start = 0; row < Cells.Count / Columns; row++)
        {
            int tileRow = TileAt(coverage.Y + (coverage.Height * ((row % Rows) + 0.5) / Rows));
            foreach ((int tileColumn, int length) in runs)
            {
                yield return ((tileRow * grid.Size) + tileColumn, Cells.Slice(start, length));
                start += length;
            }
        }

        int TileAt(double fraction) => Math.Min((int)(fraction * grid.Size), grid.Size - 1);

        int TileColumn(int column) => TileAt(coverage.X + (coverage.Width * (column + 0.5) / Columns));
    }

    /// <summary>Adds the tones of some cells to the counts, each with its W for a weight.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public static void Count(ReadOnlySpan<Vector4> cells, Tone tone, double[][] counts, ToneStage? before = null)
    {
        Span<Floats> storage = stackalloc Floats[ColorPlanes.RunStorage];
        for (; !cells.IsEmpty; cells = cells[Math.Min(cells.Length, ColorPlanes.RunLength)..])
        {
            var planes = new ColorPlanes(storage, Math.Min(cells.Length, ColorPlanes.RunLength));
            planes.Red[^1] = planes.Green[^1] = planes.Blue[^1] = default;
            Span<float> red = planes.Red.AsFloats();
            Span<float> green = planes.Green.AsFloats();
            Span<float> blue = planes.Blue.AsFloats();
            for (int i = 0; i < planes.Count; i++)
            {
                (red[i], green[i], blue[i]) = (cells[i].X, cells[i].Y, cells[i].Z);
            }

            before?.Process(planes);
            tone.Isolate(planes);
            for (int channel = 0; channel < counts.Length; channel++)
            {
                Span<float> tones = planes[channel].AsFloats();
                for (int i = 0; i < planes.Count; i++)
                {
                    Histogram.Add(counts[channel], tones[i], cells[i].W);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private int CountIn(Rectangle area)
    {
        int count = 0;
        for (int row = 0; row < Cells.Count / Columns; row++)
        {
            foreach (Vector4 cell in area.Contains(area.X, row % Rows) ? Cells.AsSpan((row * Columns) + area.X, area.Width) : default)
            {
                count += cell.W > 0 ? 1 : 0;
            }
        }

        return count;
    }
}
