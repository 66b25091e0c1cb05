using System.Globalization;

namespace Evenlight.Tests;

/// <summary>The linear reference photos, each with its light as measured on the scene.</summary>
internal static class MeasuredLights
{
    public static IEnumerable<(PixelView Sensor, double[] Light)> Photos =>
        File.ReadLines(Places.Shared("photos/illuminant/illuminants.tsv")).Skip(1).Select(line => line.Split('\t')).Select(row => (
            Images.Load(Places.Shared("photos/illuminant/" + row[0]), SampleType.SixteenBit),
            Array.ConvertAll(row[1..], value => double.Parse(value, CultureInfo.InvariantCulture))));
}
