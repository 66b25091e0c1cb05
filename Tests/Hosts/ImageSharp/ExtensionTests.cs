using System.Numerics;
using System.Reflection;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Memory;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace Evenlight.Tests;

[TestClass]
public class ExtensionTests
{
    private const int Width = 83;
    private const int Height = 47;

    public static IEnumerable<string> PixelTypes => typeof(L8).Assembly.GetExportedTypes().Where(type => type.IsValueType && type.IsAssignableTo(typeof(IPixel))).Select(type => type.Name);

    private static PixelView Scene => Images.Scene(Width, Height, Images.Rgba);

    [TestMethod]
    [DataRow("GeneralizedEqualize", "generalized")]
    [DataRow("BalanceWhite", "white-balance")]
    [DataRow("OptimizeContrastTone", "contrast-tone")]
    [DataRow("CorrectIllumination", "illumination")]
    [DataRow("SpecifyHistogram", "specify")]
    [DataRow("EqualizeHistogram", "equalize")]
    [DataRow("EqualizeBiHistogram", "bi-equalize")]
    [DataRow("EqualizeAdaptive", "clahe")]
    public void EveryOverloadGivesCoresPixels(string name, string method)
    {
        MethodInfo[] overloads = [.. typeof(EvenlightExtensions).GetMethods().Where(overload => overload.Name == name)];
        Assert.HasCount(4, overloads);
        foreach (MethodInfo overload in overloads)
        {
            object[] arguments = [.. overload.GetParameters().Skip(1).Select(object (p) => p.ParameterType == typeof(Rectangle) ? new Rectangle(9, 5, 50, 30) : Methods.Named(method + " published"))];
            PixelView expected = Scene;
            (arguments.OfType<EnhancementOptions>().FirstOrDefault() ?? Methods.Named(method)).Enhance(arguments.OfType<Rectangle>().Any() ? expected.Slice(new(9, 5, 50, 30)) : expected);
            using Image<Rgba32> image = Wrap<Rgba32>(Scene);
            image.Mutate(x => overload.Invoke(null, [x, .. arguments]));
            Images.AssertSame(expected, Unwrap(image, Images.Rgba), overload.ToString());
        }
    }

    [TestMethod]
    [DynamicData(nameof(PixelTypes))]
    public void EveryPixelTypeMatchesTheFloatResult(string name) => typeof(ExtensionTests).GetMethod(nameof(CheckPixelType), BindingFlags.NonPublic | BindingFlags.Static)!
        .MakeGenericMethod(typeof(L8).Assembly.GetType("SixLabors.ImageSharp.PixelFormats." + name)!).Invoke(null, null);

    [TestMethod]
    public void DeepPixelsKeepTheirPrecision()
    {
        PixelView deep = Images.Scene(Width, Height, new(ChannelLayout.Rgba, SampleType.SixteenBit));
        PixelView floats = Images.Scene(Width, Height, new(ChannelLayout.Rgba, SampleType.FloatingPoint));
        Images.AssertSame(deep.With(new GeneralizedOptions()), Unwrap(Wrap<Rgba64>(deep).Clone(x => x.GeneralizedEqualize()), deep.Format));
        Images.AssertSame(floats.With(new GeneralizedOptions()), Unwrap(Wrap<RgbaVector>(floats).Clone(x => x.GeneralizedEqualize()), floats.Format));
    }

    [TestMethod]
    [DataRow(-20, -10, 60, 40, 40, 30)]
    [DataRow(0, 0, int.MaxValue, int.MaxValue, Width, Height)]
    [DataRow(200, 0, int.MaxValue, 10, 0, 0)]
    [DataRow(5, 5, 0, 10, 0, 0)]
    public void ARectangleIsClippedToTheImage(int left, int top, int width, int height, int changedWidth, int changedHeight)
    {
        PixelView expected = Scene;
        if (changedWidth > 0)
        {
            new GeneralizedOptions().Enhance(expected.Slice(new(0, 0, changedWidth, changedHeight)));
        }

        using Image<Rgba32> image = Wrap<Rgba32>(Scene);
        Images.AssertSame(expected, Unwrap(image.Clone(x => x.GeneralizedEqualize(new Rectangle(left, top, width, height))), Images.Rgba));
        Images.AssertSame(Scene, Unwrap(image, Images.Rgba), "Clone leaves its source alone.");
    }

    [TestMethod]
    public void AllFramesGetOneAdjustment()
    {
        PixelView[] frames = [Scene, Scene.Map((level, c) => c == 3 ? level : level / 2)];
        using Image<Rgba32> image = Wrap<Rgba32>(frames[0]);
        image.Frames.AddFrame(Wrap<Rgba32>(frames[1]).Frames.RootFrame);
        image.Mutate(x => x.EqualizeHistogram());
        Adjustment adjustment = new EqualizationOptions().Solve(new(frames));
        for (int i = 0; i < 2; i++)
        {
            adjustment.Apply(frames[i], frames[i]);
            Images.AssertSame(frames[i], Unwrap(image.Frames.CloneFrame(i), Images.Rgba));
        }
    }

    [TestMethod]
    public void AMaskSelects()
    {
        PixelView mask = Images.Create(Width, Height, Images.Gray, (x, _, _) => (x - 20) * 8);
        PixelView expected = Scene;
        new ClaheOptions().Enhance(expected.WithMask(mask));
        Images.AssertSame(expected, Unwrap(Wrap<Rgba32>(Scene).Clone(x => x.Enhance(new ClaheOptions(), Wrap<L8>(mask))), Images.Rgba));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(-1)]
    public void SplitBuffersAndThreadLimitsGiveTheSamePixels(int threads)
    {
        PixelView photo = Images.Scene(1500, 1000, Images.Rgba);
        var configuration = new Configuration { MaxDegreeOfParallelism = threads, MemoryAllocator = MemoryAllocator.Create() };
        using var image = Image.LoadPixelData<Rgba32>(configuration, photo.Bytes(), 1500, 1000);
        Assert.IsFalse(image.DangerousTryGetSinglePixelMemory(out _));
        image.Mutate(x => x.GeneralizedEqualize());
        Images.AssertSame(photo.With(new GeneralizedOptions()), Unwrap(image, Images.Rgba));
    }

    private static void CheckPixelType<TPixel>()
        where TPixel : unmanaged, IPixel<TPixel>
    {
        using Image<TPixel> image = Wrap<Rgba32>(Scene.Map((level, c) => c == 3 ? 255 : level)).CloneAs<TPixel>();
        EnhancementOptions options = WhiteBalanceOptions.AsPublished with { Estimator = LightEstimator.GrayWorld };
        using Image<RgbaVector> floats = image.CloneAs<RgbaVector>();
        using Image<TPixel> expected = floats.Clone(x => x.Enhance(options).SpecifyHistogram()).CloneAs<TPixel>();
        image.Mutate(x => x.Enhance(options).SpecifyHistogram());

        // Rounding between the two steps may cost a level, which is 1/15 in the coarsest types.
        float level = System.Runtime.CompilerServices.Unsafe.SizeOf<TPixel>() == 2 && typeof(TPixel).Name.StartsWith("Bgr", StringComparison.Ordinal) ? 1 / 15f : 1 / 255f;
        Assert.IsLessThan(2 * level, Enumerable.Range(0, Width * Height).Average(i => Vector4.Distance(image[i % Width, i / Width].ToScaledVector4(), expected[i % Width, i / Width].ToScaledVector4())));
    }

    private static Image<TPixel> Wrap<TPixel>(PixelView view)
        where TPixel : unmanaged, IPixel<TPixel> => Image.LoadPixelData<TPixel>(view.Bytes(), view.Width, view.Height);

    private static PixelView Unwrap<TPixel>(Image<TPixel> image, PixelFormat format)
        where TPixel : unmanaged, IPixel<TPixel>
    {
        byte[] bytes = new byte[image.Width * image.Height * format.BytesPerPixel];
        image.CopyPixelDataTo(bytes);
        return PixelView.FromMemory<byte>(bytes, image.Width, image.Height, format);
    }
}
