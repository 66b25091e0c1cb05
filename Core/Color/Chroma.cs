namespace Evenlight;

/// <summary>
/// A colour without its brightness, as log-ratios of what a camera's sensor saw. White balance comes before the
/// camera's colour matrix and tone curve, so only there does a change of light add the same to every colour.
/// </summary>
/// <param name="Warmth">Red over blue.</param>
/// <param name="Tint">Green, over what a glowing lamp of that warmth has.</param>
internal readonly record struct Chroma(float Warmth, float Tint)
{
    /// <summary>A camera's tone curve, as a <see cref="Shapes.Lift(double, double)"/> after a gamma of 2.</summary>
    private const float CameraLift = 4;

    /// <summary>The slope of the Planckian locus, between daylight and tungsten.</summary>
    private const float GreenPerWarmth = 0.08f;

    /// <summary>Keeps the ratios of near-black colours steady.</summary>
    private const float Floor = 0.002f;

    /// <summary>A light can lie outside sRGB. Its weakest channel is taken to keep this share, as its gain would be endless.</summary>
    private const float LeastInGamut = 0.35f;

    /// <summary>Between these tints, a light comes to be green.</summary>
    private const double GreenFrom = 0.05;
    private const double GreenTo = 0.14;

    /// <summary>A light with this much warmth, or that lacks as much, is plainly coloured. No skin has less.</summary>
    private const double PlainWarmth = 0.15;

    /// <summary>Between these shares of a light's colour, a white thing comes to show it.</summary>
    private const double ShownFrom = 0.4;
    private const double ShownTo = 0.9;

    /// <summary>1 for a fluorescent tube's light, and 0 for that of the sky or a glowing lamp.</summary>
    public float Green => Shapes.Ramp(Tint, GreenFrom, GreenTo);

    public float PlainlyWarm => Shapes.Ramp(Warmth, 0, PlainWarmth);

    public float PlainlyCool => Shapes.Ramp(-Warmth, 0, PlainWarmth);

    public Cast Cast => new(new(Warmth / 2, Tint + (GreenPerWarmth * Warmth), -Warmth / 2));

    [MethodImpl(Inline)]
    public static Chroma Of(Vector3 color)
    {
        Vector3 sensed = Sensor.Sense(Linear(color)) + new Vector3(Floor);
        (float red, float blue) = (MathF.Log(sensed.X / sensed.Y) / 2, MathF.Log(sensed.Z / sensed.Y) / 2);
        return new(red - blue, -((red + blue) / 2) - (GreenPerWarmth * (red - blue)));
    }

    /// <summary>From 0 to 1: how far a white thing of this colour bears this light out.</summary>
    public float ShownBy(Vector3 color) => Shapes.Ramp(Cast.ShareSeenIn(Of(color).Cast), ShownFrom, ShownTo);

    public Vector3 MiddleGray() => Gray(0.5f);

    /// <summary>How a grey of this tone comes out under this light. A camera's white balance leaves green as it is.</summary>
    public Vector3 Gray(float tone)
    {
        Vector3 sensed = Linear(new(tone)) * Colors.Exp(2 * (Cast.Log - new Vector3(Cast.Log.Y)));
        var linear = Vector3.Max(Sensor.Develop(sensed), sensed * LeastInGamut);
        return Shapes.Lift(Vector3.SquareRoot(linear), new(CameraLift));
    }

    [MethodImpl(Inline)]
    private static Vector3 Linear(Vector3 color)
    {
        Vector3 root = Shapes.Lift(color, new(1 / CameraLift));
        return root * root;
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
