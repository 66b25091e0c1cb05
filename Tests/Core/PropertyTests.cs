using System.Drawing;
using CsCheck;

namespace Evenlight.Tests;

/// <summary>Properties of every method, layout and depth, with odd sizes and options that are often at their ends.</summary>
[TestClass]
public class PropertyTests
{
    private static readonly Gen<EnhancementOptions> Options =
        from method in Gen.OneOf(Method.All.ToArray())
        from places in Gen.Frequency((2, Gen.Const(-1.0)), (1, Gen.OneOf(0.0, 1.0)), (1, Gen.Double.Unit)).Array[method.Parameters.Count]
        select method.Parameters.Zip(places).Aggregate(
            method.Defaults is ContrastToneOptions wu ? wu with { RelaxConflicts = true } : method.Defaults,
            (options, pair) => pair.Second < 0 ? options : pair.First.With(options, ValueAt(pair.First, pair.Second)));

    private static readonly Gen<PixelView> Pictures =
        from layout in Gen.Enum<ChannelLayout>()
        from sample in Gen.Enum<SampleType>()
        from size in Gen.Select(Gen.Int[1, 90], Gen.Int[1, 50])
        from tone in Gen.Select(Gen.OneOf(0.02, 0.3, 1, 3), Gen.OneOf(-150, 0, 0, 180), Gen.Int[0, 999])
        let format = new PixelFormat(layout, sample)
        select Images.Scene(size.Item1, size.Item2, format, tone.Item3)
            .Map((level, c) => format.HasAlpha && c == format.Channels - 1 ? level : Math.Clamp((level * tone.Item1) + tone.Item2, 0, 255));

    [TestMethod]
    public void CurvesRiseResultsAreInRangeAndAlphaIsKept() => ForAll(Gen.Select(Options, Pictures), 1200, sample =>
    {
        (EnhancementOptions options, PixelView image) = sample;
        PixelView result = image.Copy();
        Adjustment adjustment = options.Enhance(result);
        Assert.IsTrue(adjustment.Curves.All(curve => curve.Points.ToArray().Prepend(0).Append(1).Zip(curve.Points.ToArray().Append(1)).All(pair => pair.First <= pair.Second)));
        Assert.IsTrue(adjustment.Findings.SelectMany(finding => finding.Values).All(double.IsFinite));
        Assert.IsTrue(result.Levels().All(level => level is >= 0 and <= 255.01));
        int channels = image.Format.Channels;
        Assert.IsTrue(!image.Format.HasAlpha || image.Levels().Chunk(channels).Select(pixel => pixel[^1]).SequenceEqual(result.Levels().Chunk(channels).Select(pixel => pixel[^1])));
    });

    [TestMethod]
    public void TilesEqualTheWhole() => ForAll(Gen.Select(Options, Pictures, Gen.Int[7, 40], Gen.Int[5, 30], Gen.Bool), 500, sample =>
    {
        (EnhancementOptions options, PixelView image, int width, int height, bool isMasked) = sample;
        PixelView mask = Images.Create(image.Width, image.Height, Images.Gray, (x, y, _) => (x * 9) - (y * 5));
        PixelView whole = image.Copy();
        Adjustment adjustment = options.Enhance(isMasked ? whole.WithMask(mask) : whole);
        Images.AssertSame(whole, InTiles(adjustment, isMasked ? image.WithMask(mask) : image, width, height));
    });

    [TestMethod]
    [DataRow(0.25)]
    [DataRow(1)]
    [DataRow(4)]
    public void IlluminationHasNoSeamsBetweenBlocksBandsOrTiles(double scale)
    {
        PixelView image = Images.Scene(1100, 830, new(ChannelLayout.Rgb, SampleType.SixteenBit)).Map((level, _) => level * level / 700);
        PixelView whole = image.Copy();
        Images.AssertSame(whole, InTiles(new IlluminationOptions { Scale = scale }.Enhance(whole), image, 211, 157));
    }

    [TestMethod]
    public void AMaskBlendsLinearly()
    {
        PixelView image = Images.Scene(256, 9, new(ChannelLayout.Rgb, SampleType.SixteenBit));
        Adjustment adjustment = EqualizationOptions.AsPublished.Solve(new(image));
        (PixelView full, PixelView blended) = (image.Copy(), image.Copy());
        adjustment.Apply(image, full);
        adjustment.Apply(image.WithMask(Images.Create(256, 9, Images.Gray, (x, _, _) => x)), blended);
        Assert.IsLessThan(0.01, Images.LargestDifference(Images.Create(256, 9, image.Format, (x, y, c) => double.Lerp(image.At(x, y, c), full.At(x, y, c), x / 255.0)), blended));
    }

    /// <summary>CsCheck's own seed fixes only its first case, so each case gets one.</summary>
    internal static void ForAll<T>(Gen<T> generator, int count, Action<T> assert)
    {
        for (uint index = 0; index < count; index++)
        {
            generator.Sample(assert, seed: new PCG(index, 0x9E3779B97F4A7C15 * (index + 1UL)).ToString(), iter: 1, threads: 1);
        }
    }

    private static double ValueAt(Parameter parameter, double place) => place == 1 ? parameter.Maximum
        : parameter.IsWhole ? parameter.Minimum + (parameter.Step * Math.Floor(place * (parameter.Maximum - parameter.Minimum) / parameter.Step))
        : double.Lerp(parameter.Minimum, Math.Min(parameter.Maximum, 50), place);

    private static PixelView InTiles(Adjustment adjustment, PixelView image, int width, int height)
    {
        var result = PixelView.Allocate(image.Width, image.Height, image.Format);
        foreach (Rectangle tile in FilterGeometry.Split(image.Bounds, width, height).Reverse())
        {
            adjustment.ApplyTile(image, tile, result.Slice(tile));
        }

        return result;
    }
}
