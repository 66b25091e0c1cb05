namespace Evenlight;

/// <summary>A face that fills a photo passes for a grey under warm light, and would be made one. But skin lacks more green than any lamp.</summary>
internal static class Skin
{
    /// <summary>The green that skin lacks, as a share of its warmth. Doubt begins this much short of that.</summary>
    private const double PinkPerWarmth = 0.175;
    private const double NearlyPink = 0.04;

    /// <summary>No skin has less warmth than this.</summary>
    private const double LeastWarmth = 0.15;

    /// <summary>Between these log-ratios of red over green, a dark photo's colour comes to be redder than lamplight alone.</summary>
    private const double LamplitFrom = 0.25;
    private const double LamplitTo = 0.45;

    /// <summary>Between these shares of its warmth, that lack of green comes to be a magenta light's.</summary>
    private const double MagentaFrom = 0.5;
    private const double MagentaTo = 0.7;

    /// <summary>Pale skin under white light.</summary>
    private static readonly Cast Pale = new(new(0, -0.22f, -0.35f));

    /// <summary>From 0 to 1: how far a light that the vote found is really a face.</summary>
    public static float Resembles(Chroma light) =>
        Shapes.Ramp(light.Warmth, 0, LeastWarmth) * Shapes.Ramp(-light.Tint - (PinkPerWarmth * light.Warmth), -NearlyPink, 0);

    /// <summary>If a dark photo could be of a face in lamplight, its bright things come out no greyer or greener than skin. A room keeps that as mood.</summary>
    public static Levels KeepWarm(Survey survey, Levels levels, float amount)
    {
        if (amount == 0)
        {
            return levels;
        }

        (Vector3 before, Vector3 after) = BrightMeans(survey.Areas, levels);
        var cast = Cast.Of(before);
        float redness = cast.Log.X - cast.Log.Y;
        amount *= Shapes.Ramp(redness, LamplitFrom, LamplitTo) * (1 - Shapes.Ramp(redness / Math.Max(cast.Warmth, Tiny), MagentaFrom, MagentaTo));
        Vector3 wanted = Colors.MixInStops(after, Vector3.Min(after, after.X * Colors.Exp(Pale.Log)), amount);
        wanted *= Luma.Of(after) / Luma.Of(wanted);
        return amount == 0 ? levels : levels.Lifted(Colors.Each(channel => Shapes.GainBetween(after[channel], wanted[channel])));
    }

    /// <summary>The mean colour before and after the levels, weighted by the square of luma.</summary>
    [MethodImpl(Hot)]
    private static (Vector3 Before, Vector3 After) BrightMeans(List<Area> areas, Levels levels)
    {
        (Vector3 before, Vector3 after, float total) = (default, default, 0);
        foreach ((Vector3 color, _, _) in areas)
        {
            float weight = Luma.Of(color) * Luma.Of(color);
            (before, after, total) = (before + (color * weight), after + (levels.Map(color) * weight), total + weight);
        }

        return total > 0 ? (before / total, after / total) : default;
    }
}
