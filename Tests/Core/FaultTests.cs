namespace Evenlight.Tests;

/// <summary>Kinds of fault that users of other tools report, for every method.</summary>
[TestClass]
public class FaultTests
{
    public static IEnumerable<string> All => Methods.All;

    public static IEnumerable<string> Refined => Methods.Refined;

    [TestMethod]
    [DynamicData(nameof(All))]
    public void ThreadsAndEarlierImagesDoNotMatter(string method)
    {
        EnhancementOptions options = Methods.Named(method);
        PixelView image = Images.Scene(701, 450, Images.Rgba);
        PixelView expected = image.With(options, new() { MaxThreads = 1 });
        foreach (int threads in new[] { 2, 8, 2 })
        {
            options.Enhance(Images.Scene(300, 280, new(ChannelLayout.Rgb, SampleType.FloatingPoint), seed: threads));
            Images.AssertSame(expected, image.With(options, new() { MaxThreads = threads }));
        }
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void ConcurrentCallsShareAnAnalysisSafely(string method)
    {
        PixelView image = Images.Scene(150, 90, Images.Rgb);
        PixelView expected = image.With(Methods.Named(method));
        var analysis = new ImageAnalysis(image);
        Parallel.For(0, 8, _ =>
        {
            var result = PixelView.Allocate(150, 90, Images.Rgb);
            Methods.Named(method).Solve(analysis).Apply(image, result);
            Images.AssertSame(expected, result);
        });
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void EverySmallSizeGivesTheSameGreyInEveryLayout(string method)
    {
        for (int size = 0; size < 400; size++)
        {
            PixelView gray = Images.Scene((size % 20) + 1, (size / 20) + 1, Images.Gray);
            PixelView result = gray.With(Methods.Named(method));
            Images.AssertSame(AsColor(result), AsColor(gray).With(Methods.Named(method)), $"{gray.Width}x{gray.Height}");
        }

        static PixelView AsColor(PixelView gray) => Images.Create(gray.Width, gray.Height, Images.Rgba, (x, y, c) => c == 3 ? 255 : gray.At(x, y));
    }

    [TestMethod]
    [DynamicData(nameof(Refined))]
    public void AnEnlargementLooksAlike(string method)
    {
        PixelView small = Images.Sample("chelsea.png");
        PixelView large = Images.Create(small.Width * 4, small.Height * 4, Images.Rgb, (x, y, c) => small.At(x / 4, y / 4, c)).With(Methods.Named(method));
        Assert.IsLessThan(1, Images.DeltaE(small.With(Methods.Named(method)), Images.Create(small.Width, small.Height, Images.Rgb, (x, y, c) => large.At((4 * x) + 2, (4 * y) + 2, c))));
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void RowsMayBePaddedApartOrVeryLong(string method)
    {
        foreach ((int width, int height) in new[] { (37, 23), (70_000, 2) })
        {
            PixelView image = Images.Scene(width, height, Images.Rgb);
            int stride = (width * 3) + 5;
            byte[] padded = [.. image.Bytes().Chunk(width * 3).SelectMany(row => row.Concat(Enumerable.Repeat((byte)77, 5)))];
            byte[][] rows = [.. image.Bytes().Chunk(width * 3)];
            PixelView expected = image.With(Methods.Named(method));
            foreach (PixelView view in new[] { PixelView.FromMemory<byte>(padded, width, height, Images.Rgb, stride), PixelView.FromRows<byte>(y => rows[y], width, height, Images.Rgb) })
            {
                Methods.Named(method).Enhance(view);
                Images.AssertSame(expected, view);
            }

            Assert.IsTrue(padded.Chunk(stride).All(row => row[^5..].All(guard => guard == 77)));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Refined))]
    public void ColourStaysColourAndAlphaIsKept(string method)
    {
        PixelView result = Images.Create(30, 30, Images.Rgba, (x, y, c) => c == 3 ? 8 * (y + 1) : c == x % 3 ? 100 + (5 * y) : 30).With(Methods.Named(method));
        for (int i = 0; i < 900; i++)
        {
            (int y, int x) = Math.DivRem(i, 30);
            Assert.AreEqual(8 * (y + 1), result.At(x, y, 3));
            Assert.IsGreaterThan(result.At(x, y, (x + 1) % 3) + 10, result.At(x, y, x % 3));
        }
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void FloatsOutOfRangeActAsBlackOrWhite(string method)
    {
        double[] odd = [2 * 255, -255, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        (PixelView wild, PixelView tame) = (Images.Scene(40, 30, new(ChannelLayout.Rgb, SampleType.FloatingPoint)), Images.Scene(40, 30, new(ChannelLayout.Rgb, SampleType.FloatingPoint)));
        PixelView light = wild.Map((level, _) => 9 * level, SampleType.HighDynamicRange);
        for (int i = 0; i < odd.Length; i++)
        {
            wild.Set(5 + (3 * i), 9, i % 3, odd[i]);
            light.Set(5 + (3 * i), 9, i % 3, odd[i]);
            tame.Set(5 + (3 * i), 9, i % 3, odd[i] > 0 ? 255 : 0);
        }

        Images.AssertSame(tame.With(Methods.Named(method)), wild.With(Methods.Named(method)));
        Assert.IsTrue(light.With(Methods.Named(method)).Levels().All(level => double.IsFinite(level) && level >= 0));
    }

    [TestMethod]
    [DynamicData(nameof(Refined))]
    public void FloatsOutOfRangeGoEvenIfNothingElseChanges(string method)
    {
        // The odd pixels lie at the edge, where statistics do not look. The last is unselected.
        double[] odd = [-255, double.NaN, double.PositiveInfinity, double.NaN];
        foreach (SampleType sample in new[] { SampleType.FloatingPoint, SampleType.HighDynamicRange })
        {
            PixelView flat = Images.Create(100, 100, new(ChannelLayout.Gray, sample), (x, y, _) => y == 0 && x < odd.Length ? odd[x] : 255);
            Images.AssertSame(flat, flat.With(Methods.Named(method) with { Strength = 0 }));
            Methods.Named(method).Enhance(flat.WithMask(Images.Create(100, 100, Images.Gray, (x, _, _) => x == 3 ? 0 : 255)));
            CollectionAssert.AreEqual(new[] { 0, 0, 255, double.NaN, 255 }, flat.Levels().Take(5).ToArray(), sample.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(Refined))]
    public void FlatImagesAreUnchanged(string method)
    {
        foreach (SampleType sample in Enum.GetValues<SampleType>())
        {
            foreach (double[] color in new double[][] { [0, 0, 0, 255], [1, 1, 1, 255], [128, 128, 128, 255], [255, 255, 255, 255], [200, 90, 30.3, 255] })
            {
                PixelView flat = Images.Create(33, 21, new(ChannelLayout.Rgba, sample), (_, _, c) => color[c]);
                Images.AssertSame(flat, flat.With(Methods.Named(method)), $"{sample} {color[0]}");
            }
        }
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void TransparentImagesAndStrengthZeroChangeNothing(string method)
    {
        PixelView clear = Images.Scene(33, 21, Images.Rgba).Map((level, c) => c == 3 ? 0 : level);
        Images.AssertSame(clear, clear.With(Methods.Named(method)));
        foreach (SampleType sample in Enum.GetValues<SampleType>())
        {
            PixelView image = Images.Scene(33, 21, new(ChannelLayout.Rgba, sample));
            Images.AssertSame(image, image.With(Methods.Named(method) with { Strength = 0 }), sample.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void HiddenPixelsHaveNoInfluence(string method)
    {
        PixelView scene = Images.Scene(320, 200, Images.Rgb);
        PixelView mask = Images.Create(320, 200, Images.Gray, (x, _, _) => x < 160 ? 255 : 0);
        PixelView[] results = [.. new[] { (0, 0), (250, 0), (40, 255) }.Select(hidden =>
        {
            (int level, int alpha) = hidden;
            PixelView image = Images.Create(320, 200, Images.Rgba, (x, y, c) => x < 160 ? (c == 3 ? 255 : scene.At(x, y, c)) : c == 3 ? alpha : level + c);
            Methods.Named(method).Enhance(alpha == 0 ? image : image.WithMask(mask));
            Assert.IsTrue(alpha == 0 || image.At(200, 100) == level, "An unselected pixel keeps its value.");
            return image.Slice(new(0, 0, 160, 200));
        })];
        Images.AssertSame(results[0], results[1]);
        Images.AssertSame(results[0], results[2]);
    }

    [TestMethod]
    [DynamicData(nameof(All))]
    public void ChannelOrderDoesNotMatter(string method)
    {
        PixelView bgra = Images.Scene(61, 40, new(ChannelLayout.Bgra)).With(Methods.Named(method));
        Images.AssertSame(Images.Scene(61, 40, Images.Rgba).With(Methods.Named(method)), Images.Create(61, 40, Images.Rgba, (x, y, c) => bgra.At(x, y, c == 3 ? 3 : 2 - c)));
    }

    [TestMethod]
    [DynamicData(nameof(Refined))]
    public void ASkyGetsNoBandsAndKeepsItsHue(string method)
    {
        PixelView result = Images.Create(400, 100, Images.Rgb, (x, _, c) => (c == 0 ? 120 : c == 1 ? 150 : 200) + (4.0 * x / 399)).With(Methods.Named(method));
        Assert.IsLessThanOrEqualTo(2, Enumerable.Range(1, 399).Max(x => Math.Abs(result.At(x, 50, 1) - result.At(x - 1, 50, 1))));
        Assert.IsTrue(Enumerable.Range(0, 400).All(x => Math.Abs(result.At(x, 50, 2) - result.At(x, 50, 0) - 80) <= 2));
    }

    [TestMethod]
    public void TheMeanOfManyWhitePixelsDoesNotOverflow()
    {
        byte[] white = new byte[4200 * 4100];
        Array.Fill(white, byte.MaxValue);
        Histogram histogram = new Statistics(new(PixelView.FromMemory<byte>(white, 4200, 4100, Images.Gray)), new()).Exact(Tone.Luma)[0];
        Assert.AreEqual((4200 * 4100, 1), (histogram.Total, histogram.Mean));
    }

    [TestMethod]
    public void ASmallSelectionInALargeImageIsAnalysedInFull()
    {
        var area = new System.Drawing.Rectangle(1000, 700, 30, 20);
        PixelView patch = Images.Scene(30, 20, Images.Gray);
        PixelView image = Images.Create(2400, 1600, Images.Gray, (x, y, _) => area.Contains(x, y) ? patch.At(x - 1000, y - 700) : 0);
        new GeneralizedOptions().Enhance(image.WithMask(image.Map((level, _) => level > 0 ? 255 : 0)));
        Images.AssertSame(patch.With(new GeneralizedOptions()), image.Slice(area));
    }
}
