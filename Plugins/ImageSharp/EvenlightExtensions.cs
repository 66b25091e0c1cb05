using Evenlight;
using Evenlight.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace SixLabors.ImageSharp.Processing;

/// <summary>
/// Evenlight's methods for <c>Mutate</c> and <c>Clone</c>. All frames get one adjustment. With a rectangle, only its
/// part inside the image is analysed and changed.
/// </summary>
public static class EvenlightExtensions
{
    /// <summary>Applies the method that the options belong to.</summary>
    public static IImageProcessingContext Enhance(this IImageProcessingContext source, EnhancementOptions options) =>
        source.ApplyProcessor(new EnhancementProcessor(options));

    /// <summary>Applies the method that the options belong to, within a rectangle.</summary>
    public static IImageProcessingContext Enhance(this IImageProcessingContext source, EnhancementOptions options, Rectangle rectangle) =>
        source.ApplyProcessor(new EnhancementProcessor(options), rectangle);

    /// <summary>Applies the method that the options belong to, where a mask of the image's size is not black.</summary>
    public static IImageProcessingContext Enhance(this IImageProcessingContext source, EnhancementOptions options, Image<L8> mask) =>
        source.ApplyProcessor(new EnhancementProcessor(options) { Mask = mask ?? throw new ArgumentNullException(nameof(mask)) });

    /// <summary>Mends colour cast, fading, exposure and contrast together.</summary>
    public static IImageProcessingContext GeneralizedEqualize(this IImageProcessingContext source) =>
        source.Enhance(new GeneralizedOptions());

    /// <summary>Mends colour cast, fading, exposure and contrast together, with options.</summary>
    public static IImageProcessingContext GeneralizedEqualize(this IImageProcessingContext source, GeneralizedOptions options) =>
        source.Enhance(options);

    /// <summary>Mends colour cast, fading, exposure and contrast together, within a rectangle.</summary>
    public static IImageProcessingContext GeneralizedEqualize(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new GeneralizedOptions(), rectangle);

    /// <summary>Mends colour cast, fading, exposure and contrast together, with options, within a rectangle.</summary>
    public static IImageProcessingContext GeneralizedEqualize(this IImageProcessingContext source, GeneralizedOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Removes a colour cast.</summary>
    public static IImageProcessingContext BalanceWhite(this IImageProcessingContext source) =>
        source.Enhance(new WhiteBalanceOptions());

    /// <summary>Removes a colour cast, with options.</summary>
    public static IImageProcessingContext BalanceWhite(this IImageProcessingContext source, WhiteBalanceOptions options) =>
        source.Enhance(options);

    /// <summary>Removes a colour cast, within a rectangle.</summary>
    public static IImageProcessingContext BalanceWhite(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new WhiteBalanceOptions(), rectangle);

    /// <summary>Removes a colour cast, with options, within a rectangle.</summary>
    public static IImageProcessingContext BalanceWhite(this IImageProcessingContext source, WhiteBalanceOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Applies optimal contrast-tone mapping.</summary>
    public static IImageProcessingContext OptimizeContrastTone(this IImageProcessingContext source) =>
        source.Enhance(new ContrastToneOptions());

    /// <summary>Applies optimal contrast-tone mapping, with options.</summary>
    public static IImageProcessingContext OptimizeContrastTone(this IImageProcessingContext source, ContrastToneOptions options) =>
        source.Enhance(options);

    /// <summary>Applies optimal contrast-tone mapping, within a rectangle.</summary>
    public static IImageProcessingContext OptimizeContrastTone(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new ContrastToneOptions(), rectangle);

    /// <summary>Applies optimal contrast-tone mapping, with options, within a rectangle.</summary>
    public static IImageProcessingContext OptimizeContrastTone(this IImageProcessingContext source, ContrastToneOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Opens shadows and calms highlights.</summary>
    public static IImageProcessingContext CorrectIllumination(this IImageProcessingContext source) =>
        source.Enhance(new IlluminationOptions());

    /// <summary>Opens shadows and calms highlights, with options.</summary>
    public static IImageProcessingContext CorrectIllumination(this IImageProcessingContext source, IlluminationOptions options) =>
        source.Enhance(options);

    /// <summary>Opens shadows and calms highlights, within a rectangle.</summary>
    public static IImageProcessingContext CorrectIllumination(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new IlluminationOptions(), rectangle);

    /// <summary>Opens shadows and calms highlights, with options, within a rectangle.</summary>
    public static IImageProcessingContext CorrectIllumination(this IImageProcessingContext source, IlluminationOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Sets brightness and contrast by histogram specification.</summary>
    public static IImageProcessingContext SpecifyHistogram(this IImageProcessingContext source) =>
        source.Enhance(new SpecificationOptions());

    /// <summary>Sets brightness and contrast by histogram specification, with options.</summary>
    public static IImageProcessingContext SpecifyHistogram(this IImageProcessingContext source, SpecificationOptions options) =>
        source.Enhance(options);

    /// <summary>Sets brightness and contrast by histogram specification, within a rectangle.</summary>
    public static IImageProcessingContext SpecifyHistogram(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new SpecificationOptions(), rectangle);

    /// <summary>Sets brightness and contrast by histogram specification, with options, within a rectangle.</summary>
    public static IImageProcessingContext SpecifyHistogram(this IImageProcessingContext source, SpecificationOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Equalizes the histogram.</summary>
    public static IImageProcessingContext EqualizeHistogram(this IImageProcessingContext source) =>
        source.Enhance(new EqualizationOptions());

    /// <summary>Equalizes the histogram, with options.</summary>
    public static IImageProcessingContext EqualizeHistogram(this IImageProcessingContext source, EqualizationOptions options) =>
        source.Enhance(options);

    /// <summary>Equalizes the histogram, within a rectangle.</summary>
    public static IImageProcessingContext EqualizeHistogram(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new EqualizationOptions(), rectangle);

    /// <summary>Equalizes the histogram, with options, within a rectangle.</summary>
    public static IImageProcessingContext EqualizeHistogram(this IImageProcessingContext source, EqualizationOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Equalizes the darker and brighter tones apart.</summary>
    public static IImageProcessingContext EqualizeBiHistogram(this IImageProcessingContext source) =>
        source.Enhance(new BiHistogramOptions());

    /// <summary>Equalizes the darker and brighter tones apart, with options.</summary>
    public static IImageProcessingContext EqualizeBiHistogram(this IImageProcessingContext source, BiHistogramOptions options) =>
        source.Enhance(options);

    /// <summary>Equalizes the darker and brighter tones apart, within a rectangle.</summary>
    public static IImageProcessingContext EqualizeBiHistogram(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new BiHistogramOptions(), rectangle);

    /// <summary>Equalizes the darker and brighter tones apart, with options, within a rectangle.</summary>
    public static IImageProcessingContext EqualizeBiHistogram(this IImageProcessingContext source, BiHistogramOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);

    /// <summary>Equalizes each region (CLAHE).</summary>
    public static IImageProcessingContext EqualizeAdaptive(this IImageProcessingContext source) =>
        source.Enhance(new ClaheOptions());

    /// <summary>Equalizes each region (CLAHE), with options.</summary>
    public static IImageProcessingContext EqualizeAdaptive(this IImageProcessingContext source, ClaheOptions options) =>
        source.Enhance(options);

    /// <summary>Equalizes each region (CLAHE), within a rectangle.</summary>
    public static IImageProcessingContext EqualizeAdaptive(this IImageProcessingContext source, Rectangle rectangle) =>
        source.Enhance(new ClaheOptions(), rectangle);

    /// <summary>Equalizes each region (CLAHE), with options, within a rectangle.</summary>
    public static IImageProcessingContext EqualizeAdaptive(this IImageProcessingContext source, ClaheOptions options, Rectangle rectangle) =>
        source.Enhance(options, rectangle);
}
