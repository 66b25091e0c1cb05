namespace Evenlight;

/// <summary>
/// A vivid thing has a channel near white while its luma is still middling. So its photo looks dull to a histogram of
/// luma, but a lift can only mix white into it, which turns orange to salmon and a deep blue to that of noon.
/// </summary>
internal static class Headroom
{
    /// <summary>A curve that would take this share of the picture's colour is plainly short of room.</summary>
    private const double MostLost = 0.1;

    /// <summary>Then this share of it is applied, or it is bent down by this gain.</summary>
    private const float KeptStretch = 0.35f;
    private const double Deepening = 0.8;

    /// <summary>Colours count by the square of their spread. Each adds the square of this besides, so that one berry decides nothing.</summary>
    private const float Faint = 0.1f;

    /// <summary>The share to apply of a curve over luminance.</summary>
    [MethodImpl(Hot)]
    public static float Tolerance(ToneCurve curve, Thumbnail thumbnail)
    {
        Vector2 sum = default;
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            foreach (Vector4 cell in thumbnail.InnerRow(row))
            {
                sum += Loss(curve, cell.Rgb()) * cell.W;
            }
        }

        return float.Lerp(1, KeptStretch, Shortage(sum));
    }

    /// <summary>Makes room in a curve that has to keep its contrast.</summary>
    /// <param name="curve">The curve over luminance.</param>
    /// <param name="spots">The photo's colours.</param>
    /// <param name="before">The curves that their channels go through first.</param>
    [MethodImpl(Hot)]
    public static ToneCurve Deepened(ToneCurve curve, List<Vector3> spots, ToneCurve[] before)
    {
        Vector2 sum = default;
        foreach (Vector3 spot in spots)
        {
            sum += Loss(curve, new((float)before[0].Map(spot.X), (float)before[1].Map(spot.Y), (float)before[2].Map(spot.Z)));
        }

        double gain = Math.Pow(Deepening, Shortage(sum));
        return ToneCurve.Of(tone => Shapes.Lift(curve.Map(tone), gain));
    }

    /// <summary>How much of a colour's weight <see cref="ColorReconstruction"/> would have to give up, and out of how much.</summary>
    [MethodImpl(Inline)]
    private static Vector2 Loss(ToneCurve curve, Vector3 color)
    {
        (float luma, float weight) = (Luma.Of(color), color.Spread() * color.Spread());
        float kept = Math.Min((1 - (float)curve.Map(luma)) / Math.Max(color.Highest() - luma, Tiny), 1);
        return new(weight * (1 - kept), weight + (Faint * Faint));
    }

    private static float Shortage(Vector2 losses) => Shapes.Ramp(losses.X / (losses.Y + Tiny), 0, MostLost);
}
