namespace Evenlight;

/// <summary>
/// Brings unbounded linear light into 0..1 and back: x / (x + knee), then the sRGB curve. The way in needs
/// no maximum, so one hot pixel cannot darken the picture.
/// </summary>
/// <param name="Knee">The light that maps to half of white; 0 for a picture that is already display-referred.</param>
/// <param name="Peak">The brightest light in the picture, which no result exceeds.</param>
internal readonly record struct HdrEncoding(float Knee, float Peak)
{
    /// <summary>The brightest light, in knees, that a float still tells apart from white.</summary>
    private const float Ceiling = 1e6f;

    [MethodImpl(Hot)]
    public void Compress(Span<Floats> light)
    {
        foreach (ref Floats value in light)
        {
            Floats relative = Clamp(value / All(Knee), 0, Ceiling);
            value = Srgb.Encode(Knee > 0 ? relative / (relative + Floats.One) : Saturate(value));
        }
    }

    [MethodImpl(Hot)]
    public void Expand(Span<Floats> values)
    {
        foreach (ref Floats value in values)
        {
            Floats linear = Srgb.Decode(value);
            value = Knee > 0 ? Min(linear / Max(Floats.One - linear, All(1 / Ceiling)) * Knee, All(Peak)) : linear;
        }
    }
}
