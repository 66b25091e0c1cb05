namespace Evenlight;

/// <summary>Faces in a dark room are too small to show in its mean or its highlights, and are the first things that a lift washes out.</summary>
/// <param name="Presence">From 0 to 1.</param>
/// <param name="Lift">The lift that leaves them well exposed.</param>
internal readonly record struct LitSkin(float Presence, double Lift)
{
    /// <summary>The luma of a light face's lit side in a good photo.</summary>
    private const double WellExposed = 0.64;

    /// <summary>An area stands for that side by this power of its luma.</summary>
    private const float BrightnessPower = 4;

    /// <summary>Between these lumas, skin comes to be lit.</summary>
    private const double LitFrom = 0.3;
    private const double LitTo = 0.45;

    /// <summary>Between these shares of the picture, such areas go from a lamp's glow to faces.</summary>
    private const double CoverFrom = 0.005;
    private const double CoverTo = 0.03;

    /// <summary>Between these, they come to be a portrait, which the exposure follows anyway. That is judged as shot, or a small change of balance would switch it.</summary>
    private const double PortraitFrom = 0.06;
    private const double PortraitTo = 0.12;

    /// <summary>A cast, or its removal, gives other things that colour. So an area must have it both before and after the levels.</summary>
    [MethodImpl(Hot)]
    public static LitSkin Of(Survey survey, Levels levels)
    {
        (Vector2 covers, Vector2 tone) = (default, new(Tiny * Tiny));
        foreach (Vector3 color in survey.AreaColors)
        {
            Vector3 leveled = levels.Map(color);
            float asShot = Skin.Likeness(color), skin = asShot * Skin.Likeness(leveled), luma = Luma.Of(leveled);
            covers += new Vector2(skin, asShot) * Shapes.Ramp(luma, LitFrom, LitTo);
            tone += new Vector2(luma, 1) * (skin * MathF.Pow(luma, BrightnessPower));
        }

        covers /= Math.Max(survey.AreaColors.Count, 1);
        float faces = Shapes.Ramp(covers.X, CoverFrom, CoverTo) * (1 - Shapes.Ramp(covers.Y, PortraitFrom, PortraitTo));
        return new(faces, Shapes.GainBetween(tone.X / tone.Y, WellExposed));
    }
}
