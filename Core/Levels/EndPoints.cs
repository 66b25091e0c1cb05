namespace Evenlight;

/// <summary>Finds the black and white points.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="castRemoval">0 keeps every cast, 1 follows the evidence and 2 believes every estimate.</param>
internal sealed class EndPoints(Survey survey, Diagnosis diagnosis, float castRemoval)
{
    /// <summary>A backdrop has to stay black under the lift, so the black point takes this share of the shade. In an empty one it takes all, and the grain.</summary>
    private const float BackdropInShade = 0.85f;

    /// <summary>Between these degrees of oddness, tinted highlights go from ignored to trusted.</summary>
    private const double OddFrom = 0.04;
    private const double OddTo = 0.24;

    /// <summary>
    /// The channels' maxima may come from different things, such as orange fruit and grey fog. Their tint is
    /// trusted once the brightest cells show this share of it.
    /// </summary>
    private const double ConfirmedFrom = 0.05;
    private const double ConfirmedTo = 0.4;

    /// <summary>If the brightest cells miss one channel's maximum by this much, nothing is white, and their tint is not trusted.</summary>
    private const double ApartFrom = 0.1;
    private const double ApartTo = 0.45;

    /// <summary>
    /// Lights run from warm to cool, but bright things from white to yellow. So green in the highlights is mostly
    /// their own yellow: this share of it.
    /// </summary>
    private const float OwnYellow = 0.6f;

    /// <summary>In a dark photo or under water, the peak of a channel that stays below this is partly noise.</summary>
    private const double ClearOfNoise = 0.2;

    /// <summary>Good photos reach at least this, so a white that is lower is raised to it, except in a lit sky.</summary>
    private const float LowestWhite = 0.9f;

    /// <summary>The most that the white point is raised, as more would raise noise or bands. The limit in the dark suits 10 bits stored in 16.</summary>
    private const float MostGain = 4;
    private const float MostGainInTheDark = 64;

    /// <param name="brightens">Whether a short white is raised, beyond what its tint needs.</param>
    public Levels Find(bool brightens)
    {
        Vector3 black = FindBlack();
        Vector3 white = Colors.Mix(survey.Ends.White, Veil.White(survey), diagnosis.Veil);
        Vector3 span = Vector3.Max(white - black, new(1e-3f));

        // The least gains in this balance with which every channel still ends at white.
        Vector3 gain = CastOfWhite(span, black).Gains;
        gain /= (gain * (Vector3.One - black)).Lowest();

        float top = (gain * span).Highest();
        gain *= top > 1 ? 1 / top : brightens ? Brightening(top) : 1;
        return (Levels.Unchanged with { Gain = gain }).From(black);
    }

    /// <summary>The gain that raises a short white. It comes before any lift, which alone would flatten the picture.</summary>
    private float Brightening(float top)
    {
        float most = MostGain * MathF.Pow(MostGainInTheDark / MostGain, diagnosis.Darkness);
        float clear = float.Lerp(Math.Max(LowestWhite / top, 1), 1, survey.Sky * (1 - diagnosis.Darkness));
        return Math.Min(float.Lerp(clear, 1 / top, diagnosis.Veil), most);
    }

    private Cast CastOfWhite(Vector3 span, Vector3 black)
    {
        var cast = Cast.Of(span);
        Vector3 highlights = survey.Ends.HighlightColor - black;
        float confirmed = Shapes.Ramp(cast.ShareSeenIn(Cast.Of(highlights)), ConfirmedFrom, ConfirmedTo);
        Vector3 reach = Vector3.Max(highlights, new(1e-3f)) / span;
        float doubt = Shapes.Ramp(1 - (reach.Lowest() / reach.Highest()), ApartFrom, ApartTo);
        float plausibility = float.Lerp(cast.Plausibility, 1, survey.Water) * (1 - survey.Sky);
        float evidence = float.Lerp(Shapes.Ramp(cast.Oddness, OddFrom, OddTo) * confirmed * (1 - doubt), 1, diagnosis.Veil) * plausibility;
        float trust = castRemoval <= 1 ? evidence * castRemoval : float.Lerp(evidence, 1, castRemoval - 1);
        float signal = float.Lerp(1, Shapes.Ramp(span.Lowest(), 0, ClearOfNoise), Math.Max(diagnosis.Darkness, survey.Water));
        return cast.KeepingYellow(OwnYellow * survey.Color * (1 - diagnosis.Veil)).Within(Cast.Widest) * (trust * signal);
    }

    private Vector3 FindBlack()
    {
        Vector3 backdrop = Colors.Mix(survey.Shade * BackdropInShade, survey.Shade + new Vector3(survey.Grain), diagnosis.Emptiness);

        // A slight lift already shows on black, so the black point moves ahead of it.
        Vector3 black = Colors.Mix(backdrop * (diagnosis.Backdrop * MathF.Sqrt(diagnosis.Darkness)), Veil.Black(survey), diagnosis.Veil);
        black = Colors.Mix(new(black.Lowest()), black, Math.Min(castRemoval, 1));
        return black * Math.Min(1, (1 - (1 / MostGain)) / Math.Max(black.Highest(), Tiny));
    }
}
