using System.Buffers;
using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>Finds rows that share memory, wherever the rows lie.</summary>
internal static class RowOverlap
{
    private const int Attempts = 4;

    /// <summary>Whether two views of equal size are the very same pixels.</summary>
    public static bool AreSame(PixelView first, PixelView second)
    {
        for (int y = 0; y < first.Height; y++)
        {
            if (first.GetRow(y) != second.GetRow(y))
            {
                return false;
            }
        }

        return first.Format == second.Format;
    }

    /// <summary>Whether any two rows of the views share a byte.</summary>
    public static bool Exists(PixelView first, PixelView? second = null)
    {
        int count = first.Height + (second?.Height ?? 0);
        nuint[] addresses = ArrayPool<nuint>.Shared.Rent(count);
        int[] order = ArrayPool<int>.Shared.Rent(count);
        SortRows();
        bool found = false;
        for (int i = 1; i < count && !found; i++)
        {
            found = Row(order[i - 1]).Overlaps(Row(order[i]));
        }

        ArrayPool<nuint>.Shared.Return(addresses);
        ArrayPool<int>.Shared.Return(order);
        return found;

        Span<byte> Row(int index) => index < first.Height ? first.GetRow(index) : second!.GetRow(index - first.Height);

        unsafe void SortRows()
        {
            // Nothing is pinned, so the addresses are read again if a collection may have moved the rows.
            for (int attempt = 0, collections = -1; attempt < Attempts && collections != GC.CollectionCount(0); attempt++)
            {
                collections = GC.CollectionCount(0);
                for (int i = 0; i < count; i++)
                {
                    addresses[i] = (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(Row(i)));
                    order[i] = i;
                }
            }

            Array.Sort(addresses, order, 0, count);
        }
    }
}
