using Evenlight.Cli;
using NetVips;

namespace Evenlight.Tests;

/// <summary>Runs the command line in a folder of the test's own.</summary>
public abstract class CommandTest
{
    protected static string Cat => Places.Sample("chelsea.png");

    protected string Folder { get; } = Directory.CreateTempSubdirectory("evenlight-test").FullName;

    protected string Output { get; private set; } = "";

    protected string Errors { get; private set; } = "";

    [TestCleanup]
    public void RemoveFolder() => Directory.Delete(Folder, recursive: true);

    protected static Image Open(string path, bool allFrames = false) => Image.NewFromBuffer(File.ReadAllBytes(path), allFrames ? "n=-1" : "");

    protected static double LargestDifference(Image a, Image b) => (a - b).Abs().Max();

    protected string In(string name)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    protected string Put(string name, byte[] bytes)
    {
        File.WriteAllBytes(In(name), bytes);
        return In(name);
    }

    protected string Put(string name, Image image, VOption? options = null) => Put(name, image.WriteToBuffer(Path.GetExtension(name), options));

    protected int Run(params string[] args) => Run(args, isInteractive: false, default);

    protected int Run(string[] args, bool isInteractive, CancellationToken cancellation)
    {
        using StringWriter output = new(), errors = new();
        int code = App.Run(args, new(output, errors, isInteractive), cancellation);
        (Output, Errors) = (output.ToString(), errors.ToString());
        return code;
    }

    protected void Succeeds(params string[] args) => Assert.AreEqual(0, Run(args), Errors);

    /// <summary>Expects one line that holds the cause.</summary>
    protected void Fails(int code, string cause, params string[] args)
    {
        Assert.AreEqual(code, Run(args), Errors);
        Assert.HasCount(1, Errors.Trim().Split('\n'), Errors);
        Assert.Contains(cause, Errors);
    }

    /// <summary>Converts without enhancing.</summary>
    protected string Copy(string input, string output, params string[] flags)
    {
        Succeeds(["generalized", input, "-o", In(output), "--strength", "0", .. flags]);
        return In(output);
    }
}
