namespace Evenlight.Tests;

[TestClass]
public class ArgumentTests
{
    public static IEnumerable<(string, string)> Parameters => Method.All.SelectMany(method => method.Parameters.Select(parameter => (method.Command, parameter.Name)));

    [TestMethod]
    [DynamicData(nameof(Parameters))]
    public void AParameterIsContinuousAtItsEndsAndRefusedBeyond(string command, string name)
    {
        Method method = Method.All.Single(candidate => candidate.Command == command);
        Parameter parameter = method.Parameters.Single(candidate => candidate.Name == name);
        EnhancementOptions options = method.Defaults is ContrastToneOptions wu ? wu with { RelaxConflicts = true } : method.Defaults;
        PixelView image = Images.Scene(90, 70, Images.Rgb);
        foreach ((double end, int inward) in new[] { (parameter.Minimum, 1), (parameter.Maximum, -1) })
        {
            double near = double.IsFinite(end) ? end + (inward * (parameter.IsWhole ? 0 : 1e-5)) : 1e6;
            Assert.IsLessThanOrEqualTo(1, Images.LargestDifference(image.With(parameter.With(options, end)), image.With(parameter.With(options, near))), $"near {end}");
            var error = Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => parameter.With(options, double.IsFinite(end) ? end - (inward * (parameter.IsWhole ? 1 : 1e-5)) : double.NaN));
            Assert.AreEqual(name, error.ParamName);
            Assert.Contains(parameter.Range, error.Message);
        }
    }

    [TestMethod]
    public void AnEvenWindowIsRefused() => Assert.Contains("odd", Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => new SpecificationOptions { Window = 4 }).Message);

    [TestMethod]
    public void BadViewsAreRefused()
    {
        byte[] memory = new byte[120];
        Assert.Throws<ArgumentException>(() => PixelView.FromMemory<byte>(memory, 10, 5, Images.Rgb));
        Assert.Throws<ArgumentException>(() => PixelView.FromMemory<byte>(memory, 10, 2, Images.Rgb, stride: 29));
        Assert.Throws<ArgumentException>(() => PixelView.FromMemory<byte>(memory, 0, 2, Images.Rgb));
        Assert.Throws<ArgumentException>(() => PixelView.FromMemory<byte>(memory, int.MaxValue, 1, Images.Rgba));
        Assert.Throws<ArgumentException>(() => PixelView.FromMemory<byte>(memory, 1, 1, new((ChannelLayout)99)));
        Assert.Throws<ArgumentException>(() => PixelView.FromRows<byte>(y => new byte[30 - y], 10, 2, Images.Rgb));
        Assert.Throws<ArgumentException>(() => PixelView.FromRows<byte>(y => memory.AsMemory(y == 2 ? 10 : 40 * y), 10, 3, Images.Rgb));
        Assert.Throws<ArgumentException>(() => PixelView.FromAddress(0, 1, 1, Images.Rgb, 3));
        Assert.Throws<ArgumentException>(() => PixelView.Allocate(5, 5, Images.Rgb).Slice(new(3, 0, int.MaxValue, 1)));
        Assert.Throws<ArgumentException>(() => PixelView.Allocate(5, 5, Images.Rgb).WithMask(PixelView.Allocate(5, 4, Images.Gray)));
        Assert.Throws<ArgumentException>(() => new ImageAnalysis([PixelView.Allocate(5, 5, Images.Rgb), PixelView.Allocate(5, 4, Images.Rgb)]));
        Assert.Throws<ArgumentException>(() => new Execution { MaxThreads = 0 });
    }

    [TestMethod]
    [DynamicData(nameof(Methods.Defaults), typeof(Methods))]
    public void BadDestinationsAreRefusedBeforeAnyPixelChanges(string method)
    {
        PixelView image = Images.Scene(40, 30, Images.Rgb);
        PixelView source = image.Slice(new(0, 0, 30, 20));
        Adjustment adjustment = Methods.Named(method).Solve(new(source));
        foreach (PixelView destination in new[] { image, image.Slice(new(1, 0, 30, 20)), image.Slice(new(0, 10, 30, 20)), PixelView.Allocate(30, 20, Images.Rgba) })
        {
            Assert.ThrowsExactly<ArgumentException>(() => adjustment.Apply(source, destination));
        }

        Images.AssertSame(Images.Scene(40, 30, Images.Rgb), image);

        // Side by side in one buffer, rows interleave without sharing a byte.
        adjustment.Apply(image.Slice(new(0, 0, 20, 30)), image.Slice(new(20, 0, 20, 30)));
    }

    [TestMethod]
    public void IlluminationRefusesATileInPlace()
    {
        PixelView image = Images.Scene(40, 30, Images.Rgb);
        Assert.ThrowsExactly<ArgumentException>(() => new IlluminationOptions().Solve(new(image)).ApplyTile(image, new(0, 0, 9, 9), image.Slice(new(0, 0, 9, 9))));
    }

    [TestMethod]
    [DynamicData(nameof(Methods.All), typeof(Methods))]
    public void ProgressRisesToOneAndCancellationStopsTheWork(string method)
    {
        List<double> reports = [];
        PixelView image = Images.Scene(900, 600, Images.Gray);
        PixelView expected = image.With(Methods.Named(method), new() { Progress = new Callback(reports.Add) });
        CollectionAssert.AreEqual(reports.Order().ToList(), reports);
        Assert.AreEqual(1, reports[^1]);

        // The first report of an exact method comes in the middle of its analysis.
        using var source = new CancellationTokenSource();
        var execution = new Execution { CancellationToken = source.Token, Progress = new Callback(_ => source.Cancel()), MaxThreads = 1 };
        var analysis = new ImageAnalysis(image);
        Assert.ThrowsExactly<OperationCanceledException>(() => Methods.Named(method).Solve(analysis, execution).Apply(image, image, execution));
        Methods.Named(method).Solve(analysis).Apply(image, image);
        Images.AssertSame(expected, image);
    }

    private sealed class Callback(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
