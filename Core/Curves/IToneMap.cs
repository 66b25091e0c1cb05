namespace Evenlight;

/// <summary>Where a run of pixels starts, and the size of its image.</summary>
internal readonly record struct RunPosition(int X, int Y, int ImageWidth, int ImageHeight);

/// <summary>A map from tones to tones that may vary across the image.</summary>
internal interface IToneMap
{
    bool IsIdentity { get; }

    void Map(Span<Floats> tones, RunPosition position);
}
