using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>The AVX2 form of <see cref="PackedBytes"/> for whole vectors of eight pixels: one shuffle per channel.</summary>
internal static unsafe class Avx2Bytes
{
    private const int Top = byte.MaxValue;
    private const int Pixels = 8;

    /// <summary>Returns the pixels done.</summary>
    [MethodImpl(Hot)]
    public static int Decode(ReadOnlySpan<byte> pixels, PixelFormat format, in ColorPlanes planes)
    {
        int size = format.Channels;
        int vectors = Math.Min(pixels.Length / size, planes.Count) / Pixels;

        // The upper half is loaded so as to end with the eighth pixel, which for three bytes starts it 4 early.
        Vector256<int> starts = (Vector256.Create(0, 1, 2, 3, 0, 1, 2, 3) * size) + Vector256.Create(Vector128<int>.Zero, Vector128.Create(16 - (4 * size)));
        Vector256<int> low = starts | Vector256.Create(~0xFF);
        Vector256<byte> red = (low + Vector256.Create(format.IsBlueFirst ? 2 : 0)).AsByte();
        Vector256<byte> green = (low + Vector256.Create(1)).AsByte();
        Vector256<byte> blue = (low + Vector256.Create(format.IsBlueFirst ? 0 : 2)).AsByte();
        Vector256<int> opaque = Vector256.Create(size == 3 ? Top : 0);
        Vector256<byte> alpha = ((low + Vector256.Create(3)) | opaque).AsByte();
        fixed (byte* start = &MemoryMarshal.GetReference(pixels))
        fixed (Floats* reds = planes.Red, greens = planes.Green, blues = planes.Blue, alphas = planes.Alpha)
        {
            byte* from = start;
            for (nint i = 0, step = Pixels * size, length = pixels.Length; i < vectors; i++, from += step)
            {
                // The next run arrives while this one is worked on.
                Sse.Prefetch0(from + length);
                Vector256<byte> eight = Vector256.Create(Vector128.Load(from), Vector128.Load(from + step - 16));
                reds[i] = FromLevel(Avx2.Shuffle(eight, red).AsInt32().AsVector(), Top);
                greens[i] = FromLevel(Avx2.Shuffle(eight, green).AsInt32().AsVector(), Top);
                blues[i] = FromLevel(Avx2.Shuffle(eight, blue).AsInt32().AsVector(), Top);
                alphas[i] = FromLevel((Avx2.Shuffle(eight, alpha).AsInt32() | opaque).AsVector(), Top);
            }
        }

        return vectors * Pixels;
    }

    /// <summary>Returns the pixels done.</summary>
    [MethodImpl(Hot)]
    public static int Encode(in ColorPlanes planes, PixelFormat format, Span<byte> pixels)
    {
        int vectors = Math.Min(pixels.Length / format.Channels, planes.Count) / Pixels;
        fixed (byte* to = &MemoryMarshal.GetReference(pixels))
        fixed (Floats* first = format.IsBlueFirst ? planes.Blue : planes.Red, second = planes.Green, third = format.IsBlueFirst ? planes.Red : planes.Blue, alpha = planes.Alpha)
        {
            if (format.HasAlpha)
            {
                Vector256<byte> interleave = Twice(Vector128.Create((byte)0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15));
                for (nint i = 0; i < vectors; i++)
                {
                    // Only alpha can be too large for an int: a float's is never clamped.
                    Avx2.Shuffle(Pack(Round(first[i]), Round(second[i]), Round(third[i]), Round(Min(Floats.One, alpha[i]))), interleave).Store(to + (32 * i));
                }
            }
            else
            {
                Vector256<byte> interleave = Twice(Vector128.Create((byte)0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11, 0, 0, 0, 0));
                for (nint i = 0; i < vectors; i++)
                {
                    Vector256<byte> halves = Avx2.Shuffle(Pack(Round(first[i]), Round(second[i]), Round(third[i]), default), interleave);
                    Vector256<byte> joined = Avx2.PermuteVar8x32(halves.AsInt32(), Vector256.Create(0, 1, 2, 4, 5, 6, 0, 0)).AsByte();
                    joined.GetLower().Store(to + (24 * i));
                    Sse2.StoreScalar((long*)(to + (24 * i) + 16), joined.GetUpper().AsInt64());
                }
            }
        }

        return vectors * Pixels;
    }

    [MethodImpl(Inline)]
    private static Vector256<byte> Twice(Vector128<byte> half) => Vector256.Create(half, half);

    [MethodImpl(Inline)]
    private static Vector256<int> Round(Floats value) => Truncate((value * Top) + All(0.5f)).AsVector256();

    /// <summary>Packing saturates, which does the clamping.</summary>
    [MethodImpl(Inline)]
    private static Vector256<byte> Pack(Vector256<int> a, Vector256<int> b, Vector256<int> c, Vector256<int> d) =>
        Avx2.PackUnsignedSaturate(Avx2.PackSignedSaturate(a, b), Avx2.PackSignedSaturate(c, d));
}
