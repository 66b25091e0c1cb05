namespace Evenlight;

/// <summary>Turns options into linear programs, and their solutions into curves.</summary>
internal static class ContrastToneSolver
{
    /// <summary>The automatic limit on the slope aims at this standard deviation, within these bounds.</summary>
    private const double LivelyDeviation = 0.22;
    private const double GentlestLimit = 1.2;
    private const double SteepestLimit = 3;

    /// <summary>The mean may move this far, and further by half of what a dark photo lacks of the comfortable mean.</summary>
    private const double MeanDrift = 3.0 / 255;
    private const double ComfortableMean = 0.35;

    /// <summary>Smoothing makes neighbouring levels share a slope; on a raw histogram the optimum alternates between its bounds.</summary>
    private const double Spread = 0.04;

    /// <summary>The optimum still jumps from one bound to the other, which draws a ring in a sky. Each jump is spread this far to either side.</summary>
    private const double Easing = 0.1;

    /// <summary>A region's curve is solved on fewer levels, and is gentler, as its histogram is narrower.</summary>
    private const int TileLevels = 64;
    private const double TileShare = 0.6;

    public static ContrastToneAdjustment Solve(Statistics statistics, ContrastToneOptions options)
    {
        Histogram lumas = (options.IsAsPublished ? statistics.Exact(Tone.Luma) : statistics.Sampled(Tone.Luma))[0];
        if (lumas.Total == 0)
        {
            return new(statistics, new(Tone.Luma, ToneCurve.Identity), 1, false);
        }

        Histogram histogram = lumas.Rebinned(options.InputLevels);
        double top = (options.OutputLevels ?? options.InputLevels) - 1;
        ToneProgram program = options.IsAsPublished ? Program(histogram, options, top) : ForSubject(statistics, histogram, options, top);
        (double[] steps, bool isFeasible) = program.Solve();
        if (!isFeasible && !options.RelaxConflicts)
        {
            throw new ArgumentException(DescribeConflict(program));
        }

        // Easing moves the curve a little, which a given limit on its place may not allow.
        steps = options is { IsAsPublished: false, MeanTolerance: null, Gamma: null } ? EasedAboveBackdrop(steps, statistics) : steps;
        double amount = options.Strength * (options.IsAsPublished ? 1 : lumas.Evidence);
        amount *= options is { IsAsPublished: false, MaximumStep: null, Gamma: null } ? Headroom.Tolerance(ToCurve(steps, program.Top), statistics.Thumbnail) : 1;

        // The strength goes into the steps, as a rounded curve has no slopes left to strengthen.
        ToneCurve curve = options.IsAsPublished
            ? Rounded(steps).Scaled(amount)
            : Rounded([steps[0], .. StepAllocation.Strengthened(steps[1..], amount)]).Scaled(Math.Min(amount, 1));
        IToneMap map = options.Locality > 0 && !options.IsAsPublished ? Localize(statistics, options, Rounded(steps), amount) : curve;
        var stage = new ToneStage(Tone.Luma, map) { Vividness = options.IsAsPublished ? 1 : Vividness.After(curve, statistics) };
        return new(statistics, stage, steps.Zip(histogram.Counts, (step, count) => step * count).Sum() / histogram.Total, !isFeasible);

        ToneCurve Rounded(double[] exact) => ToCurve(exact, program.Top, rounds: options.OutputLevels is not null);
    }

    public static ToneProgram Program(Histogram histogram, ContrastToneOptions options, double top, Statistics? photo = null)
    {
        double backdrop = photo is null ? 0 : Luma.Of(Backdrop.IfBlack(photo).Black);
        int levels = histogram.Levels;
        bool refined = !options.IsAsPublished;
        double[] shares = Array.ConvertAll(histogram.Counts, count => count / histogram.Total);
        double[] gains = refined ? [0, .. histogram.Density(levels - 1, Spread).Select(density => density / levels)] : [.. shares];
        (int from, int to) = (Math.Min(options.InterestFrom, options.InterestTo), Math.Max(options.InterestFrom, options.InterestTo));
        for (int level = 0; level < levels; level++)
        {
            // A backdrop has no contrast to gain, and range given to it would only make it grey.
            gains[level] *= level < backdrop * histogram.Top ? 0 : 1;
            double eightBit = Math.Round(255.0 * level / histogram.Top);
            gains[level] += eightBit >= from && eightBit <= to ? options.InterestWeight / levels : 0;
        }

        double steepest = options.MaximumStep ?? (refined ? AutomaticLimit(histogram, options, photo) : double.PositiveInfinity);
        double? drift = (options.MeanTolerance / 255)
            ?? (refined && options.Gamma is null ? MeanDrift + (Math.Max(ComfortableMean - histogram.Mean, 0) / 2) : null);

        // Eq. 12 scales by the ratio of the numbers of levels; the ratio of the tops keeps the identity feasible.
        double scale = refined ? histogram.Top / top : levels / (top + 1);
        return new(gains, top, 1 / options.ToneBound, steepest * top / histogram.Top)
        {
            KeepsEnds = refined,
            Mean = drift is double d ? new(Array.ConvertAll(shares, share => share * scale / histogram.Top), histogram.Mean, d) : null,
            Closeness = options.Gamma is double gamma
                ? new([.. Enumerable.Range(0, levels).Select(level => top * Math.Pow((double)level / histogram.Top, gamma))], options.GammaTolerance)
                : null,
        };
    }

    /// <summary>The range goes to the subject's tones. A tolerance that the user gives holds for the mean of the whole picture.</summary>
    private static ToneProgram ForSubject(Statistics statistics, Histogram whole, ContrastToneOptions options, double top)
    {
        ToneProgram program = Program(Metering.OfSubject(statistics, Tone.Luma)[0].Rebinned(whole.Levels), options, top, statistics);
        return options.MeanTolerance is null ? program : program with { Mean = Program(whole, options, top, statistics).Mean };
    }

    private static double[] EasedAboveBackdrop(double[] steps, Statistics statistics)
    {
        int kept = 1 + (int)(Luma.Of(Backdrop.IfBlack(statistics).Black) * (steps.Length - 1));
        return [.. steps[..kept], .. StepAllocation.Eased(steps[kept..], Easing)];
    }

    /// <summary>A sky lowers the limit. A gamma curve needs at least the slope of its steepest quarter.</summary>
    private static double AutomaticLimit(Histogram histogram, ContrastToneOptions options, Statistics? photo)
    {
        double lively = Math.Clamp(LivelyDeviation / (histogram.Deviation + 1e-6), GentlestLimit, SteepestLimit);
        return options.Gamma is double gamma ? Math.Max(lively, 4 * Math.Max(Math.Pow(0.25, gamma), 1 - Math.Pow(0.75, gamma)))
            : photo is null ? lively : double.Lerp(GentlestLimit, lively, OpenSky.Tolerance(photo));
    }

    private static ToneCurve ToCurve(double[] steps, double top, bool rounds = false)
    {
        double height = 0;
        return new(steps.Length, level => (rounds ? Math.Floor((height += steps[level]) + 0.5) : height += steps[level]) / top);
    }

    /// <summary>Each region gets the most contrast that leaves its mean where the global curve puts it, so no patches show.</summary>
    private static TileCurves Localize(Statistics statistics, ContrastToneOptions options, ToneCurve global, double amount)
    {
        TileGrid grid = TileGrid.Locality;
        Histogram[] tiles = statistics.Remember((grid, nameof(ContrastToneSolver)), () => Array.ConvertAll(statistics.Thumbnail.TileHistograms(grid, Tone.Luma), tile => tile[0]));
        float[] effects = statistics.Remember((grid, nameof(ContrastToneSolver), nameof(SkinTiles)), () => SkinTiles.Effects(statistics.Thumbnail, grid));
        double[][][] smooth = statistics.Remember((grid, nameof(ContrastToneSolver)), () => SmoothPatches.Of(statistics).TonesNear(grid, Tone.Luma));
        ToneCurve shared = global.AtStrength(amount);
        return new(grid, tiles.Select((tile, i) => tile.Total > 0 ? HaloGuard.Pin(Blend(tile, effects[i]).AtStrength(amount), shared, smooth[i][0]) : shared));

        ToneCurve Blend(Histogram tile, float effect)
        {
            ToneProgram program = Program(tile.Rebinned(TileLevels), options with { Gamma = null, MeanTolerance = null }, TileLevels - 1, statistics);
            program = program with { Mean = program.Mean! with { Target = tile.MeanAfter(global), Tolerance = MeanDrift } };
            ToneCurve own = ToCurve(EasedAboveBackdrop(program.Solve().Steps, statistics), program.Top);
            double share = options.Locality * TileShare * effect * tile.Evidence;
            return ToneCurve.Of(tone => double.Lerp(global.Map(tone), own.Map(tone), share), TileCurves.Points);
        }
    }

    private static string DescribeConflict(ToneProgram program)
    {
        const string Slopes = $"{nameof(ContrastToneOptions.ToneBound)} and {nameof(ContrastToneOptions.MaximumStep)}";
        const string Mean = nameof(ContrastToneOptions.MeanTolerance);
        const string Gamma = $"{nameof(ContrastToneOptions.Gamma)} within {nameof(ContrastToneOptions.GammaTolerance)}";
        string conflict = !program.StepsFit ? $"{nameof(ContrastToneOptions.ToneBound)} with so few {nameof(ContrastToneOptions.OutputLevels)}"
            : !(program with { Closeness = null }).Solve().IsFeasible ? $"{Mean} together with {Slopes}"
            : !(program with { Mean = null }).Solve().IsFeasible ? $"{Gamma} together with {Slopes}"
            : $"{Mean} together with {Gamma}";
        return $"No curve meets {conflict}. Loosen one of them.";
    }
}
