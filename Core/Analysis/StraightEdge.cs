namespace Evenlight;

/// <summary>Finds the line on which most of some points along a thumbnail's side lie. Those off it have no say.</summary>
internal static class StraightEdge
{
    /// <summary>The slope of a print that lies about 10 degrees askew.</summary>
    private const float Steepest = 0.18f;

    /// <summary>A point this many cells from the line is on it.</summary>
    private const float Near = 1.5f;

    /// <summary>This share of the line is cut off. The rest lies in the outer cells, which statistics leave out.</summary>
    private const float Cut = 0.9f;

    /// <summary>The depth in cells just past the line, or 0 if too few points are on one.</summary>
    /// <param name="points">Each has its place along the side, in rising order, and its depth.</param>
    /// <param name="enough">More than this many must be on the line.</param>
    [MethodImpl(Hot)]
    public static int DepthOf(ReadOnlySpan<Vector2> points, double enough)
    {
        Span<float> depths = stackalloc float[points.Length];
        (double most, int depth) = (enough, 0);
        for (int first = 0; first < points.Length - enough; first++)
        {
            for (int last = first + Math.Max((int)enough, 1); last < points.Length; last++)
            {
                float slope = (points[last].Y - points[first].Y) / (points[last].X - points[first].X);
                Span<float> onLine = Math.Abs(slope) <= Steepest ? DepthsOn(points[first], slope, points, depths) : [];
                if (onLine.Length > most)
                {
                    onLine.Sort();
                    (most, depth) = (onLine.Length, (int)onLine[(int)(Cut * onLine.Length)] + 1);
                }
            }
        }

        return depth;
    }

    [MethodImpl(Hot)]
    private static Span<float> DepthsOn(Vector2 start, float slope, ReadOnlySpan<Vector2> points, Span<float> storage)
    {
        int count = 0;
        foreach (Vector2 point in points)
        {
            storage[count] = point.Y;
            count += Math.Abs(point.Y - start.Y - (slope * (point.X - start.X))) <= Near ? 1 : 0;
        }

        return storage[..count];
    }
}
