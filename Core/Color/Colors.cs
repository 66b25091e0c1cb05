namespace Evenlight;

/// <summary>Small operations on red, green and blue held in a <see cref="Vector3"/>.</summary>
internal static class Colors
{
    [MethodImpl(Inline)]
    public static Vector3 Rgb(this Vector4 cell) => Unsafe.As<Vector4, Vector3>(ref cell);

    [MethodImpl(Inline)]
    public static float Highest(this Vector3 color) => Larger(color.X, Larger(color.Y, color.Z));

    [MethodImpl(Inline)]
    public static float Lowest(this Vector3 color) => -Highest(-color);

    public static float Middle(this Vector3 color) => color.X + color.Y + color.Z - color.Highest() - color.Lowest();

    /// <summary>The distance from the lowest channel to the highest: 0 for a grey.</summary>
    public static float Spread(this Vector3 color) => color.Highest() - color.Lowest();

    public static float Mean(this Vector3 color) => (color.X + color.Y + color.Z) / 3;

    public static Vector3 Mean(this List<Vector3> colors) => colors.Mean(color => color);

    /// <summary>The mean of a measure of each colour, or 0 if there are none.</summary>
    [MethodImpl(Hot)]
    public static Vector3 Mean(this List<Vector3> colors, Func<Vector3, Vector3> measure)
    {
        Vector3 sum = default;
        foreach (Vector3 color in colors)
        {
            sum += measure(color);
        }

        return sum / Math.Max(colors.Count, 1);
    }

    public static Vector3 Each(Func<int, double> channel) => new((float)channel(0), (float)channel(1), (float)channel(2));

    public static Vector3 Log(Vector3 color) => Each(color, static tone => Math.Log(Math.Max(tone, 1e-4)));

    public static Vector3 Exp(Vector3 color) => Each(color, static tone => Math.Exp(tone));

    /// <summary>Unlike <see cref="Vector3.Lerp(Vector3, Vector3, float)"/>, this rounds the same way on every runtime.</summary>
    public static Vector3 Mix(Vector3 from, Vector3 to, float amount) => from + ((to - from) * amount);

    public static Vector3 MixInStops(Vector3 from, Vector3 to, float amount) => Exp(Mix(Log(from), Log(to), amount));

    /// <summary>For what runs once per area, where a closure over the colour would be allocated each time.</summary>
    private static Vector3 Each(Vector3 color, Func<double, double> map) => new((float)map(color.X), (float)map(color.Y), (float)map(color.Z));

    [MethodImpl(Inline)]
    private static float Larger(float a, float b) => a > b ? a : b;
}
