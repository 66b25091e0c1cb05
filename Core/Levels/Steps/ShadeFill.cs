namespace Evenlight;

/// <summary>
/// Opens the shade, and keeps black and white. A pixel gains mainly by how dark its highest channel is, as a curve on each
/// would raise the red of a blue sky and turn it lavender. Lower channels gain a little more, or the blue of shade would grow.
/// </summary>
/// <param name="Black">The photo's black, below which nothing gains.</param>
/// <param name="Rise">What the slope gains just above that.</param>
internal sealed record ShadeFill(float Black, float Rise) : IStage
{
    public static ShadeFill None { get; } = new(Black: 0, Rise: 0);

    public bool IsIdentity => Rise == 0;

    /// <summary>A grey gains this times the cube of its distance from white.</summary>
    public float PerCube => Rise / (MathF.Pow(1 - Black, 3) + Tiny);

    public double OfGray(double tone) => tone + (Math.Max(tone - Black, 0) * PerCube * Math.Pow(1 - tone, 3));

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        Span<Floats> reds = planes.Red, greens = planes.Green[..reds.Length], blues = planes.Blue[..reds.Length];
        (Floats black, Floats perCube) = (All(Black), All(PerCube));
        for (int i = 0; i < reds.Length; i++)
        {
            (Floats red, Floats green, Floats blue) = (reds[i], greens[i], blues[i]);
            Floats room = Floats.One - Max(red, Max(green, blue)), gain = room * room * perCube;
            (reds[i], greens[i], blues[i]) = (Filled(red, black, gain), Filled(green, black, gain), Filled(blue, black, gain));
        }
    }

    [MethodImpl(Inline)]
    private static Floats Filled(Floats tone, Floats black, Floats gain) => tone + (Max(tone - black, Floats.Zero) * (Floats.One - tone) * gain);
}
