namespace Evenlight;

/// <summary>The channels of a pixel, in memory order. Alpha is straight, not premultiplied.</summary>
public enum ChannelLayout
{
    /// <summary>One grey channel.</summary>
    Gray,

    /// <summary>Grey, then alpha.</summary>
    GrayAlpha,

    /// <summary>Red, green, blue.</summary>
    Rgb,

    /// <summary>Blue, green, red.</summary>
    Bgr,

    /// <summary>Red, green, blue, alpha.</summary>
    Rgba,

    /// <summary>Blue, green, red, alpha.</summary>
    Bgra,
}
