namespace Evenlight;

/// <summary>A picture that is nearly all smooth and blue is of sky or water. Nothing in it need be black, white or grey.</summary>
internal static class OpenSky
{
    /// <summary>Between these shares of the picture, such patches go from a background to its subject.</summary>
    private const double CoverFrom = 0.43;
    private const double CoverTo = 0.9;

    /// <summary>Between these leads of blue over red and green, as shares of itself, a patch goes from grey to blue.</summary>
    private const double BlueFrom = 0.03;
    private const double BlueTo = 0.16;

    /// <summary>Sky runs to cyan, so green counts only this much against it.</summary>
    private const float GreenAgainstSky = 0.9f;

    /// <summary>A patch that stands out from its neighbours by this share of its blue has texture. An even gradient has none.</summary>
    private const double Textured = 0.1;

    /// <summary>Below this blue, that share is only noise.</summary>
    private const float Noisy = 0.3f;

    /// <summary>The patches along a side of a square picture. Finer ones would hold grain, which JPEG and resizing remove.</summary>
    private const double Patches = 67;

    /// <summary>From 0 to 1.</summary>
    [MethodImpl(Hot)]
    public static float Evidence(Thumbnail thumbnail)
    {
        int size = Math.Max((int)Math.Round(Math.Sqrt(thumbnail.Columns * thumbnail.Rows) / Patches), 1);
        int across = thumbnail.InnerRow(0).Length / size;
        (Vector4[] above, Vector4[] patches, Vector4[] below) = (new Vector4[across], new Vector4[across], new Vector4[across]);
        (float sky, float counted) = (0, Tiny);
        for (int row = 0; row < thumbnail.InnerRows / size; row++)
        {
            (above, patches, below) = (patches, below, above);
            CellMeans.OfPatches(thumbnail, row, size, below);
            for (int i = 1; row >= 2 && i < across - 1; i++)
            {
                Vector4 patch = patches[i];
                float texture = Math.Abs(patches[i - 1].Y + patches[i + 1].Y - (2 * patch.Y)) + Math.Abs(above[i].Y + below[i].Y - (2 * patch.Y));
                sky += Blueness(patch) * (1 - Shapes.Ramp(texture / Math.Max(patch.Z, Noisy), 0, Textured));
                counted += patch.W;
            }
        }

        return Shapes.Ramp(sky / counted, CoverFrom, CoverTo);
    }

    [MethodImpl(Inline)]
    private static float Blueness(Vector4 color) => Shapes.Ramp((color.Z - Math.Max(color.X, GreenAgainstSky * color.Y)) / (color.Z + Tiny), BlueFrom, BlueTo);
}
