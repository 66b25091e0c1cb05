namespace Evenlight;

/// <summary>A picture that is nearly all smooth and blue is of sky or water. Nothing in it need be black, white or grey.</summary>
internal static class OpenSky
{
    /// <summary>Between these shares of the picture, such cells go from a background to its subject.</summary>
    private const double CoverFrom = 0.43;
    private const double CoverTo = 0.9;

    /// <summary>Between these leads of blue over red and green, as shares of itself, a cell goes from grey to blue.</summary>
    private const double BlueFrom = 0.03;
    private const double BlueTo = 0.16;

    /// <summary>Sky runs to cyan, so green counts only this much against it.</summary>
    private const float GreenAgainstSky = 0.9f;

    /// <summary>A cell whose steps to two of its neighbours add up to this share of its blue has texture.</summary>
    private const double Textured = 0.06;

    /// <summary>Below this blue, steps of that share are only noise.</summary>
    private const float Noisy = 0.3f;

    /// <summary>From 0 to 1.</summary>
    [MethodImpl(Hot)]
    public static float Evidence(Thumbnail thumbnail)
    {
        (float sky, float counted) = (0, Tiny);
        for (int row = 1; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row), above = thumbnail.InnerRow(row - 1);
            for (int i = 1; i < cells.Length; i++)
            {
                Vector4 cell = cells[i];
                float lead = cell.Z - Math.Max(cell.X, GreenAgainstSky * cell.Y);
                counted += cell.W;
                if (lead > 0)
                {
                    float steps = Math.Abs(cell.Y - cells[i - 1].Y) + Math.Abs(cell.Y - above[i].Y);
                    sky += Shapes.Ramp(lead / cell.Z, BlueFrom, BlueTo) * (1 - Shapes.Ramp(steps / Math.Max(cell.Z, Noisy), 0, Textured));
                }
            }
        }

        return Shapes.Ramp(sky / counted, CoverFrom, CoverTo);
    }
}
