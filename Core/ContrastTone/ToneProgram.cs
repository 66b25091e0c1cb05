namespace Evenlight;

/// <summary>Eq. 12: the weighted sum of the curve's heights stays within a tolerance of the target.</summary>
internal sealed record MeanLimit(double[] Weights, double Target, double Tolerance);

/// <summary>Eq. 11: the curve's mean distance from these heights, as a share of the top, stays within a tolerance.</summary>
internal sealed record ClosenessLimit(double[] Heights, double Tolerance);

/// <summary>The linear program of Wu, eq. 14, with an upper bound on each step.</summary>
/// <param name="Gains">What a unit of each step is worth.</param>
/// <param name="Top">The most that the steps may sum to.</param>
/// <param name="MinimumStep">The lower bound on a step.</param>
/// <param name="MaximumStep">The upper bound on a step.</param>
internal sealed record ToneProgram(double[] Gains, double Top, double MinimumStep, double MaximumStep)
{
    /// <summary>Whether the first step is 0 and the steps sum to the top, so that black and white stay.</summary>
    public bool KeepsEnds { get; init; }

    public MeanLimit? Mean { get; init; }

    public ClosenessLimit? Closeness { get; init; }

    public bool StepsFit => MinimumStep * FreeSteps <= Top;

    private int FreeSteps => Gains.Length - (KeepsEnds ? 1 : 0);

    /// <summary>
    /// Solves by column generation (Dantzig and Wolfe). The optimum is a mixture of a few curves; the mixture's
    /// prices for the two limits define the next curve to try, which <see cref="ChainSolver"/> finds exactly.
    /// If the limits conflict, the result breaks them as little as it can.
    /// </summary>
    public (double[] Steps, bool IsFeasible) Solve()
    {
        const int MostRounds = 500;
        if (!StepsFit)
        {
            return ([.. Gains.Select((_, level) => KeepsEnds && level == 0 ? 0 : Top / FreeSteps)], false);
        }

        var chain = new ChainSolver(this);
        double unit = Math.Max(Gains.Max() * Top, 1e-300);
        List<double[]> curves = [];
        var mixture = new Mixture(Describe(Propose(0, 0)), [Mean?.Target + Mean?.Tolerance ?? 1, Mean?.Tolerance - Mean?.Target ?? 1, Closeness?.Tolerance ?? 1]);
        for (int round = 0; round < MostRounds; round++)
        {
            double[] prices = mixture.Optimize();
            if (!mixture.TryAdd(Describe(Propose(prices[0] - prices[1], prices[2]))))
            {
                break;
            }
        }

        double[] steps = new double[Gains.Length];
        foreach ((int curve, double share) in mixture.Shares)
        {
            for (int level = 0; level < steps.Length; level++)
            {
                steps[level] += share * curves[curve][level];
            }
        }

        return (steps, mixture.IsFeasible);

        double[] Propose(double meanPrice, double distancePrice)
        {
            // A step raises every height from its own on.
            double[] worth = new double[Gains.Length];
            double weightAbove = 0;
            for (int level = worth.Length - 1; level >= 0; level--)
            {
                weightAbove += Mean?.Weights[level] ?? 0;
                worth[level] = (Gains[level] / unit) - (meanPrice * weightAbove);
            }

            curves.Add(chain.Maximize(worth, Math.Max(distancePrice, 0) / (Top * worth.Length)));
            return curves[^1];
        }

        Mixture.Column Describe(double[] candidate)
        {
            (double value, double mean, double distance, double height) = (0, 0, 0, 0);
            for (int level = 0; level < candidate.Length; level++)
            {
                height += candidate[level];
                value += Gains[level] * candidate[level];
                mean += Mean?.Weights[level] * height ?? 0;
                distance += Closeness is null ? 0 : Math.Abs(height - Closeness.Heights[level]);
            }

            return new(value / unit, [mean, -mean, distance / (Top * candidate.Length), 1]);
        }
    }
}
