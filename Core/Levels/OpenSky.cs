namespace Evenlight;

/// <summary>A picture that is nearly all smooth and blue is of sky or water. Nothing in it need be black, white or grey.</summary>
internal static class OpenSky
{
    /// <summary>Between these shares of the picture, such areas go from a background to its subject.</summary>
    private const double CoverFrom = 0.43;
    private const double CoverTo = 0.9;

    /// <summary>Between these leads of blue over red and green, as shares of itself, an area goes from grey to blue.</summary>
    private const double BlueFrom = 0.03;
    private const double BlueTo = 0.16;

    /// <summary>Sky runs to cyan, so green counts only this much against it.</summary>
    private const float GreenAgainstSky = 0.9f;

    /// <summary>An area whose texture is this share of its blue is not smooth.</summary>
    private const double Textured = 0.15;

    /// <summary>Below this blue, that share is only noise.</summary>
    private const float Noisy = 0.2f;

    /// <summary>From 0 to 1.</summary>
    [MethodImpl(Hot)]
    public static float Evidence(List<Area> areas)
    {
        float sky = 0;
        foreach ((Vector3 color, float texture, _) in areas)
        {
            float blueness = Shapes.Ramp((color.Z - Math.Max(color.X, GreenAgainstSky * color.Y)) / (color.Z + Tiny), BlueFrom, BlueTo);
            sky += blueness * (1 - Shapes.Ramp(texture / Math.Max(color.Z, Noisy), 0, Textured));
        }

        return Shapes.Ramp(sky / Math.Max(areas.Count, 1), CoverFrom, CoverTo);
    }
}
