namespace Evenlight;

/// <summary>
/// Estimates a cast by Bayes' rule. Each light on a grid is rated by how usual the photo's colours would be without
/// it. The result is the mean of all lights by their odds, so it never jumps from one to another.
/// </summary>
/// <param name="colors">The voters. Clipped ones abstain, unless they could be a tinted wall.</param>
/// <param name="say">The weight of the voter with a given index.</param>
internal sealed class LightVote(List<Vector3> colors, Func<int, float> say)
{
    /// <summary>The share of colours that are none of those below, such as paint. They say nothing.</summary>
    private const float OtherColors = 0.001f;

    /// <summary>Pixels are far from independent: all of them together count as this many voters.</summary>
    private const float Voters = 4;

    /// <summary>Clipped colours count this much toward the turnout, so that the few that are left in a burnt photo decide less.</summary>
    private const float Abstentions = 0.35f;

    /// <summary>A white wall under a cast is clipped in one channel. It still shows the cast, though less than all of it, and has this share of a vote.</summary>
    private const float PartlyClipped = 0.4f;

    /// <summary>Between these tones of its weakest channel, such a colour goes from a vivid sky or petal to a wall.</summary>
    private const double WallFrom = 0.35;
    private const double WallTo = 0.6;

    /// <summary>The grid of colours, and the smaller one of lights.</summary>
    private const float WarmthStep = 0.07f;
    private const float TintStep = 0.04f;
    private const int Columns = 48;
    private const int Rows = 24;
    private const int LightColumns = 32;
    private const int LightRows = 12;
    private const int NeutralColumn = LightColumns / 2;
    private const int NeutralRow = LightRows / 2;
    private const int ShiftColumns = Columns + LightColumns;

    /// <summary>Walls, paper, clouds and gloss.</summary>
    private static readonly ChromaBell Grays = new(Centre: default, Spread: new(0.06f, 0.048f));

    /// <summary>Skin, wood, soil and leaves, which are all warm.</summary>
    private static readonly ChromaBell Nature = new(Centre: new(0.27f, 0.15f), Spread: new(0.18f, 0.2f), Height: 0.15f);

    /// <summary>Sky and water, which are bright but seldom fill a picture.</summary>
    private static readonly ChromaBell Sky = new(Centre: new(-0.5f, 0.05f), Spread: new(0.2f, 0.06f), Height: 0.05f);

    /// <summary>The log-likelihood of a colour under a light, by their distance on the grid.</summary>
    private static readonly float[] Usual = [.. Enumerable.Range(0, ShiftColumns * (Rows + LightRows)).Select(i =>
    {
        var surface = new Chroma(((Columns / 2) + NeutralColumn - (i % ShiftColumns)) * WarmthStep, ((Rows / 2) + NeutralRow - (i / ShiftColumns)) * TintStep);
        return MathF.Log(Grays.At(surface) + Nature.At(surface) + Sky.At(surface) + OtherColors);
    })];

    private readonly float[] weights = [.. colors.Select((color, i) => say(i) * ShareOfVote(color))];

    /// <summary>The light, given that it is one of these families, and how likely the colours are if so.</summary>
    public (Chroma Light, float Likelihood) Hold(params ChromaBell[] lights)
    {
        float[] ratings = Rate(Count(Levels.Unchanged));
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

        return (new(sum.X / sum.Z, sum.Y / sum.Z), sum.Z / priors);
    }

    /// <summary>How likely the colours are if these levels already make their light neutral.</summary>
    public float LikelihoodAfter(Levels levels) =>
        MathF.Exp(Voters * Count(levels).Select((share, bin) => share * Usual[StartInUsual(bin, NeutralRow) + NeutralColumn]).Sum());

    private static float ShareOfVote(Vector3 color) =>
        Math.Max(Survey.Unclipped(color), PartlyClipped * Survey.Unclipped(new(color.Middle())) * Shapes.Ramp(color.Lowest(), WallFrom, WallTo));

    /// <summary>Where the ratings of a colour begin, for one row of lights.</summary>
    [MethodImpl(Inline)]
    private static int StartInUsual(int bin, int lightRow) => ((lightRow + Rows - (bin / Columns)) * ShiftColumns) + Columns - (bin % Columns);

    /// <summary>The shares of the vote by chroma, each colour spread over its four nearest bins.</summary>
    [MethodImpl(Hot)]
    private float[] Count(Levels levels)
    {
        const float Inside = 1.001f;
        float[] counts = new float[Columns * Rows];
        float total = Tiny;
        for (int i = 0; i < colors.Count; i++)
        {
            (Chroma chroma, float weight) = (Chroma.Of(levels.Map(colors[i])), weights[i]);
            float x = Math.Clamp((chroma.Warmth / WarmthStep) + (Columns / 2), 0, Columns - Inside);
            float y = Math.Clamp((chroma.Tint / TintStep) + (Rows / 2), 0, Rows - Inside);
            int at = ((int)y * Columns) + (int)x;
            (x, y) = (x - (int)x, y - (int)y);
            counts[at] += weight * (1 - x) * (1 - y);
            counts[at + 1] += weight * x * (1 - y);
            counts[at + Columns] += weight * (1 - x) * y;
            counts[at + Columns + 1] += weight * x * y;
            total += weight + (Abstentions * (say(i) - weight));
        }

        foreach (ref float count in counts.AsSpan())
        {
            count /= total;
        }

        return counts;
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
                Span<Floats> usual = Usual.AsSpan(StartInUsual(bin, row), LightColumns).AsVectors();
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
