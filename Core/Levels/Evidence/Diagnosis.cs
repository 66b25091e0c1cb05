namespace Evenlight;

/// <summary>How clearly a photo shows each fault, from 0 to 1. Corrections go only as far as this evidence.</summary>
/// <param name="Veil">Fading, haze or green water.</param>
/// <param name="Darkness">Underexposure.</param>
/// <param name="Dimness">Bright things that stay far below white. A stop or two of underexposure shows in this alone.</param>
/// <param name="Unlit">Underexposure that leaves nothing bright, not even a lamp or a window.</param>
/// <param name="Night">Darkness that is the scene's own.</param>
internal readonly record struct Diagnosis(float Veil, float Darkness, float Dimness, float Unlit, float Night)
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

    /// <summary>A lamp may set the peak, and a dark subject this brightest share. So the tone midway between them stands for a photo's top.</summary>
    private const double BrightShare = 0.08;

    /// <summary>Between these tops, a photo goes from plainly dim to plainly not.</summary>
    private const double DimFrom = 0.53;
    private const double DimTo = 0.86;

    public static Diagnosis Of(Survey survey)
    {
        Histogram lumas = survey.Lumas;
        float low = 1 - Shapes.Ramp(lumas.Mean, DarkFrom, DarkTo);
        double strongest = survey.Channels.Max(channel => channel.SoftQuantile(0.95));
        double brightest = double.Lerp(Math.Max(lumas.SoftQuantile(0.95), ChannelInLitSubject * strongest), strongest, ChannelInLitSubject);
        double crushed = low
            * (1 - Shapes.Ramp(lumas.MeanOfDarkest(0.1), OpenShadowsFrom, OpenShadowsTo))
            * (1 - (LitSubjectWeight * Shapes.Ramp(brightest, LitSubjectFrom, LitSubjectTo)));
        float unlit = low * (1 - Shapes.Ramp(survey.Ends.Peak, UnlitFrom, UnlitTo));
        double top = (survey.Ends.Peak + survey.Channels.Max(channel => channel.MeanOfBrightest(BrightShare))) / 2;
        float dimness = 1 - Shapes.Ramp(top, DimFrom, DimTo);

        // A veil cannot leave the shadows crushed.
        float veil = Math.Max(Evenlight.Veil.Evidence(survey), survey.ColoredVeil) * (1 - (float)crushed);
        return new(veil, (float)double.Lerp(crushed, 1, unlit), dimness, unlit, low * NightScene.Evidence(survey));
    }
}
