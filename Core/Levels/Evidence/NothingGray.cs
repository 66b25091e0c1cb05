namespace Evenlight;

/// <summary>
/// Most things are warm, so the vote finds a warm scene about as likely as a warm light. But nearly every scene holds
/// something grey, and a strong warm light leaves nothing so.
/// </summary>
internal static class NothingGray
{
    /// <summary>This share of the picture, within this saturation, is something grey.</summary>
    private const double Some = 0.01;
    private const float MostSaturation = 0.12f;

    /// <summary>Between these degrees of warmth, a light comes to tint every grey by more than that.</summary>
    private const double WarmFrom = 0.15;
    private const double WarmTo = 0.45;

    /// <summary>A face that fills a photo holds nothing grey either. Between these degrees of pinkness, the light could be one.</summary>
    private const double FaceFrom = -0.06;
    private const double FaceTo = -0.02;

    /// <summary>From 0 to 1: how far the lack of grey bears this light out, given the colours of the picture's areas.</summary>
    public static float Confirms(List<Vector3> areas, Chroma light)
    {
        float lamp = Shapes.Ramp(light.Warmth, WarmFrom, WarmTo) * (1 - Shapes.Ramp(Skin.Pinkness(light), FaceFrom, FaceTo));
        return lamp == 0 ? 0 : lamp * (1 - Shapes.Ramp(Ground.GrayShare(areas, MostSaturation), 0, Some));
    }
}
