namespace Evenlight;

/// <summary>A colour without its brightness, as log-ratios. A change of light adds the same to every colour.</summary>
/// <param name="Warmth">Red over blue.</param>
/// <param name="Tint">Green, over what a glowing lamp of that warmth has.</param>
internal readonly record struct Chroma(float Warmth, float Tint)
{
    /// <summary>How far a camera's tone curve eases off toward white: 0 is a plain gain, 1 is <see cref="Shapes.Lift(double, double)"/>.</summary>
    public const float Shoulder = 0.75f;

    /// <summary>The slope of the Planckian locus in sRGB, between daylight and tungsten.</summary>
    private const float GreenPerWarmth = 0.11f;

    /// <summary>Keeps the ratios of near-black colours steady.</summary>
    private const float Floor = 0.01f;

    public Cast Cast => new(new(Warmth / 2, Tint + (GreenPerWarmth * Warmth), -Warmth / 2));

    [MethodImpl(Inline)]
    public static Chroma Of(Vector3 color)
    {
        Vector3 light = (color + new Vector3(Floor)) / (new Vector3(1 + Floor) - (color * Shoulder));
        (float red, float blue) = (MathF.Log(light.X / light.Y), MathF.Log(light.Z / light.Y));
        return new(red - blue, -((red + blue) / 2) - (GreenPerWarmth * (red - blue)));
    }
}

/// <summary>A bell curve over chroma: a family of colours, or of lights.</summary>
internal readonly record struct ChromaBell(Chroma Centre, Chroma Spread, float Height = 1)
{
    public float At(Chroma chroma)
    {
        (float warmth, float tint) = ((chroma.Warmth - Centre.Warmth) / Spread.Warmth, (chroma.Tint - Centre.Tint) / Spread.Tint);
        return Height * MathF.Exp(-0.5f * ((warmth * warmth) + (tint * tint)));
    }
}
