namespace Evenlight;

/// <summary>Shares an output range among the levels of a histogram: the closed form of Xu et al., eq. 12.</summary>
internal static class StepAllocation
{
    /// <summary>
    /// Sets step k to clamp(c * weight k, minimum, maximum), with the c that makes the steps sum to the total.
    /// If the minimum leaves no room, the steps are all equal.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Solve(ReadOnlySpan<double> weights, double total, double minimum, double maximum, Span<double> steps)
    {
        const double Free = -1;
        if (minimum * weights.Length >= total)
        {
            steps.Fill(total / weights.Length);
            return;
        }

        // Each round fixes the steps on the side whose bound is broken by more; those are final (Bitran and Hax, 1981).
        steps.Fill(Free);
        for (bool settled = false; !settled;)
        {
            (double room, double weight, int free) = (total, 0, 0);
            for (int k = 0; k < weights.Length; k++)
            {
                (room, weight, free) = steps[k] == Free ? (room, weight + weights[k], free + 1) : (room - steps[k], weight, free);
            }

            (double scale, double even) = weight > 1e-290 ? (room / weight, 0.0) : (0, room / Math.Max(free, 1));
            (double shortfall, double excess) = (0, 0);
            for (int k = 0; k < weights.Length; k++)
            {
                double step = (scale * weights[k]) + even;
                shortfall += steps[k] == Free && step < minimum ? minimum - step : 0;
                excess += steps[k] == Free && step > maximum ? step - maximum : 0;
            }

            settled = shortfall == 0 && excess == 0;
            for (int k = 0; k < weights.Length; k++)
            {
                double step = (scale * weights[k]) + even;
                if (steps[k] == Free && (settled || (shortfall >= excess ? step < minimum : step > maximum)))
                {
                    steps[k] = Math.Clamp(step, minimum, maximum);
                }
            }
        }
    }

    /// <summary>The power of a level's frequency that its step follows, for norm n and exponent beta.</summary>
    public static double Exponent(double beta, double norm) =>
        beta == 0 || double.IsPositiveInfinity(norm) ? beta : beta * norm / (norm - 1);

    /// <summary>
    /// Beyond a strength of 1, slopes below 1 are raised to that power, as if the curve were used as many times, so no
    /// tones merge. The steeper ones share the range that this frees.
    /// </summary>
    public static double[] Strengthened(double[] steps, double strength)
    {
        if (strength <= 1)
        {
            return steps;
        }

        double even = steps.Average();
        double[] slopes = Array.ConvertAll(steps, step => step / even);
        double growth = slopes.Sum(slope => Math.Max(1 - Math.Pow(slope, strength), 0)) / Math.Max(slopes.Sum(slope => Math.Max(slope - 1, 0)), Tiny);
        return Array.ConvertAll(slopes, slope => even * (slope < 1 ? Math.Pow(slope, strength) : double.Lerp(1, slope, growth)));
    }

    /// <summary>Averages each step with those within a share of the range. Their sum stays, and they keep any bounds.</summary>
    [MethodImpl(Hot)]
    public static double[] Eased(double[] steps, double reach)
    {
        int radius = (int)(reach * steps.Length);
        double[] eased = new double[steps.Length];
        for (int k = 0; k < steps.Length; k++)
        {
            for (int i = k - radius; i <= k + radius; i++)
            {
                int mirrored = i < 0 ? -1 - i : Math.Min(i, (2 * steps.Length) - 1 - i);
                eased[k] += steps[mirrored] * (radius + 1 - Math.Abs(i - k)) / ((radius + 1) * (radius + 1));
            }
        }

        return eased;
    }

    /// <summary>A curve from black to white whose slope follows a power of the density, within bounds.</summary>
    public static ToneCurve BoundedCurve(double[] density, double exponent, double minimumSlope, double maximumSlope)
    {
        double peak = density.Max();
        double[] steps = new double[density.Length];
        Solve(Array.ConvertAll(density, p => Math.Pow(p / peak, exponent)), 1, minimumSlope / steps.Length, maximumSlope / steps.Length, steps);
        return ToneCurve.FromSteps(steps);
    }
}
