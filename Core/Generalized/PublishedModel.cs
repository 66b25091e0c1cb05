namespace Evenlight;

/// <summary>Eq. 12 on each channel's exact histogram.</summary>
internal static class PublishedModel
{
    /// <summary>The search of section III.C tries 0, 0.01, ... 0.64.</summary>
    private const int Candidates = 65;
    private const double BetaStep = 0.01;

    public static GeneralizedAdjustment Solve(Statistics statistics, GeneralizedOptions options)
    {
        Histogram[] histograms = statistics.Exact(Tone.Channels);
        var illuminant = Illuminant.Estimate(histograms, options.Alpha ?? double.PositiveInfinity);
        Channel[] channels = [.. histograms.Select((histogram, c) => new Channel(new(histogram), illuminant.GainOf(c), options))];
        double beta = options.Beta ?? Search(channels, statistics.Execution.CancellationToken);
        ToneCurve[] curves = Array.ConvertAll(channels, channel => channel.Curve(beta).Scaled(options.Strength));
        return new(statistics, new(new ToneStage(Tone.Channels, curves)), histograms, beta, illuminant);
    }

    /// <summary>Eq. 15, with the ratios of the three channels summed.</summary>
    private static double Search(Channel[] channels, CancellationToken cancellation)
    {
        double[] ratios = new double[Candidates];
        foreach (Channel channel in channels)
        {
            cancellation.ThrowIfCancellationRequested();
            channel.AddRatios(ratios);
        }

        return Math.Round(Array.IndexOf(ratios, ratios.Min()) * BetaStep, 2);
    }

    private sealed class Channel(OccupiedLevels levels, double gain, GeneralizedOptions options)
    {
        private readonly double[] steps = new double[levels.Probabilities.Length];

        public ToneCurve Curve(double beta)
        {
            Allocate(Weights(beta));
            return levels.ToCurve(steps);
        }

        [MethodImpl(Hot)]
        public void AddRatios(double[] ratios)
        {
            // The exponent is proportional to beta, so each candidate's weights are the last one's times these.
            double[] factors = Weights(BetaStep);
            double[] weights = Weights(0);
            for (int candidate = 0; candidate < ratios.Length; candidate++)
            {
                Allocate(weights);
                (double contrastGain, double nonlinearity) = levels.Measure(steps);
                ratios[candidate] += contrastGain > 0 ? nonlinearity / contrastGain : 0;
                for (int k = 0; k < weights.Length; k++)
                {
                    weights[k] *= factors[k];
                }
            }
        }

        private void Allocate(double[] weights) =>
            StepAllocation.Solve(weights, gain * levels.Highest, options.MinimumStep ?? 0, double.PositiveInfinity, steps);

        /// <summary>Relative to the commonest level, which for n = 1 leaves only that level any weight.</summary>
        private double[] Weights(double beta)
        {
            double exponent = StepAllocation.Exponent(beta, options.Norm);
            double peak = levels.Probabilities.DefaultIfEmpty().Max();
            return Array.ConvertAll(levels.Probabilities, p => Math.Pow(p / peak, exponent));
        }
    }
}
