using System.Runtime.InteropServices;
using NetVips;

namespace Evenlight.Cli;

/// <summary>A decoded file: its frames, one below the other in native memory, and all that travels with them.</summary>
internal sealed class Photo : IDisposable
{
    private readonly nint memory;
    private readonly Action<nint> free;

    private Photo(nint memory, Action<nint> free, int width, int frameHeight, int frames, PixelFormat format, PhotoInfo info)
    {
        (this.memory, this.free, Info) = (memory, free, info);
        int stride = width * format.BytesPerPixel;
        Frames = [.. Enumerable.Range(0, frames).Select(i => PixelView.FromAddress(memory + ((nint)i * frameHeight * stride), width, frameHeight, format, stride))];
    }

    public IReadOnlyList<PixelView> Frames { get; }

    public PhotoInfo Info { get; }

    /// <summary>Decodes an image of 1 to 4 bands of bytes, 16-bit integers or floats.</summary>
    public static Photo Decode(Image image, int frames, PhotoInfo info)
    {
        ChannelLayout layout = image.Bands switch { 1 => ChannelLayout.Gray, 2 => ChannelLayout.GrayAlpha, 3 => ChannelLayout.Rgb, _ => ChannelLayout.Rgba };
        SampleType sample = image.Format switch
        {
            Enums.BandFormat.Uchar => SampleType.EightBit,
            Enums.BandFormat.Ushort => SampleType.SixteenBit,
            _ => SampleType.FloatingPoint,
        };
        nint memory = image.WriteToMemory(out ulong size);
        bool isLinear = sample == SampleType.FloatingPoint && (info.Format == FileFormat.Radiance || ExceedsWhite(memory, size / sizeof(float)));
        return new(memory, NetVips.NetVips.Free, image.Width, image.Height / frames, frames, new(layout, isLinear ? SampleType.HighDynamicRange : sample), info);
    }

    /// <summary>An empty photo like this one, at another depth.</summary>
    public Photo Blank(SampleType sample)
    {
        PixelView first = Frames[0];
        PixelFormat format = first.Format with { Sample = sample };
        bool leavesLinearLight = first.Format.Sample == SampleType.HighDynamicRange && Info.Has(PhotoInfo.Profile);
        PhotoInfo info = leavesLinearLight ? Info with { Fields = [.. Info.Fields.Where(field => field.Name != PhotoInfo.Profile)] } : Info;
        return new(Marshal.AllocHGlobal((nint)first.Width * first.Height * Frames.Count * format.BytesPerPixel), Marshal.FreeHGlobal, first.Width, first.Height, Frames.Count, format, info);
    }

    /// <summary>The first frames as a libvips image with the metadata. It shares this photo's memory.</summary>
    public Image ToImage(int frames)
    {
        PixelView first = Frames[0];
        bool isGray = first.Format.IsGray;
        (Enums.BandFormat bandFormat, Enums.Interpretation interpretation) = first.Format.Sample switch
        {
            SampleType.EightBit => (Enums.BandFormat.Uchar, isGray ? Enums.Interpretation.Bw : Enums.Interpretation.Srgb),
            SampleType.SixteenBit => (Enums.BandFormat.Ushort, isGray ? Enums.Interpretation.Grey16 : Enums.Interpretation.Rgb16),
            _ => (Enums.BandFormat.Float, isGray ? Enums.Interpretation.Bw : Enums.Interpretation.Scrgb),
        };
        ulong size = (ulong)first.Width * (ulong)first.Height * (ulong)frames * (ulong)first.Format.BytesPerPixel;
        using Image bare = Image.NewFromMemory(memory, size, first.Width, first.Height * frames, first.Format.Channels, bandFormat);
        using Image described = bare.Copy(interpretation: interpretation, xres: Info.Resolution.X, yres: Info.Resolution.Y);
        return described.Mutate(image =>
        {
            foreach (MetadataField field in Info.Fields)
            {
                image.Set(field.Type, field.Name, field.Value);
            }

            image.Set(GValue.GIntType, "page-height", first.Height);
        });
    }

    public void Dispose() => free(memory);

    /// <summary>Float files do not say whether they are linear. Light well past white means that they are.</summary>
    private static unsafe bool ExceedsWhite(nint samples, ulong count)
    {
        const float Overshoot = 1.5f;
        for (ulong i = 0; i < count; i++)
        {
            if (((float*)samples)[i] is > Overshoot and < float.PositiveInfinity)
            {
                return true;
            }
        }

        return false;
    }
}
