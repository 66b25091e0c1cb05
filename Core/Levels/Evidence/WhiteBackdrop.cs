namespace Evenlight;

/// <summary>
/// A subject on plain white, as in a catalogue or on snow. The backdrop shows that white is right, and the subject alone
/// need hold nothing black or grey.
/// </summary>
internal static class WhiteBackdrop
{
    /// <summary>Between these tones of its weakest channel, an area goes from pale to white.</summary>
    private const double WhiteFrom = 0.8;
    private const double WhiteTo = 0.9;

    /// <summary>An area with this much texture is not plain.</summary>
    private const double Textured = 0.03;

    /// <summary>Between these shares of the picture, such areas go from a burnt sky or window to its backdrop.</summary>
    private const double CoverFrom = 0.2;
    private const double CoverTo = 0.45;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(List<Area> areas, Thumbnail thumbnail) => Math.Max(Expanse(areas), Surround.OfWhite(thumbnail));

    [MethodImpl(Hot)]
    private static float Expanse(List<Area> areas)
    {
        float plain = 0;
        foreach (Area area in areas)
        {
            plain += Shapes.Ramp(area.Color.Lowest(), WhiteFrom, WhiteTo) * (1 - Shapes.Ramp(area.Texture, 0, Textured));
        }

        return Shapes.Ramp(plain / Math.Max(areas.Count, 1), CoverFrom, CoverTo);
    }
}
