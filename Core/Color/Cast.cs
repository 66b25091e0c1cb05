namespace Evenlight;

/// <summary>A colour cast, as the logarithm of each channel's response. Only the differences between channels matter.</summary>
internal readonly record struct Cast(Vector3 Log)
{
    /// <summary>The widest log-ratio between channels that one automatic step removes; more would only colour the noise.</summary>
    public const float Widest = 2f;

    /// <summary>
    /// Lights run from warm to cool, but bright things from white to yellow. So green in the highlights is mostly
    /// their own yellow: this share of it.
    /// </summary>
    public const float OwnYellow = 0.66f;

    /// <summary>Steadies the ratios of a channel that holds only a few levels, which JPEG moves by half of one.</summary>
    public const float Floor = 0.01f;

    /// <summary>Warm light loses mostly blue, and a little green.</summary>
    private const float GreenShareOfWarmth = 0.22f;

    /// <summary>The warmth, as log(red / blue), that highlights of good photos show.</summary>
    private const float AcceptedWarmth = 0.4f;

    /// <summary>In a close-up the brightest thing is skin, which is pinker than warm light: it lacks up to this share of its warmth more in green.</summary>
    private const float PinkOfSkin = 0.7f;

    /// <summary>The eye forgives a warm or cool cast more readily than a green or magenta one.</summary>
    private const float TintWeight = 1.5f;

    /// <summary>Between these log-ratios, a colour stops looking like any light and is taken for the subject's own.</summary>
    private const double WidestLightFrom = 1.05;
    private const double WidestLightTo = 1.6;
    private const double StrongestTintFrom = 0.4;
    private const double StrongestTintTo = 0.7;

    /// <summary>Between these leads of green over both red and blue, a colour ceases to be cream under a warm or cool light.</summary>
    private const double GreenFrom = 0.05;
    private const double GreenTo = 0.2;

    /// <summary>Between these lacks of green, a colour comes to be redder than any lamp; between these leads of blue over green, magenta instead.</summary>
    private const double RedFrom = 0.24;
    private const double RedTo = 0.4;
    private const double MagentaFrom = 0.06;
    private const double MagentaTo = 0.18;

    /// <summary>A colour is fully magenta once its green falls this far below both red and blue.</summary>
    private const double FullyMagenta = 0.14;

    /// <summary>The log-ratio of red over blue at which a white is plainly warm.</summary>
    private const double WarmTo = 0.3;

    /// <summary>Between these log-ratios, a white comes to be a colour.</summary>
    private const double ColoredFrom = 0.1;
    private const double ColoredTo = 0.3;

    /// <summary>What each channel gains when a colour loses one unit of warmth.</summary>
    public static Vector3 Coolness => new(0, GreenShareOfWarmth, 1);

    /// <summary>The gains that remove the cast, the smallest being 1.</summary>
    public Vector3 Gains => Colors.Exp(Shortfalls);

    /// <summary>The gains that remove the cast and keep the brightness.</summary>
    public Vector3 BalancedGains => Colors.Exp(new Vector3(Luma.Of(Log)) - Log);

    /// <summary>1 if some light has this colour, 0 if it can only be a red door or a green leaf.</summary>
    public float Plausibility =>
        (1 - Shapes.Ramp(Width, WidestLightFrom, WidestLightTo))
        * (1 - Shapes.Ramp(Math.Abs(Tint), StrongestTintFrom, StrongestTintTo));

    /// <summary>The log-ratio between the strongest channel and the weakest.</summary>
    public float Width => Log.Spread();

    /// <summary>1 for a white or a grey, and 0 for any plain colour.</summary>
    public float Whiteness => 1 - Shapes.Ramp(Width, ColoredFrom, ColoredTo);

    /// <summary>The log-ratio of red over blue.</summary>
    public float Warmth => Log.X - Log.Z;

    /// <summary>The log-ratio of red over green.</summary>
    public float Redness => Log.X - Log.Y;

    /// <summary>The log-ratio of green over red and blue.</summary>
    public float Tint => Log.Y - ((Log.X + Log.Z) / 2);

    /// <summary>How much more green the cast has than a light of its warmth.</summary>
    public float Greenness => (Warmth * (Warmth > 0 ? GreenShareOfWarmth : 0.5f)) - Redness;

    /// <summary>1 for a white that is plainly warm, and 0 for a neutral or cool one.</summary>
    public float PlainlyWarm => Shapes.Ramp(Warmth, 0, WarmTo);

    /// <summary>1 for a green, and 0 for a yellow, a cyan or any other colour.</summary>
    public float PlainlyGreen => Shapes.Ramp(Log.Y - Math.Max(Log.X, Log.Z), GreenFrom, GreenTo);

    /// <summary>1 for a magenta, and 0 for a red, a blue or any other colour.</summary>
    public float PlainlyMagenta => Shapes.Ramp(Math.Min(Log.X, Log.Z) - Log.Y, 0, FullyMagenta);

    /// <summary>1 for a brick or coral red, and 0 for a lamp's orange, a magenta or any other colour.</summary>
    public float PlainlyRed => Shapes.Ramp(-Greenness, RedFrom, RedTo) * (1 - Shapes.Ramp(Log.Z - Log.Y, MagentaFrom, MagentaTo));

    /// <summary>How far the cast lies from the whites of good photos, which run from neutral to warm or pink.</summary>
    public float Oddness
    {
        get
        {
            float pink = PinkOfSkin * Math.Max(AcceptedWarmth - Math.Abs(Warmth - AcceptedWarmth), 0);
            return float.Hypot(Warmth - Math.Clamp(Warmth, 0, AcceptedWarmth), TintWeight * (Greenness - Math.Clamp(Greenness, -pink, 0)));
        }
    }

    /// <summary>The log-ratio of the strongest channel over each.</summary>
    private Vector3 Shortfalls => new Vector3(Log.Highest()) - Log;

    public static Cast operator *(Cast cast, float amount) => new(cast.Log * amount);

    public static Cast operator +(Cast first, Cast second) => new(first.Log + second.Log);

    public static Cast operator -(Cast first, Cast second) => new(first.Log - second.Log);

    public static Cast Of(Vector3 response) => new(Colors.Log(response));

    /// <summary>The cast of a colour that may lie near black.</summary>
    public static Cast OfDark(Vector3 color) => Of(color + new Vector3(Floor));

    /// <summary>The cast that <see cref="Shapes.Lift(double, double)"/> must undo to make a mid-tone grey.</summary>
    public static Cast OfMidtone(Vector3 color) => Of(Colors.Each(channel => Shapes.GainBetween(Luma.Of(color), color[channel])));

    /// <summary>How much of this cast another one shows: 1 for all of it, 0 or less for none.</summary>
    public float ShareSeenIn(Cast other) => Overlap(other) / (Overlap(this) + Tiny);

    /// <summary>1 for equal casts and -1 for opposite ones. If either is far fainter it is near 0, as a share would swing with that one's hue.</summary>
    public float Concord(Cast other) => 2 * Overlap(other) / (Overlap(this) + other.Overlap(other) + Tiny);

    /// <summary>What there is to remove if this share of a green tint is a yellow thing's lack of blue.</summary>
    /// <param name="share">From 0 to 1.</param>
    /// <param name="lamplight">From 0 to 1. A lamp lacks blue too, so under one only the green beyond its own counts.</param>
    public Cast KeepingYellow(float share, float lamplight = 0) => new(Log with { Z = Log.Z + (2 * Math.Max(float.Lerp(Tint, Greenness, lamplight), 0) * share) });

    /// <summary>What there is to remove if this share of a magenta tint may stay.</summary>
    public Cast KeepingMagenta(float share) => new(Log with { Y = Log.Y - (Math.Min(Tint, 0) * share) });

    /// <summary>Shrinks the cast until no two channels differ by more than the given log-ratio.</summary>
    public Cast Within(float limit) => this * Math.Min(1, limit / Math.Max(Width, Tiny));

    /// <summary>Raises each channel until it falls no shorter than in another cast.</summary>
    public Cast Within(Cast limit) => new(-Vector3.Min(Shortfalls, limit.Shortfalls));

    /// <summary>The covariance of both casts' channels.</summary>
    private float Overlap(Cast other) => ((Log - new Vector3(Log.Mean())) * (other.Log - new Vector3(other.Log.Mean()))).Mean();
}
