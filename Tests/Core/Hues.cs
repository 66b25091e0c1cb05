using System.Numerics;

namespace Evenlight.Tests;

/// <summary>Measures of an RGB picture's colours, in the plane across the grey axis.</summary>
internal static class Hues
{
    /// <summary>In degrees, weighted by chroma.</summary>
    public static double MeanShift(PixelView before, PixelView after)
    {
        var pairs = Chromas(before).Zip(Chromas(after)).ToList();
        return pairs.Sum(pair => pair.First.Magnitude * double.RadiansToDegrees(Math.Abs((pair.Second * Complex.Conjugate(pair.First)).Phase))) / pairs.Sum(pair => pair.First.Magnitude);
    }

    /// <summary>In levels.</summary>
    public static double MeanChroma(PixelView image) => Chromas(image).Average(chroma => chroma.Magnitude);

    private static IEnumerable<Complex> Chromas(PixelView image) =>
        image.Levels().Chunk(3).Select(rgb => new Complex(rgb[0] - ((rgb[1] + rgb[2]) / 2), (rgb[1] - rgb[2]) * Math.Sqrt(0.75)));
}
