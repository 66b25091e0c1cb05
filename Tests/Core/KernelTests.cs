using System.Numerics;
using CsCheck;

namespace Evenlight.Tests;

/// <summary>The vector forms against the scalar ones. CI runs these again with instruction sets switched off.</summary>
[TestClass]
public class KernelTests
{
    [TestMethod]
    public void ByteTablesEqualAPlainLookUp() => PropertyTests.ForAll(Gen.Select(Gen.Int[1, 4], Gen.Int[0, 400], Gen.Int), 600, sample =>
    {
        (int channels, int pixels, int seed) = sample;
        var random = new Random(seed);
        byte[] tables = [.. Enumerable.Range(0, channels * 256).Select(i => (byte)(i >= 768 ? i : random.Next(256)))];
        byte[] source = new byte[(channels * pixels) + 2];
        random.NextBytes(source);
        byte[] expected = [.. source.Select((value, i) => i == 0 || i == source.Length - 1 ? value : tables[((i - 1) % channels * 256) + value])];
        new ByteTables(tables).Map(source.AsSpan(1..^1), source.AsSpan(1..^1));
        CollectionAssert.AreEqual(expected, source);
    });

    [TestMethod]
    public void PackedCodecEqualsTheScalarOne() => PropertyTests.ForAll(Gen.Select(Gen.Enum<ChannelLayout>(), Gen.Int[1, 130], Gen.Int), 600, sample =>
    {
        (ChannelLayout layout, int count, int seed) = sample;
        var codec = new PixelCodec(new(layout), default);
        var random = new Random(seed);
        byte[] pixels = new byte[count * codec.Format.Channels];
        random.NextBytes(pixels);
        ColorPlanes packed = new(new Vector<float>[ColorPlanes.RunStorage], count), plain = new(new Vector<float>[ColorPlanes.RunStorage], count);
        codec.Decode(pixels, packed);
        codec.DecodeByChannel(pixels, plain);
        for (int i = 0; i < 4 * count; i++)
        {
            Assert.AreEqual(plain[i % 4].AsFloats()[i / 4], packed[i % 4].AsFloats()[i / 4]);
            plain[i % 4].AsFloats()[i / 4] = packed[i % 4].AsFloats()[i / 4] = i == 3 ? float.NaN : i == 7 ? float.PositiveInfinity : (random.NextSingle() * 1.4f) - 0.2f;
        }

        (byte[] expected, byte[] actual) = (new byte[pixels.Length + 32], new byte[pixels.Length + 32]);
        codec.EncodeByChannel(plain, expected.AsSpan(0, pixels.Length));
        codec.Encode(packed, actual.AsSpan(0, pixels.Length));
        CollectionAssert.AreEqual(expected, actual);
    });

    [TestMethod]
    [DataRow(SampleType.EightBit)]
    [DataRow(SampleType.SixteenBit)]
    [DataRow(SampleType.FloatingPoint)]
    public void AppliedCurvesEqualTheirScalarDefinition(SampleType sample)
    {
        PixelView image = Images.Scene(613, 7, new(ChannelLayout.Rgb, sample));
        PixelView result = image.Copy();
        IReadOnlyList<ToneCurve> curves = new GeneralizedOptions().Enhance(result).Curves;
        PixelView expected = image.Map((level, c) => 255 * curves[c].Map(level / 255), SampleType.FloatingPoint);
        Assert.IsLessThan(sample == SampleType.EightBit ? 0.501 : 0.003, Images.LargestDifference(expected, result));
    }

    /// <summary>The dark photos have their shadows muted, and the warm one its channels mixed.</summary>
    [TestMethod]
    [DataRow("equalize", 0.6, 0.0)]
    [DataRow("specify", 0.6, 0.0)]
    [DataRow("clahe", 0.6, 0.0)]
    [DataRow("generalized", 0.15, 0.0)]
    [DataRow("generalized", 0.15, 0.25)]
    public void RowKernelsEqualTheGeneralPath(string method, double exposure, double warmth) =>
        AssertKernelEqualsGeneralPath(Methods.Named(method).Solve(new(Images.Sample("coffee.png").Map((level, c) => level * exposure * (1 - (warmth * c))))));

    [TestMethod]
    [DataRow(1.8, 1, 0.45)]
    [DataRow(0.7, 1, 0.7)]
    [DataRow(0.55, 1, 2.2)]
    public void TheKernelForACamerasCastEqualsTheGeneralPath(double red, double green, double blue) =>
        AssertKernelEqualsGeneralPath(new GeneralizedOptions().Solve(new(Camera.Develop(Camera.Room(), [4 * red, 4 * green, 4 * blue]))));

    [TestMethod]
    [DataRow(2, 0)]
    [DataRow(1, 1)]
    public void TheKernelForTablesAndLuminanceEqualsTheGeneralPath(double strength, double locality) =>
        AssertKernelEqualsGeneralPath(new GeneralizedOptions { Strength = strength, Locality = locality }.Solve(new(VividnessTests.HazyDesert())));

    [TestMethod]
    public void TheKernelForADullPhotosColourEqualsTheGeneralPath() =>
        AssertKernelEqualsGeneralPath(new ContrastToneOptions().Solve(new(VividnessTests.HazyDesert())));

    [TestMethod]
    public void TheKernelForABacklitPhotoEqualsTheGeneralPath() =>
        AssertKernelEqualsGeneralPath(new GeneralizedOptions().Solve(new(BacklightTests.Backlit(0.22))));

    [TestMethod]
    public void TheKernelForAnOverexposedPhotoEqualsTheGeneralPath() =>
        AssertKernelEqualsGeneralPath(new GeneralizedOptions().Solve(new(Camera.Exposed(Images.Sample("astronaut.png"), 1.5))));

    [TestMethod]
    [DataRow(SampleType.EightBit, 1)]
    [DataRow(SampleType.SixteenBit, 257)]
    public void HistogramsEqualAPlainCount(SampleType sample, int scale)
    {
        PixelView image = Images.Scene(1031, 300, new(ChannelLayout.Rgba, sample));
        double[] expected = new double[(255 * scale) + 1];
        foreach (double[] pixel in image.Levels().Chunk(4).Where(pixel => pixel[3] > 0))
        {
            expected[(int)Math.Round(pixel[2] * scale)]++;
        }

        CollectionAssert.AreEqual(expected, new Statistics(new(image), new()).Exact(Tone.Channels)[2].Counts);
    }

    [TestMethod]
    public void PowersAndTheSrgbCurveMatchTheMathLibrary()
    {
        for (float x = 1e-5f; x <= 1; x *= 1.01f)
        {
            var lanes = new Vector<float>(x);
            Assert.AreEqual(Math.Cbrt(x), Powers.CubeRoot(lanes)[0], 1e-6);
            Assert.AreEqual(1, Powers.Pow(lanes, new(1.7f))[0] / Math.Pow(x, 1.7), 5e-6);
            Assert.AreEqual(x <= 0.04045 ? x / 12.92 : Math.Pow((x + 0.055) / 1.055, 2.4), Srgb.Decode(lanes)[0], 6e-6);
            Assert.AreEqual(x <= 0.0031308 ? x * 12.92 : (1.055 * Math.Pow(x, 1 / 2.4)) - 0.055, Srgb.Encode(lanes)[0], 6e-6);
        }
    }

    /// <summary>A mask that selects everything sends the pixels down the general path.</summary>
    private static void AssertKernelEqualsGeneralPath(Adjustment adjustment) =>
        PropertyTests.ForAll(Gen.Select(Gen.Enum<ChannelLayout>(), Gen.OneOf(Gen.Int[1, 70], Gen.Int[500, 1100]), Gen.Int), 200, sample =>
        {
            (ChannelLayout layout, int width, int seed) = sample;
            var random = new Random(seed);
            PixelView source = Images.Create(width, 3, new(layout), (x, _, _) => Math.Clamp(random.Next(-30, 286), 0, 255) >> (x % 2 * 4));
            (PixelView expected, PixelView apart, PixelView inPlace) = (source.Copy(), PixelView.Allocate(width, 3, source.Format), source.Copy());
            adjustment.Apply(source.WithMask(Images.Create(width, 3, Images.Gray, (_, _, _) => 255)), expected);
            adjustment.Apply(source, apart);
            adjustment.Apply(inPlace, inPlace);
            CollectionAssert.AreEqual(expected.Bytes(), apart.Bytes());
            CollectionAssert.AreEqual(expected.Bytes(), inPlace.Bytes());
        });
}
