namespace Evenlight;

/// <summary>Signs of how light a scene is by itself, which hold at any exposure. Each runs from 0 to 1.</summary>
internal static class SceneKey
{
    /// <summary>The brightest share of the picture, and the part of that which may be glints.</summary>
    private const double BrightShare = 0.1;
    private const double GlintShare = 0.005;

    /// <summary>Between these ratios of its lowest luma to its highest, that share comes to be one expanse.</summary>
    private const double ExpanseFrom = 0.76;
    private const double ExpanseTo = 0.95;

    /// <summary>Between these log-ratios, an expanse comes to be a petal or a lawn, which more light would turn neon.</summary>
    private const double VividFrom = 0.2;
    private const double VividTo = 0.6;

    /// <summary>Between these degrees of greenness, the mean colour comes to be that of leaves.</summary>
    private const double LeavesFrom = 0.08;
    private const double LeavesTo = 0.2;

    /// <summary>Whether the brightest thing is wide, even and pale, as a sky or a wall is. That belongs nearer white than a face does.</summary>
    public static float High(Survey survey, Levels levels) =>
        Shapes.Ramp(survey.Lumas.SoftQuantile(1 - BrightShare) / (survey.Lumas.Quantile(1 - GlintShare) + Tiny), ExpanseFrom, ExpanseTo)
        * (1 - Shapes.Ramp(Cast.OfDark(levels.Map(survey.Cells.ReachedBy(BrightShare))).Width, VividFrom, VividTo));

    /// <summary>Whether the picture is still green after its white point. Leaves reflect little, and shade each other.</summary>
    public static float Leafy(Survey survey, Levels levels) => Shapes.Ramp(Cast.OfDark(levels.Map(survey.AreaColors.Mean())).Greenness, LeavesFrom, LeavesTo);
}
