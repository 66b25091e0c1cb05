namespace PaintDotNet.Rendering;

public struct RectInt32(int x, int y, int width, int height)
{
    public int X { get; set; } = x;

    public int Y { get; set; } = y;

    public int Width { get; set; } = width;

    public int Height { get; set; } = height;
}

public struct SizeInt32(int width, int height)
{
    public int Width { get; set; } = width;

    public int Height { get; set; } = height;
}
