namespace Evenlight;

/// <summary>A sky or a backdrop burns out in many good photos. The things before it do so only if they got too much light.</summary>
internal static class BurntSubject
{
    /// <summary>From this tone of its second channel up to white, an area comes to be burnt; JPEG sways a narrower range. A vivid colour may clip its first.</summary>
    private const double BurningFrom = 0.94;

    /// <summary>Between these textures, an area goes from a sky or a wall to part of a thing.</summary>
    private const double TexturedFrom = 0.04;
    private const double TexturedTo = 0.17;

    /// <summary>This many areas more count as not burnt, so that the few of a nearly plain picture prove nothing.</summary>
    private const float Doubt = 10;

    /// <summary>Between these shares of the things, burnt ones go from glints or a collar to the subject.</summary>
    private const double CoverFrom = 0.01;
    private const double CoverTo = 0.06;

    /// <summary>A camera's cast burns things too. At this shortfall, its removal has brought them down already.</summary>
    private const double Overdriven = 0.2;

    /// <summary>From 0 to 1, once the photo has these black and white points.</summary>
    public static float Evidence(List<Area> areas, Levels levels) =>
        Shapes.Ramp(BurntShare(areas), CoverFrom, CoverTo) * (1 - Shapes.Ramp(levels.Shortfall.Highest(), 0, Overdriven));

    [MethodImpl(Hot)]
    private static float BurntShare(List<Area> areas)
    {
        Vector2 sum = new(0, Doubt);
        foreach (Area area in areas)
        {
            float weight = Shapes.Ramp(area.Texture, TexturedFrom, TexturedTo) * MathF.Sqrt(area.Centrality);
            sum += new Vector2(Shapes.Ramp(area.Color.Middle(), BurningFrom, 1), 1) * weight;
        }

        return sum.X / sum.Y;
    }
}
