namespace Evenlight;

/// <summary>A curve for each tile of a grid, blended bilinearly between the tiles' centres.</summary>
internal sealed class TileCurves : IToneMap
{
    public const int Points = 256;

    private readonly TileGrid grid;
    private readonly TableGrid tables;

    /// <param name="grid">The tiles.</param>
    /// <param name="curves">Their curves, row by row.</param>
    public TileCurves(TileGrid grid, IEnumerable<ToneCurve> curves)
    {
        this.grid = grid;
        tables = new(new float[grid.Count * Points], new(0, 0, grid.Size, grid.Size), Points);
        IsIdentity = true;
        int at = 0;
        foreach (ToneCurve curve in curves)
        {
            IsIdentity &= ((IToneMap)curve).IsIdentity;
            for (int level = 0; level < Points; level++)
            {
                tables.Tables[at++] = (float)curve.Map(level / (Points - 1.0));
            }
        }
    }

    public bool IsIdentity { get; }

    public void Map(Span<Floats> tones, RunPosition position) =>
        tables.Map(tones, position.X, position.Y, grid.AxisOver(position.ImageWidth), grid.AxisOver(position.ImageHeight));
}
