namespace Evenlight;

/// <summary>A faded photo's tint is only estimated, and a little too much green makes a face look ill. So a face has a say in it.</summary>
internal static class SallowSkin
{
    /// <summary>A typical face lacks this share as much green as blue. One that lacks less goes this share of the way there.</summary>
    private const float TypicalPinkness = 0.76f;
    private const float Say = 0.5f;

    /// <summary>From this share of the middle of the picture up to all of it, the colour of skin comes to be a face.</summary>
    private const double CoverFrom = 0.3;

    /// <summary>Colours are judged with this share of their green, so that sallow skin is known as skin.</summary>
    private const float JudgedGreen = 0.93f;

    /// <summary>Lowers the mid-tones of green, if these levels leave a face sallow.</summary>
    /// <param name="areas">The photo.</param>
    /// <param name="levels">Its balance so far.</param>
    /// <param name="amount">From 0 to 1.</param>
    [MethodImpl(Hot)]
    public static Levels Mend(List<Area> areas, Levels levels, float amount)
    {
        (Vector4 sum, float middle) = (new(0, 0, 0, Tiny), Tiny);
        foreach (Area area in areas)
        {
            Vector3 color = levels.Map(area.Color);
            sum += new Vector4(color, 1) * (Skin.Likeness(color with { Y = color.Y * JudgedGreen }) * area.Centrality);
            middle += area.Centrality;
        }

        Vector3 skin = sum.Rgb() / sum.W;
        float excess = (skin.Y - float.Lerp(skin.X, skin.Z, TypicalPinkness)) * Say * amount * Shapes.Ramp(sum.W / middle, CoverFrom, 1);
        return excess > 0 ? levels.Lifted(Cast.Of(new(1, (float)Shapes.GainBetween(skin.Y - excess, skin.Y), 1)).BalancedGains) : levels;
    }
}
