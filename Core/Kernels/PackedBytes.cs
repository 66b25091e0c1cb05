using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Evenlight;

/// <summary>The vector form of <see cref="PixelCodec"/> for 8-bit colour: each pixel is one 32-bit lane.</summary>
internal static class PackedBytes
{
    private const int Top = byte.MaxValue;
    private const int Opaque = Top << 24;

    [MethodImpl(Hot)]
    public static void Decode(ReadOnlySpan<byte> pixels, PixelFormat format, ColorPlanes planes)
    {
        Span<Floats> first = format.IsBlueFirst ? planes.Blue : planes.Red;
        Span<Floats> third = format.IsBlueFirst ? planes.Red : planes.Blue;
        Span<Floats> green = planes.Green;
        Span<Floats> alpha = planes.Alpha;
        if (format.HasAlpha)
        {
            pixels.CopyTo(MemoryMarshal.AsBytes(alpha));
        }
        else
        {
            Widen(pixels, alpha.AsInts());
        }

        var low = new Ints(Top);
        for (int i = 0; i < alpha.Length; i++)
        {
            Ints packed = Vector.AsVectorInt32(alpha[i]);
            first[i] = FromLevel(packed & low, Top);
            green[i] = FromLevel((packed >> 8) & low, Top);
            third[i] = FromLevel((packed >> 16) & low, Top);
            alpha[i] = FromLevel(packed >>> 24, Top);
        }
    }

    [MethodImpl(Hot)]
    public static void Encode(ColorPlanes planes, PixelFormat format, Span<byte> pixels)
    {
        Span<Floats> first = format.IsBlueFirst ? planes.Blue : planes.Red;
        Span<Floats> third = format.IsBlueFirst ? planes.Red : planes.Blue;
        Span<Floats> green = planes.Green;
        Span<Floats> alpha = planes.Alpha;
        for (int i = 0; i < alpha.Length; i++)
        {
            Ints packed = ToLevel(first[i], Top) | (ToLevel(green[i], Top) << 8) | (ToLevel(third[i], Top) << 16) | (ToLevel(alpha[i], Top) << 24);
            alpha[i] = Vector.AsVectorSingle(packed);
        }

        if (format.HasAlpha)
        {
            MemoryMarshal.AsBytes(alpha)[..pixels.Length].CopyTo(pixels);
        }
        else
        {
            Narrow(alpha.AsInts(), pixels);
        }
    }

    [MethodImpl(Hot)]
    private static void Widen(ReadOnlySpan<byte> pixels, Span<int> packed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(packed.Length, pixels.Length / 3);
        int i = 0;
        int at = 0;
        for (; at <= pixels.Length - 16; i += 4, at += 12)
        {
            Vector128<byte> four = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(pixels), (nuint)at);
            Vector128<byte> spread = Vector128.Shuffle(four, Vector128.Create((byte)0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 8, 0, 9, 10, 11, 0));
            (spread.AsInt32() | Vector128.Create(Opaque)).StoreUnsafe(ref MemoryMarshal.GetReference(packed), (nuint)i);
        }

        for (; at < pixels.Length; i++, at += 3)
        {
            packed[i] = pixels[at] | (pixels[at + 1] << 8) | (pixels[at + 2] << 16) | Opaque;
        }
    }

    [MethodImpl(Hot)]
    private static void Narrow(ReadOnlySpan<int> packed, Span<byte> pixels)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(packed.Length, pixels.Length / 3);
        int i = 0;
        int at = 0;
        for (; at <= pixels.Length - 16; i += 4, at += 12)
        {
            // The four surplus bytes are overwritten by the next pixels.
            Vector128<byte> four = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(packed), (nuint)i).AsByte();
            Vector128.Shuffle(four, Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0)).StoreUnsafe(ref MemoryMarshal.GetReference(pixels), (nuint)at);
        }

        for (; at < pixels.Length; i++, at += 3)
        {
            (pixels[at], pixels[at + 1], pixels[at + 2]) = ((byte)packed[i], (byte)(packed[i] >> 8), (byte)(packed[i] >> 16));
        }
    }
}
