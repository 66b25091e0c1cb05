namespace Evenlight;

/// <summary>What is bright, or paler than its surroundings, is the likeliest to be white, and so to show the light's colour.</summary>
internal sealed class PaleThings
{
    /// <summary>What is this much redder than the edges of the frame, and in its middle, is likely a face. It has no vote, as a cool cast turns it grey.</summary>
    private const double AsRedAsSkin = 0.08;

    /// <summary>Brightness counts by this power of luma.</summary>
    private const float BrightnessPower = 3.5f;

    /// <summary>In the vote, a white wall counts as much as a thing in the shade that rises this far.</summary>
    private const float RiseOfWhiteWall = 0.12f;

    /// <summary>Between these lumas, a neighbour comes to be a burnt light. Part of that may lie in the area, and pass for a pale thing.</summary>
    private const double BurntFrom = 0.9;
    private const double BurntTo = 1;

    /// <summary>Such an area keeps this share of its brightness, or a face on a white backdrop would vote alone, and pass for a cast.</summary>
    private const float KeptBesideBurnt = 0.5f;

    /// <summary>In the mean, even areas rise by this share of their luma, so that a smooth picture has one too.</summary>
    private const float RiseOfEvenAreas = 0.002f;

    /// <summary>Below the weight of any area that is not black.</summary>
    private const float Negligible = 1e-25f;

    /// <param name="areas">The picture.</param>
    /// <param name="white">The mean colour of a picture that is too small for areas.</param>
    [MethodImpl(Hot)]
    public PaleThings(List<Area> areas, Vector3 white)
    {
        Vector4 sum = new Vector4(white, 1) * Negligible;
        float rednessAtEdges = AreaStatistics.AtTheEdges(areas, [MethodImpl(Hot)] (area) => area.Redness);
        Says = new float[areas.Count];
        for (int i = 0; i < areas.Count; i++)
        {
            (Area area, float luma) = (areas[i], Math.Max(Luma.Of(areas[i].Color), 0));
            float brightness = MathF.Pow(luma, BrightnessPower);
            float burnt = Shapes.Ramp(area.Brightest, BurntFrom, BurntTo);
            float paleness = (area.Rise * (1 - burnt)) + (RiseOfWhiteWall * brightness * float.Lerp(1, KeptBesideBurnt, burnt));
            Says[i] = paleness * (1 - (MathF.Sqrt(area.Centrality) * Shapes.Ramp(area.Redness - rednessAtEdges, 0, AsRedAsSkin)));
            sum += new Vector4(area.Color, 1) * ((area.Rise + (RiseOfEvenAreas * luma)) * brightness);
        }

        MeanColor = sum.Rgb() / sum.W;
    }

    /// <summary>Each area's weight in a vote on the light: either sign is enough.</summary>
    public float[] Says { get; }

    /// <summary>The mean colour of the areas that show both signs, whatever the exposure.</summary>
    public Vector3 MeanColor { get; }
}
