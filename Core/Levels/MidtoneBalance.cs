namespace Evenlight;

/// <summary>Finds the cast that is left in the mid-tones once black and white are set.</summary>
internal sealed class MidtoneBalance(Survey survey, Levels levels)
{
    /// <summary>How far from grey, in log-chroma, a colour may be and still be taken for a grey that has drifted.</summary>
    private const float NearGray = 0.08f;
    private const float NearGrayTrust = 0.6f;
    private const float KeptVeilWarmth = 0.3f;

    /// <summary>How far the grey-world estimate is followed in a dark photo, and the warmth of lamplight that stays.</summary>
    private const float DarkTrust = 0.85f;
    private const float KeptDarkWarmth = 0.13f;

    /// <summary>With this share of the picture clipped, the highlights can no longer show a cast, and the edges must.</summary>
    private const double ClippedFrom = 0.001;
    private const double ClippedTo = 0.01;

    /// <summary>Scenes are coloured too, so the edges need to be far odder than highlights before they are trusted.</summary>
    private const float AcceptedEdgeWarmth = 0.2f;
    private const double OddEdgesFrom = 0.2;
    private const double OddEdgesTo = 0.45;
    private const float GrayWorldWeight = 0.3f;

    /// <summary>The widest log-ratio between channels that is ever removed.</summary>
    private const float WidestCast = 1.8f;

    private readonly Vector3[] colors = Array.ConvertAll(survey.Spots, spot => levels.Map(spot));

    /// <param name="diagnosis">Says which estimate suits the photo.</param>
    /// <param name="trust">Turns evidence into the share of a cast to remove.</param>
    public Cast Find(Diagnosis diagnosis, Func<float, float> trust)
    {
        Cast world = Neutralize(Survey.Unclipped);
        Cast edges = (Cast.Of(survey.Edges * levels.Gain) * (1 - GrayWorldWeight)) + (world * GrayWorldWeight);
        float edgeEvidence = Shapes.Ramp(edges.Oddness(AcceptedEdgeWarmth), OddEdgesFrom, OddEdgesTo) * Shapes.Ramp(survey.ClippedShare, ClippedFrom, ClippedTo);
        Cast lit = edges.Keeping(AcceptedEdgeWarmth) * (trust(edgeEvidence) * (edges * 0.75f).Plausibility);
        Cast dark = world.Keeping(KeptDarkWarmth) * trust(DarkTrust);
        Cast clear = (lit * (1 - diagnosis.Darkness)) + (dark * diagnosis.Darkness);

        // Dyes fade at different rates, which tints the greys between black and white.
        Cast veiled = diagnosis.Veil > 0 ? Neutralize(Grayness).Keeping(KeptVeilWarmth) * trust(NearGrayTrust) : default;
        return ((clear * (1 - diagnosis.Veil)) + (veiled * diagnosis.Veil)).Within(WidestCast);
    }

    /// <summary>The cast whose removal makes the weighted mean colour grey.</summary>
    [MethodImpl(Hot)]
    private Cast Neutralize(Func<Vector3, float> weightOf)
    {
        const int Rounds = 3;

        // A little grey in every mean keeps it defined, and steady when few colours qualify.
        float prior = (0.001f * colors.Length) + Tiny;
        float[] weights = Array.ConvertAll(colors, color => weightOf(color));
        Cast cast = default;
        for (int round = 0; round < Rounds; round++)
        {
            Vector3 gains = cast.BalancedGains;
            var sum = new Vector4(new Vector3(prior / 2), prior);
            for (int i = 0; i < colors.Length; i++)
            {
                sum += new Vector4(Shapes.Lift(colors[i], gains), 1) * weights[i];
            }

            cast += Cast.OfMidtone(sum.Rgb() / sum.W);
        }

        return cast;
    }

    private static float Grayness(Vector3 color)
    {
        float luma = Luma.Of(color);
        Vector3 chroma = (color - new Vector3(luma)) / ((luma + 0.05f) * NearGray);
        return MathF.Exp(-((chroma.X * chroma.X) + (chroma.Y * chroma.Y) + (chroma.Z * chroma.Z))) * Survey.Unclipped(color) * 4 * luma * (1 - luma);
    }
}
