namespace Evenlight.Tests;

/// <summary>Methods that work by tiles leave a smooth sky smooth, whatever stands before it. On one, about three levels show.</summary>
[TestClass]
public class HaloTests
{
    private const int Width = 640;
    private const int Height = 300;

    private static readonly PixelView Stone = Images.Sample("chelsea.png");

    public static IEnumerable<string> Tiled => ["clahe", "generalized local", "contrast-tone local"];

    [TestMethod]
    [DynamicData(nameof(Tiled))]
    public void TheSkyBetweenTwoHousesHasNoSmudge(string method) =>
        Assert.IsLessThan(3, Unevenness(method, (x, _) => x is > 280 and < 400, sky: (_, y) => 160 + (y / 5.0), things: (x, y) => 0.5 * StoneAt(x, y)));

    [TestMethod]
    [DynamicData(nameof(Tiled))]
    public void TheSkyIsNoDarkerAroundClouds(string method) =>
        Assert.IsLessThan(3, Unevenness(method, (x, y) => x > 400 || x % 130 > 70 || y % 75 > 40, sky: (_, y) => 140 + (y / 8.0), things: (x, y) => 200 + (StoneAt(x, y) / 4)));

    [TestMethod]
    [DynamicData(nameof(Tiled))]
    public void TheGlowOverASlopingHorizonStaysEven(string method) =>
        Assert.IsLessThan(3, Unevenness(method, (x, y) => y < 110 + (x / 5), sky: (_, y) => 90 + (y / 2.0), things: (x, y) => 0.3 * StoneAt(x, y)));

    [TestMethod]
    public void APinShiftsACurveAsAWeightDoesAString()
    {
        // Each half of the string pulls back by twice the stiffness of 0.0007, so an area of 0.0028 moves the middle halfway.
        double[] areas = new double[256];
        areas[128] = 0.0028;
        var shared = ToneCurve.Of(tone => tone + 0.2);
        ToneCurve pinned = HaloGuard.Pin(ToneCurve.Identity, shared, areas);
        foreach ((double tone, double shift) in (ReadOnlySpan<(double, double)>)[(0, 0), (0.25, 0.05), (0.5, 0.1), (0.75, 0.05), (1, 0)])
        {
            Assert.AreEqual(tone + shift, pinned.Map(tone), 0.001);
        }
    }

    private static double StoneAt(int x, int y) => Stone.LumaAt(x % Stone.Width, y);

    /// <summary>The widest range of levels in the result along any row of the sky, which had one level in each.</summary>
    private static double Unevenness(string method, Func<int, int, bool> isSky, Func<int, int, double> sky, Func<int, int, double> things)
    {
        PixelView result = Images.Create(Width, Height, Images.Gray, (x, y, _) => isSky(x, y) ? sky(x, y) : things(x, y)).With(Methods.Named(method));
        return Enumerable.Range(0, Height)
            .Select(y => Enumerable.Range(0, Width).Where(x => isSky(x, y)).Select(x => result.At(x, y)).DefaultIfEmpty().ToArray())
            .Max(row => row.Max() - row.Min());
    }
}
