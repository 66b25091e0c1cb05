namespace Evenlight;

/// <summary>A plain strip along one side of a picture that ends in a straight edge. Unlike a <see cref="PlainBorder"/>, it may have grain and lie askew.</summary>
/// <param name="Color">Its median.</param>
/// <param name="Depth">Its width in cells, or 0 if there is none.</param>
internal readonly record struct Margin(Vector3 Color, int Depth)
{
    /// <summary>The lines of cells that are followed inward from the side.</summary>
    private const int Probes = 48;

    /// <summary>They start this share of the way in, past a scanner's edge.</summary>
    private const double Inset = 0.015;

    /// <summary>A margin varies by this tone, by this share of its own for stains, and by this multiple of its median grain.</summary>
    private const float Noise = 0.006f;
    private const float Stains = 0.03f;
    private const float PerGrain = 3;

    /// <summary>More than this is the texture of a table or a wall, and does not count as grain.</summary>
    private const float MostGrain = 0.004f;

    /// <summary>At an edge the colour changes by all that within this many cells each way. In a sky's gradient it does not.</summary>
    private const int EdgeWidth = 2;

    /// <summary>Of the probes that meet anything, this share meet the edge. The rest may run into a sky as white as the paper, or shade as black as the bars.</summary>
    private const double OnEdge = 0.5;

    /// <param name="cells">A frame's cells.</param>
    /// <param name="corner">The index of a cell at one end of the side.</param>
    /// <param name="along">The cells along the side, and the step in the index from each to the next.</param>
    /// <param name="inward">The same from the side to the opposite one.</param>
    [MethodImpl(Hot)]
    public static Margin Of(ReadOnlySpan<Vector4> cells, int corner, (int Count, int Step) along, (int Count, int Step) inward)
    {
        int inset = (int)(inward.Count * Inset);
        Span<Vector3> outer = stackalloc Vector3[Probes];
        for (int probe = 0; probe < Probes; probe++)
        {
            outer[probe] = cells[IndexOf(probe, inset)].Rgb();
        }

        (Vector3 color, float grain) = MedianAndGrain(outer);
        float tolerance = ToleranceOf(color) + (PerGrain * Math.Min(grain, MostGrain));
        Span<Vector2> edges = stackalloc Vector2[Probes];
        (int met, int found) = (0, 0);
        for (int probe = 0; probe < Probes; probe++)
        {
            int depth = inset, end = inward.Count - EdgeWidth;
            while (depth < end && Distance(cells[IndexOf(probe, depth)].Rgb(), color) <= tolerance)
            {
                depth++;
            }

            met += depth < end ? 1 : 0;
            if (depth >= inset + EdgeWidth && depth < end && Distance(cells[IndexOf(probe, depth + EdgeWidth)].Rgb(), cells[IndexOf(probe, depth - EdgeWidth)].Rgb()) > tolerance)
            {
                edges[found++] = new(PlaceOf(probe), depth);
            }
        }

        return new(color, StraightEdge.DepthOf(edges[..found], enough: OnEdge * met));

        int PlaceOf(int probe) => ((2 * probe) + 1) * along.Count / (2 * Probes);

        int IndexOf(int probe, int depth) => corner + (PlaceOf(probe) * along.Step) + (depth * inward.Step);
    }

    /// <summary>Whether both are there, and of one paper or one black.</summary>
    public bool Matches(Margin other) => Depth > 0 && other.Depth > 0 && Distance(Color, other.Color) <= ToleranceOf(Color) + ToleranceOf(other.Color);

    /// <summary>Whether a cell has this margin's colour.</summary>
    [MethodImpl(Inline)]
    public bool Resembles(Vector3 cell) => Distance(cell, Color) <= ToleranceOf(Color);

    private static float ToleranceOf(Vector3 color) => Noise + (Stains * color.Highest());

    [MethodImpl(Inline)]
    private static float Distance(Vector3 a, Vector3 b) => Vector3.Abs(a - b).Highest();

    private static (Vector3 Color, float Grain) MedianAndGrain(Span<Vector3> colors)
    {
        colors.Sort(static (a, b) => Luma.Of(a).CompareTo(Luma.Of(b)));
        Vector3 median = colors[Probes / 2];
        return (median, Luma.Of(colors[3 * Probes / 4] - colors[Probes / 4]) / 2);
    }
}
