namespace Evenlight;

/// <summary>A picture that is nearly all smooth and blue is of sky or water. Nothing in it need be black, white or grey.</summary>
internal static class OpenSky
{
    /// <summary>Between these shares of the picture's light, such areas go from a background to its subject. A silhouette counts for little.</summary>
    private const double CoverFrom = 0.52;
    private const double CoverTo = 0.86;

    /// <summary>Between these leads of blue over red and green, as shares of itself, an area goes from grey to blue.</summary>
    private const double BlueFrom = 0.03;
    private const double BlueTo = 0.16;

    /// <summary>Sky runs to cyan, so green counts only this much against it.</summary>
    private const float GreenAgainstSky = 0.9f;

    /// <summary>An area whose texture is this share of its blue is not smooth.</summary>
    private const double Textured = 0.15;

    /// <summary>Below this blue, that share is only noise.</summary>
    private const float Noisy = 0.2f;

    /// <summary>The share of a stretch that such a picture still gets. More would show its 8 bits as bands.</summary>
    private const float KeptStretch = 0.15f;

    /// <summary>The share to apply of a stretch that a narrow histogram asks for.</summary>
    public static float Tolerance(Statistics statistics) =>
        float.Lerp(1, KeptStretch, statistics.Remember(nameof(OpenSky), () => Evidence(Share(Area.AllOf(statistics)))));

    /// <summary>From 0 to 1, given that <see cref="Share"/>.</summary>
    public static float Evidence(float share) => Shapes.Ramp(share, CoverFrom, CoverTo);

    /// <summary>The share of the picture's light that is smooth and blue.</summary>
    [MethodImpl(Hot)]
    public static float Share(List<Area> areas)
    {
        (float sky, float light) = (0, Tiny);
        foreach (Area area in areas)
        {
            sky += area.Color.Highest() * Blueness(area.Color) * Smoothness(area);
            light += area.Color.Highest();
        }

        return sky / light;
    }

    /// <summary>1 for an area that is as smooth as sky, and 0 for part of a thing.</summary>
    [MethodImpl(Inline)]
    public static float Smoothness(Area area) => 1 - Shapes.Ramp(area.Texture / Math.Max(area.Color.Z, Noisy), 0, Textured);

    /// <summary>1 for a colour of sky or water, and 0 for grey and all others.</summary>
    [MethodImpl(Inline)]
    public static float Blueness(Vector3 color) => Shapes.Ramp((color.Z - Math.Max(color.X, GreenAgainstSky * color.Y)) / (color.Z + Tiny), BlueFrom, BlueTo);

    /// <summary>The same for a deeper blue only, which sets in between these leads over red, as shares of itself.</summary>
    [MethodImpl(Inline)]
    public static float DeepBlueness(Vector3 color, double from, double to) => Blueness(color) * Shapes.Ramp((color.Z - color.X) / (color.Z + Tiny), from, to);
}
