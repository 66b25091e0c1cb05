namespace Evenlight;

/// <summary>
/// A photo's darkest and brightest. Each channel has its own extremes, but JPEG pushes those outward at every coloured
/// edge. It keeps luma and the mean colours of areas, so these have the say wherever they roughly agree with a channel.
/// </summary>
internal sealed class Extremes
{
    /// <summary>The share of the picture whose mean colour stands for its shadows, or its highlights.</summary>
    private const double TailShare = 0.005;

    /// <summary>The share that has to reach its peak. Fewer cells could be glints, which a resize dims.</summary>
    private const double PeakShare = 0.001;

    /// <summary>A channel that disagrees by less than this share of the range is taken to ring. One that is further off shows a coloured thing.</summary>
    private const float Ringing = 0.08f;

    /// <summary>The blur flattens glints, which really stand out by this many times what is left of them. Crevices are averaged over more cells, and lose more.</summary>
    private const float UnblurringOfGlints = 1.6f;
    private const float UnblurringOfCrevices = 2.3f;

    /// <summary>The blur also mixes a glint with what it lies on, which is mostly warm. Blue gets back this share of the glint's height.</summary>
    private const float BlueLostInGlints = 0.5f;

    /// <summary>Keeps the range of a flat channel above 0.</summary>
    private const float LeastRange = 1e-4f;

    /// <param name="cells">The photo's histograms.</param>
    /// <param name="color">0 in a monochrome, and 1 in a colour photo.</param>
    public Extremes(CellHistograms cells, float color)
    {
        (Vector4 lowest, Vector4 highest) = (cells.Lowest, cells.Highest);
        float range = highest.W - lowest.W;
        (ShadowColor, HighlightColor) = Tails.Of(cells, TailShare);
        Peak = cells.ReachedBy(PeakShare).Highest();

        float crevice = Math.Max(Luma.Of(ShadowColor) - lowest.W, 0), glint = Math.Max(highest.W - Luma.Of(HighlightColor), 0);
        float ringing = (Ringing * range) + Tiny;
        Vector3 outward = Between(ShadowColor, HighlightColor);
        outward /= Luma.Of(outward);
        Black = Vector3.Max(Toward(lowest.Rgb(), ShadowColor - (outward * (UnblurringOfCrevices * crevice)), ringing), Vector3.Zero);
        Vector3 white = Toward(highest.Rgb(), HighlightColor + (outward * (UnblurringOfGlints * glint)), ringing), span = Between(Black, white);
        White = Vector3.Min(white + (span / Luma.Of(span) * Cast.Coolness * (BlueLostInGlints * glint * color)), Vector3.One);

        // A larger sample reaches further up the same tail, by the logarithm of its size.
        BlueFalloff = (White.Z - HighlightColor.Z) / Span.Z / (float)Math.Max(Math.Log(TailShare / cells.WitnessShare), Tiny);
    }

    public Vector3 Black { get; }

    public Vector3 White { get; }

    /// <summary>From black to white, in each channel.</summary>
    public Vector3 Span => Between(Black, White);

    /// <summary>The mean colour of the darkest cells.</summary>
    public Vector3 ShadowColor { get; }

    /// <summary>The mean colour of the brightest cells.</summary>
    public Vector3 HighlightColor { get; }

    /// <summary>How steeply blue falls from white to the highlights, as a share of its span. A clipped highlight is level.</summary>
    public float BlueFalloff { get; }

    /// <summary>The most that any channel reaches in more than glints.</summary>
    public float Peak { get; }

    private static Vector3 Between(Vector3 dark, Vector3 bright) => Vector3.Max(bright - dark, new(LeastRange));

    /// <summary>Moves nearly all the way to a near goal, half way to one at the given distance, and hardly at all to a far one.</summary>
    private static Vector3 Toward(Vector3 from, Vector3 goal, float near)
    {
        Vector3 way = goal - from, distance = way / near;
        return from + (way / (Vector3.One + (distance * distance)));
    }
}
