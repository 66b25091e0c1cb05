using System.Runtime.Intrinsics;

namespace Evenlight;

/// <summary>Fine histograms of a thumbnail's red, green, blue and luma, of the cells as they are and blurred.</summary>
internal sealed class CellHistograms
{
    private const int Bins = (8 * 255) + 1;

    /// <summary>This many cells set an extreme, so that stray pixels decide nothing. It is small, as catchlights show the light's colour best.</summary>
    private const double Witnesses = 7;

    /// <summary>In a tiny picture, they are at most this share of the cells.</summary>
    private const double MostWitnesses = 0.02;

    private readonly Histogram[] soft;

    public CellHistograms(Thumbnail thumbnail)
    {
        (Histogram[] sharp, Histogram[] blurred) = Count(thumbnail);
        (Channels, SharpLumas, soft) = (sharp[..3], sharp[3], blurred);
        WitnessShare = Math.Min(Witnesses / Math.Max(Lumas.Total, 1), MostWitnesses);
        Vector4 ceiling = Each(i => sharp[i].Quantile(1 - WitnessShare));
        Ceiling = ceiling.Rgb();

        // Blurring spreads a stray pixel over enough cells to count, so it may only narrow the range.
        Lowest = Each(i => Math.Max(soft[i].MeanOfDarkest(WitnessShare), sharp[i].Quantile(WitnessShare)));
        Highest = Vector4.Min(Each(i => soft[i].MeanOfBrightest(WitnessShare)), ceiling);

        static Vector4 Each(Func<int, double> tone) => new(Colors.Each(tone), (float)tone(3));
    }

    public Histogram[] Channels { get; }

    /// <summary>Of the blurred cells, as a resize would narrow the others.</summary>
    public Histogram Lumas => soft[3];

    /// <summary>Of the cells as they are, where a star or a small burnt thing keeps its brightness.</summary>
    public Histogram SharpLumas { get; }

    /// <summary>The share of the cells that sets an extreme.</summary>
    public double WitnessShare { get; }

    /// <summary>Only hot pixels lie above this.</summary>
    public Vector3 Ceiling { get; }

    /// <summary>The least red, green, blue and luma of the blurred cells.</summary>
    public Vector4 Lowest { get; }

    /// <summary>The most of each.</summary>
    public Vector4 Highest { get; }

    /// <summary>The lumas up to which, and from which on, lies at least this share of the blurred cells.</summary>
    public (float Shadows, float Highlights) TailLumas(double share)
    {
        const float Bin = 1f / Bins;
        share = Math.Max(share, WitnessShare);
        return ((float)Lumas.Quantile(share) + Bin, (float)Lumas.Quantile(1 - share) - Bin);
    }

    /// <summary>The level of a channel that this share of the blurred cells reaches.</summary>
    public double ReachedBy(double share, int channel) => soft[channel].Quantile(1 - Math.Max(share, WitnessShare));

    [MethodImpl(Hot)]
    private static (Histogram[] Sharp, Histogram[] Soft) Count(Thumbnail thumbnail)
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
