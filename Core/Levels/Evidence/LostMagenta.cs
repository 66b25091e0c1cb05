namespace Evenlight;

/// <summary>A print that has hung in the light. That fades its magenta dye and often its yellow, so its black has turned green or teal.</summary>
internal static class LostMagenta
{
    /// <summary>Between these leads of the least green over the least red, the picture comes to lack any black.</summary>
    private const double GreenBlackFrom = 0.08;
    private const double GreenBlackTo = 0.16;

    /// <summary>Between these, the darkest thing comes to be greener than any black turns, as a cloth or a lawn is.</summary>
    private const double ClothFrom = 0.26;
    private const double ClothTo = 0.52;

    /// <summary>If the least blue leads by these multiples of that, the darkest thing is a leaf, or sky and its shade.</summary>
    private const double Leaves = -0.4;
    private const double SkyFrom = 1.5;
    private const double SkyTo = 2.1;

    /// <summary>Its cyan lasts, so red spans this much more than any channel of a slide that has turned red.</summary>
    private const float KeptCyan = 0.12f;

    /// <summary>From 0 to 1, in a picture where age could show.</summary>
    public static float Evidence(Survey survey)
    {
        Vector3 black = survey.Ends.Black;
        float green = Math.Max(black.Y - black.X, Tiny), blue = (black.Z - black.X) / green;
        return Age.IsView(survey.Ends.Span.X - KeptCyan) * Age.PaperWhite(survey) * (1 - survey.Sky) * (1 - survey.HighKey)
            * Shapes.Ramp(green, GreenBlackFrom, GreenBlackTo) * (1 - Shapes.Ramp(green, ClothFrom, ClothTo))
            * Shapes.Ramp(blue, Leaves, 0) * (1 - Shapes.Ramp(blue, SkyFrom, SkyTo));
    }
}
