namespace Evenlight;

internal static class WhiteBalanceSolver
{
    public static WhiteBalanceAdjustment Solve(Statistics statistics, WhiteBalanceOptions options)
    {
        bool usesEdges = options.Estimator == LightEstimator.GrayEdge;
        double norm = options.Estimator switch
        {
            LightEstimator.GrayWorld => 1,
            LightEstimator.ShadesOfGray or LightEstimator.GrayEdge => options.Norm,
            _ => double.PositiveInfinity,
        };
        if (options.IsAsPublished)
        {
            var light = Illuminant.Estimate(usesEdges ? EdgeHistograms.Exact(statistics) : statistics.Exact(Tone.Channels), norm);
            int points = statistics.Codec.Format.Levels;
            ToneCurve[] gains = [.. Enumerable.Range(0, 3).Select(c => ToneCurve.Of(tone => tone * double.Lerp(1, light.GainOf(c), options.Strength), points))];
            return new(statistics, new(new ToneStage(Tone.Channels, gains)), light);
        }

        var survey = Survey.Of(statistics);
        Levels levels;
        Illuminant illuminant;
        if (options.Estimator == LightEstimator.Automatic)
        {
            // Of the veils only green water and old age are casts. A dark backdrop says nothing about the light on the subject.
            var diagnosis = Diagnosis.Of(survey);
            diagnosis = diagnosis with { Veil = survey.ColoredVeil, Darkness = diagnosis.Darkness * (1 - survey.Backdrop.Evidence) };

            // Strength beyond 1 moves on toward grey world; going past neutral would only make the opposite cast.
            levels = new LevelsSolver(survey, diagnosis, (float)Math.Max(options.Strength, 1)).Solve(setsExposure: false);
            illuminant = levels.Illuminant;
        }
        else
        {
            (illuminant, Cast cast) = usesEdges ? LightEstimates.Edges(statistics, norm) : LightEstimates.Minkowski(statistics, norm);
            levels = Levels.Unchanged with { Lift = (cast * (float)Math.Max(options.Strength, 1)).BalancedGains };
        }

        double amount = Math.Min(options.Strength, 1) * survey.Lumas.Evidence;
        var curves = new ToneStage(Tone.Channels, levels.ToCurves(ToneCurve.Identity, amount));
        IStage[] repairs = [BurntChannel.After(levels, ToneCurve.Identity, amount), Crosstalk.After(levels, Muting.None, (float)amount), BurntHue.After(levels, survey, (float)amount)];
        return new(statistics, new([curves, .. repairs]), illuminant);
    }
}
