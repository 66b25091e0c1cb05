namespace Evenlight;

/// <summary>A square grid of tiles over an image.</summary>
/// <param name="Size">The tiles along each side.</param>
/// <param name="IsPadded">Whether tiles are whole pixels of an image padded to fit, as in OpenCV, rather than equal fractions.</param>
internal readonly record struct TileGrid(int Size, bool IsPadded = false)
{
    /// <summary>The grid of the "locality" controls: tiles large enough to hold a subject and its surroundings.</summary>
    public static TileGrid Locality => new(6);

    public int Count => Size * Size;

    /// <summary>If either side needs padding, OpenCV pads both; this says so for the image that was analysed.</summary>
    public bool PadsBothSides { get; init; }

    public int PaddedTileLength(int length) => PadsBothSides ? (length / Size) + 1 : ((length - 1) / Size) + 1;

    public Axis AxisOver(int length) => IsPadded ? new(1f / PaddedTileLength(length), -0.5f) : Axis.Centered((float)length / Size);
}
