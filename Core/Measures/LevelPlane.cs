namespace Evenlight;

/// <summary>One channel in 0..255. Outside the image, the border repeats.</summary>
internal sealed record LevelPlane(float[] Values, int Width, int Height)
{
    public double this[int x, int y] => Values[(Math.Clamp(y, 0, Height - 1) * Width) + Math.Clamp(x, 0, Width - 1)];

    /// <summary>The magnitude of the unnormalized 3 x 3 Sobel gradient.</summary>
    public double Sobel(int x, int y)
    {
        (double falling, double rising) = (this[x + 1, y + 1] - this[x - 1, y - 1], this[x + 1, y - 1] - this[x - 1, y + 1]);
        double across = falling + rising + (2 * (this[x + 1, y] - this[x - 1, y]));
        double down = falling - rising + (2 * (this[x, y + 1] - this[x, y - 1]));
        return Math.Sqrt((across * across) + (down * down));
    }
}
