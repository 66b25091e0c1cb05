namespace Evenlight;

/// <summary>
/// A camera's curve crowds the bright things of an overexposed photo below white. A lift that holds white in place leaves
/// them too light and the shadows too dark, and so the picture hard.
/// </summary>
internal static class CrowdedHighlights
{
    /// <summary>Tones above this come down, and those below it rise.</summary>
    private const double Pivot = 0.4;

    /// <summary>In a photo that is darkened in full, the slope at the pivot falls by about a quarter.</summary>
    private const double MostBend = 1.1;

    /// <summary>The curve that follows these levels. It changes nothing unless they darken the photo.</summary>
    public static ToneCurve Spread(Levels levels)
    {
        double bend = MostBend * levels.Darkening;
        return bend == 0 ? ToneCurve.Identity : ToneCurve.Of(tone => tone + (bend * tone * (1 - tone) * (Pivot - tone)));
    }
}
