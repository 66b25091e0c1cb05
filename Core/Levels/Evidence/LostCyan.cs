namespace Evenlight;

/// <summary>An old slide or print that has turned red. Its cyan dye has faded, so nothing in it can hold back red light any more.</summary>
internal static class LostCyan
{
    /// <summary>Between these leads of the least red over the least green and blue, the picture comes to lack any black.</summary>
    private const double RedBlackFrom = 0.09;
    private const double RedBlackTo = 0.19;

    /// <summary>Black turns crimson. By this lead of green over blue it is brown, and by the other of blue over green purple. Half of either is safe.</summary>
    private const double Brown = 0.07;
    private const double Purple = 0.2;

    /// <summary>With every channel stretched, the darker things of a scene are nearly grey. Between these leads of their red, they come to be petals.</summary>
    private const double PetalsFrom = 0.18;
    private const double PetalsTo = 0.36;

    /// <summary>They count by this power of their darkness, so that a lit orange coat counts for little.</summary>
    private const float DarknessPower = 6;

    /// <summary>From 0 to 1, in a picture where age could show.</summary>
    public static float Evidence(Survey survey)
    {
        (Vector3 black, Vector3 shadows) = (survey.Ends.Black, survey.Ends.ShadowColor);
        float evidence = Age.IsView(survey.Ends.Span.Y)
            * Shapes.Ramp(black.X - ((black.Y + black.Z) / 2), RedBlackFrom, RedBlackTo)
            * (1 - Shapes.Ramp(shadows.Y - shadows.Z, Brown / 2, Brown))
            * (1 - Shapes.Ramp(shadows.Z - shadows.Y, Purple / 2, Purple));
        return evidence == 0 ? 0 : evidence * (1 - Shapes.Ramp(RedLeftByStretch(survey), PetalsFrom, PetalsTo));
    }

    private static float RedLeftByStretch(Survey survey)
    {
        (float lead, float weight) = (0, Tiny);
        foreach (Vector3 color in survey.AreaColors)
        {
            Vector3 stretched = (color - survey.Ends.Black) / survey.Ends.Span;
            float darkness = MathF.Pow(Math.Max(1 - stretched.Y, 0), DarknessPower);
            (lead, weight) = (lead + ((stretched.X - stretched.Y) * darkness), weight + darkness);
        }

        return lead / weight;
    }
}
