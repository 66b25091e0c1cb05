namespace Evenlight;

/// <summary>
/// What a picture is set in: a print's paper, a slide's mount, a scanner's lid or a video's bars. Its white or black
/// would hide that the picture lacks them.
/// </summary>
/// <param name="Inside">The picture's pixels.</param>
/// <param name="Color">That of its widest side.</param>
/// <param name="Presence">From 0 for a thin frame, which must decide nothing, to 1.</param>
internal readonly record struct Mount(Rectangle Inside, Vector3 Color, float Presence)
{
    /// <summary>With fewer cells along a side, a straight edge cannot be told from another.</summary>
    private const int FewestCells = 48;

    /// <summary>A picture fills at least this share, or this between two bars. A smaller rectangle is a thing before a backdrop.</summary>
    private const double Filled = 0.45;
    private const double FilledBetweenBars = 0.28;

    /// <summary>So is a plain or a vivid one, such as a towel. A picture's luma deviates by more than these shares of its mean and of that mean's chroma.</summary>
    private const float DeviationPerLuma = 0.05f;
    private const float DeviationPerChroma = 0.15f;

    /// <summary>If this share of the inside has the margins' colour too, they are a backdrop that shows between things, as between slats.</summary>
    private const float MostGaps = 0.25f;

    /// <summary>Any rectangle that fills this share is a picture, as too little is left for a backdrop.</summary>
    private const double FilledByAny = 0.78;

    /// <summary>A picture's corners are looked for this share of the way in, past the rounding of a slide's window.</summary>
    private const double CornerInset = 0.04;

    /// <summary>Between these shares of the image, a mount comes to be more than a thin frame.</summary>
    private const double ThinFrom = 0.12;
    private const double ThinTo = 0.18;

    /// <summary>The outermost mount in an image of the given size. A selection has none, nor have several frames, whose margins may differ.</summary>
    public static Mount? In(Thumbnail thumbnail, int width, int height)
    {
        (int columns, int rows) = (thumbnail.Columns, thumbnail.Rows);
        if (Math.Min(columns, rows) < FewestCells || thumbnail.Frames > 1 || thumbnail.Counted < thumbnail.Cells.Count)
        {
            return null;
        }

        ReadOnlySpan<Margin> sides =
        [
            Margin.Of(thumbnail.Cells, 0, along: (rows, columns), inward: (columns, 1)),
            Margin.Of(thumbnail.Cells, 0, along: (columns, 1), inward: (rows, columns)),
            Margin.Of(thumbnail.Cells, columns - 1, along: (rows, columns), inward: (columns, -1)),
            Margin.Of(thumbnail.Cells, (rows - 1) * columns, along: (columns, 1), inward: (rows, -columns)),
        ];
        (Margin left, Margin top, Margin right, Margin bottom) = (Paired(sides, 0), Paired(sides, 1), Paired(sides, 2), Paired(sides, 3));
        var cells = Rectangle.FromLTRB(left.Depth, top.Depth, columns - right.Depth, rows - bottom.Depth);
        double filled = (double)Math.Max(cells.Width, 0) * cells.Height / (columns * rows);
        bool betweenBars = cells.Width == columns || cells.Height == rows;
        if (filled == 1 || filled < (betweenBars ? FilledBetweenBars : Filled))
        {
            return null;
        }

        Margin widest = new[] { left, top, right, bottom }.MaxBy(margin => margin.Depth);
        if (!HasCorners(thumbnail, cells, widest) || (filled < FilledByAny && !IsPicture(thumbnail, cells, widest)))
        {
            return null;
        }

        Rectangle inside = thumbnail.PixelsOf(cells, width, height);
        return new(inside, widest.Color, Shapes.Ramp(1 - ((double)inside.Width * inside.Height / width / height), ThinFrom, ThinTo));
    }

    /// <summary>A margin counts only if another matches it. One alone is a sky over the sea, or a wall.</summary>
    private static Margin Paired(ReadOnlySpan<Margin> sides, int side)
    {
        Margin margin = sides[side];
        return margin.Matches(sides[(side + 1) % 4]) || margin.Matches(sides[(side + 2) % 4]) || margin.Matches(sides[(side + 3) % 4]) ? margin : default;
    }

    /// <summary>Two corners may hold a sky as white as the paper. If more have the margins' colour, that is the backdrop of a round thing.</summary>
    private static bool HasCorners(Thumbnail thumbnail, Rectangle cells, Margin around)
    {
        var inner = Rectangle.Inflate(cells, -(int)(cells.Width * CornerInset), -(int)(cells.Height * CornerInset));
        return Missing(inner.Left, inner.Top) + Missing(inner.Right - 1, inner.Top) + Missing(inner.Left, inner.Bottom - 1) + Missing(inner.Right - 1, inner.Bottom - 1) <= 2;

        int Missing(int column, int row) => around.Resembles(thumbnail.Cells[(row * thumbnail.Columns) + column].Rgb()) ? 1 : 0;
    }

    [MethodImpl(Hot)]
    private static bool IsPicture(Thumbnail thumbnail, Rectangle cells, Margin around)
    {
        (Vector4 sum, double squares, int gaps) = (default, 0, 0);
        for (int row = cells.Top; row < cells.Bottom; row++)
        {
            foreach (Vector4 cell in thumbnail.Cells.AsSpan((row * thumbnail.Columns) + cells.X, cells.Width))
            {
                (sum, squares) = (sum + cell, squares + (Luma.Of(cell.Rgb()) * Luma.Of(cell.Rgb())));
                gaps += around.Resembles(cell.Rgb()) ? 1 : 0;
            }
        }

        Vector3 mean = sum.Rgb() / sum.W;
        float luma = Luma.Of(mean), least = (DeviationPerLuma * luma) + (DeviationPerChroma * mean.Spread());
        return gaps < MostGaps * sum.W && (squares / sum.W) - (luma * luma) > least * least;
    }
}
