namespace Evenlight;

/// <summary>Finds the cast that is left in the mid-tones once black and white are set.</summary>
internal sealed class MidtoneBalance(Survey survey, Levels levels)
{
    /// <summary>How far from grey, in log-chroma, a colour may be and still be taken for a grey that has drifted.</summary>
    private const float NearGray = 0.09f;
    private const float NearGrayTrust = 0.7f;
    private const float KeptVeilWarmth = 0.3f;

    /// <summary>Skin, soil and leaves make most scenes warm or green, so a faded one that averages blue or magenta is suspect.</summary>
    private const float NatureTrust = 0.4f;

    /// <summary>How far the grey-world estimate is followed in a dark photo, and the warmth of lamplight that stays.</summary>
    private const float DarkTrust = 0.82f;
    private const float KeptDarkWarmth = 0.13f;

    /// <summary>A dark photo's white point must show this share of that estimate, or it is the colour of an orange coat; lamps cannot tell.</summary>
    private const double DarkConfirmedFrom = 0;
    private const double DarkConfirmedTo = 0.35;
    private const double LampFrom = 0.22;
    private const double LampTo = 0.4;

    /// <summary>With this share of the picture clipped, the highlights can no longer show a cast, and the rest must.</summary>
    private const double ClippedFrom = 0.001;
    private const double ClippedTo = 0.01;

    /// <summary>Scenes are coloured too, so their overall colour must be far odder than highlights before it is taken for a cast.</summary>
    private const float AcceptedWarmth = 0.55f;
    private const float KeptWarmth = 0.2f;
    private const double OddFrom = 0.22;
    private const double OddTo = 0.48;

    /// <summary>The overall colour averages grey edge and grey world. Edge ratios are scaled to mid-tone gains, which are about twice as wide.</summary>
    private const float EdgeWeight = 0.9f;
    private const float GrayWorldWeight = 0.5f;

    /// <summary>A cast is believed once all colours but a few exceptions show this share of it.</summary>
    private const double PervasiveFrom = 0;
    private const double PervasiveTo = 0.35;
    private const double Exceptions = 0.05;

    /// <summary>Mid-tone gains span more than the light's own ratios, so they are scaled before asking if a light could be so.</summary>
    private const float LightPerMidtoneGain = 0.66f;

    private readonly Vector3[] colors = Array.ConvertAll(survey.Spots, spot => levels.Map(spot));

    /// <param name="diagnosis">Says which estimate suits the photo.</param>
    /// <param name="trust">Turns evidence into the share of a cast to remove.</param>
    public Cast Find(Diagnosis diagnosis, Func<float, float> trust)
    {
        Cast world = Neutralize(Survey.Unclipped);
        Cast overall = (Cast.Of(survey.Edges * levels.Gain) * EdgeWeight) + (world * GrayWorldWeight);
        float evidence = Shapes.Ramp(overall.Oddness(AcceptedWarmth), OddFrom, OddTo)
            * Shapes.Ramp(survey.ClippedShare, ClippedFrom, ClippedTo)
            * (world * LightPerMidtoneGain).Plausibility;
        evidence *= evidence > 0 ? Shapes.Ramp(Pervasiveness(overall), PervasiveFrom, PervasiveTo) : 0;
        Cast lit = overall.Keeping(KeptWarmth) * trust(evidence);
        float confirmed = Math.Max(
            Shapes.Ramp(world.ShareSeenIn(Cast.Of(survey.White * levels.Gain)), DarkConfirmedFrom, DarkConfirmedTo),
            Shapes.Ramp(survey.White.Highest(), LampFrom, LampTo));
        Cast dark = world.Keeping(KeptDarkWarmth) * trust(DarkTrust * confirmed);

        // A merely dim photo is lamplit by intent, so its colour gives way later than its exposure.
        Cast clear = (lit * (1 - diagnosis.Darkness)) + (dark * MathF.Pow(diagnosis.Darkness, 3));

        // Dyes fade at different rates, which tints the greys between black and white.
        Cast veiled = diagnosis.Veil > 0 ? Neutralize(Grayness).Keeping(KeptVeilWarmth) * trust(NearGrayTrust) : default;
        veiled += (world + (veiled * -1)).CoolOrMagenta * trust(NatureTrust);
        return ((clear * (1 - diagnosis.Veil)) + (veiled * diagnosis.Veil)).Within(Cast.Widest);
    }

    /// <summary>
    /// The share of a cast that nearly every colour shows. Light tints everything, whereas a yellow wall leaves
    /// some things grey or blue.
    /// </summary>
    [MethodImpl(Hot)]
    private double Pervasiveness(Cast cast)
    {
        // Shares from -1 to 1 are counted as tones from 0 to 1.
        double[] counts = new double[128];
        foreach (Vector3 color in colors)
        {
            Vector3 odds = (color + new Vector3(0.02f)) / (new Vector3(1.02f) - color);
            Histogram.Add(counts, (cast.ShareSeenIn(Cast.Of(odds)) + 1) / 2, Survey.Unclipped(color) * Luma.Of(color));
        }

        return (2 * new Histogram(counts).Quantile(Exceptions)) - 1;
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
