namespace Evenlight;

/// <summary>
/// Estimates a cast by Bayes' rule. Each light on a grid is rated by how usual the photo's colours would be without
/// it. The result is the mean of all lights by their odds, so it never jumps from one to another.
/// </summary>
internal static class LightVote
{
    /// <summary>The share of colours that are none of those below, such as paint. They say nothing.</summary>
    private const float OtherColors = 0.01f;

    /// <summary>Pixels are far from independent: all of them together count as this many voters.</summary>
    private const float Voters = 4;

    /// <summary>The grid of colours, and the smaller one of lights.</summary>
    private const float WarmthStep = 0.08f;
    private const float TintStep = 0.05f;
    private const int Columns = 48;
    private const int Rows = 24;
    private const int LightColumns = 32;
    private const int LightRows = 12;
    private const int NeutralColumn = LightColumns / 2;

    /// <summary>More lights are green than magenta.</summary>
    private const int NeutralRow = 4;

    private const int ShiftColumns = Columns + LightColumns;

    /// <summary>Walls, paper, clouds and gloss.</summary>
    private static readonly ChromaBell Grays = new(Centre: new(0.03f, 0), Spread: new(0.09f, 0.08f));

    /// <summary>Skin, wood, soil and leaves, which are all warm.</summary>
    private static readonly ChromaBell Nature = new(Centre: new(0.4f, 0.04f), Spread: new(0.22f, 0.3f), Height: 0.1f);

    /// <summary>Sky and water, which are bright but seldom fill a picture.</summary>
    private static readonly ChromaBell Sky = new(Centre: new(-0.6f, 0.08f), Spread: new(0.35f, 0.1f), Height: 0.01f);

    /// <summary>The log-likelihood of a colour under a light, by their distance on the grid.</summary>
    private static readonly float[] Usual = [.. Enumerable.Range(0, ShiftColumns * (Rows + LightRows)).Select(i =>
    {
        var surface = new Chroma(((Columns / 2) + NeutralColumn - (i % ShiftColumns)) * WarmthStep, ((Rows / 2) + NeutralRow - (i / ShiftColumns)) * TintStep);
        return MathF.Log(Grays.At(surface) + Nature.At(surface) + Sky.At(surface) + OtherColors);
    })];

    /// <param name="colors">The voters. Clipped ones abstain.</param>
    /// <param name="brightnessPower">A colour's weight is this power of its luma.</param>
    /// <param name="innocence">The odds, before looking, that there is no cast at all.</param>
    /// <param name="lights">The casts that occur otherwise.</param>
    public static Cast Hold(Vector3[] colors, float brightnessPower, float innocence, params ChromaBell[] lights)
    {
        float[] ratings = Rate(Count(colors, brightnessPower));
        (Vector3 sum, float priors) = (default, 0);
        for (int i = 0; i < ratings.Length; i++)
        {
            var light = new Chroma(((i % LightColumns) - NeutralColumn) * WarmthStep, ((i / LightColumns) - NeutralRow) * TintStep);
            float prior = 0;
            foreach (ChromaBell family in lights)
            {
                prior += family.At(light);
            }

            priors += prior;
            sum += new Vector3(light.Warmth, light.Tint, 1) * (prior * MathF.Exp(Voters * ratings[i]));
        }

        sum /= sum.Z + (innocence * priors * MathF.Exp(Voters * ratings[(NeutralRow * LightColumns) + NeutralColumn]));
        return new Chroma(sum.X, sum.Y).Cast;
    }

    /// <summary>The shares of the vote by chroma, each colour spread over its four nearest bins.</summary>
    [MethodImpl(Hot)]
    private static float[] Count(Vector3[] colors, float brightnessPower)
    {
        const float Inside = 1.001f;
        float[] counts = new float[Columns * Rows];
        float total = Tiny;
        foreach (Vector3 color in colors)
        {
            var chroma = Chroma.Of(color);
            float weight = MathF.Pow(Math.Max(Luma.Of(color), 0), brightnessPower) * Survey.Unclipped(color);
            float x = Math.Clamp((chroma.Warmth / WarmthStep) + (Columns / 2), 0, Columns - Inside);
            float y = Math.Clamp((chroma.Tint / TintStep) + (Rows / 2), 0, Rows - Inside);
            int at = ((int)y * Columns) + (int)x;
            (x, y) = (x - (int)x, y - (int)y);
            counts[at] += weight * (1 - x) * (1 - y);
            counts[at + 1] += weight * x * (1 - y);
            counts[at + Columns] += weight * (1 - x) * y;
            counts[at + Columns + 1] += weight * x * y;
            total += weight;
        }

        return Array.ConvertAll(counts, count => count / total);
    }

    /// <summary>The mean log-likelihood of the colours under each light.</summary>
    [MethodImpl(Hot)]
    private static float[] Rate(float[] shares)
    {
        float[] ratings = new float[LightColumns * LightRows];
        for (int bin = 0; bin < shares.Length; bin++)
        {
            for (int row = 0; shares[bin] > 0 && row < LightRows; row++)
            {
                Span<Floats> usual = Usual.AsSpan(((row + Rows - (bin / Columns)) * ShiftColumns) + Columns - (bin % Columns), LightColumns).AsVectors();
                Span<Floats> sums = ratings.AsSpan(row * LightColumns, LightColumns).AsVectors();
                for (int i = 0; i < sums.Length; i++)
                {
                    sums[i] += usual[i] * shares[bin];
                }
            }
        }

        return ratings;
    }
}
