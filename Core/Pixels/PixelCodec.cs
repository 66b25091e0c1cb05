using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>Converts stored pixels to planes and back. The per-channel form here defines the result.</summary>
/// <param name="Format">The stored format.</param>
/// <param name="Hdr">How linear light is brought into 0..1, if the format holds it.</param>
internal readonly record struct PixelCodec(PixelFormat Format, HdrEncoding Hdr)
{
    private bool IsPackable => Vector.IsHardwareAccelerated && Format.Sample == SampleType.EightBit && !Format.IsGray;

    public void Decode(ReadOnlySpan<byte> pixels, ColorPlanes planes)
    {
        if (!IsPackable)
        {
            DecodeByChannel(pixels, planes);
        }
        else if ((UseAvx2 ? Avx2Bytes.Decode(pixels, Format, planes) : 0) is var done && done < planes.Count)
        {
            PackedBytes.Decode(pixels[(done * Format.Channels)..], Format, planes.From(done));
        }
    }

    /// <summary>Stores the planes, and may spoil them.</summary>
    public void Encode(ColorPlanes planes, Span<byte> pixels)
    {
        if (!IsPackable)
        {
            EncodeByChannel(planes, pixels);
        }
        else if ((UseAvx2 ? Avx2Bytes.Encode(planes, Format, pixels) : 0) is var done && done < planes.Count)
        {
            PackedBytes.Encode(planes.From(done), Format, pixels[(done * Format.Channels)..]);
        }
    }

    /// <summary>Decodes a run for statistics: alpha is 1 where a pixel counts and 0 where it is transparent or unselected.</summary>
    [MethodImpl(Hot)]
    public void DecodeCounted(ReadOnlySpan<byte> pixels, ReadOnlySpan<byte> mask, ColorPlanes planes)
    {
        Decode(pixels, planes);
        foreach (ref Floats alpha in planes.Alpha)
        {
            alpha = Select(Vector.GreaterThan(alpha, Floats.Zero), Floats.One, Floats.Zero);
        }

        Span<float> counted = planes.Alpha.AsFloats();
        counted[planes.Count..].Clear();
        for (int i = 0; i < mask.Length; i++)
        {
            counted[i] = mask[i] == 0 ? 0 : counted[i];
        }
    }

    public void ReadCounted(PixelView view, int x, int y, ColorPlanes planes) =>
        DecodeCounted(view.GetPixels(x, y, planes.Count), view.Mask is { } mask ? mask.GetPixels(x, y, planes.Count) : default, planes);

    /// <summary>Sets the floats that are out of range to black or white, in the selected pixels.</summary>
    public void Confine(Span<byte> pixels, ReadOnlySpan<byte> mask)
    {
        bool isLight = Format.Sample == SampleType.HighDynamicRange && Hdr.Knee > 0;
        (float most, float white) = isLight ? (float.MaxValue, Hdr.Peak) : (1, 1);
        Span<float> samples = Format.Sample is SampleType.EightBit or SampleType.SixteenBit ? default : MemoryMarshal.Cast<byte, float>(pixels);
        for (int i = 0; i < samples.Length; i++)
        {
            bool inRange = samples[i] >= 0 && samples[i] <= most;
            if (!inRange && !IsAlpha(i % Format.Channels) && (mask.IsEmpty || mask[i / Format.Channels] > 0))
            {
                samples[i] = samples[i] > 0 ? white : 0;
            }
        }
    }

    [MethodImpl(Hot)]
    internal void DecodeByChannel(ReadOnlySpan<byte> pixels, ColorPlanes planes)
    {
        for (int channel = 0; channel < Format.Channels; channel++)
        {
            Span<Floats> plane = planes[PlaneOf(channel)];
            switch (Format.Sample)
            {
                case SampleType.EightBit:
                    Gather(pixels[channel..], plane.AsInts()[..planes.Count]);
                    Normalize(plane, byte.MaxValue);
                    break;
                case SampleType.SixteenBit:
                    Gather(MemoryMarshal.Cast<byte, ushort>(pixels)[channel..], plane.AsInts()[..planes.Count]);
                    Normalize(plane, ushort.MaxValue);
                    break;
                default:
                    Gather(MemoryMarshal.Cast<byte, int>(pixels)[channel..], plane.AsInts()[..planes.Count]);
                    if (!IsAlpha(channel))
                    {
                        BringIntoRange(plane);
                    }

                    break;
            }
        }

        if (Format.IsGray)
        {
            planes.Green.CopyTo(planes.Red);
            planes.Green.CopyTo(planes.Blue);
        }

        if (!Format.HasAlpha)
        {
            planes.Alpha.AsFloats().Fill(1);
        }
    }

    [MethodImpl(Hot)]
    internal void EncodeByChannel(ColorPlanes planes, Span<byte> pixels)
    {
        for (int channel = 0; channel < Format.Channels; channel++)
        {
            Span<Floats> plane = planes[PlaneOf(channel)];
            switch (Format.Sample)
            {
                case SampleType.EightBit:
                    Scatter(ToLevels(plane, byte.MaxValue)[..planes.Count], pixels[channel..]);
                    break;
                case SampleType.SixteenBit:
                    Scatter(ToLevels(plane, ushort.MaxValue)[..planes.Count], MemoryMarshal.Cast<byte, ushort>(pixels)[channel..]);
                    break;
                default:
                    if (!IsAlpha(channel))
                    {
                        RestoreRange(plane);
                    }

                    Scatter(plane.AsInts()[..planes.Count], MemoryMarshal.Cast<byte, int>(pixels)[channel..]);
                    break;
            }
        }
    }

    [MethodImpl(Hot)]
    private static void Normalize(Span<Floats> plane, int top)
    {
        foreach (ref Floats value in plane)
        {
            value = FromLevel(Vector.AsVectorInt32(value), top);
        }
    }

    private bool IsAlpha(int channel) => Format.HasAlpha && channel == Format.Channels - 1;

    private int PlaneOf(int channel) => IsAlpha(channel) ? 3 : Format.IsGray ? 1 : Format.IsBlueFirst ? 2 - channel : channel;

    private void BringIntoRange(Span<Floats> plane)
    {
        if (Format.Sample == SampleType.HighDynamicRange)
        {
            Hdr.Compress(plane);
        }

        Saturate(plane);
    }

    private void RestoreRange(Span<Floats> plane)
    {
        Saturate(plane);
        if (Format.Sample == SampleType.HighDynamicRange)
        {
            Hdr.Expand(plane);
        }
    }

    [MethodImpl(Hot)]
    private void Gather<T>(ReadOnlySpan<T> samples, Span<int> plane)
        where T : IBinaryInteger<T>
    {
        for (int i = 0, at = 0, step = Format.Channels; i < plane.Length; i++, at += step)
        {
            plane[i] = int.CreateTruncating(samples[at]);
        }
    }

    [MethodImpl(Hot)]
    private void Scatter<T>(ReadOnlySpan<int> plane, Span<T> samples)
        where T : IBinaryInteger<T>
    {
        for (int i = 0, at = 0, step = Format.Channels; i < plane.Length; i++, at += step)
        {
            samples[at] = T.CreateTruncating(plane[i]);
        }
    }
}
