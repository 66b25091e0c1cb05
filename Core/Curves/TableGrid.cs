namespace Evenlight;

/// <summary>The line that takes a pixel coordinate to cells, counted from the first cell's centre.</summary>
internal readonly record struct Axis(float Scale, float Offset)
{
    /// <summary>For cells of the given size, with pixels taken at their centres.</summary>
    public static Axis Centered(float cellSize) => new(1 / cellSize, (0.5f / cellSize) - 0.5f);

    public float At(int coordinate) => (coordinate * Scale) + Offset;
}

/// <summary>A table over tones for each cell of a grid, read by trilinear interpolation.</summary>
/// <param name="Tables">The tables, row by row.</param>
/// <param name="Cells">The cells that are present. Any part of a larger grid gives the same results as the whole.</param>
/// <param name="Points">The length of a table: a multiple of 16.</param>
internal sealed record TableGrid(float[] Tables, Rectangle Cells, int Points)
{
    /// <summary>The rows of cells that the tables hold at once. Later rows take the places of earlier ones.</summary>
    public int HeldRows { get; init; } = Cells.Height;

    public Span<float> Row(int row) => Tables.AsSpan(IndexOf(Cells.X, row), Cells.Width * Points);

    /// <summary>Replaces a run of tones, starting at (x, y), by what the tables hold for them.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public void Map(Span<Floats> tones, int x, int y, Axis horizontal, Axis vertical)
    {
        (float leftmost, float rightmost) = (Cells.X, Cells.Right - 1);
        int first = (int)MathF.Floor(Math.Clamp(horizontal.At(x), leftmost, rightmost));
        int last = (int)MathF.Floor(Math.Clamp(horizontal.At(x + (tones.Length * Floats.Count)), leftmost, rightmost)) + 1;

        // Blending the two rows of cells first halves the look-ups per pixel.
        Span<float> columns = stackalloc float[(last - first + 1) * Points];
        BlendRows(Math.Clamp(vertical.At(y), Cells.Y, Cells.Bottom - 1), first, columns);
        var table = new TableLookup(columns, Points);
        (Floats scale, Floats offset, Floats low, Floats high) = (All(horizontal.Scale), All(horizontal.Offset), All(leftmost), All(rightmost));
        (Floats firstColumn, Floats length, Ints next) = (All(first), All(Points), new Ints(Points));
        Ints coordinate = LaneIndices + new Ints(x);
        foreach (ref Floats tone in tones)
        {
            Floats across = Min(Max((Vector.ConvertToSingle(coordinate) * scale) + offset, low), high);
            Floats column = Vector.Floor(across);
            Ints index = table.Locate(tone, out Floats fraction) + Truncate((column - firstColumn) * length);
            tone = Lerp(table.Interpolate(index, fraction), table.Interpolate(index + next, fraction), across - column);
            coordinate += new Ints(Ints.Count);
        }
    }

    [MethodImpl(Hot)]
    private void BlendRows(float down, int firstColumn, Span<float> columns)
    {
        int row = (int)MathF.Floor(down);
        Floats amount = All(down - row);
        int present = Math.Min(columns.Length, (Cells.Right - firstColumn) * Points);
        Span<Floats> upper = Tables.AsSpan(IndexOf(firstColumn, row), present).AsVectors();
        Span<Floats> lower = Tables.AsSpan(IndexOf(firstColumn, Math.Min(row + 1, Cells.Bottom - 1)), present).AsVectors();
        Span<Floats> blended = columns[..present].AsVectors();
        for (int i = 0; i < blended.Length; i++)
        {
            blended[i] = Lerp(upper[i], lower[i], amount);
        }

        // A column past the last has no weight, but must hold numbers.
        columns[present..].Clear();
    }

    [MethodImpl(Inline)]
    private int IndexOf(int column, int row) => (((row - Cells.Y) % HeldRows * Cells.Width) + column - Cells.X) * Points;
}
