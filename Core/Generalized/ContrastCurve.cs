namespace Evenlight;

/// <summary>Eq. 12 on a smoothed histogram of luma, with a bounded slope. The mean stays.</summary>
internal static class ContrastCurve
{
    /// <summary>The smoothing of the histogram, wide enough that a clear sky does not claim a band of steep contrast.</summary>
    private const double Spread = 0.08;
    private const int Intervals = 85;

    /// <summary>Tones near the mean count for more, so that a photo with a flat histogram still gets an S-curve.</summary>
    private const double MidtoneSpread = 0.28;

    /// <summary>A backdrop or a sky can outweigh those, and cancel the curve. It takes this narrower range for a subject to gain in any photo.</summary>
    private const double SubjectSpread = 0.15;

    /// <summary>By this exponent every step is at one of its bounds.</summary>
    private const double HighestExponent = 16;

    /// <summary>How far the slope may depart from 1, as a factor, per unit of the exponent; and at most.</summary>
    private const double SlopePerExponent = 3;
    private const double SteepestSlope = 2.5;

    public static ToneCurve Of(Histogram lumas, double beta, GeneralizedOptions options) => Around(lumas.Mean, MidtoneSpread, lumas, beta, options);

    /// <summary>The curve for a subject of the given tone.</summary>
    public static ToneCurve OfSubject(double tone, Histogram lumas, double beta, GeneralizedOptions options) => Around(tone, SubjectSpread, lumas, beta, options);

    private static ToneCurve Around(double tone, double spread, Histogram lumas, double beta, GeneralizedOptions options)
    {
        double exponent = Math.Min(StepAllocation.Exponent(beta, options.Norm), HighestExponent);
        double steepest = Math.Min(1 + (SlopePerExponent * exponent), SteepestSlope);
        double[] density = lumas.Density(Intervals, Spread);
        for (int i = 0; i < Intervals; i++)
        {
            density[i] *= Math.Exp(-0.5 * Math.Pow((((i + 0.5) / Intervals) - tone) / spread, 2));
        }

        return lumas.Anchor(StepAllocation.BoundedCurve(density, exponent, options.MinimumStep ?? 1 / steepest, steepest));
    }
}
