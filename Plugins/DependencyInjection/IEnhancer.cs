namespace Evenlight;

/// <summary>Enhances images within the application's limit on threads. It is safe to call from many requests at once.</summary>
public interface IEnhancer
{
    /// <summary>Finds one adjustment for all frames and applies it to each.</summary>
    /// <param name="frames">The frames to read, all of one size and format.</param>
    /// <param name="destinations">Where each result goes: the frame itself, or separate memory of any depth.</param>
    /// <param name="options">The method and its settings.</param>
    /// <param name="cancellationToken">Stops the work; destinations may then be partly written.</param>
    Adjustment EnhanceFrames(IReadOnlyList<PixelView> frames, IReadOnlyList<PixelView> destinations, EnhancementOptions options, CancellationToken cancellationToken = default);

    /// <summary>Enhances an image in place, by generalized equalization unless the options name another method.</summary>
    Adjustment Enhance(PixelView image, EnhancementOptions? options = null, CancellationToken cancellationToken = default) =>
        EnhanceFrames([image], [image], options ?? new GeneralizedOptions(), cancellationToken);
}
