using BenchmarkDotNet.Attributes;
using Evenlight.Tests;
using OpenCvSharp;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;
using SixLabors.ImageSharp.Processing.Processors.Normalization;

namespace Evenlight.Benchmarks;

/// <summary>Every contender on 6000 x 4000 pixels of 8-bit colour, restored before each call. Ours include their analysis.</summary>
public class Speed : IDisposable
{
    private const int Width = 6000;
    private const int Height = 4000;

    private readonly byte[] original = new byte[Width * Height * 3];
    private readonly byte[] dark = new byte[Width * Height * 3];
    private readonly byte[] cool = new byte[Width * Height * 3];
    private readonly byte[] pixels = GC.AllocateArray<byte>(Width * Height * 3, pinned: true);
    private readonly PixelView view;
    private readonly ImageAnalysis analysis;
    private readonly Mat mat;

    // OpenCV gets its working memory for free.
    private readonly Mat converted = new();
    private readonly Mat plane = new();

    private Image? image;

    public Speed()
    {
        view = View(pixels);
        analysis = new(TiledPhoto.Fill(View(original)));
        TiledPhoto.Fill(View(dark), levels => levels * 0.15f);
        TiledPhoto.Fill(View(cool), levels => CameraColor.Gentle.Develop(CameraColor.Gentle.Sense(levels) * new System.Numerics.Vector3(0.4f, 1, 4)));
        mat = Mat.FromPixelData(Height, Width, MatType.CV_8UC3, pixels);
        NetVips.Cache.Max = 0;

        static PixelView View(byte[] memory) => PixelView.FromMemory<byte>(memory, Width, Height, new(ChannelLayout.Rgb));
    }

    [IterationSetup]
    public void Restore() => original.CopyTo(pixels, 0);

    [IterationSetup(Targets = [nameof(GeneralizedOfDarkPhoto), nameof(IlluminationOfDarkPhoto)])]
    public void RestoreDark() => dark.CopyTo(pixels, 0);

    [IterationSetup(Target = nameof(GeneralizedOfCameraCast))]
    public void RestoreCool() => cool.CopyTo(pixels, 0);

    [IterationSetup(Target = nameof(MutateRgb24))]
    public void RestoreRgb24() => RestoreAs<Rgb24>();

    [IterationSetup(Targets = [nameof(MutateRgba32), nameof(ImageSharpEqualize), nameof(ImageSharpClahe)])]
    public void RestoreRgba32() => RestoreAs<Rgba32>();

    [IterationSetup(Target = nameof(MutateBgra32))]
    public void RestoreBgra32() => RestoreAs<Bgra32>();

    [Benchmark]
    public void MemoryCopy() => original.CopyTo(pixels, 0);

    [Benchmark]
    public void OpenCvEqualizeY() => OnLuma(() => Cv2.EqualizeHist(plane, plane));

    [Benchmark]
    public void OpenCvEqualizeChannels()
    {
        for (int channel = 0; channel < 3; channel++)
        {
            Cv2.ExtractChannel(mat, plane, channel);
            Cv2.EqualizeHist(plane, plane);
            Cv2.InsertChannel(plane, mat, channel);
        }
    }

    [Benchmark]
    public void OpenCvClaheY()
    {
        using CLAHE clahe = Cv2.CreateCLAHE(2, new(8, 8));
        OnLuma(() => clahe.Apply(plane, plane));
    }

    [Benchmark]
    public void OpenCvBilateral() => Cv2.BilateralFilter(mat, converted, 25, 25, 4);

    [Benchmark]
    public void VipsEqualize()
    {
        using var source = NetVips.Image.NewFromMemory(pixels, Width, Height, 3, NetVips.Enums.BandFormat.Uchar);
        using NetVips.Image equalized = source.HistEqual();
        equalized.CopyMemory().Dispose();
    }

    [Benchmark]
    public void ImageSharpEqualize() => image!.Mutate(x => x.HistogramEqualization());

    [Benchmark]
    public void ImageSharpClahe() =>
        image!.Mutate(x => x.HistogramEqualization(new() { Method = HistogramEqualizationMethod.AdaptiveTileInterpolation, ClipHistogram = true }));

    [Benchmark]
    public void Generalized() => new GeneralizedOptions().Enhance(view);

    /// <summary>Here a curve over luminance follows the look-up.</summary>
    [Benchmark]
    public void GeneralizedAtFullStrength() => new GeneralizedOptions { Strength = 2 }.Enhance(view);

    /// <summary>Here the shadows are muted after the look-up.</summary>
    [Benchmark]
    public void GeneralizedOfDarkPhoto() => new GeneralizedOptions().Enhance(view);

    /// <summary>Here the burnt channel is mended and the channels are mixed. On so brown a photo, that takes a very strong cast.</summary>
    [Benchmark]
    public void GeneralizedOfCameraCast() => new GeneralizedOptions().Enhance(view);

    [Benchmark]
    public void GeneralizedAsPublished() => GeneralizedOptions.AsPublished.Enhance(view);

    [Benchmark]
    public void MutateRgb24() => image!.Mutate(x => x.GeneralizedEqualize());

    [Benchmark]
    public void MutateRgba32() => image!.Mutate(x => x.GeneralizedEqualize());

    [Benchmark]
    public void MutateBgra32() => image!.Mutate(x => x.GeneralizedEqualize());

    [Benchmark]
    public void ContrastTone() => new ContrastToneOptions().Enhance(view);

    [Benchmark]
    public void Specify() => new SpecificationOptions().Enhance(view);

    [Benchmark]
    public void SpecifyAsPublished() => (SpecificationOptions.AsPublished with { Brightness = 1.1, Contrast = 1.2 }).Enhance(view);

    [Benchmark]
    public void Equalize() => new EqualizationOptions().Enhance(view);

    [Benchmark]
    public void BiEqualize() => new BiHistogramOptions().Enhance(view);

    [Benchmark]
    public void Clahe() => new ClaheOptions().Enhance(view);

    [Benchmark]
    public void Illumination() => new IlluminationOptions().Enhance(view);

    /// <summary>Here the noise reduction runs on every pixel.</summary>
    [Benchmark]
    public void IlluminationOfDarkPhoto() => new IlluminationOptions().Enhance(view);

    [Benchmark]
    public void SolveGeneralized() => new GeneralizedOptions().Solve(analysis);

    [Benchmark]
    public void SolveGeneralizedWithSearch() => GeneralizedOptions.AsPublished.Solve(analysis);

    [Benchmark]
    public void SolveContrastToneWithAllLimits() =>
        (ContrastToneOptions.AsPublished with { MaximumStep = 3, MeanTolerance = 12, Gamma = 0.8, InterestWeight = 1 }).Solve(analysis);

    [GlobalCleanup]
    public void Dispose()
    {
        Array.ForEach<IDisposable?>([mat, converted, plane, image], item => item?.Dispose());
        GC.SuppressFinalize(this);
    }

    private void RestoreAs<TPixel>()
        where TPixel : unmanaged, IPixel<TPixel>
    {
        image?.Dispose();
        using var source = Image.LoadPixelData<Rgb24>(original, Width, Height);
        image = source.CloneAs<TPixel>();
    }

    private void OnLuma(Action equalize)
    {
        Cv2.CvtColor(mat, converted, ColorConversionCodes.RGB2YCrCb);
        Cv2.ExtractChannel(converted, plane, 0);
        equalize();
        Cv2.InsertChannel(plane, converted, 0);
        Cv2.CvtColor(converted, mat, ColorConversionCodes.YCrCb2RGB);
    }
}
