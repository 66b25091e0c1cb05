namespace Evenlight;

/// <summary>Finds the few global numbers that the local stages need.</summary>
internal static class IlluminationSolver
{
    /// <summary>The share of the paper's lift that any photo gets, while one full of deep shadows gets all of it.</summary>
    private const float GentleShadows = 0.12f;

    /// <summary>Between these tones, a shadow goes from deep to open. A photo is judged by the mean of its darkest fifth.</summary>
    private const double DeepShadowsFrom = 0.07;
    private const double DeepShadowsTo = 0.15;

    /// <summary>In a dark photo the global lift has already done this share of the work on deep shadows.</summary>
    private const float LiftedByExposure = 0.6f;

    /// <summary>The share of that work which a lit portrait is spared.</summary>
    private const float SparedInPortraits = 0.8f;

    /// <summary>The shares of the paper's dimming and local contrast. All of either looks like a filter.</summary>
    private const float GentleHighlights = 0.3f;
    private const float GentleContrast = 0.2f;

    /// <summary>The paper's lift grows without bound as the shadows' mean nears 0, and would turn the last levels above black into blotches.</summary>
    private const float LeastLowMean = 0.25f;

    /// <summary>However dark the photo, tones above this are not lifted, or lit faces would wash out.</summary>
    private const double HighestShadow = 0.65;

    /// <summary>Between these means, the subject comes to be well lit. The lift then ends at this tone, below those of a face, which it would flatten.</summary>
    private const double LitFrom = 0.3;
    private const double LitTo = 0.45;
    private const float HighestShadowIfLit = 0.4f;

    /// <summary>Above this luma, even the darkest thing in a photo is a shadow that can be opened.</summary>
    private const float HighestBlack = 0.055f;

    public static IRenderer Solve(Statistics statistics, IlluminationOptions options)
    {
        IlluminationPlan plan = options.IsAsPublished ? Published(statistics, options) : Refined(statistics, options);
        return plan.Amount == 0 || statistics.Thumbnail.Counted == 0 ? new ToneRenderer() : new IlluminationRenderer(plan);
    }

    private static IlluminationPlan Published(Statistics statistics, IlluminationOptions options)
    {
        (float amount, float boost) = Split(options.Strength);
        var plan = new IlluminationPlan(IsAsPublished: true, (float)options.Scale);
        NakaRushton mapping = statistics.Remember((nameof(PublishedMapping), options.Scale), () => PublishedMapping.Measure(statistics, plan));
        return plan with
        {
            Mapping = mapping.Scaled((float)options.Shadows * boost, (float)options.Highlights * boost),
            LocalContrast = (float)options.LocalContrast * boost,
            Amount = amount,
        };
    }

    private static IlluminationPlan Refined(Statistics statistics, IlluminationOptions options)
    {
        (float amount, float boost) = Split(options.Strength);
        var survey = Survey.Of(statistics);
        var diagnosis = Diagnosis.Of(survey);
        Levels levels = new LevelsSolver(survey, diagnosis, (float)options.CastRemoval).Solve(setsExposure: true);
        Vector3 black = BlackOfBackdrop(survey, CastRemoval.Of((float)options.CastRemoval, doubt: survey.Sky));
        levels = levels.FromKeepingGray(Vector3.Max(levels.Black, black));
        Histogram lumas = levels.LumasOf(survey.Spots);
        float openShade = Backlight.OpenShade(survey, lumas);
        float shadows = float.Lerp(GentleShadows, 1, NeedForLift(survey, diagnosis, levels, lumas, openShade));
        NakaRushton mapping = SampledMapping(lumas, levels.Map(survey.Ends.ShadowColor))
            .Scaled(shadows, GentleHighlights).Repeated((float)options.Shadows * boost, (float)options.Highlights * boost);
        mapping = mapping with { Gap = WellLit(statistics, levels) * (1 - diagnosis.Darkness) * (1 - openShade) * (1 - mapping.Median - HighestShadowIfLit) };
        ToneCurve spread = CrowdedHighlights.Spread(levels);
        IStage[] exposure = [levels, new ToneStage(Tone.Channels, spread, spread, spread), .. ColorRepairs.After(levels, spread, survey, diagnosis, amount: 1)];
        return new(IsAsPublished: false, (float)options.Scale)
        {
            Exposure = [.. exposure.Where(stage => !stage.IsIdentity)],
            Mapping = mapping,
            LocalContrast = (float)options.LocalContrast * boost * GentleContrast,
            NoiseReduction = (float)options.NoiseReduction,
            Black = Luma.Of(black),
            SlopeAtBlack = Luma.Of(levels.SlopeAtBlack) * mapping.SlopeAtBlack,
            Amount = amount * survey.Lumas.Evidence,
        };
    }

    /// <summary>Up to 1, the strength blends the result with the photo. Beyond that it multiplies the controls.</summary>
    private static (float Amount, float Boost) Split(double strength) => ((float)Math.Min(strength, 1), (float)Math.Max(strength, 1));

    /// <summary>From 0 to 1. A backdrop is deep too, but has to stay so, as do the blacks that were just freed from a veil.</summary>
    private static float NeedForLift(Survey survey, Diagnosis diagnosis, Levels levels, Histogram lumas, float openShade) =>
        Math.Max(Depth(lumas.MeanOfDarkest(0.2)), openShade)
        * (1 - (LiftedByExposure * diagnosis.Darkness))
        * (1 - Math.Max(survey.Backdrop.Emptiness, Backlight.PlainShade(survey, diagnosis, levels)))
        * (1 - (SparedInPortraits * (1 - diagnosis.Darkness) * Portrait.Evidence(survey.Areas, levels)))
        * (1 - diagnosis.Veil);

    /// <summary>
    /// The local lift would turn a backdrop into a glow, so the black points first rise to the photo's black.
    /// A channel that never reaches the deep shadows shows a scene of that colour, which stays.
    /// </summary>
    private static Vector3 BlackOfBackdrop(Survey survey, CastRemoval removal)
    {
        (Backdrop backdrop, Vector3 darkest) = (survey.Backdrop, survey.Ends.Black);
        Vector3 black = removal.OfBlack(backdrop.BlackPoints(Vector3.Max(darkest * backdrop.Evidence, backdrop.Black), darkest));
        return black * (Depth(darkest.Highest()) * Backdrop.Blackness(darkest.Lowest()));
    }

    private static float WellLit(Statistics statistics, Levels levels) =>
        Shapes.Ramp(Metering.OfSubject(statistics, Tone.Luma)[0].MeanAfter(ToneCurve.Of(tone => levels.LumaOfGray(tone))), LitFrom, LitTo);

    private static float Depth(double tone) => 1 - Shapes.Ramp(tone, DeepShadowsFrom, DeepShadowsTo);

    /// <summary>Takes each pixel as its own surroundings, which differ from it by a just-noticeable difference at most.</summary>
    private static NakaRushton SampledMapping(Histogram lumas, Vector3 darkest)
    {
        // The median of a backlit photo is its sky, which would class the subject as overexposed.
        var mapping = new NakaRushton((float)Math.Clamp(lumas.Mean, 1 - HighestShadow, 0.5)) { HasOneDemarcation = true };
        ExposureClasses classes = default;
        for (int level = 0; level < lumas.Levels; level++)
        {
            float luma = (float)level / lumas.Top;
            classes.Add(luma, mapping.Demarcation(All(luma))[0], lumas.Counts[level]);
        }

        // A photo's black is seldom 0, and would turn milky if it were lifted with the shadows.
        mapping = classes.Complete(mapping);
        return mapping with { LowMean = Math.Max(mapping.LowMean, LeastLowMean), Black = Math.Min(Luma.Of(darkest), HighestBlack) };
    }
}
