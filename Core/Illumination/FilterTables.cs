namespace Evenlight;

/// <summary>Turns the histogram of each cell's surroundings into a table of what a filter gives for every centre value.</summary>
internal static class FilterTables
{
    public const int Bins = 48;

    private const float BinWidth = 1f / (Bins - 1);

    /// <summary>The range spread in figure 2.</summary>
    private const double RangeSpread = 25.0 / 255;

    /// <summary>The range weight between each pair of bins.</summary>
    private static readonly float[] RangeWeights = [.. Enumerable.Range(0, Bins * Bins)
        .Select(pair => (float)Math.Max(Math.Exp(-0.5 * Math.Pow(((pair / Bins) - (pair % Bins)) * BinWidth / RangeSpread, 2)), 1e-12))];

    /// <summary>The mean of max(neighbour - t, 0), from which the JND filter of eq. 6 follows.</summary>
    [MethodImpl(Hot)]
    public static void Excess(Span<float> histograms)
    {
        for (int start = 0; start < histograms.Length; start += Bins)
        {
            Span<float> table = histograms.Slice(start, Bins);
            (float above, float excess) = (0, 0);
            for (int bin = Bins - 1; bin >= 0; bin--)
            {
                excess += above;
                above += table[bin];
                table[bin] = excess;
            }

            foreach (ref Floats values in table.AsVectors())
            {
                values *= BinWidth / (above + Tiny);
            }
        }
    }

    /// <summary>The bilateral filter of eq. 18, for a lattice whose points are <paramref name="step"/> pixels apart.</summary>
    [MethodImpl(Hot)]
    public static void Bilateral(Span<float> histograms, int step)
    {
        Span<Floats> weights = stackalloc Floats[Bins / Floats.Count];
        Span<Floats> sums = stackalloc Floats[Bins / Floats.Count];

        // A sparse lattice mostly misses the centre pixel, which always weighs in on its own value.
        float own = step == 1 ? 1e-6f : 1f / (step * step);
        for (int start = 0; start < histograms.Length; start += Bins)
        {
            Span<float> table = histograms.Slice(start, Bins);
            for (int i = 0; i < sums.Length; i++)
            {
                (weights[i], sums[i]) = (All(own), Vector.ConvertToSingle(LaneIndices + new Ints(i * Ints.Count)) * (own * BinWidth));
            }

            for (int bin = 0; bin < Bins; bin++)
            {
                Span<Floats> range = table[bin] > 0 ? RangeWeights.AsSpan(bin * Bins, Bins).AsVectors() : default;
                for (int i = 0; i < range.Length; i++)
                {
                    Floats weight = range[i] * table[bin];
                    (weights[i], sums[i]) = (weights[i] + weight, sums[i] + (weight * (bin * BinWidth)));
                }
            }

            for (int i = 0; i < sums.Length; i++)
            {
                table.AsVectors()[i] = sums[i] / weights[i];
            }
        }
    }
}
