namespace Evenlight;

/// <summary>How one channel of one pixel is stored.</summary>
public enum SampleType
{
    /// <summary>A byte: 0 is black and 255 white.</summary>
    EightBit,

    /// <summary>An unsigned 16-bit integer in the machine's byte order: 65535 is white.</summary>
    SixteenBit,

    /// <summary>A 32-bit float, gamma-encoded like the integers. Values are clamped to 0..1; NaN is 0.</summary>
    FloatingPoint,

    /// <summary>
    /// A 32-bit float in linear light with no upper limit (HDR). It is tone-mapped when the destination has
    /// another type. Negative values and NaN are 0.
    /// </summary>
    HighDynamicRange,
}
