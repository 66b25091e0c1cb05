namespace Evenlight;

/// <summary>What is bright, or paler than its surroundings, is the likeliest to be white, and so to show the light's colour.</summary>
internal static class PaleThings
{
    /// <summary>Brightness counts by this power of luma.</summary>
    private const float BrightnessPower = 3.5f;

    /// <summary>In the vote, a white wall counts as much as a thing in the shade that rises this far.</summary>
    private const float RiseOfWhiteWall = 0.12f;

    /// <summary>In the mean, even areas rise by this share of their luma, so that a smooth picture has one too.</summary>
    private const float RiseOfEvenAreas = 0.002f;

    /// <summary>Below the weight of any area that is not black.</summary>
    private const float Negligible = 1e-25f;

    /// <summary>An area's weight in a vote on the light: either sign is enough.</summary>
    public static float Say(Area area) => area.Rise + (RiseOfWhiteWall * Brightness(area));

    /// <summary>The mean colour of the areas that show both signs, whatever the exposure. A picture too small for areas gets its white.</summary>
    [MethodImpl(Hot)]
    public static Vector3 MeanColor(Survey survey)
    {
        Vector4 sum = new Vector4(survey.Ends.White, 1) * Negligible;
        foreach (Area area in survey.Areas)
        {
            sum += new Vector4(area.Color, 1) * ((area.Rise + (RiseOfEvenAreas * Luma.Of(area.Color))) * Brightness(area));
        }

        return sum.Rgb() / sum.W;
    }

    private static float Brightness(Area area) => MathF.Pow(Math.Max(Luma.Of(area.Color), 0), BrightnessPower);
}
