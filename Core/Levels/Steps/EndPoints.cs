namespace Evenlight;

/// <summary>Finds the black and white points.</summary>
/// <param name="survey">The photo.</param>
/// <param name="diagnosis">The faults to correct.</param>
/// <param name="removal">How far a cast in them is removed.</param>
/// <param name="brightens">Whether the exposure is set too. If not, a short white is raised only as far as its tint needs.</param>
internal sealed class EndPoints(Survey survey, Diagnosis diagnosis, CastRemoval removal, bool brightens)
{
    /// <summary>Between these degrees of oddness, tinted highlights go from ignored to trusted.</summary>
    private const double OddFrom = 0.02;
    private const double OddTo = 0.26;

    /// <summary>Good photos have warm whites too, but an underexposed or a peach one is likelier a lamp's. Then this share of the warmth counts as odd.</summary>
    private const float OddInLamplight = 0.7f;

    /// <summary>If nothing is lit, a level more or less of blue changes that warmth, so trust grows more slowly.</summary>
    private const double OddToInLamplight = 0.5;

    /// <summary>
    /// The channels' maxima may come from different things, such as orange fruit and grey fog. Their tint is
    /// trusted once the brightest cells show this share of it.
    /// </summary>
    private const double ConfirmedFrom = 0.15;
    private const double ConfirmedTo = 0.7;

    /// <summary>If the brightest cells miss one channel's maximum by this much, nothing is white, and their tint is not trusted.</summary>
    private const double ApartFrom = 0.1;
    private const double ApartTo = 0.45;

    /// <summary>Fading may have tinted the highlights alone, so under a veil the ground has only this say against them.</summary>
    private const float SayUnderVeil = 0.5f;

    /// <summary>With this much evidence of a veil, a photo is too flat to be sure of holding a white.</summary>
    private const double Flat = 0.3;

    /// <summary>In a dark photo or under water, the peak of a channel that stays below this is partly noise.</summary>
    private const double ClearOfNoise = 0.2;

    /// <summary>A slight lift already shows on a backdrop, so the black points move ahead of it, and are all the way there at this darkness.</summary>
    private const float DarknessForBackdrop = 0.5f;

    /// <summary>Good photos reach at least this, so a white that is lower is raised to it, except in a lit sky.</summary>
    private const float LowestWhite = 0.9f;

    /// <summary>The most that the white point is raised, as more would raise noise or bands. The limit in the dark suits 10 bits stored in 16.</summary>
    private const float MostGain = 4;
    private const float MostGainInTheDark = 64;

    /// <summary>Keeps the ratios of empty channels defined.</summary>
    private const float LeastSpan = 1e-3f;

    public Levels OfClearPhoto()
    {
        float ofBackdrop = brightens ? MathF.Sqrt(Math.Min(diagnosis.Darkness / DarknessForBackdrop, 1)) : 0;

        // The scene's own lack of green may explain a magenta white, but is too rough to prove a green one.
        Vector3 white = survey.Ends.White;
        white.Y = Math.Clamp(MathF.Sqrt(white.X * white.Z), white.Y, white.Y + survey.GreenShortfall);
        (Vector3 black, Vector3 span) = Range(survey.Backdrop.BlackPoints(survey.Backdrop.Black, survey.Ends.Black) * ofBackdrop, white);
        (Cast cast, float lamplight) = DarkWhite.Of(Cast.Of(span), Vector3.Max(survey.Pale.MeanColor - black, new(LeastSpan)), diagnosis);
        float evidence = EvidenceOfLight(cast, span, survey.Ends.HighlightColor - black, lamplight) * Unopposed(cast, black, say: 1) * (1 - Skylight.Evidence(survey, cast));

        // Only a sensor that is starved of light turns a whole photo red, and only in the dark does a lamp light the middle alone.
        evidence *= 1 - (Math.Max(cast.PlainlyRed, survey.Subject) * (1 - diagnosis.Darkness));
        float share = removal.OfWhite(evidence) * Signal(span, diagnosis.Darkness);
        float litSky = survey.Sky * (1 - diagnosis.Darkness);

        // A lamp's blue is made up in full only where it is more than noise.
        Cast light = cast.KeepingYellow(OwnYellow(cast), lamplight * Signal(span, starved: 1));

        // The pink of a face is no part of a cool light.
        light = light.KeepingMagenta(LitFace.Evidence(survey, light.Warmth) * (1 - diagnosis.Darkness));
        return Fit(black, span, light.Within(Cast.Widest) * share, top => float.Lerp(Math.Max(LowestWhite / top, 1), 1, litSky));
    }

    public Levels UnderVeil()
    {
        (Vector3 black, Vector3 span) = Range(VeiledEnds.Black(survey), VeiledEnds.White(survey));
        var cast = Cast.Of(span);

        // What has burnt out was white, even if fading has left the ground grey by chance.
        float evidence = cast.Plausibility * float.Lerp(Unopposed(cast, black, SayUnderVeil), 1, VeiledEnds.BurntOut(survey));
        float share = removal.OfWhite(float.Lerp(evidence, 1, survey.Water)) * Signal(span, Math.Max(diagnosis.Darkness, survey.Water));

        // Taking a tinted black away gives all else the opposite tint. Where much is grey already, that has to go with it.
        Cast fromBlack = (cast - Cast.Of(span + black - new Vector3(black.Lowest()))) * Ground.IsGray(survey.AreaColors, cast);
        return Fit(black, span, (cast.Within(Cast.Widest) * share) + (fromBlack.Within(Cast.Widest) * (1 - share)), top => 1 / top);
    }

    /// <summary>How far the white point's cast is the light's, and not the colour of the brightest things.</summary>
    private float EvidenceOfLight(Cast cast, Vector3 span, Vector3 highlights, float lamplight)
    {
        Vector3 reach = Vector3.Max(highlights, new(LeastSpan)) / span;
        float oddness = float.Lerp(cast.Oddness, cast.Width, OddInLamplight * Math.Max(lamplight, PeachWhite.IsLamp(survey, cast)));
        return Shapes.Ramp(oddness, OddFrom, double.Lerp(OddTo, OddToInLamplight, lamplight * diagnosis.Unlit))
            * Shapes.Ramp(cast.ShareSeenIn(Cast.Of(highlights)), ConfirmedFrom, ConfirmedTo)
            * (1 - Shapes.Ramp(1 - (reach.Lowest() / reach.Highest()), ApartFrom, ApartTo))
            * cast.Plausibility;
    }

    /// <summary>How far the weakest channel's span is more than noise, given how likely it is to be starved of light.</summary>
    private static float Signal(Vector3 span, float starved) => float.Lerp(1, Shapes.Ramp(span.Lowest(), 0, ClearOfNoise), starved);

    private float Unopposed(Cast cast, Vector3 black, float say) => 1 - Ground.Objects(survey.AreaColors, cast, Cast.Of(survey.Ends.HighlightColor - black), diagnosis, say);

    /// <summary>None of a plain green is the highlights' own yellow, unless the photo is too dark or too flat to hold a white.</summary>
    private float OwnYellow(Cast cast) =>
        Cast.OwnYellow * survey.Color * (1 - (cast.PlainlyGreen * (1 - diagnosis.Darkness) * (1 - Shapes.Ramp(diagnosis.Veil, 0, Flat))));

    private (Vector3 Black, Vector3 Span) Range(Vector3 black, Vector3 white)
    {
        black = removal.OfBlack(black);
        black *= Math.Min(1, (1 - (1 / MostGain)) / Math.Max(black.Highest(), Tiny));
        return (black, Vector3.Max(white - black, new(LeastSpan)));
    }

    /// <param name="black">The black points.</param>
    /// <param name="span">From there to the photo's white.</param>
    /// <param name="cast">What is to be removed, besides the tint of a print's paper.</param>
    /// <param name="brightening">The gain for a white that ends this short. It comes before any lift, which alone would flatten the picture.</param>
    private Levels Fit(Vector3 black, Vector3 span, Cast cast, Func<float, float> brightening)
    {
        cast += PaperTint.Beyond(cast, survey, black) * removal.OfMidtones;

        // The least gains in this balance with which every channel still ends at white.
        Vector3 gain = cast.Gains;
        gain /= (gain * (Vector3.One - black)).Lowest();

        float top = (gain * span).Highest();
        float most = brightens ? MostGain * MathF.Pow(MostGainInTheDark / MostGain, diagnosis.Darkness) : 1;
        gain *= top > 1 ? 1 / top : Math.Min(brightening(top), most);
        return (Levels.Unchanged with { Gain = gain }).From(black);
    }
}
