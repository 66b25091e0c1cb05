namespace Evenlight;

/// <summary>What lies around the brightest things. A cast tints that as well, and a coloured subject does not.</summary>
internal static class Ground
{
    /// <summary>Between these shares of the picture, grey comes to be more than chance: a cast turns a few things grey too.</summary>
    private const double GrayFrom = 0.15;
    private const double GrayTo = 0.3;

    /// <summary>A grey has less saturation than this, and less than this share of what the cast would give it. With half as much it is certain.</summary>
    private const float MostSaturation = 0.12f;
    private const float MostOfCast = 0.6f;

    /// <summary>A cool cast leaves fur, wood and stone nearly grey, so against one the limit is lower.</summary>
    private const float MostSaturationIfCool = 0.09f;
    private const double Cool = 0.2;

    /// <summary>Between these shares of a magenta cast's tint, a thing comes to show it. Skin has about the first by itself.</summary>
    private const double TintedFrom = 0.2;
    private const double TintedTo = 0.45;

    /// <summary>Few lights are magenta, and many flowers and clothes. So it is enough that this much of the picture lacks the tint, whatever its colours.</summary>
    private const double UntintedFrom = 0.3;
    private const double UntintedTo = 0.5;

    /// <summary>A cast turns magenta as its green goes from this far above the lesser of red and blue to as far below.</summary>
    private const double Magenta = 0.05;

    /// <summary>Between these tones, an area's colour comes to be more than noise.</summary>
    private const double LitFrom = 0.03;
    private const double LitTo = 0.09;

    /// <summary>From 0 to 1: how clearly much of the picture is grey already, which it would not be under this cast.</summary>
    [MethodImpl(Hot)]
    public static float IsGray(List<Area> areas, Cast cast)
    {
        float most = float.Lerp(MostSaturation, MostSaturationIfCool, Shapes.Ramp(-cast.Warmth, 0, Cool));
        (float saturation, float count) = (Math.Min(MostOfCast * cast.Width, most) + Tiny, 0);
        foreach ((Vector3 color, _, _) in areas)
        {
            count += Legible(color) * (1 - Shapes.Ramp(color.Spread() / (color.Highest() + Tiny), saturation / 2, saturation));
        }

        return Shapes.Ramp(count / Math.Max(areas.Count, 1), GrayFrom, GrayTo);
    }

    /// <summary>From 0 to 1: how clearly this cast is magenta, and much of the picture is not.</summary>
    [MethodImpl(Hot)]
    public static float LacksMagenta(List<Area> areas, Cast cast)
    {
        float magenta = Shapes.Ramp(Math.Min(cast.Log.X, cast.Log.Z) - cast.Log.Y, -Magenta, Magenta);
        if (magenta == 0)
        {
            return 0;
        }

        (float tint, float count) = (Math.Min(cast.Tint, -Tiny), 0);
        foreach ((Vector3 color, _, _) in areas)
        {
            count += Legible(color) * (1 - Shapes.Ramp(Cast.Of(color).Tint / tint, TintedFrom, TintedTo));
        }

        return magenta * Shapes.Ramp(count / Math.Max(areas.Count, 1), UntintedFrom, UntintedTo);
    }

    [MethodImpl(Inline)]
    private static float Legible(Vector3 color) => Shapes.Ramp(Luma.Of(color), LitFrom, LitTo) * Survey.Unclipped(color);
}
