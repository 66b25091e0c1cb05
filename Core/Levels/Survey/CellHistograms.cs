using System.Runtime.Intrinsics;

namespace Evenlight;

/// <summary>Fine histograms of a thumbnail's red, green, blue and luma, of the cells as they are and blurred.</summary>
internal sealed class CellHistograms
{
    private const int Bins = (8 * 255) + 1;

    /// <summary>At least this many cells set an extreme, so that a speck decides nothing. It is small, as catchlights show the light's colour best.</summary>
    private const double Witnesses = 7;

    /// <summary>In a tiny picture, they are at most this share of the cells.</summary>
    private const double MostWitnesses = 0.02;

    /// <summary>Black is the mean of this larger share, or a few cracks would decide whether a flat photo is faded.</summary>
    private const double ShareOfBlack = 0.0006;

    /// <summary>Dust on a scan covers less than this share, and the shadows that it is judged by cover this.</summary>
    private const double DustShare = 0.002;
    private const double ShadowShare = 0.02;

    private readonly Histogram[] soft;

    private delegate ReadOnlySpan<Vector4> RowReader(int row);

    public CellHistograms(Thumbnail thumbnail)
    {
        Histogram[] sharp = Count(thumbnail, thumbnail.InnerRow);
        (Channels, SharpLumas) = (sharp[..3], sharp[3]);
        WitnessShare = Math.Min(Witnesses / Math.Max(SharpLumas.Total, 1), MostWitnesses);
        Vector4 floor = Each(i => Math.Max(sharp[i].Quantile(WitnessShare), DustLimit(sharp[i]))), ceiling = Each(i => sharp[i].Quantile(1 - WitnessShare));
        Ceiling = ceiling.Rgb();
        Blur = new(thumbnail, floor.Rgb(), Ceiling);
        soft = Count(thumbnail, Blur.Row);

        // The blur may only narrow the range, also that of luma.
        Lowest = Vector4.Max(Each(i => soft[i].MeanOfDarkest(Math.Max(ShareOfBlack, WitnessShare))), floor);
        Highest = Vector4.Min(Each(i => soft[i].MeanOfBrightest(WitnessShare)), ceiling);

        static Vector4 Each(Func<int, double> tone) => new(Colors.Each(tone), (float)tone(3));
    }

    public Histogram[] Channels { get; }

    public CellBlur Blur { get; }

    /// <summary>Of the blurred cells, as a resize would narrow the others.</summary>
    public Histogram Lumas => soft[3];

    /// <summary>Of the cells as they are, where a star or a small burnt thing keeps its brightness.</summary>
    public Histogram SharpLumas { get; }

    /// <summary>The share of the cells that sets the white point.</summary>
    public double WitnessShare { get; }

    /// <summary>Only specks lie above this.</summary>
    public Vector3 Ceiling { get; }

    /// <summary>The least red, green, blue and luma of the blurred cells.</summary>
    public Vector4 Lowest { get; }

    /// <summary>The most of each.</summary>
    public Vector4 Highest { get; }

    /// <summary>The level of a channel that this share of the blurred cells reaches.</summary>
    public double ReachedBy(double share, int channel) => soft[channel].Quantile(1 - Math.Max(share, WitnessShare));

    /// <summary>The same for each channel.</summary>
    public Vector3 ReachedBy(double share) => Colors.Each(channel => ReachedBy(share, channel));

    /// <summary>The same without a jump, for a share that one lamp or window may fill.</summary>
    public Vector3 SoftlyReachedBy(double share) => Colors.Each(channel => soft[channel].SoftQuantile(1 - share));

    /// <summary>
    /// Shadows trail off no further below the dust's share than they rise above it. What lies lower is dust, which would hide a veil.
    /// White has no such limit, as a catchlight stands out just as dust does.
    /// </summary>
    private static double DustLimit(Histogram tones) => (2 * tones.Quantile(DustShare)) - tones.Quantile(ShadowShare);

    [MethodImpl(Hot)]
    private static Histogram[] Count(Thumbnail thumbnail, RowReader read)
    {
        (double[] reds, double[] greens, double[] blues, double[] lumas) = (new double[Bins], new double[Bins], new double[Bins], new double[Bins]);
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            foreach (Vector4 cell in read(row))
            {
                if (cell.W > 0)
                {
                    Ints bins = Truncate(((new Vector4(cell.Rgb(), Luma.Of(cell.Rgb())) * (Bins - 1)) + new Vector4(0.5f)).AsVector128().AsVector());
                    reds[bins[0]]++;
                    greens[bins[1]]++;
                    blues[bins[2]]++;
                    lumas[bins[3]]++;
                }
            }
        }

        return [new(reds), new(greens), new(blues), new(lumas)];
    }
}
