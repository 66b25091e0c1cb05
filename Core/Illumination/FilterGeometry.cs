namespace Evenlight;

/// <summary>
/// The coarse grid on which both filters work. A cell is about one spread wide and is sampled on a lattice of at most
/// nine points a side, so the cost does not grow with the spread. Cells are counted from the image's corner, so
/// any block gives the same values as the whole.
/// </summary>
internal sealed class FilterGeometry
{
    private const int LeastPointsPerCell = 5;

    /// <summary>Wider strips waste less on margins, but memory grows with their cells.</summary>
    private const int StripCells = 28;

    /// <summary>With its margin, a tile's planes fit the second-level cache. The tables behind it are held at once, so it is few cells tall.</summary>
    private const int TileWidth = 256;
    private const int TallestTile = 100;
    private const int TileCells = 12;

    public FilterGeometry(float spread)
    {
        Spread = Math.Max(spread, 2);
        Step = Math.Max(1, (int)(Spread / LeastPointsPerCell));
        PointsPerCell = (int)(Spread / Step);

        // Gathering into cells and interpolating between them blur too, by 1/12 and 1/6 of a cell squared.
        double variance = Math.Pow(Spread / CellSize, 2) - 0.25;
        Radius = (int)Math.Ceiling(3 * Math.Sqrt(variance));
        Kernel = [.. Enumerable.Range(-Radius, (2 * Radius) + 1).Select(distance => (float)Math.Exp(-0.5 * distance * distance / variance))];
    }

    /// <summary>The standard deviation of eq. 7, in pixels.</summary>
    public float Spread { get; }

    /// <summary>The pixels between lattice points.</summary>
    public int Step { get; }

    public int PointsPerCell { get; }

    public int CellSize => Step * PointsPerCell;

    /// <summary>The radius of the blur, in cells.</summary>
    public int Radius { get; }

    public float[] Kernel { get; }

    /// <summary>How far from a pixel its result may depend on others: two filters, one after the other.</summary>
    public int Reach => ((2 * Radius) + 4) * CellSize;

    public int StripWidth => StripCells * CellSize;

    public int TileHeight => Math.Min(TallestTile, TileCells * CellSize);

    public static IEnumerable<Rectangle> Split(Rectangle area, int width, int height)
    {
        for (int y = area.Y; y < area.Bottom; y += height)
        {
            for (int x = area.X; x < area.Right; x += width)
            {
                yield return Rectangle.Intersect(new(x, y, width, height), area);
            }
        }
    }

    /// <summary>The length of equal parts of at most the given one. A sliver would be nearly all margin.</summary>
    public static int Evenly(int length, int most) => ((length - 1) / (((length - 1) / most) + 1)) + 1;

    public IEnumerable<Rectangle> Blocks(Rectangle area, int tallest) => Split(area, Evenly(area.Width, StripWidth), Evenly(area.Height, tallest));

    /// <summary>The tiles of a block, from the top down.</summary>
    public IEnumerable<Rectangle> Tiles(Rectangle block) => Split(block, Evenly(block.Width, TileWidth), Evenly(block.Height, TileHeight));

    /// <summary>The cells between which the pixels of an area are interpolated.</summary>
    public Rectangle CellsAround(Rectangle area) =>
        Rectangle.FromLTRB((area.X / CellSize) - 1, (area.Y / CellSize) - 1, ((area.Right - 1) / CellSize) + 2, ((area.Bottom - 1) / CellSize) + 2);

    /// <summary>The most rows of cells that lie around so many rows of pixels.</summary>
    public int RowsAround(int height) => (height / CellSize) + 4;

    /// <summary>The lattice points in one row of cells that the blur gathers into the given cells.</summary>
    public Rectangle PointsBehind(Rectangle cells, int row) =>
        new((cells.X - Radius) * PointsPerCell, row * PointsPerCell, (cells.Width + (2 * Radius)) * PointsPerCell, PointsPerCell);
}
