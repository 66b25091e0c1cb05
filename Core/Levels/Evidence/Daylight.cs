namespace Evenlight;

/// <summary>Sun and sky put both warm and blue things in a photo. A cast would have taken the colour from one of them.</summary>
internal static class Daylight
{
    /// <summary>Between these shares of the picture, such things come to be more than specks.</summary>
    private const double SeenFrom = 0.005;
    private const double SeenTo = 0.033;

    /// <summary>A light that is less warm or cool than this could have spared them.</summary>
    private const double PlainlyColored = 0.3;

    /// <summary>Between these tones of red, a warm thing comes to be in the sun. Its red then leads its blue by this much.</summary>
    private const double SunlitFrom = 0.7;
    private const double SunlitTo = 0.85;
    private const double WarmLead = 0.2;

    /// <summary>In orange, red's lead over blue is at most this many times green's. In crimson it is more.</summary>
    private const float ReddestOrange = 2.5f;

    /// <summary>In leaves, red leads blue and green leads red by these.</summary>
    private const double RedLeadOfLeaves = 0.1;
    private const double GreenLeadOfLeaves = 0.08;

    /// <summary>Between these leads of blue over red, a colour comes to be that of a clear sky.</summary>
    private const double DeepBlueFrom = 0.15;
    private const double DeepBlueTo = 0.35;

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
        Shapes.Ramp(color.X, SunlitFrom, SunlitTo) * Shapes.Ramp(Math.Min(color.X - color.Z, ReddestOrange * (color.Y - color.Z)), 0, WarmLead),
        Shapes.Ramp(Math.Min(color.X, color.Y) - color.Z, 0, RedLeadOfLeaves) * Shapes.Ramp(color.Y - color.X, 0, GreenLeadOfLeaves));

    private static float DeepBlue(Vector3 color) => Shapes.Ramp(color.Z - color.X, DeepBlueFrom, DeepBlueTo);
}
