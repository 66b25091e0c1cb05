namespace Evenlight;

/// <summary>Summaries of a picture's areas.</summary>
internal static class AreaStatistics
{
    /// <summary>An area is at the edge of the frame below this centrality, and shows its colour from this luma on.</summary>
    private const double Edge = 0.1;
    private const double Lit = 0.1;

    /// <summary>The centre-weighted mean of a reading, or the fallback in a picture that is too small for areas.</summary>
    [MethodImpl(Hot)]
    public static float InTheMiddle(List<Area> areas, Func<Area, float> read, float fallback = 0)
    {
        Vector2 sum = new Vector2(fallback, 1) * Tiny;
        foreach (Area area in areas)
        {
            sum += new Vector2(read(area), 1) * area.Centrality;
        }

        return sum.X / sum.Y;
    }

    /// <summary>The mean of a reading of colour over the edges of the frame, or 0 if they are black.</summary>
    public static float AtTheEdges(List<Area> areas, Func<Area, float> read) => AtTheEdges(areas, [MethodImpl(Hot)] (area) => new Vector2(read(area), 0)).X;

    /// <summary>The same for two readings at once.</summary>
    [MethodImpl(Hot)]
    public static Vector2 AtTheEdges(List<Area> areas, Func<Area, Vector2> read)
    {
        Vector3 sum = new(0, 0, Tiny);
        foreach (Area area in areas)
        {
            float weight = (1 - Shapes.Ramp(area.Centrality, 0, Edge)) * Shapes.Ramp(Luma.Of(area.Color), 0, Lit);
            if (weight > 0)
            {
                sum += new Vector3(read(area), 1) * weight;
            }
        }

        return new(sum.X / sum.Z, sum.Y / sum.Z);
    }

    [MethodImpl(Hot)]
    public static float TextureOverDeviation(List<Area> areas)
    {
        (double sum, double squares, double texture) = (0, 0, 0);
        foreach (Area area in areas)
        {
            (sum, squares, texture) = (sum + area.Color.Y, squares + ((double)area.Color.Y * area.Color.Y), texture + area.Texture);
        }

        return (float)((texture + Tiny) / (Math.Sqrt(Math.Max((areas.Count * squares) - (sum * sum), 0)) + (Tiny * Tiny)));
    }

    [MethodImpl(Hot)]
    public static double CorrelationOfRedAndBlue(List<Area> areas)
    {
        (double red, double blue, double reds, double blues, double both) = (0, 0, 0, 0, 0);
        foreach (Area area in areas)
        {
            (double r, double b) = (area.Color.X, area.Color.Z);
            (red, blue, reds, blues, both) = (red + r, blue + b, reds + (r * r), blues + (b * b), both + (r * b));
        }

        int count = areas.Count;
        double spreads = ((count * reds) - (red * red)) * ((count * blues) - (blue * blue));
        return spreads > Tiny ? ((count * both) - (red * blue)) / Math.Sqrt(spreads) : 1;
    }
}
