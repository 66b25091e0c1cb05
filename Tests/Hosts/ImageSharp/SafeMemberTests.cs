using Evenlight.ImageSharp;

namespace Evenlight.Tests;

/// <summary>One DLL serves ImageSharp 2.1, 3.1 and 4.1 only while it keeps to what is the same in all three.</summary>
[TestClass]
public class SafeMemberTests
{
    /// <summary>Types that may be named, each with the members that may be called.</summary>
    private static readonly Dictionary<string, string> Safe = new()
    {
        ["Configuration"] = "get_MaxDegreeOfParallelism",
        ["Rectangle"] = ".ctor get_X get_Y get_Width get_Height",
        ["Image"] = "get_Width get_Height",
        ["Image`1"] = "get_Frames",
        ["ImageFrame`1"] = "",
        ["ImageFrameCollection"] = "get_Count",
        ["ImageFrameCollection`1"] = "get_Count get_Item get_RootFrame",
        ["Advanced.AdvancedImageExtensions"] = "DangerousGetPixelRowMemory",
        ["PixelFormats.IPixel`1"] = "",
        ["PixelFormats.L8"] = "",
        ["PixelFormats.Rgba32"] = "",
        ["PixelFormats.PixelConversionModifiers"] = "",
        ["PixelFormats.PixelOperations`1"] = "get_Instance ToRgba32 FromRgba32 ToVector4 FromVector4Destructive",
        ["Processing.IImageProcessingContext"] = "ApplyProcessor",
        ["Processing.Processors.IImageProcessor"] = "",
        ["Processing.Processors.IImageProcessor`1"] = "",
        ["Processing.Processors.ImageProcessor`1"] = ".ctor get_Source get_SourceRectangle get_Configuration BeforeImageApply",
    };

    [TestMethod]
    public void TheExtensionUsesOnlySafeMembers() => Assert.AreEqual("", Unsafe(typeof(EnhancementProcessor)));

    [TestMethod]
    public void TheCheckNoticesOthers() => Assert.Contains(" Load``1(", Unsafe(typeof(SafeMemberTests)));

    private static string Unsafe(Type inAssembly)
    {
        using var metadata = new Metadata(inAssembly.Assembly);
        return string.Join('\n', metadata.References("SixLabors").Where(use =>
            !Safe.TryGetValue(use.Type["SixLabors.ImageSharp.".Length..], out string? members) || (use.Signature.Length > 0 && !members.Split(' ').Contains(use.Member))));
    }
}
