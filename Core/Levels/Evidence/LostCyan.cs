namespace Evenlight;

/// <summary>An old slide or print that has turned red. Its cyan dye has faded, so nothing in it can hold back red light any more.</summary>
internal static class LostCyan
{
    /// <summary>Between these leads of the least red over the least green and blue, the picture comes to lack any black.</summary>
    private const double RedBlackFrom = 0.075;
    private const double RedBlackTo = 0.18;

    /// <summary>Black turns crimson. It is brown if green leads blue by this share of red's lead, and purple if blue leads green by the other. Half of either is safe.</summary>
    private const double Brown = 0.4;
    private const double Purple = 0.2;

    /// <summary>With every channel stretched, the darker things of a scene are nearly grey. Between these leads of their red, they come to be petals.</summary>
    private const double PetalsFrom = 0.18;
    private const double PetalsTo = 0.36;

    /// <summary>They count by this power of their darkness, so that a lit orange coat counts for little.</summary>
    private const float DarknessPower = 6;

    /// <summary>With less than this share of dark things, the darkest could be one red dress in a pale scene.</summary>
    private const double EnoughDark = 0.02;

    /// <summary>A slide of red things shows others too, which were tinted by these leads of red and lose that in the stretch. This share of the picture is proof.</summary>
    private const double TintedFrom = 0.04;
    private const double TintedTo = 0.12;
    private const double OtherThings = 0.3;

    /// <summary>From 0 to 1, in a picture where age could show.</summary>
    public static float Evidence(Survey survey)
    {
        (Vector3 black, Vector3 shadows) = (survey.Ends.Black, survey.Ends.ShadowColor);
        float evidence = Age.IsView(survey.Ends.Span.Y)
            * Shapes.Ramp(black.X - ((black.Y + black.Z) / 2), RedBlackFrom, RedBlackTo)
            * (1 - Shapes.Ramp((shadows.Y - shadows.Z) / Math.Max(shadows.X - shadows.Y, Tiny), Brown / 2, Brown))
            * (1 - Shapes.Ramp(shadows.Z - shadows.Y, Purple / 2, Purple));
        return evidence == 0 ? 0 : evidence * (1 - RedSubject(survey));
    }

    /// <summary>From 0 to 1: how far the darker things are few, or still red with every channel stretched, and there is little else.</summary>
    private static float RedSubject(Survey survey)
    {
        (float lead, float weight, float others) = (0, Tiny, 0);
        foreach (Vector3 color in survey.AreaColors)
        {
            Vector3 stretched = (color - survey.Ends.Black) / survey.Ends.Span;
            float tone = Math.Clamp(stretched.Y, 0, 1), red = stretched.X - stretched.Y, darkness = MathF.Pow(1 - tone, DarknessPower);
            (lead, weight) = (lead + (red * darkness), weight + darkness);

            // Black and white come out grey under any stretch, so only mid-tones count.
            others += 4 * tone * (1 - tone) * Shapes.Ramp(color.X - color.Y, TintedFrom, TintedTo) * (1 - Shapes.Ramp(red, 0, PetalsTo));
        }

        int count = Math.Max(survey.Areas.Count, 1);
        return Math.Max(Shapes.Ramp(lead / weight, PetalsFrom, PetalsTo), 1 - Shapes.Ramp(weight / count, 0, EnoughDark)) * (1 - Shapes.Ramp(others / count, 0, OtherThings));
    }
}
