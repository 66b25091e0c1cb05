using Evenlight.Cli;
using NetVips;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;

namespace Evenlight.Tests;

/// <summary>What a file keeps on its way through, and what is said when it cannot.</summary>
[TestClass]
[DoNotParallelize]
public class FormatTests : CommandTest
{
    public static IEnumerable<string> Extensions => FileFormat.Writable.Select(format => format.Extensions[0]);

    private static Image Small => Open(Cat).Crop(100, 50, 120, 80).Mutate(image => image.Remove("icc-profile-data"));

    private static Image Tagged => Small.IccTransform("p3", inputProfile: "srgb").Copy(xres: 300 / 25.4, yres: 300 / 25.4).Mutate(image =>
    {
        image.Set(GValue.GStrType, "exif-ifd0-Artist", "Ada (Ada, ASCII, 4 components, 4 bytes)");
        image.Set(GValue.GStrType, "exif-ifd2-LensModel", "Fifty (Fifty, ASCII, 6 components, 6 bytes)");
        image.Set(GValue.BlobType, "xmp-data", "<x:xmpmeta xmlns:x='adobe:ns:meta/'>kept</x:xmpmeta>"u8.ToArray());
        image.Set(GValue.GIntType, "orientation", 6);
    });

    [TestMethod]
    [DataRow(".png", 1, false)]
    [DataRow(".png", 2, true)]
    [DataRow(".png", 4, true)]
    [DataRow(".tif", 2, false)]
    [DataRow(".tif", 3, true)]
    [DataRow(".tif", 4, true)]
    [DataRow(".webp", 4, false)]
    [DataRow(".bmp", 3, false)]
    [DataRow(".bmp", 4, false)]
    public void LosslessFormatsKeepEverySample(string extension, int bands, bool isDeep)
    {
        Image image = bands <= 2 ? Small.Colourspace(Enums.Interpretation.Bw) : Small;
        image = bands % 2 == 0 ? image.Bandjoin((Small[2] | 1).Cast(Enums.BandFormat.Uchar)) : image;
        image = isDeep ? ((image * 250) + 7).Cast(Enums.BandFormat.Ushort).Copy(interpretation: bands <= 2 ? Enums.Interpretation.Grey16 : Enums.Interpretation.Rgb16) : image;
        Image result = Open(Copy(Copy(Put("in.png", image), "between" + extension), "out.png"));
        Assert.AreEqual((image.Format, image.Bands, 0), (result.Format, result.Bands, LargestDifference(image, result)));
    }

    [TestMethod]
    [DataRow(".jpg")]
    [DataRow(".png")]
    [DataRow(".tif")]
    [DataRow(".webp")]
    [DataRow(".avif")]
    public void MetadataAndTheWayUpAreKept(string extension)
    {
        string input = Put("in.jpg", Tagged, new() { ["Q"] = 98 });
        string between = Copy(input, "between" + extension);
        Assert.AreEqual("", Errors);
        Image result = Open(Copy(between, "out.jpg"));
        Assert.AreEqual("", Errors);
        CollectionAssert.AreEqual((byte[])Tagged.Get("icc-profile-data"), (byte[])result.Get("icc-profile-data"));
        CollectionAssert.AreEqual((byte[])Tagged.Get("xmp-data"), (byte[])result.Get("xmp-data"));
        Assert.AreEqual(300, result.Xres * 25.4, 0.1);
        Assert.IsLessThan(3, (Open(input).Autorot() - result.Autorot()).Abs().Avg());
        ExifProfile exif = SixLabors.ImageSharp.Image.Identify(In("out.jpg")).Metadata.ExifProfile;
        Assert.AreEqual(("Ada", "Fifty"), (exif.GetValue(ExifTag.Artist).Value, exif.GetValue(ExifTag.LensModel).Value));
    }

    [TestMethod]
    [DataRow(".gif")]
    [DataRow(".bmp")]
    public void MetadataThatCannotBeKeptIsNamedAndTheColoursConverted(string extension)
    {
        string output = Copy(Put("in.jpg", Tagged, new() { ["Q"] = 98 }), "out" + extension);
        Assert.MatchesRegex("(?s)ICC profile.*EXIF, XMP", Errors);
        Assert.IsLessThan(3, (Small.Rot90() - Open(Copy(output, "back.png")).ExtractBand(0, n: 3)).Abs().Avg());
    }

    [TestMethod]
    [DataRow(".gif")]
    [DataRow(".webp")]
    public void FramesAndTheirTimingAreKept(string extension)
    {
        Image animation = Image.Arrayjoin([Small, Small.FlipHor(), Small.FlipVer()], across: 1).Mutate(image =>
        {
            image.Set(GValue.GIntType, "page-height", 80);
            image.Set(GValue.ArrayIntType, "delay", new[] { 50, 200, 120 });
            image.Set(GValue.GIntType, "loop", 3);
        });
        string input = Put("in" + extension, animation);
        Succeeds("generalized", input, "-o", In("out" + extension));
        Image result = Open(In("out" + extension), allFrames: true);
        CollectionAssert.AreEqual(new[] { 50, 200, 120 }, (int[])result.Get("delay"));
        Assert.AreEqual((3, 240), (result.Get("loop"), result.Height));
        Assert.AreEqual(3, Open(Copy(input, "pages.tif")).Get("n-pages"));
        Assert.Contains("timing", Errors);
        Assert.AreEqual(80, Open(Copy(input, "one.png")).Height);
        Assert.Contains("only the first of 3", Errors);
        Fails(ExitCode.Failure, "in 3 frames is over the limit", "generalized", input, "-o", In("x.gif"), "--max-pixels", "20000");
    }

    [TestMethod]
    public void DepthChangesOnlyWhenAskedOrSaid()
    {
        string deep = Copy(Put("in.png", Small.Bandjoin(128)), "deep.png", "--depth", "16");
        Assert.AreEqual(0, LargestDifference(Small.Bandjoin(128) * 257, Open(deep)));
        Assert.AreEqual(0, LargestDifference(Small.Bandjoin(128), Open(Copy(Copy(deep, "float.tif", "--depth", "float"), "back.png", "--depth", "8"))));
        Copy(deep, "flat.jpg");
        Assert.MatchesRegex("(?s)became 8-bit.*laid on white", Errors);
        Fails(ExitCode.Failure, "JPEG cannot hold 16-bit", "generalized", deep, "-o", In("x.jpg"), "--depth", "16");
    }

    [TestMethod]
    public void RadianceKeepsLightFarPastWhite()
    {
        Image light = (Small.Colourspace(Enums.Interpretation.Scrgb) * 500).Copy(interpretation: Enums.Interpretation.Scrgb);
        Image result = Open(Copy(Copy(Put("in.tif", light), "between.hdr"), "out.tif"));
        Assert.AreEqual(Enums.BandFormat.Float, result.Format);
        Assert.IsLessThan(0.01 * light.Max(), LargestDifference(light, result));
    }

    [TestMethod]
    public void CmykGoesThroughItsProfileAndBack()
    {
        string inks = Put("in.tif", Small.IccTransform("cmyk", inputProfile: "srgb"));
        Image shown = WorkingSpace.Transform(new(), Open(inks), "srgb");
        Image result = Open(Copy(inks, "out.jpg"));
        Assert.AreEqual(Enums.Interpretation.Cmyk, result.Interpretation);
        CollectionAssert.AreEqual((byte[])Open(inks).Get("icc-profile-data"), (byte[])result.Get("icc-profile-data"));
        Assert.IsLessThan(4, (shown - WorkingSpace.Transform(new(), result, "srgb")).Abs().Avg());
        Assert.IsLessThan(8, (Small - Open(Copy(inks, "out.png"))).Abs().Avg());
        Assert.Contains("CMYK became sRGB", Errors);
    }

    [TestMethod]
    [DataRow("a.jpg", "\0\0\0\u0018ftypheic\0\0\0\0mif1heic", "HEIC is not supported; export")]
    [DataRow("a.exr", "v/1\u0001", "OpenEXR is not supported; convert")]
    [DataRow("a.NEF", "MM\0*\0\0\0\b", "camera raw is not supported; develop")]
    [DataRow("a.png", "<svg xmlns='http://www.w3.org/2000/svg'/>", "not an image")]
    public void OtherFormatsGetAdvice(string name, string head, string advice) =>
        Fails(ExitCode.Failure, $"{name}: {advice}", "generalized", Put(name, System.Text.Encoding.Latin1.GetBytes(head)), "-o", In("out.png"));

    [TestMethod]
    public void FilesAsUsersSaveThemAreKeptOrRefusedByName()
    {
        string[] refused = ["ball_apng.png", "iss634.apng", "iphone_13_pro_max.HEIC", "hopper_16bit.pgm", "hopper_grey.pfm", "multipage_mixed_size.tiff"];
        string[] folders = ["formats", "deep", "look", "published"];
        foreach (string path in folders.SelectMany(folder => Directory.GetFiles(Places.Shared("photos/" + folder), "*", SearchOption.AllDirectories)))
        {
            string name = Path.GetFileName(path);
            if (refused.Contains(name))
            {
                Fails(ExitCode.Failure, name, "generalized", path, "-o", In("out"));
                continue;
            }

            Succeeds("generalized", path, "-o", In("out"));
            Assert.AreEqual("", Errors, name);
            if (Path.GetExtension(name) is not (".bmp" or ".hdr"))
            {
                Assert.AreEqual(Describe(path), Describe(In("out/" + name)), name);
            }
        }

        static string Describe(string path)
        {
            Image image = Open(path).Autorot();
            object?[] kept = [.. "n-pages icc-profile-data xmp-data loop".Split(' ').Select(field => image.Contains(field) ? image.Get(field) : null)];
            return $"{image.Width} {image.Height} {image.Bands} {image.Format} {string.Join(' ', kept.Select(value => value is byte[] bytes ? bytes.Length : value))} "
                + (Path.GetExtension(path) == ".png" ? string.Concat(PngChunks.Read(path).Color.Select(chunk => Convert.ToHexString(chunk.Bytes)).Order()) : "");
        }
    }
}
