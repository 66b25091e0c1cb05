namespace Evenlight;

/// <summary>A black background behind a lit subject, or the night sky. It has to stay black under any lift.</summary>
/// <param name="Evidence">How clearly one fills most of the photo, from 0 to 1.</param>
/// <param name="Emptiness">How clearly that holds nothing but noise, as opposed to shadows with things in them.</param>
/// <param name="Presence">How clearly there is one, however little of the photo it fills.</param>
/// <param name="Black">The colour up to which the photo is backdrop, however much of it that fills. Without one it is 0.</param>
internal readonly record struct Backdrop(float Evidence, float Emptiness, float Presence, Vector3 Black)
{
    /// <summary>Between these shares, a backdrop comes to fill most of the picture. The tones between them are its middle ones.</summary>
    private const double MostFrom = 0.45;
    private const double MostTo = 0.65;

    /// <summary>If the detail is this many times brighter than the middle tones, they are a backdrop.</summary>
    private const double StandsOutFrom = 1.8;
    private const double StandsOutTo = 2.8;

    /// <summary>Added to both, since the ratio of two tones below it is noise.</summary>
    private const double Noise = 0.02;

    /// <summary>Between these spreads of its liveliest channel, less the grain and as shares of its luma, a backdrop goes from one surface to a dark scene.</summary>
    private const double FurnishedFrom = 0.2;
    private const double FurnishedTo = 0.7;

    /// <summary>A darker backdrop counts as this light, or rounding would furnish it.</summary>
    private const double LeastLuma = 0.017;

    /// <summary>Strong noise can hide a scene's spread, but not its shapes. Between these degrees of detail, only scattered points are left.</summary>
    private const double ScatteredFrom = 2.4;
    private const double ScatteredTo = 3.3;

    /// <summary>The share of the shade that is a furnished backdrop's black. An empty one's is all of it, and the grain.</summary>
    private const float BlackInShade = 0.6f;

    /// <summary>A tint whose channels lie this far apart is as likely the backdrop's own as the sensor's floor, which lies under everything.</summary>
    private const float WidestFloor = 0.024f;

    /// <summary>A smaller backdrop fills about this share, give or take the next, with one tone: to within these shares of the upper quartile.</summary>
    private const double SmallestShare = 0.2;
    private const double AboutSmallest = 0.06;
    private const double OneToneFrom = 0.01;
    private const double OneToneTo = 0.03;

    /// <summary>Rounding can hide this much of a spread, so the floor of an underexposed photo never passes for one tone.</summary>
    private const double HalfLevel = 0.002;

    /// <summary>Between these tones, a background goes from black to grey.</summary>
    private const double GrayFrom = 0.06;
    private const double GrayTo = 0.095;

    public static Backdrop Of(Survey survey)
    {
        float plain = survey.Channels.Min(channel => Plainness(channel, survey));
        float standsOut = survey.Lumas.RatingBetween(MostFrom, MostTo, tone => Shapes.Ramp((survey.DetailLuma + Noise) / (tone + Noise), StandsOutFrom, StandsOutTo));
        float faintStars = Blackness(survey.Shade.Highest()) * plain * Shapes.Ramp(survey.Detail, ScatteredFrom, ScatteredTo);
        float evidence = Math.Max(standsOut, faintStars), emptiness = evidence * plain;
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

    /// <summary>How little a channel's middle tones rise above its darkest.</summary>
    private static float Plainness(Histogram channel, Survey survey)
    {
        double darkest = channel.MeanOfDarkest(SmallestShare) + survey.Grain, luma = Math.Max(survey.Lumas.Quantile(MostFrom), LeastLuma);
        return channel.RatingBetween(MostFrom, MostTo, tone => 1 - Shapes.Ramp((tone - darkest) / luma, FurnishedFrom, FurnishedTo));
    }

    private static float EvidenceOfSmaller(Survey survey)
    {
        double darkest = survey.Lumas.MeanOfDarkest(SmallestShare) - HalfLevel, lit = survey.Lumas.SoftQuantile(0.75) + Tiny;
        return Blackness(survey.Shade.Highest())
            * survey.Lumas.RatingBetween(SmallestShare - AboutSmallest, SmallestShare + AboutSmallest, tone => 1 - Shapes.Ramp((tone - darkest) / lit, OneToneFrom, OneToneTo));
    }
}
