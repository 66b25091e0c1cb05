using System.Numerics;

namespace Evenlight.Tests;

/// <summary>A typical camera's way from its balanced sensor to sRGB: clipping, a colour matrix and a curve with a shoulder.</summary>
internal static class CameraColor
{
    private const double Gamma = 2.2;

    /// <summary>Each row is what one channel of the sensor adds to red, green and blue.</summary>
    private static readonly Matrix4x4 Matrix = new(1.45f, -0.2f, 0, 0, -0.35f, 1.4f, -0.4f, 0, -0.1f, -0.2f, 1.4f, 0, 0, 0, 0, 1);

    private static readonly Matrix4x4 Inverse = Matrix4x4.Invert(Matrix, out Matrix4x4 inverse) ? inverse : throw new InvalidOperationException();

    /// <summary>The 8-bit levels for a sensor's response, which clips at 1.</summary>
    public static Vector3 Develop(Vector3 sensed)
    {
        var linear = Vector3.Transform(Vector3.Min(sensed, Vector3.One), Matrix);
        return new((float)LevelOf(linear.X), (float)LevelOf(linear.Y), (float)LevelOf(linear.Z));
    }

    /// <summary>The response that <see cref="Develop"/> turns into these levels.</summary>
    public static Vector3 Sense(Vector3 levels) => Vector3.Transform(new(LinearOf(levels.X), LinearOf(levels.Y), LinearOf(levels.Z)), Inverse);

    /// <summary>The tone curve, from linear light to a level.</summary>
    public static double LevelOf(double linear)
    {
        linear = Math.Clamp(linear, 0, 1);
        return 255 * Math.Pow(2 * linear / (1 + linear), 1 / Gamma);
    }

    private static float LinearOf(float level)
    {
        double shouldered = Math.Pow(level / 255, Gamma);
        return (float)(shouldered / (2 - shouldered));
    }
}
