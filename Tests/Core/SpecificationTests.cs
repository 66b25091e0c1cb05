using System.Numerics;

namespace Evenlight.Tests;

[TestClass]
public class SpecificationTests
{
    private static PixelView Pollen
    {
        get
        {
            PixelView file = Images.Load(Places.Shared("photos/published/pollen_dark.tif"));
            return Images.Create(file.Width, file.Height, Images.Gray, (x, y, _) => file.At(x, y));
        }
    }

    [TestMethod]
    [DataRow(2, 1, 78.25, 5.24, 21.70)]
    [DataRow(3, 1, 117.00, 5.26, 21.86)]
    [DataRow(5, 1, 194.55, 5.22, 21.78)]
    [DataRow(2, 1.5, 78.86, 7.86, 32.73)]
    [DataRow(3, 3, 120.06, 14.65, 62.52)]
    public void ReproducesThePapersPollenTables(double k1, double k2, double mean, double sf, double ei)
    {
        foreach (Formulas formulas in Enum.GetValues<Formulas>())
        {
            var result = new ImageMeasures(Pollen.With(new SpecificationOptions { Brightness = k1, Contrast = k2, Formulas = formulas }));
            Assert.AreEqual(mean, result.Mean(), 0.1);
            Assert.AreEqual(sf, result.SpatialFrequency(), 0.1);
            Assert.AreEqual(ei, result.EdgeIntensity(), 0.1);
        }
    }

    [TestMethod]
    [DataRow(2, 73.58)]
    [DataRow(3, 112.31)]
    [DataRow(5, 189.79)]
    public void TwoDimensionalMeansOnPollenMatchAnIndependentRun(double k1, double mean) =>
        Assert.AreEqual(mean, Pollen.With(SpecificationOptions.AsPublished with { Brightness = k1, Contrast = 1, Window = 3 }).Levels().Average(), 0.1);

    [TestMethod]
    public void MeasuresOfPollenMatchThePaper()
    {
        var measures = new ImageMeasures(Pollen);
        Assert.AreEqual("38.75 5.15 2.19 22.39", FormattableString.Invariant($"{measures.Mean():F2} {measures.SpatialFrequency():F2} {measures.AverageGradient():F2} {measures.EdgeIntensity():F2}"));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(3)]
    [DataRow(9)]
    public void FollowsEquations7To19(int window)
    {
        PixelView image = Images.Scene(43, 31, Images.Gray);
        double[] weights = new double[256];
        for (int i = 0; i < 43 * 31 * window * window; i++)
        {
            (int x, int y) = (i % 43, i / 43 % 31);
            (int u, int v) = (x + (i / 43 / 31 % window) - (window / 2), y + (i / 43 / 31 / window) - (window / 2));
            weights[(int)image.At(x, y)] += image.Bounds.Contains(u, v) ? Math.Abs(image.At(x, y) - image.At(u, v)) + 1 : 0;
        }

        double mean = image.Levels().Average();
        double deviation = Math.Sqrt(image.Levels().Average(level => Math.Pow(level - mean, 2)));
        double[] target = [.. Enumerable.Range(0, 256).Select(level => Math.Exp(-0.5 * Math.Pow((level - (1.3 * mean)) / (2 * deviation), 2)))];
        double[] cumulative = [.. target.Select((_, level) => target.Take(level + 1).Sum() / target.Sum())];
        PixelView expected = image.Map((level, _) =>
        {
            double share = weights.Take((int)level + 1).Sum() / weights.Sum();
            return Enumerable.Range(0, 256).MinBy(output => Math.Abs(share - cumulative[output]));
        });
        Images.AssertSame(expected, image.With(SpecificationOptions.AsPublished with { Brightness = 1.3, Contrast = 2, Window = window }));
    }

    [TestMethod]
    public void ColourChangesOnlyItsLightness()
    {
        // By scikit-image, these have L* of 46.5 and 38.1; with L* set to 60 and 50 they become the expected colours.
        byte[] pixels = [200, 60, 40, 30, 90, 160];
        var view = PixelView.FromMemory<byte>(pixels, 2, 1, Images.Rgb);
        var stage = new ToneStage(Tone.Lightness, ToneCurve.Of(lightness => lightness < 0.42 ? 0.5 : 0.6));
        new Adjustment(new(new(view), new()), new ToneRenderer(stage)).Apply(view, view);
        CollectionAssert.AreEqual(new byte[] { 243, 98, 71, 72, 119, 193 }, pixels);
    }

    [TestMethod]
    public void TheEqualGreyIsExactForGreysAndNearForColours()
    {
        // The grey of equal luminance, by IEC 61966-2-1.
        Span<Vector<float>> storage = new Vector<float>[ColorPlanes.RunStorage], grays = new Vector<float>[1];
        var planes = new ColorPlanes(storage, 1);
        for (int i = 0; i < 18 * 18 * 18; i++)
        {
            (float red, float green, float blue) = (i % 18 / 17f, i / 18 % 18 / 17f, i / 18 / 18 / 17f);
            (planes.Red[0], planes.Green[0], planes.Blue[0]) = (new(red), new(green), new(blue));
            Tone.EqualGray.Extract(planes, grays);
            double luminance = (0.2126 * Linear(red)) + (0.7152 * Linear(green)) + (0.0722 * Linear(blue));
            double expected = luminance > 0.0031308 ? (1.055 * Math.Pow(luminance, 1 / 2.4)) - 0.055 : 12.92 * luminance;
            Assert.AreEqual(255 * expected, 255 * grays[0][0], red == green && green == blue ? 0.001 : 10);
        }

        static double Linear(double tone) => tone > 0.04045 ? Math.Pow((tone + 0.055) / 1.055, 2.4) : tone / 12.92;
    }

    [TestMethod]
    [DataRow(0.5, 1)]
    [DataRow(0.8, 1)]
    [DataRow(0.8, 2)]
    public void AContrastBelowOneNarrowsTheTonesWithoutAGivenBrightness(double contrast, double strength)
    {
        PixelView portrait = Images.Sample("astronaut.png"), photo = Images.Create(512, 512, Images.Gray, (x, y, _) => 30 + (0.8 * portrait.LumaAt(x, y)));
        PixelView result = photo.With(new SpecificationOptions { Contrast = contrast, Strength = strength });
        Assert.AreEqual(Math.Pow(contrast, strength), new ImageMeasures(result).StandardDeviation() / new ImageMeasures(photo).StandardDeviation(), 0.06);
        Assert.AreEqual(photo.Levels().Average(), result.Levels().Average(), 4);
    }

    [TestMethod]
    public void TheSearchFindsTheHighestEmeOfItsCandidates()
    {
        PixelView image = Images.Scene(160, 120, Images.Gray);
        double best = new ImageMeasures(image.With(SpecificationOptions.AsPublished)).Eme();
        foreach ((double k1, double k2) in new[] { (1.0, 1.0), (1, 2), (1, 9), (1.5, 3), (2, 5), (5, 7) })
        {
            Assert.IsGreaterThanOrEqualTo(new ImageMeasures(image.With(SpecificationOptions.AsPublished with { Brightness = k1, Contrast = k2 })).Eme() - 1e-6, best);
        }
    }
}
