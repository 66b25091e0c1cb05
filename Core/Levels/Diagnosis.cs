namespace Evenlight;

/// <summary>How clearly a photo shows each fault, from 0 to 1. Corrections go only as far as this evidence.</summary>
/// <param name="Veil">Fading, haze or green water.</param>
/// <param name="Dimness">A low mean, by fault or by intent.</param>
/// <param name="Darkness">Underexposure.</param>
/// <param name="Unlit">Underexposure that leaves nothing bright, not even a lamp or a window.</param>
/// <param name="Backdrop">A black background behind a lit subject.</param>
/// <param name="Emptiness">A backdrop that holds nothing but noise, as opposed to shadows with things in them.</param>
internal readonly record struct Diagnosis(float Veil, float Dimness, float Darkness, float Unlit, float Backdrop, float Emptiness)
{
    /// <summary>The mean luma below which a photo is certainly dark, and above which it is not.</summary>
    private const double DarkFrom = 0.19;
    private const double DarkTo = 0.33;

    /// <summary>Underexposure crushes the shadows. If the darkest tenth is this open, the photo is low-key by choice.</summary>
    private const double OpenShadowsFrom = 0.015;
    private const double OpenShadowsTo = 0.11;

    /// <summary>But a low-key photo has something lit. Between these peaks of its strongest channel, that begins to show.</summary>
    private const double UnlitFrom = 0.3;
    private const double UnlitTo = 0.65;

    /// <summary>If the brightest 5% are this bright, something was exposed for, and the dark is its background.</summary>
    private const double LitSubjectFrom = 0.4;
    private const double LitSubjectTo = 0.75;
    private const double LitSubjectWeight = 0.75;

    /// <summary>A blue or red subject is well lit at a low luma, so its strongest channel has this much say. Luma counts as at least this share of it.</summary>
    private const double ChannelInLitSubject = 0.5;

    /// <summary>If the detail is this many times brighter than the median, the median is a black backdrop or the night sky.</summary>
    private const double BackdropFrom = 1.8;
    private const double BackdropTo = 2.8;

    /// <summary>Between these spreads of its liveliest channel, from the darkest tenth to past the median and less the grain, a backdrop goes from empty to furnished.</summary>
    private const double FurnishedFrom = 0.002;
    private const double FurnishedTo = 0.012;

    public static Diagnosis Of(Survey survey)
    {
        Histogram lumas = survey.Lumas;
        float dimness = 1 - Shapes.Ramp(lumas.Mean, DarkFrom, DarkTo);
        double strongest = survey.Channels.Max(channel => channel.Quantile(0.95));
        double brightest = double.Lerp(Math.Max(lumas.Quantile(0.95), ChannelInLitSubject * strongest), strongest, ChannelInLitSubject);
        double crushed = dimness
            * (1 - Shapes.Ramp(lumas.MeanOfDarkest(0.1), OpenShadowsFrom, OpenShadowsTo))
            * (1 - (LitSubjectWeight * Shapes.Ramp(brightest, LitSubjectFrom, LitSubjectTo)));
        float unlit = dimness * (1 - Shapes.Ramp(survey.Ends.Peak, UnlitFrom, UnlitTo));
        float backdrop = Shapes.Ramp((survey.DetailLuma + 0.02) / (lumas.Quantile(0.5) + 0.02), BackdropFrom, BackdropTo);
        double spread = survey.Channels.Max(channel => channel.Quantile(0.55) - channel.Quantile(0.1));
        float emptiness = backdrop * (1 - Shapes.Ramp(spread - survey.Grain, FurnishedFrom, FurnishedTo));

        // A veil cannot leave the shadows crushed.
        float veil = Math.Max(Evenlight.Veil.Evidence(survey) * (1 - survey.Sky), survey.Water) * (1 - (float)crushed);
        return new(veil, dimness, (float)double.Lerp(crushed, 1, unlit), unlit, backdrop, emptiness);
    }
}
