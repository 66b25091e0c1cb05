using System.Text.Json;
using Evenlight.Cli;
using NetVips;

namespace Evenlight.Tests;

[TestClass]
[DoNotParallelize]
public class OptionTests : CommandTest
{
    [TestMethod]
    [DynamicData(nameof(Methods.Defaults), typeof(Methods))]
    public void ACommandGivesCoresPixelsAndHasAnExampleThatRuns(string method)
    {
        Succeeds(method, Cat, "-o", In("a.png"));
        Images.AssertSame(Images.Load(Cat).With(Methods.Named(method)), Images.Load(In("a.png")));
        Succeeds(method, Cat, "-o", In("b.png"), "--as-published");
        Images.AssertSame(Images.Load(Cat).With(Methods.Named(method + " published")), Images.Load(In("b.png")));

        Succeeds(method, "--help");
        string[] example = Output.Trim().Split('\n')[^1].Trim().Split(' ');
        Succeeds([example[1], Cat, example[3], In(example[4]), .. example[5..]]);
    }

    [TestMethod]
    public void NumbersTakeADecimalCommaAndInfinity()
    {
        Succeeds("generalized", Cat, "-o", In("a.png"), "--as-published", "--beta", "0,25", "--norm", "inf", "--alpha", "auto", "-v");
        Images.AssertSame(Images.Load(Cat).With(GeneralizedOptions.AsPublished with { Beta = 0.25, Norm = double.PositiveInfinity }), Images.Load(In("a.png")));
        Assert.Contains("beta=0.25  illuminant=", Output);
    }

    [TestMethod]
    [DataRow("generalized --strength 3", "--strength must be 0 to 2")]
    [DataRow("generalized --strength NaN", "--strength must be")]
    [DataRow("generalized --strenght 1", "'--strenght' is neither")]
    [DataRow("generalized --as-published --contrast 2", "--contrast has no effect with --as-published")]
    [DataRow("generalized --quality 0", "--quality must be")]
    [DataRow("generalized --threads many", "--threads must be")]
    [DataRow("specify --window 4", "odd")]
    [DataRow("white-balance --estimator sun", "gray-world")]
    public void AWrongFlagIsOneLine(string command, string cause) => Fails(ExitCode.Usage, cause, [.. command.Split(' '), Cat, "-o", In("a.png")]);

    [TestMethod]
    public void ConflictingLimitsAreNamedAsFlags() =>
        Fails(ExitCode.Failure, "--mean-tolerance together with --gamma within --gamma-tolerance", "contrast-tone", Cat, "-o", In("a.png"), "--gamma", "0.7", "--mean-tolerance", "0");

    [TestMethod]
    public void AMaskSelectsAndMustFit()
    {
        PixelView expected = Images.Load(Cat);
        PixelView mask = Images.Create(expected.Width, expected.Height, Images.Gray, (x, _, _) => x - 100);
        new EqualizationOptions().Enhance(expected.WithMask(mask));
        Succeeds("equalize", Cat, "-o", In("a.png"), "--mask", Put("mask.png", Image.NewFromMemory(mask.Bytes(), mask.Width, mask.Height, 1, Enums.BandFormat.Uchar)));
        Images.AssertSame(expected, Images.Load(In("a.png")));
        Fails(ExitCode.Failure, "but the mask", "equalize", Cat, "-o", In("b.png"), "--mask", Places.Sample("coffee.png"));
    }

    [TestMethod]
    public void MeasurePrintsATableOrJson()
    {
        Succeeds("measure", Cat);
        Assert.MatchesRegex(@"Mean +119\.47", Output);
        Succeeds("measure", Cat, "--reference", Cat, "--json");
        JsonElement entry = JsonDocument.Parse(Output).RootElement[0];
        Assert.AreEqual((Cat, 1.0, JsonValueKind.Null), (entry.GetProperty("file").GetString(), entry.GetProperty("ssim").GetDouble(), entry.GetProperty("psnr").ValueKind));
        Fails(ExitCode.Failure, "The reference is 600x400", "measure", Cat, "--reference", Places.Sample("coffee.png"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void TheSheetIsSelfContainedAndKeepsNamesAsText()
    {
        Succeeds("compare", Put("<img src=x>'$(id)&.png", Open(Cat).Resize(0.3)), "-o", In("sheet.html"));
        string page = File.ReadAllText(In("sheet.html"));
        Assert.HasCount(9 + 1, page.Split("<img "));
        Assert.HasCount(9 + 1, page.Split("src=\"data:image/jpeg"));
        Assert.Contains(@"-o '<img src=x>'\''$(id)&-clahe.png'", System.Net.WebUtility.HtmlDecode(page));
        Assert.AreEqual("./-a.png", ComparisonSheet.Quote("-a.png"));
    }
}
