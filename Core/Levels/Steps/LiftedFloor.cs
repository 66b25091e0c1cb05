namespace Evenlight;

/// <summary>A dark photo's black is a few levels of noise, which the lift would turn into a grey murk.</summary>
internal static class LiftedFloor
{
    /// <summary>A tone that still looks black.</summary>
    private const float DeepBlack = 0.035f;

    /// <summary>The most of the mean that counts as floor. In a photo that holds little else, taking more would leave only noise.</summary>
    private const float MostOfMean = 0.2f;

    /// <summary>Takes the same from each channel's output, so that greys stay grey, and lifts the rest until the mean is back.</summary>
    public static Levels Remove(Survey survey, Levels levels, float darkness)
    {
        float floor = levels.Map(survey.Ends.ShadowColor).Lowest() - DeepBlack;
        if (floor <= 0 || darkness == 0)
        {
            return levels;
        }

        double mean = levels.LumasOf(survey.Spots).Mean;
        var excess = new Vector3(darkness * Math.Min(floor, MostOfMean * (float)mean));
        Levels deepened = levels.From(levels.InputFor(excess));
        return deepened.Lifted(new((float)deepened.LumasOf(survey.Spots).GainForMean(mean)));
    }
}
