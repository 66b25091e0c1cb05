namespace Evenlight;

/// <summary>The model with its failures mended: levels per channel, then eq. 12 once, on a smoothed histogram of luma.</summary>
internal static class RefinedModel
{
    /// <summary>Beta for a contrast of 1, and for a region's own curve.</summary>
    private const double GentleBeta = 0.04;
    private const double LocalBeta = 0.17;

    /// <summary>The contrast that each unit of strength beyond 1 adds. Colour is left alone there, so that hues hold.</summary>
    private const double ContrastPerStrength = 3;

    /// <summary>Removing a veil or overexposure is itself a gain in contrast, which stands in for this much of the gentle curve.</summary>
    private const double ContrastFromStretch = 0.6;

    /// <summary>The smoothing of the histogram, wide enough that a clear sky does not claim a band of steep contrast.</summary>
    private const double Spread = 0.08;
    private const int Intervals = 85;

    /// <summary>Tones near the mean count for more, so that a photo with a flat histogram still gets an S-curve.</summary>
    private const double MidtoneSpread = 0.28;

    /// <summary>By this exponent every step is at one of its bounds.</summary>
    private const double HighestExponent = 16;

    /// <summary>How far the slope may depart from 1, as a factor, per unit of the exponent; and at most.</summary>
    private const double SlopePerExponent = 3;
    private const double SteepestSlope = 2.5;

    public static GeneralizedAdjustment Solve(Statistics statistics, GeneralizedOptions options)
    {
        var survey = Survey.Of(statistics);
        var diagnosis = Diagnosis.Of(survey);
        Levels levels = FindLevels(statistics, survey, diagnosis, options);
        Histogram lumas = levels.LumasOf(survey.Spots);
        double amount = Math.Min(options.Strength, 1) * survey.Lumas.Evidence;
        double boost = 1 + (Math.Max(options.Strength - 1, 0) * ContrastPerStrength);
        double beta = options.Contrast * ((options.Beta * boost) ?? (GentleBeta * (boost - (ContrastFromStretch * Math.Max(diagnosis.Veil, levels.Darkening)))));
        ToneCurve contrast = ContrastCurve(lumas, beta * (1 - options.Locality), options), fill = Backlight.Fill(survey, diagnosis, levels);
        ToneCurve spread = CrowdedHighlights.Spread(levels);
        var tones = ToneCurve.Of(tone => fill.Map(contrast.Map(spread.Map(tone))));
        var global = new ToneStage(Tone.Channels, levels.ToCurves(tones, amount));
        var muting = Muting.OfShadows(levels, survey, (float)amount * diagnosis.Darkness);
        List<IStage> stages = [global, BurntChannel.After(levels, tones, amount), Crosstalk.After(levels, muting, (float)amount), muting, Muting.OfDarkened(levels, (float)amount)];
        if (options.Locality > 0)
        {
            double localBeta = (options.Beta ?? LocalBeta) * options.Contrast * boost * options.Locality;
            IEnumerable<ToneCurve> curves = statistics.Thumbnail.TileHistograms(TileGrid.Locality, Tone.Luma, global)
                .Select(tile => ContrastCurve(tile[0], localBeta, options).Scaled(amount * tile[0].Evidence));
            stages.Add(new ToneStage(Tone.Luma, new TileCurves(TileGrid.Locality, curves)));
        }

        return new(statistics, new([.. stages]), Array.ConvertAll(survey.Channels, channel => channel.Rebinned(256)), beta, levels.Illuminant);
    }

    private static Levels FindLevels(Statistics statistics, Survey survey, Diagnosis diagnosis, GeneralizedOptions options)
    {
        float castRemoval = (float)options.CastRemoval;
        Levels levels = new LevelsSolver(survey, diagnosis, options.Alpha is null ? castRemoval : 0).Solve(setsExposure: true);
        return options.Alpha is double alpha
            ? levels.Lifted((LightEstimates.Minkowski(statistics, alpha).Cast * Math.Min(castRemoval, 1)).BalancedGains)
            : levels;
    }

    private static ToneCurve ContrastCurve(Histogram lumas, double beta, GeneralizedOptions options)
    {
        double exponent = Math.Min(StepAllocation.Exponent(beta, options.Norm), HighestExponent);
        double steepest = Math.Min(1 + (SlopePerExponent * exponent), SteepestSlope);
        double[] density = lumas.Density(Intervals, Spread);
        for (int i = 0; i < Intervals; i++)
        {
            density[i] *= Math.Exp(-0.5 * Math.Pow((((i + 0.5) / Intervals) - lumas.Mean) / MidtoneSpread, 2));
        }

        return lumas.Anchor(StepAllocation.BoundedCurve(density, exponent, options.MinimumStep ?? 1 / steepest, steepest));
    }
}
