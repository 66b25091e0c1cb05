namespace Evenlight;

/// <summary>Counts over evenly spaced tones from 0 to 1. Doubles hold whole counts exactly up to 9e15.</summary>
internal sealed class Histogram
{
    [MethodImpl(Hot)]
    public Histogram(double[] counts)
    {
        Counts = counts;
        (double total, double sum, double squares) = (0, 0, 0);
        for (int level = 0; level < counts.Length; level++)
        {
            total += counts[level];
            sum += counts[level] * level;
        }

        double mean = total > 0 ? sum / total : 0;
        for (int level = 0; level < counts.Length; level++)
        {
            squares += counts[level] * (level - mean) * (level - mean);
        }

        (Total, Mean, Deviation) = (total, mean / Top, total > 0 ? Math.Sqrt(squares / total) / Top : 0);
    }

    public double[] Counts { get; }

    public int Levels => Counts.Length;

    public int Top => Levels - 1;

    public double Total { get; }

    public double Mean { get; }

    public double Deviation { get; }

    /// <summary>
    /// 0 for a flat field or a faint ramp, which holds nothing to enhance, and 1 for anything like a photo.
    /// It is relative to the mean, so a dark photo is not taken for flat.
    /// </summary>
    public float Evidence => Shapes.Ramp((Deviation - (0.5 / Top)) / (Mean + 0.01), 0.01, 0.06);

    /// <summary>Shares a weight between the two levels around a tone, so that the counts follow the tone smoothly.</summary>
    [MethodImpl(Inline)]
    public static void Add(double[] counts, float tone, double weight = 1)
    {
        float position = (tone > 0 ? tone < 1 ? tone : 1 : 0) * (counts.Length - 1);
        int level = Math.Min((int)position, counts.Length - 2);
        counts[level] += weight * (level + 1 - position);
        counts[level + 1] += weight * (position - level);
    }

    /// <summary>Adds up the counts that several threads gathered.</summary>
    public static Histogram Sum(IEnumerable<long[]> parts, int start, int levels)
    {
        double[] counts = new double[levels];
        foreach (long[] part in parts)
        {
            for (int level = 0; level < levels; level++)
            {
                counts[level] += part[start + level];
            }
        }

        return new(counts);
    }

    /// <summary>The lowest tone at or below which the given share of the counts lies.</summary>
    public double Quantile(double share)
    {
        double remaining = share * Total;
        int level = 0;
        while (level < Top && ((remaining -= Counts[level]) > 0 || Counts[level] == 0))
        {
            level++;
        }

        return (double)level / Top;
    }

    /// <summary>The mean of the tones around a quantile in the upper half. It does not jump as a bright thing grows past that share.</summary>
    public double SoftQuantile(double share)
    {
        // The band leaves out the top of the tail, which is glints.
        const double ReachInTail = 0.8;
        const double FarthestReach = 0.08;
        double tail = 1 - share, reach = Math.Min(ReachInTail * tail, FarthestReach);
        return (((tail + reach) * MeanOfBrightest(tail + reach)) - ((tail - reach) * MeanOfBrightest(tail - reach))) / (2 * reach);
    }

    /// <summary>The mean rating of the tones between two quantiles. It moves evenly as one tone comes to fill that band.</summary>
    public float RatingBetween(double from, double to, Func<double, float> rate)
    {
        (double below, double sum) = (0, 0);
        for (int level = 0; level < Levels && below < to * Total; below += Counts[level++])
        {
            double inside = Math.Min(below + Counts[level], to * Total) - Math.Max(below, from * Total);
            sum += inside > 0 ? inside * rate((double)level / Top) : 0;
        }

        return Total > 0 ? (float)(sum / ((to - from) * Total)) : 0;
    }

    /// <summary>The mean of the darkest share of the counts. Unlike a quantile, it does not move in whole levels.</summary>
    public double MeanOfDarkest(double share) => MeanOfTail(share, start: 0, step: 1);

    public double MeanOfBrightest(double share) => MeanOfTail(share, start: Top, step: -1);

    /// <summary>The left side of Xu et al., eq. 3: the mean for norm 1, the maximum for infinity.</summary>
    public double MinkowskiMean(double norm)
    {
        int highest = Array.FindLastIndex(Counts, count => count > 0);
        double sum = 0;
        for (int level = 1; level <= highest; level++)
        {
            sum += Counts[level] > 0 ? Counts[level] * Math.Pow((double)level / highest, norm) : 0;
        }

        return highest <= 0 ? 0 : Math.Pow(sum / Total, 1 / norm) * highest / Top;
    }

    /// <summary>The mean tone after a curve.</summary>
    public double MeanAfter(ToneCurve curve)
    {
        double sum = 0;
        for (int level = 0; level < Levels; level++)
        {
            sum += Counts[level] * curve.Map((double)level / Top);
        }

        return Total > 0 ? sum / Total : 0;
    }

    /// <summary>The same counts, moved by a curve.</summary>
    public Histogram After(ToneCurve curve)
    {
        double[] counts = new double[Levels];
        for (int level = 0; level < Levels; level++)
        {
            Add(counts, (float)curve.Map((double)level / Top), Counts[level]);
        }

        return new(counts);
    }

    /// <summary>The gain with which <see cref="Shapes.Lift(double, double)"/> brings the mean, after a curve, to a target.</summary>
    [MethodImpl(Hot)]
    public double GainForMean(double target, ToneCurve? curve = null)
    {
        const int Rounds = 5;
        double gain = 1;
        for (int round = 0; round < Rounds && Total > 0; round++)
        {
            double sum = 0;
            for (int level = 0; level < Levels; level++)
            {
                sum += Counts[level] > 0 ? Counts[level] * Shapes.Lift((curve ?? ToneCurve.Identity).Map((double)level / Top), gain) : 0;
            }

            gain *= Shapes.GainBetween(sum / Total, target);
        }

        return gain;
    }

    /// <summary>Bends a curve so that it keeps the given share of the mean's place: contrast without a change of exposure.</summary>
    public ToneCurve Anchor(ToneCurve curve, double share = 1)
    {
        const double MostBend = 3;
        double gain = Math.Clamp(GainForMean(double.Lerp(MeanAfter(curve), Mean, share), curve), 1 / MostBend, MostBend);
        return new(curve.Points.Length, i => Shapes.Lift(curve.Points[i], gain));
    }

    /// <summary>The same counts, each moved to the nearest of another number of levels.</summary>
    public Histogram Rebinned(int levels)
    {
        double[] counts = new double[levels];
        for (int level = 0; level < Levels; level++)
        {
            counts[(int)(((double)level * (levels - 1) / Top) + 0.5)] += Counts[level];
        }

        return new(counts);
    }

    /// <summary>
    /// A smooth density, averaging 1, over equal intervals of tone. Pure black and white are left out:
    /// they hold no detail to give range to.
    /// </summary>
    /// <param name="intervals">The length of the result.</param>
    /// <param name="spread">The standard deviation of the smoothing, as a share of the range.</param>
    [MethodImpl(Hot)]
    public double[] Density(int intervals, double spread)
    {
        double[] density = new double[intervals];
        int radius = (int)(3 * spread * intervals) + 1;
        double[] kernel = new double[radius + 1];
        for (int distance = 0; distance <= radius; distance++)
        {
            kernel[distance] = Math.Exp(-0.5 * Math.Pow(distance / (spread * intervals), 2));
        }

        for (int level = 1; level < Top; level++)
        {
            // A level that falls between two intervals gives half to each.
            double position = ((double)level * intervals / Top) - 0.5;
            int below = (int)Math.Floor(position);
            for (int offset = -radius; offset <= radius && Counts[level] > 0; offset++)
            {
                double weight = Counts[level] * kernel[Math.Abs(offset)];
                density[Mirror(below + offset)] += weight * (below + 1 - position);
                density[Mirror(below + offset + 1)] += weight * (position - below);
            }
        }

        double mean = density.Average();
        return Array.ConvertAll(density, value => mean > 0 ? (value / mean) + 1e-6 : 1);

        int Mirror(int i) => i < 0 ? Math.Min(-1 - i, intervals - 1) : i >= intervals ? Math.Max((2 * intervals) - 1 - i, 0) : i;
    }

    private double MeanOfTail(double share, int start, int step)
    {
        (double remaining, double sum) = (share * Total, 0);
        for (int level = start; remaining > 0 && (uint)level < Levels; level += step)
        {
            sum += Math.Min(Counts[level], remaining) * level;
            remaining -= Counts[level];
        }

        return Total > 0 ? sum / (share * Total * Top) : 0;
    }
}
