using System.Numerics;
using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Advanced;
using SixLabors.ImageSharp.PixelFormats;

namespace Evenlight.ImageSharp;

/// <summary>An area of a frame as Core sees it: the frame's own memory for the common types, a converted copy for the rest.</summary>
internal sealed class FramePixels<TPixel>
    where TPixel : unmanaged, IPixel<TPixel>
{
    /// <summary>8 asks ImageSharp 4.1 for straight alpha; earlier versions ignore it.</summary>
    private const PixelConversionModifiers Straight = PixelConversionModifiers.Scale | (PixelConversionModifiers)8;

    // Types are told apart by name, so that the assembly refers to none that a later ImageSharp might move.
    private static readonly string? TypeName = typeof(TPixel).Assembly == typeof(L8).Assembly ? typeof(TPixel).Name : null;

    private static readonly PixelFormat? OwnFormat = TypeName switch
    {
        "L8" => new(ChannelLayout.Gray),
        "La16" => new(ChannelLayout.GrayAlpha),
        "Rgb24" => new(ChannelLayout.Rgb),
        "Bgr24" => new(ChannelLayout.Bgr),
        "Rgba32" => new(ChannelLayout.Rgba),
        "Bgra32" => new(ChannelLayout.Bgra),
        "L16" => new(ChannelLayout.Gray, SampleType.SixteenBit),
        "La32" => new(ChannelLayout.GrayAlpha, SampleType.SixteenBit),
        "Rgb48" => new(ChannelLayout.Rgb, SampleType.SixteenBit),
        "Rgba64" => new(ChannelLayout.Rgba, SampleType.SixteenBit),
        "RgbaVector" => new(ChannelLayout.Rgba, SampleType.FloatingPoint),
        _ => null,
    };

    private static readonly bool IsEightBit = TypeName is "Argb32" or "Abgr32";

    private readonly Configuration configuration;
    private readonly Func<int, Memory<TPixel>> rows;

    public FramePixels(Configuration configuration, ImageFrame<TPixel> frame, Rectangle area)
    {
        this.configuration = configuration;
        rows = y => frame.DangerousGetPixelRowMemory(area.Y + y).Slice(area.X, area.Width);
        View = OwnFormat is { } format
            ? PixelView.FromRows(rows, area.Width, area.Height, format)
            : PixelView.Allocate(area.Width, area.Height, new(ChannelLayout.Rgba, IsEightBit ? SampleType.EightBit : SampleType.FloatingPoint));
        for (int y = 0; OwnFormat is null && y < View.Height; y++)
        {
            if (IsEightBit)
            {
                PixelOperations<TPixel>.Instance.ToRgba32(configuration, rows(y).Span, Row<Rgba32>(y));
            }
            else
            {
                PixelOperations<TPixel>.Instance.ToVector4(configuration, rows(y).Span, Row<Vector4>(y), Straight);
            }
        }
    }

    public PixelView View { get; }

    /// <summary>Writes a converted copy back to the frame.</summary>
    public void Store()
    {
        for (int y = 0; OwnFormat is null && y < View.Height; y++)
        {
            if (IsEightBit)
            {
                PixelOperations<TPixel>.Instance.FromRgba32(configuration, Row<Rgba32>(y), rows(y).Span);
            }
            else
            {
                PixelOperations<TPixel>.Instance.FromVector4Destructive(configuration, Row<Vector4>(y), rows(y).Span, Straight);
            }
        }
    }

    private Span<T> Row<T>(int y)
        where T : struct => MemoryMarshal.Cast<byte, T>(View.GetRow(y));
}
