namespace Evenlight;

/// <summary>The quantity that a histogram counts and a curve maps.</summary>
internal enum Tone
{
    /// <summary>Red, green and blue, each on its own.</summary>
    Channels,

    Luma,

    /// <summary>L* of CIELAB.</summary>
    Lightness,
}

internal static class Tones
{
    public static int Count(this Tone tone) => tone == Tone.Channels ? 3 : 1;

    /// <summary>Writes luma or lightness to <paramref name="values"/>. For lightness, the planes are left in linear light.</summary>
    public static void Extract(this Tone tone, ColorPlanes planes, Span<Floats> values)
    {
        if (tone == Tone.Luma)
        {
            Luma.Of(planes, values);
        }
        else if (tone == Tone.Lightness)
        {
            CieLab.Linearize(planes, values);
        }
    }

    /// <summary>Leaves the tones in the first <see cref="Count"/> planes.</summary>
    public static void Isolate(this Tone tone, ColorPlanes planes) => tone.Extract(planes, planes.Red);
}
