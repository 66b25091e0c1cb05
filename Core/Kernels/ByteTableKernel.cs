using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>Sends each channel of interleaved 8-bit pixels through its own table, whole vectors at a time.</summary>
internal sealed unsafe class ByteTableKernel<TLanes, TVector>
    where TLanes : struct, IByteLanes<TVector>
    where TVector : unmanaged
{
    private const int Table = 256;

    /// <summary>How far ahead to fetch, in bytes. The processor's own prefetcher stops at every page.</summary>
    private const int FetchAhead = 2048;

    /// <summary>Every third byte set, so that a load at 0, 2 or 1 marks the lanes that are 0, 1 or 2 modulo 3.</summary>
    private static readonly byte[] Thirds = [.. Enumerable.Range(0, 66).Select(i => (byte)(i % 3 == 0 ? 255 : 0))];

    private readonly byte[] arranged = new byte[3 * Table];
    private readonly int channels;

    /// <param name="tables">256 bytes for each channel, in memory order.</param>
    public ByteTableKernel(ReadOnlySpan<byte> tables)
    {
        channels = tables.Length / Table;
        for (int channel = 0; channel < Math.Min(channels, 3); channel++)
        {
            TLanes.Arrange(tables.Slice(channel * Table, Table), arranged.AsSpan(channel * Table, Table));
        }
    }

    /// <summary>Maps as many whole blocks as fit, and returns the bytes done. A fourth channel is copied.</summary>
    public int Map(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, source.Length);
        int blocks = channels == 2 ? 0 : source.Length / (channels * sizeof(TVector));
        fixed (byte* from = source, to = destination, tables = arranged, thirds = Thirds)
        {
            switch (channels)
            {
                case 1:
                    MapOne((TVector*)from, (TVector*)to, blocks, tables);
                    break;
                case 3:
                    MapThree((TVector*)from, (TVector*)to, blocks, tables, thirds);
                    break;
                default:
                    MapFour((TVector*)from, (TVector*)to, blocks, tables);
                    break;
            }
        }

        return blocks * channels * sizeof(TVector);
    }

    [MethodImpl(Hot)]
    private static void MapOne(TVector* from, TVector* to, int blocks, byte* tables)
    {
        for (int i = 0; i < blocks; i++)
        {
            to[i] = TLanes.Lookup(tables, from[i]);
        }
    }

    /// <summary>A vector's length is no multiple of 3, so in any one lane three successive vectors hold the three channels.</summary>
    [MethodImpl(Hot)]
    private static void MapThree(TVector* from, TVector* to, int blocks, byte* tables, byte* thirds)
    {
        bool advancesByOne = sizeof(TVector) % 3 == 1;
        TVector lanes0 = *(TVector*)thirds;
        TVector lanes1 = *(TVector*)(thirds + 2);
        TVector lanes2 = *(TVector*)(thirds + 1);
        for (; blocks > 0; blocks--, from += 3, to += 3)
        {
            Prefetch(from);

            // Lane 0 of a, b and c holds channel 0, 1 and 2.
            TVector a = from[0];
            TVector b = from[advancesByOne ? 1 : 2];
            TVector c = from[advancesByOne ? 2 : 1];
            TVector first = TLanes.Lookup(tables, TLanes.Select(lanes0, a, TLanes.Select(lanes1, c, b)));
            TVector second = TLanes.Lookup(tables + Table, TLanes.Select(lanes0, b, TLanes.Select(lanes1, a, c)));
            TVector third = TLanes.Lookup(tables + (2 * Table), TLanes.Select(lanes0, c, TLanes.Select(lanes1, b, a)));
            to[0] = TLanes.Select(lanes0, first, TLanes.Select(lanes2, third, second));
            to[advancesByOne ? 1 : 2] = TLanes.Select(lanes0, second, TLanes.Select(lanes2, first, third));
            to[advancesByOne ? 2 : 1] = TLanes.Select(lanes0, third, TLanes.Select(lanes2, second, first));
        }
    }

    [MethodImpl(Hot)]
    private static void MapFour(TVector* from, TVector* to, int blocks, byte* tables)
    {
        for (; blocks > 0; blocks--, from += 4, to += 4)
        {
            Prefetch(from);
            (TVector a, TVector b, TVector c, TVector d) = (from[0], from[1], from[2], from[3]);
            Transpose(ref a, ref b, ref c, ref d);
            a = TLanes.Lookup(tables, a);
            b = TLanes.Lookup(tables + Table, b);
            c = TLanes.Lookup(tables + (2 * Table), c);
            Transpose(ref a, ref b, ref c, ref d);
            (to[0], to[1], to[2], to[3]) = (a, b, c, d);
        }
    }

    /// <summary>Transposes the 4x4 bytes in each 32-bit lane: pixels become channels, and channels pixels.</summary>
    [MethodImpl(Inline)]
    private static void Transpose(ref TVector a, ref TVector b, ref TVector c, ref TVector d)
    {
        TLanes.Exchange(ref a, ref b, TLanes.Repeat(0x00FF00FF), 8);
        TLanes.Exchange(ref c, ref d, TLanes.Repeat(0x00FF00FF), 8);
        TLanes.Exchange(ref a, ref c, TLanes.Repeat(0x0000FFFF), 16);
        TLanes.Exchange(ref b, ref d, TLanes.Repeat(0x0000FFFF), 16);
    }

    [MethodImpl(Inline)]
    private static void Prefetch(TVector* block)
    {
        if (Sse.IsSupported)
        {
            byte* ahead = (byte*)block + FetchAhead;
            Sse.Prefetch0(ahead);
            Sse.Prefetch0(ahead + 64);
            if (sizeof(TVector) == 64)
            {
                Sse.Prefetch0(ahead + 128);
                Sse.Prefetch0(ahead + 192);
            }
        }
    }
}
