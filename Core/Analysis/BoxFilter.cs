namespace Evenlight;

/// <summary>Shrinks a picture by exact means. A colour on the edge between two boxes is shared between them, so the means hardly depend on the picture's size.</summary>
internal static class BoxFilter
{
    /// <summary>The rows that one row of boxes touches.</summary>
    public static (int Start, int End) Rows(int boxRow, int boxRows, int rows) =>
        ((int)((long)boxRow * rows / boxRows), (int)((((boxRow + 1L) * rows) + boxRows - 1) / boxRows));

    /// <summary>The share of one such row that lies in the boxes.</summary>
    public static float Share(int row, int boxRow, int boxRows, int rows) =>
        (float)(Math.Min((row + 1L) * boxRows, (boxRow + 1L) * rows) - Math.Max((long)row * boxRows, (long)boxRow * rows)) / boxRows;

    /// <summary>Adds part of a row to a row of as many boxes or fewer. W is each colour's weight, by which the rest is multiplied already.</summary>
    /// <param name="run">The colours.</param>
    /// <param name="start">The column of the first.</param>
    /// <param name="columns">The length of the whole row.</param>
    /// <param name="boxes">The sums so far.</param>
    [MethodImpl(Hot)]
    public static void Add(ReadOnlySpan<Vector4> run, int start, int columns, Span<Vector4> boxes)
    {
        // In these units a colour is as wide as there are boxes, and a box as there are columns.
        (int box, int filled) = ((int)((long)start * boxes.Length / columns), (int)((long)start * boxes.Length % columns));
        foreach (Vector4 color in run)
        {
            boxes[box] += color * Math.Min(boxes.Length, columns - filled);
            filled += boxes.Length;
            if (filled >= columns && ++box < boxes.Length)
            {
                filled -= columns;
                boxes[box] += color * filled;
            }
        }
    }

    /// <summary>Turns sums into means with a W of 1. A box without weight stays 0.</summary>
    [MethodImpl(Hot)]
    public static void Average(Span<Vector4> boxes)
    {
        foreach (ref Vector4 box in boxes)
        {
            box = box.W > 0 ? box / box.W : default;
        }
    }
}
