namespace Evenlight;

/// <summary>How clearly a photo shows each fault, from 0 to 1. Corrections go only as far as this evidence.</summary>
internal readonly record struct Diagnosis(float Veil, float Darkness)
{
    /// <summary>The share of the tonal range that is missing where a veil begins to show, and where it is certain.</summary>
    private const double VeilFrom = 0.2;
    private const double VeilTo = 0.32;

    /// <summary>A photo whose black point is lower than this is merely dim, however low its white.</summary>
    private const double RaisedBlackFrom = 0.04;
    private const double RaisedBlackTo = 0.11;

    /// <summary>The mean luma below which a photo is certainly dark, and above which it is not.</summary>
    private const double DarkFrom = 0.16;
    private const double DarkTo = 0.3;

    /// <summary>Underexposure crushes the shadows. If the darkest 5% are this open, the photo is low-key by choice.</summary>
    private const double OpenShadowsFrom = 0.015;
    private const double OpenShadowsTo = 0.09;

    /// <summary>If the brightest 5% are this bright, something was exposed for, and the dark is its background.</summary>
    private const double LitSubjectFrom = 0.45;
    private const double LitSubjectTo = 0.85;
    private const double LitSubjectWeight = 0.75;

    public static Diagnosis Of(Survey survey)
    {
        float black = Luma.Of(survey.Black);
        Histogram lumas = survey.Lumas;
        float veil = Shapes.Ramp(black + 1 - survey.White.Highest(), VeilFrom, VeilTo) * Shapes.Ramp((black + survey.Black.Lowest()) / 2, RaisedBlackFrom, RaisedBlackTo);
        double darkness = (1 - Shapes.Ramp(lumas.Mean, DarkFrom, DarkTo))
            * (1 - Shapes.Ramp(lumas.Quantile(0.05), OpenShadowsFrom, OpenShadowsTo))
            * (1 - (LitSubjectWeight * Shapes.Ramp(lumas.Quantile(0.95), LitSubjectFrom, LitSubjectTo)));
        return new(veil, (float)darkness);
    }
}
