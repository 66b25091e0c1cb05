namespace Evenlight;

/// <summary>A camera's filters overlap, so its sensor sees paler colours than the photo has. The colour matrix makes up for that.</summary>
internal static class Sensor
{
    /// <summary>The shares of red against blue, and of green against both, that it sees. Green overlaps with each of the others, so it keeps less.</summary>
    private const float OfWarmth = 0.66f;
    private const float OfTint = 0.56f;

    [MethodImpl(Inline)]
    public static Vector3 Sense(Vector3 color) => Saturated(color, OfWarmth, OfTint);

    /// <summary>The inverse of <see cref="Sense"/>, which can lead outside sRGB.</summary>
    public static Vector3 Develop(Vector3 sensed) => Saturated(sensed, 1 / OfWarmth, 1 / OfTint);

    [MethodImpl(Inline)]
    private static Vector3 Saturated(Vector3 color, float inWarmth, float inTint)
    {
        float mean = (color.X + (2 * color.Y) + color.Z) / 4, warmth = (color.X - color.Z) / 2 * inWarmth, tint = (color.Y - mean) * inTint;
        return new(mean - tint + warmth, mean + tint, mean - tint - warmth);
    }
}
