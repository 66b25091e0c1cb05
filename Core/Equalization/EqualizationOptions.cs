namespace Evenlight;

/// <summary>What an equalizer works on.</summary>
public enum ColorMode
{
    /// <summary>Luminance; as published, each channel.</summary>
    Automatic,

    /// <summary>Luminance, with hues kept.</summary>
    Luminance,

    /// <summary>Red, green and blue separately, as Pattalwar and Bhure do. This shifts colours.</summary>
    PerChannel,
}

/// <summary>What the three equalizers share.</summary>
public abstract record EqualizerOptions : EnhancementOptions
{
    private protected EqualizerOptions()
    {
    }

    /// <summary>Whether luminance or each channel is equalized.</summary>
    public ColorMode ColorMode { get; init => field = EqualizationMethods.ColorMode.Check(value); }

    internal Tone Tone => ColorMode == ColorMode.PerChannel || (ColorMode == ColorMode.Automatic && IsAsPublished) ? Tone.Channels : Tone.Luma;

    private protected Adjustment SolveGlobal(Statistics statistics, Func<Histogram, ToneCurve> published, Func<Histogram, Histogram, ToneCurve> refined)
    {
        ToneCurve[] curves = IsAsPublished
            ? Array.ConvertAll(statistics.Exact(Tone), histogram => published(histogram).Scaled(Strength))
            : [.. statistics.Sampled(Tone).Zip(Metering.OfSubject(statistics, Tone), (whole, subject) => Restrained(refined(subject, whole), whole, statistics))];
        float vividness = IsAsPublished || Tone == Tone.Channels ? 1 : Vividness.After(curves[0], statistics);
        return new(statistics, new ToneRenderer(new ToneStage(Tone, [.. curves]) { Vividness = vividness }));
    }

    /// <summary>Applies the strength, and spares a sky, vivid things and a black backdrop.</summary>
    private ToneCurve Restrained(ToneCurve curve, Histogram whole, Statistics statistics)
    {
        double share = whole.Evidence * OpenSky.Tolerance(statistics);
        share *= Tone == Tone.Luma ? Headroom.Tolerance(curve.Scaled(share), statistics.Thumbnail) : 1;
        return Backdrop.IfBlack(statistics).KeptBlackIn(curve.AtStrength(Strength * share));
    }
}

/// <summary>Histogram equalization. By default its slope is bounded; as published it matches OpenCV.</summary>
public sealed record EqualizationOptions : EqualizerOptions
{
    /// <summary>Plain equalization of each channel.</summary>
    public static EqualizationOptions AsPublished => new() { Formulas = Formulas.AsPublished };

    /// <inheritdoc/>
    public override Adjustment Solve(ImageAnalysis analysis, Execution? execution = null) =>
        Run(analysis, execution, statistics => SolveGlobal(statistics, Equalizer.Exact, (subject, _) => Tone == Tone.Luma ? Equalizer.KeepingExposure(subject) : Equalizer.Bounded(subject)));
}
