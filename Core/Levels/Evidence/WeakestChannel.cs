namespace Evenlight;

/// <summary>The channel that a dark photo's light has starved. If it holds no picture, raising it would only paint its noise over the others.</summary>
internal static class WeakestChannel
{
    /// <summary>The deviation of a picture that is as much noise as signal: two thirds of a level of 255.</summary>
    private const float Noise = 0.0026f;

    /// <summary>JPEG's blocks can deviate this much. Unlike a faint picture, they do not follow the luma.</summary>
    private const float Blocks = 0.005f;

    /// <summary>From 0 to 1: how far green is that channel, beside both red and blue. Petals and leaves can lack blue or red as wholly, but little is so pure a magenta.</summary>
    public static float LostGreen(Survey survey)
    {
        float magenta = Cast.OfDark(survey.Pale.MeanColor).PlainlyMagenta;
        return magenta == 0 ? 0 : magenta * (1 - Signal(survey.AreaColors));
    }

    /// <summary>Wiener's weight, from 0 to 1. It is judged on areas, which hold no grain.</summary>
    public static float Signal(List<Vector3> areas)
    {
        Vector3 mean = areas.Mean();
        Vector3 variance = areas.Mean(color => (color - mean) * (color - mean));
        Vector3 withLuma = areas.Mean(color => (color - mean) * Luma.Of(color - mean));
        Vector3 followingLuma = withLuma * withLuma / Math.Max(Luma.Of(withLuma), Tiny);
        float signal = Vector3.Max(followingLuma, variance - new Vector3(Blocks * Blocks)).Lowest();
        return signal / (signal + (Noise * Noise));
    }
}
