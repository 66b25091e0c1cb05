namespace Evenlight;

/// <summary>How clearly a picture is a slide or print that has changed colour, from 0 to 1 for each way.</summary>
/// <param name="Reddened">It has lost its cyan dye, as it does even in the dark.</param>
/// <param name="Bleached">It has lost its magenta and often its yellow, as in the light.</param>
/// <param name="Yellowed">Its paper is stained.</param>
internal readonly record struct Age(float Reddened, float Bleached, float Yellowed)
{
    /// <summary>All dyes fade a little. If a channel reaches below the first of these tones, the darkest thing has a colour of its own.</summary>
    private const double RaisedFrom = 0.02;
    private const double RaisedTo = 0.06;

    /// <summary>Between these spans of a channel, a picture goes from one surface to a view with light and shade.</summary>
    private const double ViewFrom = 0.35;
    private const double ViewTo = 0.55;

    /// <summary>If this share of the picture reaches these tones in every channel, it comes to be a subject cut out on pure white.</summary>
    private const double CutOutShare = 0.1;
    private const double PureFrom = 0.93;
    private const double PureTo = 0.99;

    /// <summary>Scanned paper stays below white in every channel. Between these peaks, the brightest thing comes to be a lamp or the sky.</summary>
    private const double ClippedFrom = 0.94;
    private const double ClippedTo = 0.99;

    public float LostDye => Math.Max(Reddened, Bleached);

    /// <summary>The base of a red slide has yellowed too.</summary>
    public float Stained => Math.Max(Reddened, Yellowed);

    public float Any => Math.Max(LostDye, Yellowed);

    /// <summary>A red slide's stain is allowed for in its white, and does not count as yellowed paper.</summary>
    public static Age Of(Survey survey)
    {
        float possible = CouldShowIn(survey);
        if (possible == 0)
        {
            return default;
        }

        float reddened = possible * LostCyan.Evidence(survey);
        return new(reddened, possible * LostMagenta.Evidence(survey), possible * YellowedPaper.Evidence(survey) * (1 - reddened));
    }

    /// <summary>From 0 to 1, given the span of the channel that has faded least.</summary>
    public static float IsView(float span) => Shapes.Ramp(span, ViewFrom, ViewTo);

    /// <summary>From 0 to 1: how far the picture's white could be that of paper.</summary>
    public static float PaperWhite(Survey survey) => 1 - Shapes.Ramp(survey.Ends.Peak, ClippedFrom, ClippedTo);

    /// <summary>What all ways share: a picture in colour, with no black and no white backdrop.</summary>
    private static float CouldShowIn(Survey survey) =>
        survey.Color * (1 - survey.OnWhite)
        * (1 - Shapes.Ramp(survey.Cells.ReachedBy(CutOutShare).Lowest(), PureFrom, PureTo))
        * Shapes.Ramp(survey.Ends.Black.Lowest(), RaisedFrom, RaisedTo);
}
