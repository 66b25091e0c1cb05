namespace Evenlight;

/// <summary>How far estimates of a cast are followed.</summary>
/// <param name="Trust">From 0, which keeps every cast, to 1, which follows the evidence.</param>
/// <param name="Insistence">From 0 to 1, which makes the white point and the mean colour grey whatever the evidence.</param>
internal readonly record struct CastRemoval(float Trust, float Insistence)
{
    /// <summary>The trust in estimates from the mid-tones, which give way to grey world as the insistence grows.</summary>
    public float OfMidtones => Trust * (1 - Insistence);

    /// <param name="setting">The user's, from 0 to 2.</param>
    /// <param name="doubt">From 0 to 1, for a picture that need hold nothing grey.</param>
    public static CastRemoval Of(float setting, float doubt) => new(Math.Min(setting, 1) * (1 - doubt), Math.Max(setting - 1, 0));

    /// <summary>The black points for a photo's black. As far as its tint is to stay, they are all equal.</summary>
    public Vector3 OfBlack(Vector3 black) => Colors.Mix(new(black.Lowest()), black, Trust);

    /// <summary>The share to remove of a cast in the white point.</summary>
    public float OfWhite(float evidence) => float.Lerp(evidence * Trust, 1, Insistence);
}
