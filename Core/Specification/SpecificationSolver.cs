namespace Evenlight;

internal static class SpecificationSolver
{
    /// <summary>A mean in this range is left alone; one outside it moves most of the way there.</summary>
    private const double ComfortableFrom = 0.38;
    private const double ComfortableTo = 0.62;
    private const double MeanPull = 0.7;
    private const double MostBrightness = 4;

    /// <summary>A low mean may be that of the room behind a flash. So the lift yields, by this share, to one that takes this brightest share no higher than this.</summary>
    private const double YieldToLit = 0.8;
    private const double LitShare = 0.1;
    private const double BrightestLit = 0.75;

    /// <summary>The standard deviation to aim at, and the bounds on the factor that gets there.</summary>
    private const double LivelyDeviation = 0.23;
    private const double LeastContrast = 1.12;
    private const double MostContrast = 3;

    /// <summary>Photos are not Gaussian. The slope stays within this factor of k2, so they keep their own shape.</summary>
    private const double ShapeFreedom = 1.1;
    private const double FlattestSlope = 0.5;

    public static SpecificationAdjustment Solve(Statistics statistics, SpecificationOptions options)
    {
        Tone tone = statistics.IsGray ? Tone.Luma : Tone.Lightness;
        bool isExact = options.IsAsPublished || options is { Brightness: not null, Contrast: not null };
        Histogram whole = (isExact ? statistics.Exact(tone) : statistics.Sampled(tone))[0];
        if (whole.Total == 0)
        {
            return new(statistics, new(tone, ToneCurve.Identity), 1, 1);
        }

        // A given or searched k1 is a factor on the mean of the whole picture, and so is the one that is reported.
        bool metersSubject = options is { IsAsPublished: false, Brightness: null, Rule: not SpecificationRule.HighestEme };
        Histogram plain = metersSubject ? Metering.OfSubject(statistics, tone)[0] : whole;
        Histogram source = options.Window == 1 ? plain : WindowHistogram.Of(statistics, tone, options.Window);
        Backdrop backdrop = options.IsAsPublished || options.Brightness is not null ? default : Backdrop.IfBlack(statistics);
        (double brightness, double contrast) = Choose(statistics, options, tone, plain, source, backdrop);
        ToneCurve curve = isExact ? new Gaussian(plain, brightness, contrast).Match(source) : Restrained(plain, source.Rebinned(plain.Levels), brightness, Math.Max(contrast, 1));
        brightness = metersSubject ? (whole.MeanAfter(curve) + Tiny) / (whole.Mean + Tiny) : brightness;

        // Lightness is near enough to luma for this.
        float tolerance = metersSubject && options.Contrast is null ? Headroom.Tolerance(curve, statistics.Thumbnail) : 1;
        curve = isExact ? curve.Scaled(options.Strength) : AtStrength(curve, whole, contrast, options.Strength * whole.Evidence * tolerance);

        // Constant a* and b* turn a lifted blue purple, so only the published method keeps them.
        (tone, curve) = options.IsAsPublished || tone == Tone.Luma ? (tone, curve) : (Tone.EqualGray, CieLab.OverGray(curve));
        curve = backdrop.KeptBlackIn(curve);
        return new(statistics, new(tone, curve) { Vividness = tone == Tone.EqualGray ? Vividness.After(curve, statistics) : 1 }, brightness, contrast);
    }

    private static (double Brightness, double Contrast) Choose(Statistics statistics, SpecificationOptions options, Tone tone, Histogram plain, Histogram source, Backdrop backdrop)
    {
        if (options is { Brightness: double k1, Contrast: double k2 })
        {
            return (k1, k2);
        }

        if (options.Rule == SpecificationRule.HighestEme || (options.Rule == SpecificationRule.Automatic && options.IsAsPublished))
        {
            return EmeSearch.Run(statistics, tone, plain, source, options);
        }

        // An empty backdrop makes the mean low, and a white one high, however well the subject is lit.
        float onWhite = options.IsAsPublished ? 0 : WhiteBackdrop.Evidence(Area.AllOf(statistics), statistics.Thumbnail);
        double mean = double.Lerp(plain.Mean, Math.Clamp(plain.Mean, ComfortableFrom, ComfortableTo), MeanPull * (1 - Math.Max(backdrop.Emptiness, onWhite)));
        mean = options.IsAsPublished ? mean : SparingTheLit(plain, mean);
        double lively = Math.Clamp(LivelyDeviation / Math.Max(plain.Deviation, Tiny), LeastContrast, MostContrast);
        return (
            options.Brightness ?? Math.Min(mean / Math.Max(plain.Mean, Tiny), MostBrightness),
            options.Contrast ?? (options.IsAsPublished ? lively : double.Lerp(LeastContrast, lively, OpenSky.Tolerance(statistics) * (1 - onWhite))));
    }

    /// <summary>No curve from black to white is flat throughout, so a contrast below 1 draws the tones toward their mean.</summary>
    private static ToneCurve AtStrength(ToneCurve restrained, Histogram whole, double contrast, double strength)
    {
        ToneCurve curve = restrained.AtStrength(strength);
        (double mean, double kept) = (whole.MeanAfter(curve), Math.Pow(contrast, strength));
        return kept < 1 ? ToneCurve.Of(tone => double.Lerp(mean, curve.Map(tone), kept)) : curve;
    }

    /// <summary>Lowers a wanted mean as far as reaching it would wash out the lit things.</summary>
    private static double SparingTheLit(Histogram plain, double mean)
    {
        double lift = Math.Max(Shapes.GainBetween(plain.MeanOfBrightest(LitShare), BrightestLit), 1);
        return double.Lerp(mean, Math.Min(mean, plain.MeanAfter(ToneCurve.Of(tone => Shapes.Lift(tone, lift)))), YieldToLit);
    }

    /// <summary>The paper's curve with its slope bounded and its ends on black and white, then bent to the wanted mean.</summary>
    private static ToneCurve Restrained(Histogram plain, Histogram source, double brightness, double contrast)
    {
        const double MostBend = 4;
        double[] density = source.Density(Equalizer.Intervals, 2 * Equalizer.Spread);
        ToneCurve matched = new Gaussian(plain, brightness, contrast).Match(new([0, .. density]));
        double[] slopes = [.. density.Select((share, i) => Math.Max(matched.Points[i + 1] - matched.Points[i], 1e-6) * Math.Min(share, 1))];
        ToneCurve shaped = StepAllocation.BoundedCurve(slopes, 1, Math.Max(FlattestSlope, 1 / (contrast * ShapeFreedom)), contrast * ShapeFreedom);
        double gain = Math.Clamp(plain.GainForMean(brightness * plain.Mean, shaped), 1 / MostBend, MostBend);
        return ToneCurve.Of(tone => Shapes.Lift(shaped.Map(tone), gain));
    }
}
