namespace Evenlight;

/// <summary>A black background behind a lit subject, or the night sky. It has to stay black under any lift.</summary>
/// <param name="Evidence">How clearly one fills most of the photo, from 0 to 1.</param>
/// <param name="Emptiness">How clearly that holds nothing but noise, as opposed to shadows with things in them.</param>
/// <param name="Presence">How clearly there is one, however little of the photo it fills.</param>
/// <param name="Black">The colour up to which the photo is backdrop, however much of it that fills. Without one it is 0.</param>
internal readonly record struct Backdrop(float Evidence, float Emptiness, float Presence, Vector3 Black)
{
    /// <summary>If the detail is this many times brighter than the median, the median is a backdrop.</summary>
    private const double StandsOutFrom = 1.8;
    private const double StandsOutTo = 2.8;

    /// <summary>Added to both, since the ratio of two tones below it is noise.</summary>
    private const double Noise = 0.02;

    /// <summary>Between these spreads of its liveliest channel, from the darkest tenth to past the median and less the grain, a backdrop goes from empty to furnished.</summary>
    private const double FurnishedFrom = 0.002;
    private const double FurnishedTo = 0.012;

    /// <summary>Faint stars do not stand out. But a black whose spread is below this share of itself is no scene, however underexposed.</summary>
    private const double SceneFrom = 0.08;
    private const double SceneTo = 0.2;

    /// <summary>Strong noise can hide a scene's spread, but not its shapes. Between these degrees of detail, only scattered points are left.</summary>
    private const double ScatteredFrom = 2.4;
    private const double ScatteredTo = 3.3;

    /// <summary>The share of the shade that is a furnished backdrop's black. An empty one's is all of it, and the grain.</summary>
    private const float BlackInShade = 0.6f;

    /// <summary>A tint whose channels lie this far apart is as likely the backdrop's own as the sensor's floor, which lies under everything.</summary>
    private const float WidestFloor = 0.024f;

    /// <summary>A smaller backdrop fills at least this share, with one tone: to within these shares of the upper quartile.</summary>
    private const double SmallestShare = 0.2;
    private const double OneToneFrom = 0.01;
    private const double OneToneTo = 0.03;

    /// <summary>Rounding can hide this much of a spread, so the floor of an underexposed photo never passes for one tone.</summary>
    private const double HalfLevel = 0.002;

    /// <summary>Between these tones, a background goes from black to grey.</summary>
    private const double GrayFrom = 0.06;
    private const double GrayTo = 0.095;

    public static Backdrop Of(Survey survey)
    {
        double median = survey.Lumas.Quantile(0.5);
        double spread = survey.Channels.Max(channel => channel.Quantile(0.55) - channel.Quantile(0.1)) - survey.Grain;
        float evidence = Math.Max(
            Shapes.Ramp((survey.DetailLuma + Noise) / (median + Noise), StandsOutFrom, StandsOutTo),
            Blackness(survey.Shade.Highest()) * (1 - Shapes.Ramp(spread / (median + Tiny), SceneFrom, SceneTo)) * Shapes.Ramp(survey.Detail, ScatteredFrom, ScatteredTo));
        float emptiness = evidence * (1 - Shapes.Ramp(spread, FurnishedFrom, FurnishedTo));
        Vector3 black = Colors.Mix(survey.Shade * BlackInShade, survey.Shade + new Vector3(survey.PixelGrain), emptiness);
        float smaller = EvidenceOfSmaller(survey);
        return new(evidence, emptiness, Math.Max(evidence, smaller), Vector3.Max(Vector3.Max(black * evidence, survey.Shade * smaller), BlackOfMount(survey.Mount, survey.Ends.ShadowColor)));
    }

    /// <summary>For methods that need no survey otherwise: only a photo with much black pays for one.</summary>
    public static Backdrop IfBlack(Statistics statistics)
    {
        float blackness = Blackness(statistics.Sampled(Tone.Luma)[0].MeanOfDarkest(SmallestShare));
        Backdrop found = blackness > 0 ? Survey.Of(statistics).Backdrop : default;
        return new(found.Evidence * blackness, found.Emptiness * blackness, found.Presence * blackness, found.Black * blackness);
    }

    /// <summary>The black points for a backdrop's black. Taking its own colour from every pixel would give the subject the opposite one.</summary>
    /// <param name="black">What is to become black.</param>
    /// <param name="darkest">The photo's least in each channel. If a furnished backdrop's tones all rest on that, it lies under the subject too.</param>
    public Vector3 BlackPoints(Vector3 black, Vector3 darkest)
    {
        Vector3 under = Vector3.Min(Vector3.Min(black, darkest), new((float)GrayFrom)) * (Evidence - Emptiness), rest = black - under;

        // A ramp would give the tint back too fast for a lifted photo to change smoothly.
        float shareOfFloor = 1 / (1 + MathF.Pow(black.Spread() / WidestFloor, 4));
        return under + Colors.Mix(new(Math.Min(rest.Mean(), (float)GrayFrom)), rest, shareOfFloor);
    }

    /// <summary>1 for a tone that passes for black, and 0 for a grey.</summary>
    public static float Blackness(double tone) => 1 - Shapes.Ramp(tone, GrayFrom, GrayTo);

    /// <summary>Takes back what a curve adds to the backdrop. White stays, and no tone is darkened that the curve does not darken.</summary>
    public ToneCurve KeptBlackIn(ToneCurve curve)
    {
        double black = Luma.Of(Black), raised = curve.Map(black) - black;
        return black == 0 || raised <= 0 ? curve : ToneCurve.Of(tone => Math.Max((curve.Map(tone) - raised) / (1 - raised), Math.Min(curve.Map(tone), tone)));
    }

    /// <summary>Bars or a slide's mount show what black is, unless the picture holds something darker.</summary>
    private static Vector3 BlackOfMount(Mount mount, Vector3 shadows) =>
        Vector3.Min(mount.Color, shadows) * (mount.Presence * Blackness(mount.Color.Highest()) * (1 - Shapes.Ramp(Luma.Of(mount.Color - shadows), 0, Noise)));

    private static float EvidenceOfSmaller(Survey survey)
    {
        double spread = survey.Lumas.Quantile(SmallestShare) - survey.Lumas.MeanOfDarkest(SmallestShare) + HalfLevel;
        return Blackness(survey.Shade.Highest()) * (1 - Shapes.Ramp(spread / (survey.Lumas.Quantile(0.75) + Tiny), OneToneFrom, OneToneTo));
    }
}
