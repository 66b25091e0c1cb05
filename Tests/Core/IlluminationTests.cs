using System.Collections.Concurrent;
using System.Drawing;
using System.Numerics;

namespace Evenlight.Tests;

[TestClass]
public class IlluminationTests
{
    public static IEnumerable<(string, float)> Filters => Images.Samples.SelectMany(sample => new[] { 2f, 4f, 9f, 16f, 40f }.Select(spread => (sample, spread)));

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void WhatOthersLeftInThePoolChangesNothing(bool asPublished)
    {
        IlluminationOptions options = asPublished ? IlluminationOptions.AsPublished : new();
        PixelView dark = Images.Sample("coffee.png").Map((level, _) => level * 0.3);
        CollectionAssert.AreEqual(After(0), After(float.NaN));
        CollectionAssert.AreEqual(After(0), After(9));

        byte[] After(float stale)
        {
            float[][] arrays = [.. Enumerable.Range(0, 16).Select(_ => Scratch.Rent(1 << 18))];
            foreach (float[] array in arrays)
            {
                Array.Fill(array, stale);
                Scratch.Return(array);
            }

            PixelView result = dark.Copy();
            options.Enhance(result, execution: new() { MaxThreads = 1 });
            return result.Bytes();
        }
    }

    [TestMethod]
    [DynamicData(nameof(Filters))]
    public void FastFiltersAreWithin45DecibelsOfTheDirectOnes(string sample, float spread)
    {
        PixelView photo = Images.Sample(sample);
        var direct = new DirectIllumination(photo.Width, photo.Height, spread);
        double[] luma = direct.PlaneOf(photo.LumaAt);
        var geometry = new FilterGeometry(spread);
        var reader = new PatchReader(photo, new(photo.Format, default), []);
        Rectangle cells = geometry.CellsAround(photo.Bounds);
        using var light = new LocalLight(reader, geometry, cells, cells.Height);
        using var bilateral = LocalFilter.Bilateral(geometry, cells, cells.Height, Plane.Luma);
        while (bilateral.LacksRowsAbove(cells.Bottom))
        {
            using Patch lattice = reader.Read(bilateral.NextPoints, geometry.Step);
            bilateral.Add(lattice);
        }

        using Patch patch = light.Read(photo.Bounds, step: 1);
        var random = new Random(1);
        (double jndError, double bilateralError, int count) = (0, 0, spread > 20 ? 400 : 2000);
        for (int i = 0; i < count; i++)
        {
            int at = random.Next(luma.Length);
            (Vector<float>[] local, Vector<float>[] mean) = (new Vector<float>[1], [new((float)luma[at])]);
            light.Estimate(patch, at % photo.Width, at / photo.Width, local);
            bilateral.Map(mean, at % photo.Width, at / photo.Width, step: 1);
            jndError += Math.Pow(local[0][0] - direct.Jnd(luma, at), 2) / count;
            bilateralError += Math.Pow(mean[0][0] - direct.Bilateral(luma, at), 2) / count;
        }

        Assert.IsGreaterThan(45, -10 * Math.Log10(jndError));
        Assert.IsGreaterThan(45, -10 * Math.Log10(bilateralError));
    }

    [TestMethod]
    [DataRow("astronaut.png")]
    [DataRow("rocket.jpg")]
    public void AllFourStagesFollowTheEquations(string sample)
    {
        // Eq. 18 multiplies an error in its filter several times over, so the whole is held to less than the filters.
        PixelView part = Images.Sample(sample).Slice(new(200, 290, 130, 110)).Map((level, _) => level, SampleType.SixteenBit);
        Assert.IsGreaterThan(40, Images.Psnr(new DirectIllumination(130, 110, 4).Enhance(part), part.With(IlluminationOptions.AsPublished)));
    }

    [TestMethod]
    [DataRow(0.25)]
    [DataRow(1)]
    [DataRow(4)]
    public void StripsAndThreadsGiveTheSamePixelsAsOneTileAtATime(double scale)
    {
        // Large enough for three threads, and dark enough for the noise reduction.
        PixelView photo = Images.Sample("coffee.png");
        PixelView image = Images.Create(1501, 1003, Images.Rgb, (x, y, c) => 0.3 * photo.At(x % photo.Width, y % photo.Height, c));
        Adjustment adjustment = new IlluminationOptions { Scale = scale }.Solve(new(image));
        PixelView expected = image.Copy();
        foreach (Rectangle tile in FilterGeometry.Split(image.Bounds, 410, 170))
        {
            adjustment.ApplyTile(image, tile, expected.Slice(tile), new() { MaxThreads = 1 });
        }

        adjustment.Apply(image, image, new() { MaxThreads = 3 });
        Assert.IsTrue(expected.Bytes().AsSpan().SequenceEqual(image.Bytes()));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void AThumbnailStaysOnTheCallingThread(bool asPublished)
    {
        var threads = new ThreadLog();
        (asPublished ? IlluminationOptions.AsPublished : new()).Enhance(Images.Sample("coffee.png").Copy(), new() { MaxThreads = 8, Progress = threads });
        CollectionAssert.AreEqual(new[] { Environment.CurrentManagedThreadId }, threads.Distinct().ToArray());
    }

    [TestMethod]
    public void AStepEdgeGetsNoHalo()
    {
        PixelView result = Images.Create(900, 300, Images.Gray, (x, _, _) => x < 450 ? 25 : 245).With(new IlluminationOptions());
        Assert.IsGreaterThan(30, result.At(100, 150));
        Assert.IsLessThanOrEqualTo(2, Enumerable.Range(0, 900).Max(x => Math.Abs(result.At(x, 150) - result.At(x < 450 ? 100 : 800, 150))));
    }

    [TestMethod]
    [DataRow(4)]
    [DataRow(8)]
    [DataRow(15)]
    public void ABlackBesideWhiteStaysBlackUpToTheEdge(int black)
    {
        PixelView result = Images.Create(900, 300, Images.Gray, (x, _, _) => x < 450 ? black : 245).With(new IlluminationOptions());
        double[] side = [.. result.Slice(new(0, 150, 450, 1)).Levels()];
        Assert.IsLessThan(16, side.Max());
        Assert.IsLessThanOrEqualTo(2, side.Max() - side.Min());
    }

    [TestMethod]
    [DataRow(6)]
    [DataRow(14)]
    public void APhotosBlackStaysWhileTheShadowsAboveItOpen(int black)
    {
        // Sunlit ground, with crevices that hold the film's black and shadows that lie 20 levels above it.
        PixelView ground = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(450, 300, Images.Rgb, (x, y, c) => (x % 90) switch { < 12 => black, < 30 => black + 20, _ => Math.Min(40 + (1.2 * ground.At(x, y, c)), 255) });
        PixelView result = photo.With(new IlluminationOptions());
        Assert.IsLessThan(black + 3, result.At(186, 150, 1));
        Assert.IsGreaterThan(1.37 * (black + 20), result.At(201, 150, 1));
    }

    [TestMethod]
    public void NoiseReductionWorksOnlyWhereTheLiftIs()
    {
        var noise = new Random(3);
        PixelView image = Images.Create(400, 200, Images.Rgb, (x, _, _) => (x < 200 ? 12 : 225) + noise.Next(-2, 3));
        (PixelView rough, PixelView smooth) = (image.With(new IlluminationOptions { NoiseReduction = 0 }), image.With(new IlluminationOptions()));
        Images.AssertSame(rough.Slice(new(200, 0, 200, 200)), smooth.Slice(new(200, 0, 200, 200)));
        Assert.IsLessThan(0.7 * Roughness(rough), Roughness(smooth));

        static double Roughness(PixelView result) => new ImageMeasures(result.Slice(new(0, 0, 190, 200))).SpatialFrequency();
    }

    [TestMethod]
    public void EachControlMovesItsOwnPart()
    {
        PixelView image = Images.Create(300, 200, Images.Gray, (x, y, _) => (x < 100 ? 25 : x < 200 ? 128 : 220) + (8 * Math.Sin(y)));
        PixelView plain = image.With(new IlluminationOptions());
        (PixelView shadows, PixelView highlights) = (image.With(new IlluminationOptions { Shadows = 2 }), image.With(new IlluminationOptions { Highlights = 2 }));
        Assert.IsGreaterThan(plain.At(50, 100) + 5, shadows.At(50, 100));
        Assert.AreEqual(plain.At(250, 100), shadows.At(250, 100));
        Assert.IsLessThan(plain.At(250, 100) - 5, highlights.At(250, 100));
        Assert.AreEqual(plain.At(50, 100), highlights.At(50, 100));
        Assert.IsGreaterThan(new ImageMeasures(plain).AverageGradient(), new ImageMeasures(image.With(new IlluminationOptions { LocalContrast = 2 })).AverageGradient());
    }

    private sealed class ThreadLog : ConcurrentQueue<int>, IProgress<double>
    {
        public void Report(double value) => Enqueue(Environment.CurrentManagedThreadId);
    }
}
