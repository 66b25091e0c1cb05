namespace Evenlight;

/// <summary>The memory layout of a pixel.</summary>
/// <param name="Layout">The channels and their order.</param>
/// <param name="Sample">The storage of each channel.</param>
public readonly record struct PixelFormat(ChannelLayout Layout, SampleType Sample = SampleType.EightBit)
{
    /// <summary>The number of channels, alpha included.</summary>
    public int Channels => Layout switch
    {
        ChannelLayout.Gray => 1,
        ChannelLayout.GrayAlpha => 2,
        ChannelLayout.Rgb or ChannelLayout.Bgr => 3,
        _ => 4,
    };

    /// <summary>The size of one pixel.</summary>
    public int BytesPerPixel => Channels * Sample switch
    {
        SampleType.EightBit => 1,
        SampleType.SixteenBit => 2,
        _ => 4,
    };

    internal bool HasAlpha => Channels % 2 == 0;

    internal bool IsGray => Channels <= 2;

    internal bool IsBlueFirst => Layout is ChannelLayout.Bgr or ChannelLayout.Bgra;

    /// <summary>The bins of an exact histogram. Floats are binned like 16 bits.</summary>
    internal int Levels => Sample == SampleType.EightBit ? 256 : 65536;
}
