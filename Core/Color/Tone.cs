namespace Evenlight;

/// <summary>The quantity that a histogram counts and a curve maps.</summary>
internal enum Tone
{
    /// <summary>Red, green and blue, each on its own.</summary>
    Channels,

    Luma,

    /// <summary>L* of CIELAB.</summary>
    Lightness,

    /// <summary>The sRGB grey of nearly the same L*.</summary>
    EqualGray,
}

internal static class Tones
{
    public static int Count(this Tone tone) => tone == Tone.Channels ? 3 : 1;

    /// <summary>Empty counts of 256 levels for each of those.</summary>
    public static double[][] NewCounts(this Tone tone) => [.. Enumerable.Range(0, tone.Count()).Select(_ => new double[256])];

    /// <summary>Writes a tone other than <see cref="Tone.Channels"/> to <paramref name="values"/>.</summary>
    public static void Extract(this Tone tone, ColorPlanes planes, Span<Floats> values)
    {
        if (tone == Tone.Luma)
        {
            Luma.Of(planes, values);
        }
        else if (tone == Tone.Lightness)
        {
            CieLab.Lightness(planes, values);
        }
        else if (tone == Tone.EqualGray)
        {
            CieLab.EqualGray(planes, values);
        }
    }

    /// <summary>Leaves the tones in the first <see cref="Count"/> planes.</summary>
    public static void Isolate(this Tone tone, ColorPlanes planes) => tone.Extract(planes, planes.Red);
}
