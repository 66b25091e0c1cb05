namespace Evenlight;

/// <summary>Finds the few global numbers that the local stages need.</summary>
internal static class IlluminationSolver
{
    /// <summary>The share of the paper's lift that any photo gets, and that one full of deep shadows gets.</summary>
    private const float GentleShadows = 0.12f;
    private const float FullShadows = 0.8f;

    /// <summary>Between these tones, a shadow goes from deep to open. A photo is judged by its darkest tenth.</summary>
    private const double DeepShadowsFrom = 0.07;
    private const double DeepShadowsTo = 0.15;

    /// <summary>In a dark photo the global lift has already done this share of the work on deep shadows.</summary>
    private const float LiftedByExposure = 0.6f;

    /// <summary>The shares of the paper's dimming and local contrast. All of either looks like a filter.</summary>
    private const float GentleHighlights = 0.15f;
    private const float GentleContrast = 0.2f;

    /// <summary>The paper's lift grows without bound as the shadows' mean nears 0, and would make any black grey.</summary>
    private const float LeastLowMean = 0.15f;

    public static IRenderer Solve(Statistics statistics, IlluminationOptions options)
    {
        float amount = (float)Math.Min(options.Strength, 1);
        float boost = (float)Math.Max(options.Strength, 1);
        var plan = new IlluminationPlan(options.IsAsPublished, (float)options.Scale);
        (float shadows, float highlights, float contrast) = ((float)options.Shadows * boost, (float)options.Highlights * boost, (float)options.LocalContrast * boost);
        if (options.IsAsPublished)
        {
            plan = plan with { Mapping = statistics.Remember((nameof(PublishedMapping), options.Scale), () => PublishedMapping.Measure(statistics, plan)) };
        }
        else
        {
            var survey = Survey.Of(statistics);
            var diagnosis = Diagnosis.Of(survey);
            Levels levels = new LevelsSolver(survey, diagnosis, (float)options.CastRemoval).Solve(setsExposure: true);
            Vector3 black = BlackOfBackdrop(survey, CastRemoval.Of((float)options.CastRemoval, doubt: survey.Sky));
            levels = levels.From(Vector3.Max(levels.Black, black));
            Histogram lumas = levels.LumasOf(survey.Spots);
            plan = plan with
            {
                Exposure = [.. new IStage[] { levels, ShadowMuting.After(levels, survey, diagnosis.Darkness) }.Where(stage => !stage.IsIdentity)],
                Mapping = SampledMapping(lumas),
                NoiseReduction = (float)options.NoiseReduction,
                Black = Luma.Of(black),
            };
            amount *= survey.Lumas.Evidence;

            // An empty backdrop is deep too, but has to stay black, as do the blacks that were just freed from a veil.
            float depth = Depth(lumas.Quantile(0.1)) * (1 - (LiftedByExposure * diagnosis.Darkness)) * (1 - survey.Backdrop.Emptiness) * (1 - diagnosis.Veil);
            shadows *= float.Lerp(GentleShadows, FullShadows, depth);
            highlights *= GentleHighlights;
            contrast *= GentleContrast;
        }

        return amount == 0 || statistics.Thumbnail.Counted == 0
            ? new ToneRenderer()
            : new IlluminationRenderer(plan with { Amount = amount, LocalContrast = contrast, Mapping = plan.Mapping.Scaled(shadows, highlights) });
    }

    /// <summary>
    /// The local lift would turn a backdrop into a glow, so the black points first rise to the photo's black.
    /// A channel that never reaches the deep shadows shows a scene of that colour, which stays.
    /// </summary>
    private static Vector3 BlackOfBackdrop(Survey survey, CastRemoval removal)
    {
        Vector3 darkest = survey.Ends.Black, black = removal.OfBlack(Vector3.Max(darkest * survey.Backdrop.Evidence, survey.Backdrop.Black));
        return black * (Depth(darkest.Highest()) * Backdrop.Blackness(darkest.Lowest()));
    }

    private static float Depth(double tone) => 1 - Shapes.Ramp(tone, DeepShadowsFrom, DeepShadowsTo);

    /// <summary>Takes each pixel as its own surroundings, which differ from it by a just-noticeable difference at most.</summary>
    private static NakaRushton SampledMapping(Histogram lumas)
    {
        // The median of a backlit photo is its sky, which would class the subject as overexposed.
        var mapping = new NakaRushton((float)Math.Min(lumas.Mean, 0.5));
        ExposureClasses classes = default;
        for (int level = 0; level < lumas.Levels; level++)
        {
            float luma = (float)level / lumas.Top;
            classes.Add(luma, mapping.Demarcation(All(luma))[0], lumas.Counts[level]);
        }

        mapping = classes.Complete(mapping);
        return mapping with { LowMean = Math.Max(mapping.LowMean, LeastLowMean) };
    }
}
