namespace Evenlight;

/// <summary>Finds black points, white points, exposure and mid-tone balance, in that order.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="castRemoval">0 keeps every cast, 1 follows the evidence and 2 believes every estimate.</param>
internal sealed class LevelsSolver(Survey survey, Diagnosis diagnosis, float castRemoval)
{
    /// <summary>Good photos do not reach pure black, so this much of a veil stays.</summary>
    private const float KeptBlack = 0.035f;

    /// <summary>The most by which black points may differ.</summary>
    private const float WidestVeilTint = 0.17f;

    /// <summary>A dark photo's black point is mostly sensor noise, which the lift would turn into fog.</summary>
    private const float DarkBlackRemoval = 0.22f;

    /// <summary>A backdrop has to stay black under the lift, so the black point moves up into it, above this share of the picture.</summary>
    private const double BackdropShare = 0.08;

    /// <summary>The warmth, as log(red / blue), that highlights of good photos show.</summary>
    private const float AcceptedHighlightWarmth = 0.6f;

    /// <summary>Between these degrees of oddness, tinted highlights go from ignored to trusted.</summary>
    private const double OddHighlightsFrom = 0.04;
    private const double OddHighlightsTo = 0.26;

    /// <summary>Highlights that fall short of white add to the suspicion.</summary>
    private const float ShortfallWeight = 2f;

    /// <summary>
    /// The channels' maxima may come from different things, such as orange fruit and grey fog. Their tint is
    /// trusted once the brightest cells show this share of it.
    /// </summary>
    private const double ConfirmedFrom = 0.05;
    private const double ConfirmedTo = 0.4;

    /// <summary>The warmth that stays in corrected highlights: fully neutral looks cold.</summary>
    private const float KeptHighlightWarmth = 0.03f;

    /// <summary>Between these shortfalls from white, the white point goes from kept to raised.</summary>
    private const double ShortWhiteFrom = 0.12;
    private const double ShortWhiteTo = 0.3;

    /// <summary>The most that the white point is raised in a clear photo and in a veiled one. More would raise noise or bands.</summary>
    private const float MostGain = 1.15f;
    private const float MostGainUnderVeil = 4f;

    /// <summary>A nearly black picture, such as 12 bits stored in 16, first has its white raised to this.</summary>
    private const float LowestWhite = 0.2f;
    private const float MostGainInTheDark = 32;

    /// <summary>Where the mean of a dark photo goes, unless its detail would pass this brightness; and the most that its shadows may gain.</summary>
    private const double DarkTarget = 0.54;
    private const double BrightestDetail = 0.76;
    private const double MostLift = 16;

    /// <summary>A photo whose highlights are dimmer than this gets a small lift.</summary>
    private const double LitHighlights = 0.98;
    private const double MostDimLift = 1.12;

    /// <summary>Between these means, a photo goes from bright to washed out, and is brought down to the target.</summary>
    private const double WashedOutFrom = 0.65;
    private const double WashedOutTo = 0.74;
    private const double WashedOutTarget = 0.56;
    private const double LeastLift = 0.2;

    /// <summary>The share of a dark photo that stands for its shadows, and how far one channel may stand above their luma.</summary>
    private const double DarkShadowShare = 0.3;
    private const double MostShadowTint = 1.5;

    /// <summary>Sets all three points.</summary>
    public Levels Solve(bool setsExposure)
    {
        Levels levels = FindEnds(setsExposure);
        Levels exposed = levels with { Lift = new((float)FindExposure(levels)) };
        Cast midtones = new MidtoneBalance(survey, exposed).Find(diagnosis, Trust);
        Vector3 gains = midtones.BalancedGains;
        return levels with { Lift = (setsExposure ? exposed.Lift : Vector3.One) * Colors.Mix(gains, SpareShadows(exposed, gains), diagnosis.Darkness) };
    }

    /// <summary>A starved channel holds little but the sensor's floor, and its full gain would turn the shadows neon.</summary>
    private Vector3 SpareShadows(Levels exposed, Vector3 gains)
    {
        Vector3 shadows = survey.ColorOfDarkest(DarkShadowShare);
        Vector3 plain = exposed.Map(shadows);
        double ceiling = MostShadowTint * Luma.Of(Shapes.Lift(plain, gains));
        return Vector3.Min(gains, Colors.Each(channel => Math.Max(Shapes.GainBetween(plain[channel], ceiling), 1)));
    }

    /// <summary>What the user's setting makes of a degree of evidence.</summary>
    private float Trust(float evidence) => castRemoval <= 1 ? evidence * castRemoval : float.Lerp(evidence, 1, castRemoval - 1);

    private Levels FindEnds(bool setsExposure)
    {
        Vector3 black = FindBlack();
        Vector3 span = Vector3.Max(survey.White - black, new(1e-3f));
        Vector3 keepsWhite = Vector3.One / (Vector3.One - black);

        // In a dark photo the highlights are lamps, which say little about the light on the scene.
        var highlights = Cast.Of(span);
        float oddness = highlights.Oddness(AcceptedHighlightWarmth) + (ShortfallWeight * (1 - survey.White.Highest()));
        float confirmed = Shapes.Ramp(highlights.ShareSeenIn(Cast.Of(survey.HighlightColor - black)), ConfirmedFrom, ConfirmedTo);
        float trust = Trust(Shapes.Ramp(oddness, OddHighlightsFrom, OddHighlightsTo) * confirmed * highlights.Plausibility) * (1 - diagnosis.Darkness);
        Vector3 gain = (highlights.Keeping(KeptHighlightWarmth).Within(Cast.Widest) * trust).Gains * keepsWhite.Lowest();

        float top = (gain * span).Highest();
        float need = setsExposure ? Math.Max(Shapes.Ramp(1 - top, ShortWhiteFrom, ShortWhiteTo), diagnosis.Veil) : 0;
        float limit = Math.Max(float.Lerp(MostGain, MostGainUnderVeil, diagnosis.Veil), diagnosis.Darkness * Math.Min(LowestWhite / top, MostGainInTheDark));
        gain *= top > 1 ? 1 / top : float.Lerp(1, Math.Min(1 / top, limit), need);

        // Every channel must still end at white, or clipped highlights would be tinted.
        return new(black, Vector3.Max(gain, keepsWhite), Vector3.One);
    }

    private Vector3 FindBlack()
    {
        // The darkest cells give the veil's tint, as channel minima are misled by saturated things.
        Vector3 veil = survey.ShadowColor + new Vector3(Luma.Of(survey.Black) - Luma.Of(survey.ShadowColor));
        veil = Vector3.Max(Vector3.Min(veil, new(veil.Lowest() + WidestVeilTint)) - new Vector3(KeptBlack), Vector3.Zero);
        Vector3 backdrop = Colors.Each(channel => survey.Channels[channel].Quantile(BackdropShare));
        Vector3 black = Colors.Mix(Colors.Mix(survey.Black * DarkBlackRemoval, backdrop, diagnosis.Backdrop) * diagnosis.Darkness, veil, diagnosis.Veil);
        black = Colors.Mix(new(black.Lowest()), black, Math.Min(castRemoval, 1));
        return black * Math.Min(1, (1 - (1 / MostGainUnderVeil)) / Math.Max(black.Highest(), Tiny));
    }

    private double FindExposure(Levels levels)
    {
        // Pure black and white are backgrounds, which no lift moves.
        double[] counts = levels.LumasOf(survey.Spots).Counts;
        counts[0] = counts[^1] = counts[^2] = 0;
        var lumas = new Histogram(counts);
        double forDark = Math.Min(lumas.GainForMean(DarkTarget), Shapes.GainBetween(After(survey.DetailLuma), BrightestDetail));
        double forDim = Math.Clamp(LitHighlights / After(Luma.Of(survey.HighlightColor)), 1, MostDimLift);
        double mean = double.Lerp(lumas.Mean, WashedOutTarget, Shapes.Ramp(lumas.Mean, WashedOutFrom, WashedOutTo));
        return Math.Max(lumas.GainForMean(mean), LeastLift) * Math.Pow(Math.Clamp(forDark, 1, MostLift), diagnosis.Darkness) * double.Lerp(forDim, 1, Math.Max(diagnosis.Darkness, diagnosis.Veil));

        double After(float luma) => Luma.Of(levels.Map(new Vector3(luma))) + Tiny;
    }
}
