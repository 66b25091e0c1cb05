namespace Evenlight;

/// <summary>The sheen on leaves or green paint passes for grey under a fluorescent tube. But few of the things that tubes light are greener than that.</summary>
internal static class Greenery
{
    /// <summary>Between these leads over a light's tint, a thing comes to be green by itself.</summary>
    private const double GreenerFrom = 0.03;
    private const double GreenerTo = 0.15;

    /// <summary>Between these shares of the picture, such things go from a pot plant to its subject.</summary>
    private const double CoverFrom = 0.06;
    private const double CoverTo = 0.22;

    /// <summary>Even then a tube may light them, so a green light keeps up to this much belief.</summary>
    private const float MostAmongGreenery = 0.3f;

    /// <summary>The most that this light is believed, given the colours of the picture's areas. It is 1 unless both are green.</summary>
    public static float MostBelief(List<Vector3> areas, Chroma light)
    {
        float greener = light.Green == 0 ? 0 : areas.Average(color => Shapes.Ramp(Chroma.Of(color).Tint - light.Tint, GreenerFrom, GreenerTo));
        return float.Lerp(1, MostAmongGreenery, light.Green * Shapes.Ramp(greener, CoverFrom, CoverTo));
    }
}
