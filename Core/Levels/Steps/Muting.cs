namespace Evenlight;

/// <summary>Takes out false colour that a change of exposure brings, and that no curve per channel can tell from a real one. Luma and hue stay.</summary>
/// <param name="AtBlack">The share of chroma that is kept at black.</param>
/// <param name="Rise">What that share gains by the square of a pixel's highest channel. It never exceeds 1.</param>
internal sealed record Muting(float AtBlack, float Rise) : IStage
{
    /// <summary>The most by which the chroma of the deepest shadows may grow.</summary>
    private const float MostChromaGain = 2;

    /// <summary>A colour is believed from about 25 levels of 255 on. Clean shadows are far deeper than that, and lower the bar to this multiple of theirs.</summary>
    private const float BelievedFrom = 0.1f;
    private const float AboveShade = 4;

    /// <summary>If the sensor has lost green, no colour is believed in full, and the bar lies this far out, beyond white.</summary>
    private const float BelievedWithoutGreen = 1.4f;

    /// <summary>The share of chroma that a colour with a burnt channel loses, if its photo is darkened in full.</summary>
    private const float LostInDarkening = 0.2f;

    public static Muting None { get; } = new(AtBlack: 1, Rise: 0);

    public bool IsIdentity => AtBlack == 1 && Rise == 0;

    /// <summary>Near black a channel holds mostly noise and offset, which this amount of the levels would turn neon.</summary>
    public static Muting OfShadows(Levels levels, Survey survey, float amount)
    {
        float atBlack = float.Lerp(1, Math.Min(MostChromaGain / levels.SlopeAtBlack.Highest(), 1), amount);
        float believed = Math.Min(BelievedFrom, AboveShade * survey.Shade.Highest());
        float lifted = float.Lerp(believed, levels.Map(levels.Black + new Vector3(believed)).Highest(), amount);
        lifted = float.Lerp(lifted, BelievedWithoutGreen, WeakestChannel.LostGreen(survey));
        return new(atBlack, (1 - atBlack) / ((lifted * lifted) + Tiny));
    }

    /// <summary>A burnt channel stays at white while the others come down, which would turn skin ruddy and a pale wall yellow.</summary>
    public static Muting OfDarkened(Levels levels, float amount) => new(AtBlack: 1, Rise: -LostInDarkening * levels.Darkening * amount);

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        Span<Floats> reds = planes.Red, greens = planes.Green[..reds.Length], blues = planes.Blue[..reds.Length];
        (Floats mutedAtBlack, Floats rise) = (All(1 - AtBlack), All(Rise));
        for (int i = 0; i < reds.Length; i++)
        {
            (Floats red, Floats green, Floats blue) = (reds[i], greens[i], blues[i]);
            (Floats luma, Floats highest) = (Luma.Of(red, green, blue), Max(red, Max(green, blue)));
            Floats muted = Max(mutedAtBlack - (highest * highest * rise), Floats.Zero);
            (reds[i], greens[i], blues[i]) = (Lerp(red, luma, muted), Lerp(green, luma, muted), Lerp(blue, luma, muted));
        }
    }
}
