namespace Evenlight;

/// <summary>A sky or a backdrop burns out in many good photos. The thing in the middle of the frame does so only if it got too much light.</summary>
internal static class BurntSubject
{
    /// <summary>From this luma up to white, an area comes to be burnt.</summary>
    private const double BurningFrom = 0.85;

    /// <summary>An area with this texture is plainly part of a thing. An even one may be its background, and counts for this share.</summary>
    private const double Textured = 0.15;
    private const float ShareOfEven = 0.2f;

    /// <summary>Between these shares of the middle, such areas go from a collar or a cloud to the subject.</summary>
    private const double CoverFrom = 0.08;
    private const double CoverTo = 0.28;

    /// <summary>From 0 to 1.</summary>
    public static float Evidence(List<Area> areas) => Shapes.Ramp(AreaStatistics.InTheMiddle(areas, Burnt), CoverFrom, CoverTo);

    [MethodImpl(Hot)]
    private static float Burnt(Area area) => Shapes.Ramp(Luma.Of(area.Color), BurningFrom, 1) * float.Lerp(ShareOfEven, 1, Shapes.Ramp(area.Texture, 0, Textured));
}
