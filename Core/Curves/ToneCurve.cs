namespace Evenlight;

/// <summary>A curve from 0..1 to 0..1 that never falls: straight lines between evenly spaced points.</summary>
public sealed class ToneCurve : IToneMap
{
    /// <summary>Four intervals per 8-bit level: smooth at 16 bits, and exact at every 8-bit level.</summary>
    internal const int SmoothPoints = (4 * 255) + 1;

    private readonly float[] points;
    private readonly bool isIdentity = true;

    /// <summary>Samples a function, and keeps the result in range and rising.</summary>
    [MethodImpl(Hot)]
    internal ToneCurve(int count, Func<int, double> pointAt)
    {
        points = new float[count];
        double previous = 0;
        for (int i = 0; i < count; i++)
        {
            double value = pointAt(i);
            previous = value > 1 ? 1 : value > previous ? value : previous;
            points[i] = (float)previous;
            isIdentity &= Math.Abs(previous - (i / (count - 1.0))) < 1e-6;
        }
    }

    /// <summary>The outputs for evenly spaced inputs, from 0 to 1.</summary>
    public ReadOnlySpan<float> Points => points;

    bool IToneMap.IsIdentity => isIdentity;

    internal static ToneCurve Identity { get; } = new(2, i => i);

    /// <summary>Returns the output for an input in 0..1. Other inputs are clamped; NaN is 0.</summary>
    public double Map(double input)
    {
        double position = (input > 0 ? Math.Min(input, 1) : 0) * (points.Length - 1);
        int index = Math.Min((int)position, points.Length - 2);
        return points[index] + ((points[index + 1] - points[index]) * (position - index));
    }

    void IToneMap.Map(Span<Floats> tones, RunPosition position) => Map(tones);

    internal static ToneCurve Of(Func<double, double> function, int count = SmoothPoints) => new(count, i => function(i / (count - 1.0)));

    /// <summary>A curve that starts at 0 and climbs by the given steps.</summary>
    internal static ToneCurve FromSteps(double[] steps)
    {
        double height = 0;
        return new(steps.Length + 1, i => i == 0 ? 0 : height += steps[i - 1]);
    }

    /// <summary>Scales the departure from the identity.</summary>
    internal ToneCurve Scaled(double amount) =>
        amount == 1 ? this : new(points.Length, i => double.Lerp(i / (points.Length - 1.0), points[i], amount));

    /// <summary>The same up to a strength of 1. Beyond that, scaling would burn the highlights and crush the shadows.</summary>
    internal ToneCurve AtStrength(double strength) =>
        strength <= 1 ? Scaled(strength) : FromSteps(StepAllocation.Strengthened([.. points.Zip(points.Skip(1), (from, to) => (double)to - from)], strength));

    [MethodImpl(Hot)]
    [SkipLocalsInit]
    internal void Map(Span<Floats> tones)
    {
        var table = new TableLookup(points, points.Length);
        foreach (ref Floats tone in tones)
        {
            Ints index = table.Locate(tone, out Floats fraction);
            tone = table.Interpolate(index, fraction);
        }
    }
}
