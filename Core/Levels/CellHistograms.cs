using System.Runtime.Intrinsics;

namespace Evenlight;

/// <summary>Fine histograms of a thumbnail's red, green, blue and luma.</summary>
internal static class CellHistograms
{
    public const int Bins = (8 * 255) + 1;

    /// <summary>Counts the cells as they are, and each averaged with its four neighbours.</summary>
    [MethodImpl(Hot)]
    public static (Histogram[] Sharp, Histogram[] Soft) Count(Thumbnail thumbnail)
    {
        (int[] sharp, int[] soft) = (new int[4 * Bins], new int[4 * Bins]);
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            ReadOnlySpan<Vector4> above = thumbnail.InnerRow(Math.Max(row - 1, 0));
            ReadOnlySpan<Vector4> below = thumbnail.InnerRow(Math.Min(row + 1, thumbnail.InnerRows - 1));
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i].W > 0)
                {
                    Vector4 sum = cells[i] + above[i] + below[i] + cells[Math.Max(i - 1, 0)] + cells[Math.Min(i + 1, cells.Length - 1)];
                    Add(sharp, cells[i]);
                    Add(soft, sum / sum.W);
                }
            }
        }

        return (Split(sharp), Split(soft));

        [MethodImpl(Inline)]
        static void Add(int[] counts, Vector4 cell)
        {
            Ints bins = Truncate(((new Vector4(cell.Rgb(), Luma.Of(cell.Rgb())) * (Bins - 1)) + new Vector4(0.5f, Bins + 0.5f, (2 * Bins) + 0.5f, (3 * Bins) + 0.5f)).AsVector128().AsVector());
            counts[bins[0]]++;
            counts[bins[1]]++;
            counts[bins[2]]++;
            counts[bins[3]]++;
        }

        static Histogram[] Split(int[] counts) => [.. counts.Chunk(Bins).Select(channel => new Histogram(Array.ConvertAll(channel, count => (double)count)))];
    }
}
