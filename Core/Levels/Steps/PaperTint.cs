namespace Evenlight;

/// <summary>The margin of a print was white, so its tint is that of age or of the scanner's lamp, and lies over the picture too.</summary>
internal static class PaperTint
{
    /// <summary>Between these lumas, a mount goes from a coloured mat to paper.</summary>
    private const double LightFrom = 0.55;
    private const double LightTo = 0.7;

    /// <summary>Between these log-ratios it comes to have a tint. A pure white may have been added later, and shows nothing.</summary>
    private const double TintedFrom = 0.02;
    private const double TintedTo = 0.08;

    /// <summary>Nothing in a print is brighter than its paper. If a channel of the highlights is, by this much, the mount is something else.</summary>
    private const double OutshoneFrom = 0.02;
    private const double OutshoneTo = 0.08;

    /// <summary>Between these shares of the paper's tint, the highlights come to show it too.</summary>
    private const double SharedFrom = 0.1;
    private const double SharedTo = 0.6;

    /// <summary>The part of that tint, above the given black, which a cast found in the picture leaves.</summary>
    public static Cast Beyond(Cast found, Survey survey, Vector3 black)
    {
        if (survey.Mount.Presence == 0)
        {
            return default;
        }

        var tint = Cast.Of(survey.Mount.Color - black);
        return tint * (Math.Max(1 - tint.ShareSeenIn(found), 0) * Evidence(survey.Mount, survey.Ends.HighlightColor));
    }

    /// <summary>From 0 to 1: how clearly the mount is the picture's own tinted paper.</summary>
    private static float Evidence(Mount mount, Vector3 highlights)
    {
        var tint = Cast.Of(mount.Color);
        return mount.Presence * tint.Plausibility
            * Shapes.Ramp(Luma.Of(mount.Color), LightFrom, LightTo)
            * Shapes.Ramp(tint.Width, TintedFrom, TintedTo)
            * (1 - Shapes.Ramp((highlights - mount.Color).Highest(), OutshoneFrom, OutshoneTo))
            * Shapes.Ramp(tint.ShareSeenIn(Cast.Of(highlights)), SharedFrom, SharedTo);
    }
}
