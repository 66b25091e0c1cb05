using System.Globalization;
using Evenlight.Benchmarks;
using Evenlight.Cli;
using NetVips;

namespace Evenlight.Tests;

/// <summary>The commands beside the benchmarks that make sets of photos, and measure results on them.</summary>
[TestClass]
public class PairTests : CommandTest
{
    private const string Perfect = "0.00 | 0.00 | 50.00 | 1.000 |";

    private static readonly string[] Untouched = ["generalized", "--strength", "0"];

    private static byte[] Rocket => File.ReadAllBytes(Places.Sample("rocket.jpg"));

    [TestMethod]
    public void ScoresAreMeansOverASet()
    {
        // Black is 100 from white in CIEDE2000 and 0 dB in PSNR. Its SSIM is C1 / (1 + C1), or 0.0001.
        Put("s/input/a.png", Gray(0));
        Put("s/reference/a.png", Gray(255));
        Put("s/input/b.png", Gray(90));
        Put("s/reference/b.png", Gray(90));
        Assert.EndsWith("| s | 2 | 50.00 | 100.00 | 25.00 | 0.500 |", Score(Untouched, exitCode: 0));
    }

    [TestMethod]
    public void AJpegIsScoredWithoutBeingCompressedAgain()
    {
        Put("s/input/a.jpg", Rocket);
        Put("s/reference/a.jpg", Rocket);
        Assert.EndsWith(Perfect, Score(Untouched, exitCode: 0));
        Assert.DoesNotEndWith(Perfect, Score([.. Untouched, "--format", "jpg"], exitCode: 0));
    }

    [TestMethod]
    public void AReferenceMayHaveAnotherFormatAndBeUpright()
    {
        Put("s/reference/a.png", Open(Put("s/input/a.jpg", Sideways())).Autorot());
        Put("s/reference/a.txt", []);
        Assert.EndsWith(Perfect, Score(Untouched, exitCode: 0));
    }

    [TestMethod]
    public void SubfoldersAreScoredOnRequest()
    {
        Put("s/input/a.png", Gray(90));
        Put("s/reference/a.png", Gray(90));
        Put("s/input/inner/a.png", Gray(30));
        Put("s/reference/inner/a.png", Gray(30));
        Assert.EndsWith($"| s | 1 | {Perfect}", Score(Untouched, exitCode: 0));
        Assert.EndsWith($"| s | 2 | {Perfect}", Score([.. Untouched, "-r"], exitCode: 0));
    }

    [TestMethod]
    [DataRow("b.png", "a.png: no reference has this name")]
    [DataRow("a.jpg a.bmp", "a.png: several references have this name")]
    [DataRow("a.jpg", "a.jpg: The reference is 640x427")]
    public void AWrongReferenceIsNamed(string references, string message)
    {
        Put("s/input/a.png", Gray(90));
        Array.ForEach(references.Split(' '), name => Put($"s/reference/{name}", Rocket));
        Assert.Contains(message, Score(Untouched, exitCode: 1));
    }

    [TestMethod]
    [DataRow("--help")]
    [DataRow("--strength=9")]
    public void ACommandThatWritesNothingIsAnError(string flag)
    {
        Put("good/input/a.png", Gray(90));
        Assert.EndsWith("a.png: the command gave no result", Score(["generalized", flag], exitCode: 1));
    }

    [TestMethod]
    [DataRow("good", 128)]
    [DataRow("dim", 70.9)]
    [DataRow("bright", 188.95)]
    [DataRow("dark", 23.8)]
    public void DegradingExposesGreyByItsStops(string set, double level)
    {
        // Level 128 is 0.1233 of the sensor's range, and a share s of that range develops to 255 (2s / (1 + s))^(1 / 2.2).
        Put("photos/a.png", Gray(128));
        Degrade(exitCode: 0);
        Assert.AreEqual(level, Open(In($"pairs/{set}/input/a.png.png")).Avg(), 0.5);
    }

    [TestMethod]
    public void DegradedSetsAreScoredAgainstTheGoodOne()
    {
        Put("photos/a.jpg", Sideways());
        Degrade(exitCode: 0);
        string[] rows = Report(terminal => new PairScores(Untouched, terminal).Run(In("pairs")), exitCode: 0).Split('\n')[2..];
        Assert.HasCount(12, rows);
        Assert.StartsWith("| good |", rows.Single(row => row.EndsWith(Perfect, StringComparison.Ordinal)));
    }

    [TestMethod]
    public void ThePunchyCameraHasSetsOfItsOwn()
    {
        Put("photos/a.jpg", Sideways());
        Degrade(exitCode: 0, punchy: true);
        string[] rows = Report(terminal => new PairScores(Untouched, terminal).Run(In("pairs")), exitCode: 0).Split('\n')[2..];
        Assert.AreEqual("good punchy-cool punchy-warm", string.Join(' ', rows.Select(row => row.Split('|')[1].Trim())));
        Assert.ContainsSingle(rows.Where(row => row.EndsWith(Perfect, StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow("dim-warm", 92.52, 70.25, 45.50)]
    [DataRow("dim-cool", 44.88, 67.52, 100.96)]
    public void ADimCastScalesWhatTheSensorSaw(string set, double red, double green, double blue)
    {
        // Level 128 is 0.1233 of the sensor's range. A quarter of that goes through the cast, the camera's matrix and its curve.
        Put("photos/a.png", Gray(128));
        Degrade(exitCode: 0, dim: true);
        double[] pixel = Open(In($"pairs/{set}/input/a.png.png")).Getpoint(0, 0);
        Assert.IsLessThan(0.51, pixel.Zip([red, green, blue], (level, expected) => Math.Abs(level - expected)).Max());
    }

    [TestMethod]
    [DataRow("photos/a.txt", "no JPEG or PNG file found")]
    [DataRow("photos/a.png", "a.png: ")]
    [DataRow("pairs/kept.png", "exists already")]
    public void DegradingRefusesBadInputAndKeepsEveryFile(string name, string message)
    {
        string file = Put(name, [1, 2, 3]);
        Assert.Contains(message, Degrade(exitCode: 1));
        CollectionAssert.AreEqual(new[] { file }, Directory.GetFiles(Folder, "*", SearchOption.AllDirectories));
    }

    [TestMethod]
    public void SteadinessCountsThePhotosThatAChangeMoves()
    {
        // Halving turns a checkerboard into flat grey, which is left alone. So its effect is the whole enhancement, which the scorer measures.
        using Image grid = Image.Xyz(64, 64);
        Put("good/input/a.png", Gray(60).Boolean(((grid[0] + grid[1]) % 2 * 64).Cast(Enums.BandFormat.Uchar), Enums.OperationBoolean.Or));
        Put("good/input/flat.png", Gray(90));
        double[] scores = Numbers(Score(["equalize"], exitCode: 0).Split('|')[^5..^3]);
        string[] cells = Steadiness("equalize", exitCode: 0).Split('|');
        double[] halving = Numbers(cells[^4].Split('/'));
        Assert.IsGreaterThan(5, scores[1]);
        Assert.AreEqual(scores[0], halving[0], 0.01);
        Assert.AreEqual(scores[1], halving[1], 0.06);
        Assert.AreEqual(1, halving[2]);
        Assert.AreEqual(" 0.00 / 0.0 / 0 ", cells[^7], "A white frame is cropped.");

        static double[] Numbers(string[] texts) => Array.ConvertAll(texts, text => double.Parse(text, CultureInfo.CurrentCulture));
    }

    [TestMethod]
    [DataRow("s/input/a.png", "sharpen", 2, "sharpen: not one of generalized, ")]
    [DataRow("s/input/a.png", "generalized", 1, "a.png: ")]
    [DataRow("s/a.png", "generalized", 1, "no input folder found")]
    public void SteadinessRefusesBadInput(string name, string method, int exitCode, string message)
    {
        Put(name, [1, 2, 3]);
        Assert.Contains(message, Steadiness(method, exitCode));
    }

    private static Image Gray(int level) => (Image.Black(64, 64, bands: 3) + level).Cast(Enums.BandFormat.Uchar).Copy(interpretation: Enums.Interpretation.Srgb);

    private static Image Sideways() => Open(Cat).Crop(150, 100, 60, 40).Mutate(image => image.Set(GValue.GIntType, "orientation", 6));

    private static string Report(Func<Terminal, int> run, int exitCode)
    {
        using var text = new StringWriter { NewLine = "\n" };
        Assert.AreEqual(exitCode, run(new(text, text, IsInteractive: false)), text.ToString());
        return text.ToString().TrimEnd();
    }

    private string Score(string[] command, int exitCode) => Report(terminal => new PairScores(command, terminal).Run(Folder), exitCode);

    private string Steadiness(string method, int exitCode) => Report(terminal => SteadinessScores.Run(Folder, method, terminal), exitCode);

    private string Degrade(int exitCode, bool punchy = false, bool dim = false) => Report(terminal => DegradedPairs.Run(In("photos/"), In("pairs"), terminal, punchy, dim), exitCode);
}
