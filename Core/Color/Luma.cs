namespace Evenlight;

/// <summary>Y of YCbCr (BT.601), written around green so that a grey pixel gives exactly its own value.</summary>
internal static class Luma
{
    public const float RedWeight = 0.299f;
    public const float BlueWeight = 0.114f;

    [MethodImpl(Inline)]
    public static float Of(Vector3 color) => color.Y + ((color.X - color.Y) * RedWeight) + ((color.Z - color.Y) * BlueWeight);

    [MethodImpl(Inline)]
    public static Floats Of(Floats red, Floats green, Floats blue) => green + ((red - green) * RedWeight) + ((blue - green) * BlueWeight);

    [MethodImpl(Hot)]
    public static void Of(ColorPlanes planes, Span<Floats> luma)
    {
        Span<Floats> red = planes.Red;
        Span<Floats> green = planes.Green[..red.Length];
        Span<Floats> blue = planes.Blue[..red.Length];
        luma = luma[..red.Length];
        for (int i = 0; i < red.Length; i++)
        {
            luma[i] = Of(red[i], green[i], blue[i]);
        }
    }
}
