namespace Evenlight;

/// <summary>The curve of bi-histogram equalization: each side of a split is equalized within its own range.</summary>
internal static class BiEqualizer
{
    public static ToneCurve Exact(Histogram histogram, HistogramSplit rule)
    {
        // The mean is a quotient, and must not fall just short of a whole level.
        int split = rule == HistogramSplit.Mean ? (int)((histogram.Mean * histogram.Top) + 1e-9) : LeastErrorSplit(histogram);
        double lower = histogram.Counts.Take(split + 1).Sum();
        double upper = histogram.Total - lower;
        double sum = 0;
        return new(histogram.Levels, level =>
        {
            sum += histogram.Counts[level];
            double output = level <= split
                ? (lower > 0 ? split * sum / lower : level)
                : (upper > 0 ? split + 1 + ((histogram.Top - split - 1) * (sum - lower) / upper) : level);
            return output / histogram.Top;
        });
    }

    public static ToneCurve Bounded(Histogram subject, Histogram whole, HistogramSplit rule)
    {
        double[] density = subject.Density(Equalizer.Intervals, Equalizer.Spread);
        if (rule != HistogramSplit.Mean)
        {
            return Enumerable.Range(0, density.Length).Select(split => ToneCurve.FromSteps(SplitAt(split))).MinBy(curve => Math.Abs(whole.MeanAfter(curve) - whole.Mean))!;
        }

        // The mean lies between two splits. Taking the nearer one would make the result jump.
        double place = subject.Mean * density.Length;
        int below = Math.Min((int)place, density.Length - 1);
        return ToneCurve.FromSteps([.. SplitAt(below).Zip(SplitAt(below + 1), (low, high) => double.Lerp(low, high, place - below))]);

        double[] SplitAt(int split)
        {
            double[] steps = new double[density.Length];
            double unit = 1.0 / steps.Length;
            foreach (Range part in new[] { ..split, split.. })
            {
                StepAllocation.Solve(density.AsSpan(part), steps.AsSpan(part).Length * unit, Equalizer.FlattestSlope * unit, Equalizer.SteepestSlope * unit, steps.AsSpan(part));
            }

            return steps;
        }
    }

    /// <summary>With C the cumulative share, the output mean for every split follows from running sums of p * C.</summary>
    private static int LeastErrorSplit(Histogram histogram)
    {
        double[] counts = histogram.Counts;
        (double lower, double allRanks) = (0, 0);
        foreach (double count in counts)
        {
            allRanks += count * (lower += count);
        }

        (int best, double leastError, double lowerRanks) = (0, double.PositiveInfinity, lower = 0);
        for (int split = 0; split < counts.Length; split++)
        {
            lowerRanks += counts[split] * (lower += counts[split]);
            double upper = histogram.Total - lower;
            double sum = (lower > 0 ? split * lowerRanks / lower : 0)
                + (upper > 0 ? ((split + 1) * upper) + ((histogram.Top - split - 1) * (allRanks - lowerRanks - (lower * upper)) / upper) : 0);
            double error = Math.Abs(sum - (histogram.Mean * histogram.Top * histogram.Total));
            (best, leastError) = error < leastError ? (split, error) : (best, leastError);
        }

        return best;
    }
}
