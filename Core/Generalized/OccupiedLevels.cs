namespace Evenlight;

/// <summary>A histogram as Xu et al. see it: only the K levels that occur, with steps in 8-bit levels.</summary>
internal sealed class OccupiedLevels
{
    public const double Scale = 255;

    private readonly int top;
    private readonly int[] levels;
    private readonly double[] originalSteps;

    public OccupiedLevels(Histogram histogram)
    {
        top = histogram.Top;
        levels = [.. Enumerable.Range(0, histogram.Levels).Where(level => histogram.Counts[level] > 0)];
        Probabilities = Array.ConvertAll(levels, level => histogram.Counts[level] / histogram.Total);
        originalSteps = StepsOf(tone => tone);
    }

    public double[] Probabilities { get; }

    /// <summary>The sum of the original steps.</summary>
    public double Highest => levels.Length == 0 ? 0 : Scale * levels[^1] / top;

    public (double Gain, double Nonlinearity) Measure(ToneCurve curve) => Measure(StepsOf(curve.Map));

    /// <summary>G and NL of eq. 13.</summary>
    [MethodImpl(Hot)]
    public (double Gain, double Nonlinearity) Measure(ReadOnlySpan<double> steps)
    {
        (double before, double after, double squares) = (0, 0, 0);
        for (int k = 0; k < steps.Length; k++)
        {
            before += Probabilities[k] * originalSteps[k];
            after += Probabilities[k] * steps[k];
            double bend = k == 0 ? 0 : steps[k] - originalSteps[k] - (steps[k - 1] - originalSteps[k - 1]);
            squares += bend * bend;
        }

        return (before > 0 ? after / before : 1, Math.Sqrt(squares));
    }

    /// <summary>The curve through the new levels. It runs straight across the holes, and on to white, for use on other images.</summary>
    public ToneCurve ToCurve(double[] steps)
    {
        (int k, int fromLevel, double fromHeight) = (0, 0, 0);
        return new(top + 1, level =>
        {
            if (k < levels.Length && level > levels[k])
            {
                (fromLevel, fromHeight) = (levels[k], fromHeight + (steps[k] / Scale));
                k++;
            }

            (int toLevel, double toHeight) = k < levels.Length ? (levels[k], fromHeight + (steps[k] / Scale)) : (top, 1);
            return level == toLevel ? toHeight : double.Lerp(fromHeight, toHeight, (double)(level - fromLevel) / (toLevel - fromLevel));
        });
    }

    private double[] StepsOf(Func<double, double> curve) =>
        [.. levels.Select((level, k) => Scale * (curve((double)level / top) - (k == 0 ? 0 : curve((double)levels[k - 1] / top))))];
}
