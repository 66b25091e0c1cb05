using System.Numerics;

namespace Evenlight.Tests;

/// <summary>A camera's way from its balanced sensor to sRGB: clipping, a colour matrix, the curve (1 + k) x^p / (x^p + k) and a gamma.</summary>
/// <param name="matrix">Each row is what one channel of the sensor adds to red, green and blue.</param>
/// <param name="toe">The power p, which deepens the shadows.</param>
/// <param name="shoulder">The constant k. A lower one flattens the highlights.</param>
internal sealed class CameraColor(Matrix4x4 matrix, double toe, double shoulder)
{
    private const double Gamma = 2.2;

    private readonly Matrix4x4 inverse = Matrix4x4.Invert(matrix, out Matrix4x4 inverted) ? inverted : throw new ArgumentException("It has no inverse.", nameof(matrix));

    /// <summary>A mild matrix, and a shoulder with no toe.</summary>
    public static CameraColor Gentle { get; } = new(new(1.45f, -0.2f, 0, 0, -0.35f, 1.4f, -0.4f, 0, -0.1f, -0.2f, 1.4f, 0, 0, 0, 0, 1), toe: 1, shoulder: 1);

    /// <summary>A strong matrix, and an S-curve near the default one of Adobe's DNG SDK. It shows a cast more in the mid-tones, and less at white.</summary>
    public static CameraColor Punchy { get; } = new(new(1.8f, -0.2f, 0.03f, 0, -0.8f, 1.6f, -0.55f, 0, 0, -0.4f, 1.52f, 0, 0, 0, 0, 1), toe: 1.5, shoulder: 0.15);

    /// <summary>The 8-bit levels for a sensor's response, which clips at 1.</summary>
    public Vector3 Develop(Vector3 sensed)
    {
        var linear = Vector3.Transform(Vector3.Min(sensed, Vector3.One), matrix);
        return new((float)LevelOf(linear.X), (float)LevelOf(linear.Y), (float)LevelOf(linear.Z));
    }

    /// <summary>The response that <see cref="Develop"/> turns into these levels.</summary>
    public Vector3 Sense(Vector3 levels) => Vector3.Transform(new(LinearOf(levels.X), LinearOf(levels.Y), LinearOf(levels.Z)), inverse);

    /// <summary>The tone curve, from linear light to a level.</summary>
    public double LevelOf(double linear)
    {
        double deepened = Math.Pow(Math.Clamp(linear, 0, 1), toe);
        return 255 * Math.Pow((1 + shoulder) * deepened / (shoulder + deepened), 1 / Gamma);
    }

    private float LinearOf(float level)
    {
        double curved = Math.Pow(level / 255, Gamma);
        return (float)Math.Pow(shoulder * curved / (1 + shoulder - curved), 1 / toe);
    }
}
