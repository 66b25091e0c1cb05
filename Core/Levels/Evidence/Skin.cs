namespace Evenlight;

/// <summary>A face that fills a photo passes for a grey under warm light, and would be made one. But skin lacks more green than any lamp.</summary>
internal static class Skin
{
    /// <summary>The green that skin lacks, as a share of its warmth. Doubt begins this much short of that.</summary>
    private const double PinkPerWarmth = 0.132;
    private const double NearlyPink = 0.035;

    /// <summary>From this tone of its weakest channel an area comes to be burnt white. Between these shares of the very middle, such areas come to be more than a shine.</summary>
    private const double BurningFrom = 0.85;
    private const double BurntFaceFrom = 0.02;
    private const double BurntFaceTo = 0.08;

    /// <summary>Between these log-ratios of red over green, a photo's colour comes to be redder than its light or its dyes alone.</summary>
    private const double RedFrom = 0.17;
    private const double RedTo = 0.37;

    /// <summary>Between these shares of its warmth, that lack of green comes to be a magenta light's.</summary>
    private const double MagentaFrom = 0.9;
    private const double MagentaTo = 1.3;

    /// <summary>Between these deviations of its log-ratios, a picture comes to have more colours than a face.</summary>
    private const double VariedFrom = 0.08;
    private const double VariedTo = 0.42;

    /// <summary>Keeps those ratios steady near black.</summary>
    private const float Floor = 0.01f;

    /// <summary>Near white a small change takes a huge lift, which the darker things would get in full. So its channels differ by at most this log-ratio.</summary>
    private const float MostWarming = 0.5f;

    /// <summary>Pale skin under white light.</summary>
    private static readonly Cast Pale = new(new(0, -0.22f, -0.35f));

    /// <summary>From 0 to 1. Light or dark, nine faces in ten have 14% to 38% less green than red, and that is 55% to 105% of what they lack in blue. Sand has less.</summary>
    [MethodImpl(Inline)]
    public static float Likeness(Vector3 color)
    {
        float lack = color.X - color.Y, redness = lack / (color.X + Tiny), pinkness = lack / Math.Max(color.X - color.Z, Tiny);
        return Shapes.Ramp(color.X, 0.15, 0.3)
            * (Shapes.Ramp(redness, 0.06, 0.14) - Shapes.Ramp(redness, 0.38, 0.55))
            * (Shapes.Ramp(pinkness, 0.4, 0.55) - Shapes.Ramp(pinkness, 1.05, 1.5));
    }

    /// <summary>How much less green a colour has than skin of its warmth.</summary>
    public static double Pinkness(Chroma color) => -color.Tint - (PinkPerWarmth * color.Warmth);

    /// <summary>From 0 to 1: how far a light that the vote found is really a face. One that is burnt white in places has lost red in the rest, and so some of its pink.</summary>
    public static float Resembles(Chroma light, List<Area> areas)
    {
        float burnt = AreaStatistics.InTheMiddle(areas, [MethodImpl(Hot)] (area) => Shapes.Ramp(area.Color.Lowest(), BurningFrom, 1) * area.Centrality);
        float face = Shapes.Ramp(burnt, BurntFaceFrom, BurntFaceTo) * BurntFace.InTheMiddle(areas);
        return light.PlainlyWarm * Shapes.Ramp(Pinkness(light) + (NearlyPink * face), -NearlyPink, 0);
    }

    /// <summary>If a photo could be of a face, its bright things come out no greyer or greener than skin. A wall keeps that as the light's mood.</summary>
    /// <param name="survey">The photo.</param>
    /// <param name="levels">Its balance so far, and its exposure.</param>
    /// <param name="light">The cast that such a photo is expected to have.</param>
    /// <param name="amount">From 0 to 1.</param>
    /// <returns>The lift that this takes.</returns>
    public static Vector3 Warming(Survey survey, Levels levels, Cast light, float amount)
    {
        if (amount == 0)
        {
            return Vector3.One;
        }

        (Vector3 before, Vector3 after, float variety) = BrightColors(survey.Areas, levels);
        Cast cast = Cast.Of(before) - light;
        amount *= Shapes.Ramp(cast.Redness, RedFrom, RedTo)
            * (1 - Shapes.Ramp(cast.Redness / Math.Max(cast.Warmth, Tiny), MagentaFrom, MagentaTo))
            * (1 - Shapes.Ramp(variety, VariedFrom, VariedTo));
        if (amount == 0)
        {
            return Vector3.One;
        }

        Vector3 wanted = Colors.MixInStops(after, Vector3.Min(after, after.X * Colors.Exp(Pale.Log)), amount);
        wanted *= Luma.Of(after) / Luma.Of(wanted);
        var warming = Cast.Of(Colors.Each(channel => Shapes.GainBetween(after[channel], wanted[channel])));
        return Colors.Exp(warming.Within(MostWarming).Log);
    }

    /// <summary>The centre-weighted mean colour above the black points and after the levels, and the deviation of its log-ratios. Each area counts by the square of its luma.</summary>
    [MethodImpl(Hot)]
    private static (Vector3 Before, Vector3 After, float Variety) BrightColors(List<Area> areas, Levels levels)
    {
        (Vector3 before, Vector3 after, Vector2 ratios, float squares, float total) = (default, default, default, 0, Tiny * Tiny);
        foreach (Area area in areas)
        {
            Vector3 color = Vector3.Max(area.Color - levels.Black, Vector3.Zero), steady = color + new Vector3(Floor);
            (float weight, Vector2 ratio) = (Luma.Of(color) * Luma.Of(color) * area.Centrality, new(MathF.Log(steady.X / steady.Y), MathF.Log(steady.Y / steady.Z)));
            (before, after) = (before + (color * weight), after + (levels.Map(area.Color) * weight));
            (ratios, squares, total) = (ratios + (ratio * weight), squares + (ratio.LengthSquared() * weight), total + weight);
        }

        return (before / total, after / total, MathF.Sqrt(Math.Max((squares / total) - (ratios / total).LengthSquared(), 0)));
    }
}
