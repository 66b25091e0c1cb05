namespace Evenlight;

/// <summary>The target of eq. 7: k1 times a histogram's mean, and k2 times its standard deviation.</summary>
internal readonly struct Gaussian(Histogram input, double brightness, double contrast)
{
    /// <summary>The single mapping law of eq. 10: each level goes to the one with the nearest cumulative share.</summary>
    [MethodImpl(Hot)]
    public ToneCurve Match(Histogram source)
    {
        double[] target = Cumulative(Math.Max(source.Levels, 256));
        (double sum, int output) = (0, 0);
        return new(source.Levels, level =>
        {
            double share = (sum += source.Counts[level]) / source.Total;
            while (output < target.Length - 1 && target[output] < share)
            {
                output++;
            }

            return (output > 0 && share - target[output - 1] <= target[output] - share && target[output - 1] > 0 ? output - 1.0 : output) / (target.Length - 1);
        });
    }

    [MethodImpl(Hot)]
    private double[] Cumulative(int levels)
    {
        double mean = brightness * input.Mean * (levels - 1);
        double deviation = Math.Max(contrast * input.Deviation * (levels - 1), 1e-3);

        // Relative to the likeliest level, so that a narrow or distant bell does not underflow to nothing.
        double nearest = (Math.Clamp(Math.Round(mean), 0, levels - 1) - mean) / deviation;
        double[] cumulative = new double[levels];
        double sum = 0;
        for (int level = 0; level < levels; level++)
        {
            double distance = (level - mean) / deviation;
            cumulative[level] = sum += Math.Exp(-0.5 * ((distance * distance) - (nearest * nearest)));
        }

        return Array.ConvertAll(cumulative, value => value / sum);
    }
}
