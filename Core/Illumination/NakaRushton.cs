namespace Evenlight;

/// <summary>The symmetric Naka-Rushton curve with a local demarcation: eq. 10 to 13, and the stretch that follows.</summary>
/// <param name="Median">The median luma.</param>
internal readonly record struct NakaRushton(float Median)
{
    /// <summary>Beyond these multiples of the paper's change, the curve could fall.</summary>
    private const float MostShadows = 2;
    private const float MostHighlights = 1.25f;

    /// <summary>The mean luma of the underexposed pixels.</summary>
    public float LowMean { get; init; }

    /// <summary>The mean luma of the overexposed pixels.</summary>
    public float HighMean { get; init; }

    /// <summary>
    /// Whether the demarcation is 1 - Median everywhere. The paper's falls as the luma rises, which flattens the tones
    /// where they meet, those of faces, and under a stronger lift reverses them.
    /// </summary>
    public bool HasOneDemarcation { get; init; }

    /// <summary>The luma from which the lift begins. The paper's is 0.</summary>
    public float Black { get; init; }

    /// <summary>How far below the demarcation the lift ends. The paper's is 0.</summary>
    public float Gap { get; init; }

    public float Darkest { get; init; }

    public float Brightest { get; init; } = 1;

    /// <summary>The slope just above <see cref="Black"/> in surroundings as dark, where it is steepest.</summary>
    public float SlopeAtBlack => 1 + (Shadows * Math.Max(1 - Median - Gap - Black, 0) / (Black + LowOffset + Tiny));

    /// <summary>What the dark branch adds to the local luminance.</summary>
    private float LowOffset => 0.5f * LowMean;

    private float Shadows { get; init; } = 1;

    private float Highlights { get; init; } = 1;

    public NakaRushton Scaled(float shadows, float highlights) =>
        this with { Shadows = Math.Min(shadows, MostShadows), Highlights = Math.Min(highlights, MostHighlights) };

    /// <summary>
    /// Scales the branches of a curve with one demarcation again, by the user's factors. Each unit of those may halve the
    /// slope and no more, so tones never merge or reverse. The deepest shadows still gain in full.
    /// </summary>
    public NakaRushton Repeated(float shadows, float highlights)
    {
        // The slope is least at the demarcation. There the whole dark branch takes half of it at most, and the bright one all.
        NakaRushton full = Scaled(Shadows * shadows, Highlights * highlights);
        float lift = Math.Min(full.Shadows, 2 * MostFlattening(shadows));
        return this with { Shadows = lift, Highlights = Math.Min(full.Highlights, MostFlattening(highlights)), LowMean = lift < full.Shadows ? LowMean * lift / full.Shadows : LowMean };

        static float MostFlattening(float factor) => 1 - MathF.Pow(0.5f, factor);
    }

    /// <summary>T of eq. 11.</summary>
    [MethodImpl(Inline)]
    public Floats Demarcation(Floats local) => HasOneDemarcation ? All(1 - Median) : All(1 - Median) / (Floats.One + Powers.Exp2((local - All(0.7f)) * 14.4269504f));

    /// <summary>Replaces each local luminance by the pixel's new luma.</summary>
    [MethodImpl(Hot)]
    public void Apply(ReadOnlySpan<Floats> lumas, Span<Floats> locals)
    {
        (Floats black, Floats lowOffset, Floats highScale) = (All(Black), All(LowOffset), All(2 * (1 - HighMean)));
        (Floats shadows, Floats highlights, Floats gap) = (All(Shadows), All(-Highlights), All(Gap));
        (Floats darkest, Floats stretch) = (All(Darkest), All(1 / (Brightest - Darkest)));
        for (int i = 0; i < locals.Length; i++)
        {
            // The bright branch is the dark one turned about the middle.
            (Floats luma, Floats local) = (lumas[i], locals[i]);
            Floats demarcation = Demarcation(local);
            Ints isDark = Vector.LessThanOrEqual(luma, demarcation);
            Floats adaptation = Select(isDark, local + lowOffset, local * highScale) + All(Tiny);
            Floats distance = Select(isDark, Max(luma - black, Floats.Zero), Floats.One - luma);
            Floats change = distance * Max(Max(demarcation - gap - luma, luma - demarcation), Floats.Zero) / (distance + adaptation);
            locals[i] = Saturate((luma + (change * Select(isDark, shadows, highlights)) - darkest) * stretch);
        }
    }
}

/// <summary>Gathers the means of eq. 12 and 13. A class without pixels has no use for its mean, and gets 0.</summary>
internal struct ExposureClasses
{
    private (double Sum, double Count) low;
    private (double Sum, double Count) high;

    public void Add(float luma, float demarcation, double weight)
    {
        ref (double Sum, double Count) side = ref luma <= demarcation ? ref low : ref high;
        side = (side.Sum + (luma * weight), side.Count + weight);
    }

    public void Add(ExposureClasses other) =>
        (low, high) = ((low.Sum + other.low.Sum, low.Count + other.low.Count), (high.Sum + other.high.Sum, high.Count + other.high.Count));

    public readonly NakaRushton Complete(NakaRushton mapping) =>
        mapping with { LowMean = (float)(low.Sum / Math.Max(low.Count, Tiny)), HighMean = (float)(high.Sum / Math.Max(high.Count, Tiny)) };
}
