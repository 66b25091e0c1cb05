namespace Evenlight;

/// <summary>
/// Blurs a thumbnail's cells by about one cell. JPEG smears colour and resizing dims glints at any finer scale,
/// so the extremes of a photo are steady only under this blur.
/// </summary>
/// <param name="thumbnail">The photo.</param>
/// <param name="black">Each cell is first raised to this, or the blur would spread a speck of dust over enough cells to count.</param>
/// <param name="white">And cut to this, against bright specks.</param>
internal sealed class CellBlur(Thumbnail thumbnail, Vector3 black, Vector3 white)
{
    /// <summary>The weight of the neighbour on each side, against 1 for the cell itself.</summary>
    private const float NeighborWeight = 0.4f;

    /// <summary>A picture with fewer pixels than this has wider cells, so it needs less blur to show things of the same size.</summary>
    private const float FineCells = 36_000;

    private readonly Vector4[] storage = new Vector4[thumbnail.Columns];

    public int Rows => thumbnail.InnerRows;

    /// <summary>Blurs one of the inner rows, which is valid until the next call. A cell that does not count stays 0.</summary>
    [MethodImpl(Hot)]
    public ReadOnlySpan<Vector4> Row(int row)
    {
        ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
        ReadOnlySpan<Vector4> above = thumbnail.InnerRow(Math.Max(row - 1, 0));
        ReadOnlySpan<Vector4> below = thumbnail.InnerRow(Math.Min(row + 1, Rows - 1));
        float fineness = Math.Min(thumbnail.Cells.Count / FineCells, 1), weight = NeighborWeight * fineness * fineness;
        Span<Vector4> blurred = storage.AsSpan(0, cells.Length);
        Vector4 floor = new(black, 1), ceiling = new(white, 1), left = Column(above[0], cells[0], below[0]), middle = left;
        for (int i = 0; i < cells.Length; i++)
        {
            Vector4 right = i + 1 < cells.Length ? Column(above[i + 1], cells[i + 1], below[i + 1]) : middle;
            Vector4 sum = Blend(left, middle, right);
            blurred[i] = cells[i].W > 0 ? sum / sum.W : default;
            (left, middle) = (middle, right);
        }

        return blurred;

        [MethodImpl(Inline)]
        Vector4 Column(Vector4 top, Vector4 cell, Vector4 bottom) => Blend(Cut(top), Cut(cell), Cut(bottom));

        [MethodImpl(Inline)]
        Vector4 Cut(Vector4 cell) => Vector4.Clamp(cell, floor * cell.W, ceiling);

        [MethodImpl(Inline)]
        Vector4 Blend(Vector4 before, Vector4 cell, Vector4 after) => cell + ((before + after) * weight);
    }
}
