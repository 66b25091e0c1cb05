namespace Evenlight;

/// <summary>Sun and sky put both warm and blue things in a photo. A cast would have taken the colour from one of them.</summary>
internal static class Daylight
{
    /// <summary>Between these shares of the picture, such things come to be more than specks.</summary>
    private const double SeenFrom = 0.005;
    private const double SeenTo = 0.033;

    /// <summary>A light that is less warm or cool than this could have spared them.</summary>
    private const double PlainlyColored = 0.3;

    /// <summary>From 0 to 1: how far sunlit things rule out a blue light, or deep blue ones a warm one. A green light gives warm things the colour of leaves, and spares blue ones.</summary>
    public static float RulesOut(Survey survey, Chroma light)
    {
        // Colours count as shares of the photo's peak, so that a dim photo shows them too.
        float gain = 1 / (survey.Ends.Peak + Tiny);
        float seen = survey.Spots.Average(spot => light.Warmth < 0 ? Sunlit(spot * gain) : DeepBlue(spot * gain));
        return Shapes.Ramp(seen, SeenFrom, SeenTo) * Shapes.Ramp(Math.Abs(light.Warmth), 0, PlainlyColored) * (1 - light.Green);
    }

    /// <summary>1 for a bright yellow or orange, as of stone, and for the yellow-green of leaves, even dark ones. Crimson survives a blue light, and is 0.</summary>
    private static float Sunlit(Vector3 color) => Math.Max(
        Shapes.Ramp(color.X, 0.7, 0.85) * Shapes.Ramp(Math.Min(color.X - color.Z, 2.5f * (color.Y - color.Z)), 0, 0.2),
        Shapes.Ramp(Math.Min(color.X, color.Y) - color.Z, 0, 0.1) * Shapes.Ramp(color.Y - color.X, 0, 0.08));

    /// <summary>1 where blue is far above red, as in a clear sky.</summary>
    private static float DeepBlue(Vector3 color) => Shapes.Ramp(color.Z - color.X, 0.15, 0.35);
}
