using System.Runtime.Intrinsics;

namespace Evenlight;

/// <summary>Fine histograms of a thumbnail's red, green, blue and luma.</summary>
internal static class CellHistograms
{
    public const int Bins = (8 * 255) + 1;

    /// <summary>Counts the cells as they are, and blurred.</summary>
    [MethodImpl(Hot)]
    public static (Histogram[] Sharp, Histogram[] Soft) Count(Thumbnail thumbnail)
    {
        (double[][] sharp, double[][] soft) = (Empty(), Empty());
        var storage = new Vector4[thumbnail.Columns];
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            ReadOnlySpan<Vector4> blurred = CellBlur.Row(thumbnail, row, storage);
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i].W > 0)
                {
                    Add(sharp, cells[i]);
                    Add(soft, blurred[i]);
                }
            }
        }

        return (Array.ConvertAll(sharp, counts => new Histogram(counts)), Array.ConvertAll(soft, counts => new Histogram(counts)));

        static double[][] Empty() => [new double[Bins], new double[Bins], new double[Bins], new double[Bins]];

        [MethodImpl(Inline)]
        static void Add(double[][] counts, Vector4 cell)
        {
            Ints bins = Truncate(((new Vector4(cell.Rgb(), Luma.Of(cell.Rgb())) * (Bins - 1)) + new Vector4(0.5f)).AsVector128().AsVector());
            counts[0][bins[0]]++;
            counts[1][bins[1]]++;
            counts[2][bins[2]]++;
            counts[3][bins[3]]++;
        }
    }
}
