namespace Evenlight;

/// <summary>Pins each tile's curve to one that all share, at the tones of the <see cref="SmoothPatches"/> near it. Between the pins it keeps its shape.</summary>
internal static class HaloGuard
{
    /// <summary>A smooth area of four times this share of a tile pulls a mid-tone halfway to the shared curve.</summary>
    private const double Stiffness = 0.0007;

    /// <summary>Keeps a flat part of a curve from being infinitely stiff.</summary>
    private const double LeastStep = 1e-5;

    private const int Top = TileCurves.Points - 1;

    /// <summary>
    /// Adds the shift s that minimizes the sum of area (curve + s - shared)² + stiffness (step of s)² / (step of curve),
    /// and is 0 at both ends. That is a tridiagonal system. Steep parts give most, so the curve still rises.
    /// </summary>
    /// <param name="curve">The curve that the tile would have alone.</param>
    /// <param name="shared">The curve for smooth areas.</param>
    /// <param name="areas">How much of them has each tone.</param>
    [MethodImpl(Hot)]
    public static ToneCurve Pin(ToneCurve curve, ToneCurve shared, double[] areas)
    {
        double[] outputs = new double[Top + 1];
        Span<double> shift = stackalloc double[Top + 1], ofNext = stackalloc double[Top + 1];
        for (int level = 0; level <= Top; level++)
        {
            outputs[level] = curve.Map((double)level / Top);
        }

        for (int level = 1; level < Top; level++)
        {
            double below = Stiffness / (outputs[level] - outputs[level - 1] + LeastStep), above = Stiffness / (outputs[level + 1] - outputs[level] + LeastStep);
            double pivot = areas[level] + above + (below * (1 - ofNext[level - 1]));
            shift[level] = ((areas[level] * (shared.Map((double)level / Top) - outputs[level])) + (below * shift[level - 1])) / pivot;
            ofNext[level] = above / pivot;
        }

        for (int level = Top - 1; level > 0; level--)
        {
            shift[level] += ofNext[level] * shift[level + 1];
            outputs[level] += shift[level];
        }

        return new(outputs.Length, level => outputs[level]);
    }
}
