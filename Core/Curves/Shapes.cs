namespace Evenlight;

/// <summary>The two smooth functions that the refined methods are built from.</summary>
internal static class Shapes
{
    /// <summary>0 up to <paramref name="from"/>, 1 from <paramref name="to"/> on, and smooth between: a decision without a jump.</summary>
    [MethodImpl(Inline)]
    public static float Ramp(double value, double from, double to)
    {
        double t = (value - from) / (to - from);
        return t <= 0 ? 0 : t >= 1 ? 1 : (float)(t * t * (3 - (2 * t)));
    }

    /// <summary>A gain that eases off toward white, as a camera's does: black and white stay where they are.</summary>
    [MethodImpl(Inline)]
    public static double Lift(double tone, double gain) => tone * gain / (1 + ((gain - 1) * tone));

    [MethodImpl(Inline)]
    public static Vector3 Lift(Vector3 color, Vector3 gain) => color * gain / (Vector3.One + ((gain - Vector3.One) * color));

    /// <summary>Brings a lift down toward a limit, by a share of the way in stops.</summary>
    public static double Yield(double lift, double limit, double share) => lift * Math.Pow(Math.Min(limit / lift, 1), share);

    /// <summary>The gain with which <see cref="Lift(double, double)"/> takes one tone to another.</summary>
    public static double GainBetween(double from, double to)
    {
        const double Margin = 1e-3;
        (from, to) = (Math.Clamp(from, Margin, 1 - Margin), Math.Clamp(to, Margin, 1 - Margin));
        return to * (1 - from) / (from * (1 - to));
    }
}
