namespace Evenlight;

/// <summary>A subject can fill so much of the frame that its backdrop is too small to count. That still shows in all four corners, as a sky or a shadow does not.</summary>
internal static class Surround
{
    /// <summary>Between these shares of the corners, a colour goes from filling three of them to all four.</summary>
    private const double AroundFrom = 0.7;
    private const double AroundTo = 1;

    /// <summary>A corner reaches this share of the way along its sides. It counts most at its tip, so that no cell comes in with a jump.</summary>
    private const float CornerSide = 0.15f;

    /// <summary>Between these tones of its weakest channel, a cell goes from a pale wall to a studio's white.</summary>
    private const double WhiteFrom = 0.9;
    private const double WhiteTo = 0.98;

    /// <summary>The darkest share of the picture, which a black backdrop fills, and the brightest, which stands for the subject.</summary>
    private const double BlackShare = 0.05;
    private const double SubjectShare = 0.03;

    /// <summary>Between these shares of the way from that black to the subject, a cell goes from JPEG's ripples to a dark scene.</summary>
    private const double FurnishedFrom = 0.02;
    private const double FurnishedTo = 0.06;

    /// <summary>From 0 to 1.</summary>
    public static float OfWhite(Thumbnail thumbnail) =>
        Around(thumbnail, [MethodImpl(Hot)] (color) => Shapes.Ramp(color.Lowest(), WhiteFrom, WhiteTo));

    /// <summary>From 0 to 1.</summary>
    public static float OfBlack(Thumbnail thumbnail, Histogram lumas)
    {
        double black = lumas.Quantile(BlackShare), range = lumas.SoftQuantile(1 - SubjectShare) - black + Tiny;
        float blackness = Backdrop.Blackness(black);
        return blackness == 0 ? 0 : blackness * Around(thumbnail, [MethodImpl(Hot)] (color) => 1 - Shapes.Ramp((Luma.Of(color) - black) / range, FurnishedFrom, FurnishedTo));
    }

    /// <summary>The corners are those of each frame's inner cells. A cell that does not count is no backdrop.</summary>
    [MethodImpl(Hot)]
    private static float Around(Thumbnail thumbnail, Func<Vector3, float> isBackdrop)
    {
        (float backdrop, float corners, int height) = (0, Tiny, thumbnail.InnerRows / thumbnail.Frames);
        for (int row = 0; row < thumbnail.InnerRows; row++)
        {
            ReadOnlySpan<Vector4> cells = thumbnail.InnerRow(row);
            float down = (Math.Min(row % height, height - 1 - (row % height)) + 0.5f) / height;
            for (int i = 0; i < (CornerSide - down) * cells.Length; i++)
            {
                (Vector4 left, Vector4 right) = (cells[i], cells[^(i + 1)]);
                float weight = Math.Max(CornerSide - down - ((i + 0.5f) / cells.Length), 0);
                backdrop += weight * ((isBackdrop(left.Rgb()) * left.W) + (isBackdrop(right.Rgb()) * right.W));
                corners += 2 * weight;
            }
        }

        return Shapes.Ramp(backdrop / corners, AroundFrom, AroundTo);
    }
}
