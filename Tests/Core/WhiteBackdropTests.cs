namespace Evenlight.Tests;

/// <summary>Catalogue pictures: one thing on a plain pale backdrop. They hold no black and no grey, and have nothing to mend.</summary>
[TestClass]
public class WhiteBackdropTests
{
    private static readonly System.Drawing.Rectangle Subject = new(150, 80, 300, 240);

    private static readonly Dictionary<string, int[]> Paints = new()
    {
        ["blue"] = [70, 130, 225],
        ["pale blue"] = [140, 190, 240],
        ["orange"] = [240, 150, 60],
        ["yellow"] = [240, 210, 70],
        ["pink"] = [245, 160, 190],
        ["teal"] = [70, 190, 190],
        ["brown"] = [170, 120, 80],
        ["grey"] = [120, 120, 120],
    };

    public static IEnumerable<(string, int)> Products => from paint in Paints.Keys from backdrop in (int[])[255, 246, 232] select (paint, backdrop);

    [TestMethod]
    [DynamicData(nameof(Products))]
    public void TheSubjectKeepsItsColourAndTone(string paint, int backdrop)
    {
        foreach (PixelView photo in new[] { Product(paint, backdrop, shading: 0.25), Product(paint, backdrop, shading: 0.6) })
        {
            foreach (EnhancementOptions options in Casts.Balancing)
            {
                Assert.IsLessThan(5, Images.DeltaE(photo.Slice(Subject), photo.With(options).Slice(Subject)), options.ToString());
            }
        }
    }

    [TestMethod]
    [DataRow("blue")]
    [DataRow("pale blue")]
    public void AVividSubjectOnGreyIsNotTakenForAVeil(string paint)
    {
        PixelView photo = Product(paint, backdrop: 215, shading: 0.25);
        Assert.IsLessThan(5, Images.DeltaE(photo.Slice(Subject), photo.With(new GeneralizedOptions()).Slice(Subject)));
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Defaults), typeof(Methods))]
    public void NoDefaultGreysTheBackdrop(string method) =>
        Assert.IsGreaterThan(230, Product("pale blue", backdrop: 246, shading: 0.25).With(Methods.Named(method)).LumaAt(60, 200));

    [TestMethod]
    public void ATintedBackdropStillShowsACast()
    {
        PixelView tinted = Product("brown", backdrop: 250, shading: 0.6).Map((level, c) => level * (c == 1 ? 0.9 : 1));
        var backdrop = new System.Drawing.Rectangle(0, 0, 100, 400);
        Assert.IsLessThan(tinted.Slice(backdrop).CastInDegrees() / 2, tinted.With(new GeneralizedOptions()).Slice(backdrop).CastInDegrees());
    }

    [TestMethod]
    public void AFadedPrintWithAWideMarginStillLosesHalfOfItsVeil()
    {
        PixelView portrait = Images.Sample("astronaut.png");
        var print = new System.Drawing.Rectangle(200, 200, portrait.Width, portrait.Height);
        PixelView scan = Images.Create(912, 912, Images.Rgb, (x, y, c) => print.Contains(x, y) ? 60 + (0.6 * portrait.At(x - print.X, y - print.Y, c)) : 245);
        Assert.IsLessThan(60 / 2, scan.With(new GeneralizedOptions()).Levels().Min());
    }

    [TestMethod]
    public void SnowIsNotTakenForOverexposure()
    {
        // The snow runs from shade to burnt, below a strip of pale rocks.
        PixelView rocks = Images.Sample("chelsea.png");
        PixelView photo = Images.Create(450, 400, Images.Rgb, (x, y, _) => y < 80 ? 60 + rocks.LumaAt(x, y) : 215 + (x / 9.0));
        Assert.IsGreaterThan(photo.LumaAt(100, 250) - 8, photo.With(new GeneralizedOptions()).LumaAt(100, 250));
    }

    [TestMethod]
    public void TheResultFollowsTheBackdropsToneWithoutAJump()
    {
        PixelView[] results = [.. Enumerable.Range(0, 140).AsParallel().AsOrdered()
            .Select(step => Product("brown", 185 + (step / 2.0), shading: 0.6, SampleType.SixteenBit).With(new GeneralizedOptions()))];
        Assert.IsLessThan(1, Images.LargestStep(results));
    }

    /// <summary>The shading is the share of the paint's brightness that its darkest parts lose.</summary>
    private static PixelView Product(string paint, double backdrop, double shading, SampleType depth = SampleType.EightBit)
    {
        PixelView texture = Images.Sample("chelsea.png");
        return Images.Create(600, 400, new(ChannelLayout.Rgb, depth), (x, y, c) =>
            Subject.Contains(x, y) ? Paints[paint][c] * double.Lerp(1, texture.LumaAt(x - Subject.X, y - Subject.Y) / 190, shading) : backdrop);
    }
}
