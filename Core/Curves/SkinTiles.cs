namespace Evenlight;

/// <summary>The local contrast that brings out rock or leaves makes a face old and blotchy, and its highlights grey.</summary>
internal static class SkinTiles
{
    /// <summary>The share of its effect that a tile of skin is spared.</summary>
    private const float Spared = 0.65f;

    /// <summary>Between these shares of a tile, things of that colour come to be a face, with its eyes and hair.</summary>
    private const double FaceFrom = 0.2;
    private const double FaceTo = 0.55;

    /// <summary>Between these shares of the whole picture, they come to be a canyon, a wooden floor or a cast.</summary>
    private const double SceneFrom = 0.55;
    private const double SceneTo = 0.85;

    /// <summary>A share needs fewer cells than a histogram: one in this many.</summary>
    private const int Spacing = 4;

    /// <summary>The share of the effect that each tile gets, row by row.</summary>
    /// <param name="sample">The photo.</param>
    /// <param name="grid">The tiles.</param>
    /// <param name="levels">Its balance and exposure, if they are mended first.</param>
    public static float[] Effects(Thumbnail sample, TileGrid grid, Levels? levels = null)
    {
        var counts = new Vector2[grid.Count];
        foreach ((int tile, ArraySegment<Vector4> cells) in sample.RunsIn(grid))
        {
            counts[tile] += Count(cells, levels);
        }

        float spared = Spared * (1 - Shapes.Ramp(Share(counts.Aggregate(Vector2.Add)), SceneFrom, SceneTo));
        return Array.ConvertAll(counts, count => 1 - (spared * Shapes.Ramp(Share(count), FaceFrom, FaceTo)));
    }

    private static float Share(Vector2 count) => count.X / (count.Y + Tiny);

    /// <summary>How many of the cells could be skin, and how many there are.</summary>
    [MethodImpl(Hot)]
    private static Vector2 Count(ReadOnlySpan<Vector4> cells, Levels? levels)
    {
        Vector2 count = default;
        for (int i = 0; i < cells.Length; i += Spacing)
        {
            Vector3 color = levels?.Map(cells[i].Rgb()) ?? cells[i].Rgb();
            count += new Vector2(color.X > color.Y ? Skin.Likeness(color) : 0, 1) * cells[i].W;
        }

        return count;
    }
}
