using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors;

namespace Evenlight.ImageSharp;

/// <summary>An ImageSharp processor for any Evenlight method.</summary>
/// <param name="options">The method and its settings.</param>
public sealed class EnhancementProcessor(EnhancementOptions options) : IImageProcessor
{
    /// <summary>The method and its settings.</summary>
    public EnhancementOptions Options { get; } = options ?? throw new ArgumentNullException(nameof(options));

    /// <summary>A selection of the image's size: black is left out and grey is blended. By default there is none.</summary>
    public Image<L8>? Mask { get; init; }

    /// <summary>Stops the work with <see cref="OperationCanceledException"/>, which ImageSharp may wrap.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <inheritdoc/>
    public IImageProcessor<TPixel> CreatePixelSpecificProcessor<TPixel>(Configuration configuration, Image<TPixel> source, Rectangle sourceRectangle)
        where TPixel : unmanaged, IPixel<TPixel>
    {
        ArgumentNullException.ThrowIfNull(source);
        return Mask is null || (Mask.Width == source.Width && Mask.Height == source.Height)
            ? new EnhancementWorker<TPixel>(this, configuration, source, sourceRectangle)
            : throw new ArgumentException($"The mask must be {source.Width}x{source.Height}, like the image.", nameof(source));
    }
}
