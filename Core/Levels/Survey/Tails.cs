namespace Evenlight;

/// <summary>
/// The mean colours of a picture's darkest and brightest cells. Those that tie with a tail's limit share the weight that
/// the others leave, so a lamp against an even sky takes the tail over by degrees as it grows.
/// </summary>
internal static class Tails
{
    /// <summary>Highlights within this share of the range tie, so that all of a white area counts and not just the ripples at its edge.</summary>
    private const float Ripple = 0.01f;

    /// <param name="cells">The photo.</param>
    /// <param name="share">How much of it each tail holds.</param>
    [MethodImpl(Hot)]
    public static (Vector3 Shadows, Vector3 Highlights) Of(CellHistograms cells, double share)
    {
        share = Math.Max(share, cells.WitnessShare);
        (float low, float high) = ((float)cells.Lumas.Quantile(share), (float)cells.Lumas.Quantile(1 - share));
        float bin = 1f / cells.Lumas.Levels, ripple = bin + (Ripple * (cells.Highest.W - cells.Lowest.W));
        (Sums dark, Sums bright, Vector4 ceiling) = (default, default, new(cells.Highest.Rgb(), 1));
        for (int row = 0; row < cells.Blur.Rows; row++)
        {
            foreach (Vector4 cell in cells.Blur.Row(row))
            {
                (float luma, Vector4 cut) = (Luma.Of(cell.Rgb()), Vector4.Min(cell, ceiling));
                dark.Add(cut, low - luma, bin);
                bright.Add(cut, luma - high, ripple);
            }
        }

        float count = (float)(share * cells.Lumas.Total);
        return (dark.MeanOf(count), bright.MeanOf(count));
    }

    private struct Sums
    {
        private Vector4 beyond;
        private Vector4 tied;

        [MethodImpl(Inline)]
        public void Add(Vector4 cell, float pastLimit, float tie)
        {
            if (pastLimit >= tie)
            {
                beyond += cell;
            }
            else if (pastLimit >= -tie)
            {
                tied += cell;
            }
        }

        public readonly Vector3 MeanOf(float count)
        {
            Vector4 sum = beyond + (tied * Math.Clamp((count - beyond.W) / (tied.W + Tiny), 0, 1));
            return sum.Rgb() / Math.Max(sum.W, Tiny);
        }
    }
}
