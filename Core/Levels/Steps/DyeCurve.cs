namespace Evenlight;

/// <summary>
/// A dye loses the same share of its density in every tone. So the greys of a faded slide run straight from black
/// to white in stops, and not in levels: setting both ends leaves the mid-tones tinted.
/// </summary>
internal static class DyeCurve
{
    /// <summary>Middle grey lies this share of the way from black to white, in stops.</summary>
    private const float MiddleGray = 0.55f;

    /// <summary>The darkest thing may have had that tint itself, so only this share of the bend is undone.</summary>
    private const float Undone = 0.7f;

    /// <summary>That thing is often reddish, as hair and soil are, which hides part of a green bend. So this share is added where magenta is lost.</summary>
    private const float HiddenGreen = 0.5f;

    /// <summary>The black point of a red slide takes too much red if the darkest thing was red itself. Up to this log-ratio is given back.</summary>
    private const float RedGivenBack = 0.04f;

    /// <summary>Even the dye that lasts best has faded, so all mid-tones are lowered by this factor too.</summary>
    private const float LastingDye = 0.93f;

    /// <summary>Lowers the mid-tones of the faded channels to those of the one that has faded least.</summary>
    public static Levels Straighten(Survey survey, Levels levels, float amount)
    {
        if (amount == 0)
        {
            return levels;
        }

        Vector3 gray = levels.Map(Colors.MixInStops(survey.Ends.ShadowColor, levels.InputFor(Vector3.One), MiddleGray));
        Vector3 bend = (Cast.OfMidtone(gray).Within(Cast.Widest) * Undone).Log;
        bend.Y += HiddenGreen * survey.Age.Bleached * Math.Max(bend.Y - bend.X, 0);
        var mean = Cast.OfMidtone(survey.AreaColors.Mean(levels.Map));

        // Too much red looks old, but too little looks ill. So red falls no further than where the picture's mean has as much green.
        bend.X = Math.Min(bend.X, bend.Y + Math.Max(mean.Redness, -RedGivenBack * survey.Age.Reddened));
        Vector3 gains = new Cast(bend * amount).Gains;
        return levels.Lifted(gains / gains.Highest() * float.Lerp(1, LastingDye, amount));
    }
}
