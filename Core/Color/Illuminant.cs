namespace Evenlight;

/// <summary>The colour of the light as a unit vector: e in Xu et al., eq. 4.</summary>
public readonly record struct Illuminant
{
    /// <summary>Creates an illuminant from responses of any scale. No response at all counts as white light.</summary>
    public Illuminant(double red, double green, double blue)
    {
        double length = Math.Sqrt((red * red) + (green * green) + (blue * blue));
        double white = 1 / Math.Sqrt(3);
        (Red, Green, Blue) = length > 0 ? (red / length, green / length, blue / length) : (white, white, white);
    }

    internal Illuminant(Vector3 color)
        : this(color.X, color.Y, color.Z)
    {
    }

    /// <summary>The red component.</summary>
    public double Red { get; }

    /// <summary>The green component.</summary>
    public double Green { get; }

    /// <summary>The blue component.</summary>
    public double Blue { get; }

    /// <summary>The angular error against another illuminant, in degrees.</summary>
    public double AngleTo(Illuminant other) =>
        double.RadiansToDegrees(Math.Acos(Math.Min(1, (Red * other.Red) + (Green * other.Green) + (Blue * other.Blue))));

    /// <summary>Eq. 4: the Minkowski mean of each channel.</summary>
    internal static Illuminant Estimate(Histogram[] channels, double norm) =>
        new(channels[0].MinkowskiMean(norm), channels[1].MinkowskiMean(norm), channels[2].MinkowskiMean(norm));

    /// <summary>The factor of eq. 5. A channel without any light is left alone.</summary>
    internal double GainOf(int channel)
    {
        double response = channel switch { 0 => Red, 1 => Green, _ => Blue };
        return response > 0 ? 1 / (response * Math.Sqrt(3)) : 1;
    }

    internal Vector3 ToVector() => new((float)Red, (float)Green, (float)Blue);
}
