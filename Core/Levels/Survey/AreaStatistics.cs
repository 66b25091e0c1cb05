namespace Evenlight;

/// <summary>How a picture's areas vary, whatever its contrast and exposure.</summary>
internal static class AreaStatistics
{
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
