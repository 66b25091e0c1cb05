namespace Evenlight;

/// <summary>
/// The mean colours of a picture's darkest and brightest cells. Those that tie with a tail's limit share the weight that
/// the others leave, so a lamp against an even sky takes the tail over by degrees as it grows.
/// </summary>
internal static class Tails
{
    /// <summary>Highlights within this share of the range tie, so that all of a white area counts and not just the ripples at its edge.</summary>
    private const float Ripple = 0.01f;

    /// <summary>Shadows tie within this share, or JPEG would pick which dark thing gives them its tint.</summary>
    private const float RippleInShadows = 0.005f;

    /// <param name="cells">The photo.</param>
    /// <param name="share">How much of it each tail holds.</param>
    [MethodImpl(Hot)]
    public static (Vector3 Shadows, Vector3 Highlights) Of(CellHistograms cells, double share)
    {
        share = Math.Max(share, cells.WitnessShare);
        (float low, float high) = ((float)cells.Lumas.Quantile(share), (float)cells.Lumas.Quantile(1 - share));
        float bin = 1f / cells.Lumas.Levels, range = cells.Highest.W - cells.Lowest.W;
        (float perDarkTie, float perBrightTie) = (1 / (bin + (RippleInShadows * range)), 1 / (bin + (Ripple * range)));
        (Sums dark, Sums bright, Vector4 ceiling) = (default, default, new(cells.Highest.Rgb(), 1));
        for (int row = 0; row < cells.Blur.Rows; row++)
        {
            foreach (Vector4 cell in cells.Blur.Row(row))
            {
                (float luma, Vector4 cut) = (Luma.Of(cell.Rgb()), Vector4.Min(cell, ceiling));
                dark.Add(cut, (low - luma) * perDarkTie);
                bright.Add(cut, (luma - high) * perBrightTie);
            }
        }

        float count = (float)(share * cells.Lumas.Total);
        Vector3 shadows = dark.MeanOf(count);

        // The tie is for the tint alone, and must not raise the tone.
        shadows += new Vector3((float)cells.Lumas.MeanOfDarkest(share) - Luma.Of(shadows));
        return (Vector3.Max(shadows, Vector3.Zero), bright.MeanOf(count));
    }

    private struct Sums
    {
        private Vector4 beyond;
        private Vector4 tied;

        /// <summary>A cell joins the tie and leaves it by degrees, as a burnt area has one tone and would do either all at once.</summary>
        /// <param name="cell">Its colour and weight.</param>
        /// <param name="pastLimit">How far it lies into the tail, in widths of a tie.</param>
        [MethodImpl(Inline)]
        public void Add(Vector4 cell, float pastLimit)
        {
            if (pastLimit > -2)
            {
                beyond += cell * Math.Clamp(pastLimit / 2, 0, 1);
                tied += cell * Math.Max(1 - Math.Abs(pastLimit / 2), 0);
            }
        }

        public readonly Vector3 MeanOf(float count)
        {
            Vector4 sum = beyond + (tied * Math.Clamp((count - beyond.W) / (tied.W + Tiny), 0, 1));
            return sum.Rgb() / Math.Max(sum.W, Tiny);
        }
    }
}
