namespace Evenlight;

/// <summary>The colour of an underexposed photo, whose weakest channel may hold little but the sensor's noise.</summary>
internal sealed class DarkBalance
{
    /// <summary>Faces, wood and lamplight make the mean colour of many good photos odd. Between these degrees it goes from the scene's own to a cast.</summary>
    private const double OddFrom = 0.3;
    private const double OddTo = 1.65;

    /// <summary>What the mean colour has beyond this many times the highlights' cast is the colour of an orange coat.</summary>
    private const float MostOverHighlights = 1.6f;

    /// <summary>
    /// A camera's curve eases off toward white, so bright lamps show little of a cast until that is undone.
    /// White counts as this far along the curve, or JPEG's last level would decide.
    /// </summary>
    private const float WhiteOnCurve = 0.9f;

    /// <summary>Between these log-ratios, the highlights come to be purer than any light leaves them, as petals are.</summary>
    private const double PureFrom = 1.9;
    private const double PureTo = 3.3;

    /// <summary>Between these degrees of greenness, the mean colour comes to be that of leaves.</summary>
    private const double LeavesFrom = -0.25;
    private const double LeavesTo = 0.3;

    /// <summary>A dark photo whose mean is this much cooler than grey was taken at dusk. Grey world would turn its sky teal.</summary>
    private const double Dusk = 0.5;

    /// <summary>How far grey world is followed at most. The rest stays as the mood of the light.</summary>
    private const float MostTrust = 0.8f;

    /// <summary>The share of a magenta tint that stays as well. Too little green looks warm, but too much looks ill.</summary>
    private const float KeptMagenta = 0.3f;

    /// <summary>Warm highlights lack at least this share as much green as blue. With less, they look lemon or lime.</summary>
    private const float LeastRedOfWarmth = 0.45f;

    /// <summary>The share of the shade's tint that is taken for the sensor's floor.</summary>
    private const float FloorInShade = 0.6f;

    private readonly Survey survey;
    private readonly float trust;

    /// <param name="survey">The photo.</param>
    /// <param name="levels">Its black and white points, and its exposure.</param>
    /// <param name="world">The cast that grey world finds after them.</param>
    /// <param name="weight">From 0 to 1: how far the evidence is followed.</param>
    public DarkBalance(Survey survey, Levels levels, Cast world, float weight)
    {
        // The evidence is in the whole cast, with the part that the white point has taken.
        (Cast taken, Cast highlights) = (Cast.Of(Vector3.One / levels.Gain), Cast.OfDark(survey.Ends.HighlightColor));
        Cast whole = (world + taken).Within(Cast.OfMidtone((survey.Ends.HighlightColor * WhiteOnCurve) + new Vector3(Cast.Floor)).KeepingYellow(Cast.OwnYellow) * MostOverHighlights);
        this.survey = survey;
        trust = weight * MostTrust * Shapes.Ramp(whole.Oddness, OddFrom, OddTo)
            * (1 - Shapes.Ramp(highlights.Width, PureFrom, PureTo))
            * (1 - Shapes.Ramp(whole.Greenness, LeavesFrom, LeavesTo))
            * (1 - Shapes.Ramp(-whole.Warmth, 0, Dusk));
        Cast trusted = (whole - taken).KeepingMagenta(KeptMagenta) * (trust * WeakestChannel.Signal(survey.AreaColors));
        Removable = SparingHighlights(trusted.Within(Cast.Widest), levels);
    }

    /// <summary>The part of the mid-tones' cast that is the light's, and safe to remove.</summary>
    public Cast Removable { get; }

    /// <summary>A starved channel's gain would tint the sensor's floor, so its black point rises to take the excess.</summary>
    public Levels WithNeutralFloor(Levels levels, Vector3 gains) => levels.Graying(survey.Shade, gains, FloorInShade * trust);

    /// <summary>Where no blue is left to raise, a grey mean turns all that is yellower than it green. So red stays as far as the highlights need it.</summary>
    private Cast SparingHighlights(Cast cast, Levels levels)
    {
        var left = Cast.OfMidtone(levels.Lifted(cast.BalancedGains).Map(survey.Ends.HighlightColor));
        float missing = (LeastRedOfWarmth * Math.Max(left.Warmth, 0)) - left.Redness;
        return cast - new Cast(Vector3.UnitX * Math.Max(Math.Min(missing, cast.Redness), 0));
    }
}
