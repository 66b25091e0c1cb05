namespace Evenlight;

/// <summary>Means over a thumbnail's cells. Each cell is first cut to the given white, against specks.</summary>
internal static class CellMeans
{
    /// <summary>Writes the mean colours of one row of boxes, in a grid of so many rows over the cells inside the border.</summary>
    [MethodImpl(Hot)]
    public static void OfBoxes(Thumbnail thumbnail, Vector3 white, int row, int rows, Span<Vector4> storage, Span<Vector4> boxes)
    {
        var ceiling = new Vector4(white, 1);
        Span<Vector4> columns = storage[..thumbnail.InnerRow(0).Length];
        columns.Clear();
        (int top, int bottom) = BoxFilter.Rows(row, rows, thumbnail.InnerRows);
        for (int y = top; y < bottom; y++)
        {
            float share = BoxFilter.Share(y, row, rows, thumbnail.InnerRows);
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(y);
            for (int i = 0; i < cells.Length; i++)
            {
                columns[i] += Vector4.Min(cells[i], ceiling) * share;
            }
        }

        boxes.Clear();
        BoxFilter.Add(columns, 0, columns.Length, boxes);
        BoxFilter.Average(boxes);
    }

    /// <summary>The mean luma weighted by edges, and the grain of the cells no brighter than <paramref name="median"/>.</summary>
    [MethodImpl(Hot)]
    public static (float DetailLuma, float Grain) OfEdges(Thumbnail thumbnail, Vector3 white, float median)
    {
        (Vector2 detail, Vector2 grain, Vector4 ceiling) = (default, default, new(white, 1));
        var above = new Vector4[thumbnail.Columns];
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            (Vector4 left, float leftLuma) = (default, 0);
            for (int i = 0; i < cells.Length; i++)
            {
                Vector4 cell = Vector4.Min(cells[i], ceiling);
                float luma = Luma.Of(cell.Rgb());
                float edge = (Math.Abs(cell.Y - left.Y) * left.W) + (Math.Abs(cell.Y - above[i].Y) * above[i].W);
                detail += new Vector2(luma, 1) * (edge * cell.W);
                grain += luma <= median && leftLuma <= median ? new Vector2(Math.Abs(luma - leftLuma), 1) * (cell.W * left.W) : default;
                (left, above[i], leftLuma) = (cell, cell, luma);
            }
        }

        // Noise covers about twice the mean difference between neighbours.
        return (detail.X / Math.Max(detail.Y, Tiny), 2 * grain.X / Math.Max(grain.Y, 1));
    }
}
