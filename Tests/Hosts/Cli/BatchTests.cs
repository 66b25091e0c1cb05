using Evenlight.Cli;

namespace Evenlight.Tests;

/// <summary>Names, folders, and the promise that nothing is lost.</summary>
[TestClass]
[DoNotParallelize]
public class BatchTests : CommandTest
{
    private static byte[] Small => Open(Cat).Resize(0.2).WriteToBuffer(".png");

    private string[] Written => Directory.Exists(In("out")) ? [.. Directory.GetFiles(In("out"), "*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 })
        .Select(path => Path.GetRelativePath(In("out"), path).Replace('\\', '/')).Order(StringComparer.Ordinal)] : [];

    [TestMethod]
    public void OddNamesAndWrongExtensionsWork()
    {
        string[] names = ["-dash.png", "@at.png", "UPPER.PNG", "a b é.png", "really a png.jpg", "x[Q=1].png"];
        Array.ForEach(names, name => Put("in [1]/" + name, Small));
        Succeeds("generalized", In("in [1]"), "-o", In("out"));
        CollectionAssert.AreEqual(names, Written);
        Assert.AreEqual(0xD8, File.ReadAllBytes(In("out/really a png.jpg"))[1]);

        string before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = In("in [1]");
        try
        {
            Succeeds("generalized", "-dash.png", "-o", "-out[x].TIF");
            Succeeds("generalized", "@at.png", "-o", "@out.webp");
            Assert.IsTrue(File.Exists("-out[x].TIF") && File.Exists("@out.webp"));
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [TestMethod]
    public void FoldersAreWalkedAndWildcardsExpanded()
    {
        Array.ForEach(["a.png", "b.PNG", "sub/c.png", "notes.txt", "out/old.png"], name => Put(name, Small));
        Succeeds("generalized", Folder, "-o", In("out"), "--recursive", "--format", "jpg");
        CollectionAssert.AreEqual(new[] { "a.jpg", "b.jpg", "old.png", "sub/c.jpg" }, Written);
        Assert.EndsWith("3 written, 0 failed, 1 skipped (not images)", Output.Trim());
        Assert.DoesNotContain("#", Output);

        Assert.AreEqual(0, Run(["generalized", Path.Combine(Folder, "*.png"), "-o", In("wild")], isInteractive: true, default));
        Assert.HasCount(2, Directory.GetFiles(In("wild")));
        Assert.Contains("] 1/2", Output);
    }

    [TestMethod]
    public void NothingIsReplacedUnasked()
    {
        string photo = Put("a.png", Small);
        Fails(ExitCode.Failure, "--overwrite", "equalize", photo, "-o", photo);
        CollectionAssert.AreEqual(Small, File.ReadAllBytes(photo));
        PixelView expected = Images.Load(photo).With(new EqualizationOptions());
        Succeeds("equalize", photo, "-o", photo, "--overwrite");
        Images.AssertSame(expected, Images.Load(photo));
    }

    [TestMethod]
    public void CollisionsAreRefusedBeforeAnyWork()
    {
        Fails(ExitCode.Usage, "would both be written", "equalize", Put("0.png", Small), Put("x/a.png", Small), Put("y/a.png", Small), "-o", In("out"), "--overwrite");
        Assert.IsEmpty(Written);
        Put("x/x/a.png", Small);
        Fails(ExitCode.Usage, "would replace the input", "equalize", In("x"), "-r", "-o", Folder, "--overwrite");
        Fails(ExitCode.Usage, "need a folder", "equalize", In("x"), "-o", In("one.png"));
    }

    [TestMethod]
    public void OneBadFileDoesNotStopTheRest()
    {
        Array.ForEach(["in/a.png", "in/d.png"], name => Put(name, Small));
        Put("in/b.png", "text"u8.ToArray());
        Put("in/c.jpg", []);
        Assert.AreEqual(ExitCode.Failure, Run("generalized", In("in"), "-o", In("out")));
        CollectionAssert.AreEqual(new[] { "a.png", "d.png" }, Written);
        Assert.MatchesRegex(@"b\.png: not an image.*\n.*c\.jpg: the file is empty", Errors);
        Assert.EndsWith("2 written, 2 failed", Output.Trim());
    }

    [TestMethod]
    [DynamicData(nameof(FormatTests.Extensions), typeof(FormatTests))]
    public void ATruncatedFileIsAnError(string extension)
    {
        byte[] whole = File.ReadAllBytes(Copy(Cat, "whole" + extension));
        foreach (int length in new[] { 20, whole.Length / 2, whole.Length * 19 / 20 })
        {
            Fails(ExitCode.Failure, "cut" + extension, "generalized", Put("cut" + extension, whole[..length]), "-o", In("out/a.png"));
        }

        Assert.IsEmpty(Written);
    }

    [TestMethod]
    public void AJpegWithAHoleIsAnErrorButStrayBytesAreNot()
    {
        byte[] jpeg = Open(Cat).WriteToBuffer(".jpg");
        int scan = jpeg.AsSpan().LastIndexOf((byte[])[0xFF, 0xDA]);
        Succeeds("generalized", Put("stray.jpg", [.. jpeg[..scan], 1, 2, 3, .. jpeg[scan..]]), "-o", In("a.png"));
        Assert.Contains("check the result", Errors);
        Fails(ExitCode.Failure, "hole.jpg", "generalized", Put("hole.jpg", [.. jpeg[..(jpeg.Length / 2)], 0xFF, 0xD9]), "-o", In("b.png"));
        Fails(ExitCode.Failure, "both.jpg", "generalized", Put("both.jpg", [.. jpeg[..scan], 1, 2, 3, .. jpeg[scan..(jpeg.Length / 2)]]), "-o", In("c.png"));
    }

    [TestMethod]
    [DynamicData(nameof(FormatTests.Extensions), typeof(FormatTests))]
    public void ThePixelLimitIsChecked(string extension) =>
        Fails(ExitCode.Failure, "451x300 is over the limit of 135,299 pixels; --max-pixels", "generalized", Copy(Cat, "a" + extension), "-o", In("b.png"), "--max-pixels", "135299");

    [TestMethod]
    public void AnInterruptedOrFailedWriteLeavesTheOldFileAndNoOther()
    {
        string old = Put("out/a.png", Small);
        using var interruption = new CancellationTokenSource();
        var file = new AtomicFile(old, overwrite: true);
        Assert.ThrowsExactly<UserError>(() => file.Write(path => Scribble(path, () => throw new IOException("No space left on device")), default));
        Assert.ThrowsExactly<OperationCanceledException>(() => file.Write(path => Scribble(path, interruption.Cancel), interruption.Token));
        Assert.AreEqual(ExitCode.Interrupted, Run(["generalized", Cat, "-o", old, "--overwrite"], false, interruption.Token));
        CollectionAssert.AreEqual(new[] { "a.png" }, Written);
        CollectionAssert.AreEqual(Small, File.ReadAllBytes(old));

        static void Scribble(string path, Action then)
        {
            File.WriteAllText(path, "half");
            then();
        }
    }
}
