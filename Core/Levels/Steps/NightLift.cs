namespace Evenlight;

/// <summary>Night is meant to look dark, so it gains little. Under a bright evening sky, <see cref="ShadeFill"/> gives that gain in place of the lift.</summary>
internal static class NightLift
{
    /// <summary>The most that the shadows gain, with the white point.</summary>
    private const double MostGain = 1.8;

    /// <summary>The fill eases off sooner than the lift, so it may start this steeply.</summary>
    private const double MostFill = 2;

    /// <summary>The sky is this brightest share of its strongest channel. Between these tones, a lift comes to turn it teal.</summary>
    private const double SkyShare = 0.1;
    private const double TealFrom = 0.55;
    private const double TealTo = 0.68;

    /// <summary>The most lift that may follow the given black and white points.</summary>
    public static double Limit(Survey survey, Levels levels) =>
        Math.Max(Math.Min(MostGain / Luma.Of(levels.Gain), Shapes.GainBetween(survey.ReachedAfter(levels, SkyShare), TealTo)), 1);

    /// <summary>What the slope in the shade still lacks after the finished levels, where the sky has held them back.</summary>
    public static double Fill(Survey survey, Diagnosis diagnosis, Levels levels) =>
        diagnosis.Night * diagnosis.Darkness * (1 - survey.Backdrop.Presence)
        * Shapes.Ramp(survey.ReachedAfter(levels, SkyShare), TealFrom, TealTo)
        * Math.Max((MostFill / Luma.Of(levels.SlopeAtBlack)) - 1, 0);
}
