namespace Evenlight;

/// <summary>A camera's wrong white balance, found where clipped highlights hide it from the white point.</summary>
internal static class CameraCast
{
    /// <summary>The odds that a photo's white balance is right, before its colours are seen.</summary>
    private const float Innocence = 45;

    /// <summary>Bright things are the likeliest to be white, so they decide.</summary>
    private const float BrightnessPower = 7;

    /// <summary>The warmth of lamplight that stays.</summary>
    private const float KeptWarmth = 0.08f;

    /// <summary>A fainter cast than this is the vote's own doubt, and would tint a grey photo.</summary>
    private const double VisibleFrom = 0.01;
    private const double VisibleTo = 0.06;

    /// <summary>Highlights that lean the other way deny a cast.</summary>
    private const double DeniedFrom = -0.1;
    private const double DeniedTo = 0;

    /// <summary>A blue cast leaves nothing bright and warm, and no leaf yellowish. With this share of such things, the blue is sky and shade.</summary>
    private const double SunlitFrom = 0.005;
    private const double SunlitTo = 0.025;

    /// <summary>A wrong white balance mostly errs between tungsten and shade. Warmth is more often meant.</summary>
    private static readonly ChromaBell Lamps = new(Centre: new(-0.3f, 0.01f), Spread: new(1, 0.06f));

    /// <summary>Fluorescent tubes add green.</summary>
    private static readonly ChromaBell Tubes = new(Centre: new(0, 0.16f), Spread: new(0.15f, 0.06f), Height: 2);

    public static Cast Find(Vector3[] colors, Vector3 highlights)
    {
        Cast cast = LightVote.Hold(colors, BrightnessPower, Innocence, Lamps, Tubes).Keeping(KeptWarmth);
        float sunlit = cast.Log.Z > cast.Log.X ? Shapes.Ramp(colors.Average(Sunlight), SunlitFrom, SunlitTo) : 0;
        return cast * (Shapes.Ramp(cast.Width, VisibleFrom, VisibleTo) * Shapes.Ramp(cast.ShareSeenIn(Cast.Of(highlights)), DeniedFrom, DeniedTo) * (1 - sunlit));
    }

    /// <summary>A gain under a camera's curve is part plain gain and part lift. The lift also takes middle grey back to where it was.</summary>
    public static Levels Remove(Cast cast, Levels levels)
    {
        Vector3 plain = (cast * (1 - Chroma.Shoulder)).Gains;
        float dimming = (float)Shapes.GainBetween(Luma.Of(plain) / 2, 0.5);
        return levels with { Gain = levels.Gain * plain, Lift = levels.Lift * (cast * Chroma.Shoulder).BalancedGains * dimming };
    }

    /// <summary>1 where red is bright and well above blue, as on stone, or in the yellow-green of leaves.</summary>
    private static float Sunlight(Vector3 color) => Math.Max(
        Shapes.Ramp(color.X, 0.7, 0.85) * Shapes.Ramp(color.X - color.Z, 0, 0.2),
        Shapes.Ramp(Math.Min(color.X, color.Y) - color.Z, 0.08, 0.2) * Shapes.Ramp(color.Y - color.X, 0, 0.08));
}
