namespace Evenlight;

/// <summary>The model with its failures mended: levels per channel, then eq. 12 once, on a smoothed histogram of luma.</summary>
internal static class RefinedModel
{
    /// <summary>Beta for a contrast of 1, and for a region's own curve.</summary>
    private const double GentleBeta = 0.04;
    private const double LocalBeta = 0.17;

    /// <summary>The contrast that each unit of strength beyond 1 adds.</summary>
    private const double ContrastPerStrength = 3;

    /// <summary>Removing a veil or overexposure is itself a gain in contrast, which stands in for this much of the gentle curve.</summary>
    private const double ContrastFromStretch = 0.6;

    public static GeneralizedAdjustment Solve(Statistics statistics, GeneralizedOptions options)
    {
        var survey = Survey.Of(statistics);
        var diagnosis = Diagnosis.Of(survey);
        Levels levels = FindLevels(statistics, survey, diagnosis, options);
        Histogram lumas = levels.LumasOf(survey.Spots);
        double amount = Math.Min(options.Strength, 1) * survey.Lumas.Evidence, beyond = Math.Max(options.Strength - 1, 0);
        double beta = options.Contrast * (options.Beta ?? (GentleBeta * (1 - (ContrastFromStretch * Math.Max(diagnosis.Veil, levels.Darkening)))));
        ToneCurve contrast = ContrastCurve.Of(lumas, beta * (1 - options.Locality), options), spread = CrowdedHighlights.Spread(levels);
        var tones = ToneCurve.Of(tone => contrast.Map(spread.Map(tone)));
        ToneCurve[] curves = levels.ToCurves(tones, amount);
        var global = new ToneStage(Tone.Channels, curves);
        List<IStage> stages = [global, .. ColorRepairs.After(levels, tones, survey, diagnosis, amount)];
        if (options.Locality > 0)
        {
            double localBeta = (options.Beta ?? LocalBeta) * options.Contrast * (1 + (beyond * ContrastPerStrength)) * options.Locality;
            stages.Add(Local(statistics, global, levels, tile => ContrastCurve.Of(tile, localBeta, options).Scaled(amount * tile.Evidence)));
        }

        double furtherBeta = options.Contrast * (options.Beta ?? GentleBeta) * ContrastPerStrength;
        if (beyond > 0)
        {
            // On each channel, so much contrast would turn hues.
            Histogram result = lumas.After(tones);
            ToneCurve further = ContrastCurve.OfSubject(tones.Map(levels.LumaOfGray(survey.DetailLuma)), result, furtherBeta * (1 - options.Locality), options);
            further = Headroom.Deepened(further, survey.Spots, before: curves).Scaled(amount * beyond);
            stages.Add(new ToneStage(Tone.Luma, further) { Vividness = Vividness.After(further, result) });
            curves = Then(curves, further.Map);
        }

        ShadeFill fill = Backlight.Fill(survey, diagnosis, levels, amount);
        curves = fill.IsIdentity ? curves : Then(curves, fill.OfGray);
        return new(statistics, new([.. stages, fill]) { Curves = curves }, Array.ConvertAll(survey.Channels, channel => channel.Rebinned(256)), beta + (furtherBeta * beyond), levels.Illuminant);
    }

    private static ToneStage Local(Statistics statistics, ToneStage global, Levels levels, Func<Histogram, ToneCurve> curveOf)
    {
        (Thumbnail thumbnail, TileGrid grid) = (statistics.Thumbnail, TileGrid.Locality);
        IEnumerable<ToneCurve> curves = thumbnail.TileHistograms(grid, Tone.Luma, global).Zip(SkinTiles.Effects(thumbnail, grid, levels), (tile, effect) => curveOf(tile[0]).Scaled(effect));
        double[][][] smooth = SmoothPatches.Of(statistics).TonesNear(grid, Tone.Luma, global);
        return new(Tone.Luma, new TileCurves(grid, curves.Select((curve, tile) => HaloGuard.Pin(curve, ToneCurve.Identity, smooth[tile][0]))));
    }

    /// <summary>The reported curves hold a later stage as it acts on greys.</summary>
    private static ToneCurve[] Then(ToneCurve[] curves, Func<double, double> ofGray) => Array.ConvertAll(curves, curve => ToneCurve.Of(tone => ofGray(curve.Map(tone))));

    private static Levels FindLevels(Statistics statistics, Survey survey, Diagnosis diagnosis, GeneralizedOptions options)
    {
        float castRemoval = (float)options.CastRemoval;
        Levels levels = new LevelsSolver(survey, diagnosis, options.Alpha is null ? castRemoval : 0).Solve(setsExposure: true);
        return options.Alpha is double alpha
            ? levels.Lifted((LightEstimates.Minkowski(statistics, alpha).Cast * Math.Min(castRemoval, 1)).BalancedGains)
            : levels;
    }
}
