namespace Evenlight;

/// <summary>
/// The part of a white balance that no curve per channel can make. A camera's colour matrix takes from each channel
/// what the others spill into it, so lamplight leaves skin far less blue than grey, and balancing grey alone turns it yellow.
/// This gives the spill back. Greys and luma stay as they are.
/// </summary>
/// <param name="PerRed">What each channel gains by a pixel's lead of red over green.</param>
/// <param name="PerBlue">The same for the lead of blue.</param>
internal sealed record Crosstalk(Vector3 PerRed, Vector3 PerBlue) : IStage
{
    /// <summary>With this shortfall in a channel, the balance is plainly that of a camera.</summary>
    private const double Overdriven = 0.15;

    /// <summary>A camera's curve and gamut have squeezed these colours, which hides part of the spill. So this many times the rest is given back.</summary>
    private const float Squeezed = 2.5f;

    public static Crosstalk None { get; } = new(default, default);

    public bool IsIdentity => this == None;

    /// <summary>Moves the levels' balance to the sensor. It goes as far as the muting or a camera's cast does, so that other photos need nothing but a look-up.</summary>
    public static Crosstalk After(Levels levels, Muting muting, float amount)
    {
        float share = Math.Max(1 - muting.AtBlack, amount * Shapes.Ramp(levels.Shortfall.Highest(), 0, Overdriven));
        var light = Vector3.Max(levels.Illuminant.ToVector(), new(Tiny));
        return new(ChangeOf(Vector3.UnitX), ChangeOf(Vector3.UnitZ));

        Vector3 ChangeOf(Vector3 color)
        {
            Vector3 change = Sensor.Develop(Sensor.Sense(color * light) / Sensor.Sense(light)) - color;
            return (change - new Vector3(Luma.Of(change))) * (Squeezed * share);
        }
    }

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        Span<Floats> reds = planes.Red, greens = planes.Green[..reds.Length], blues = planes.Blue[..reds.Length];
        (Floats redPerRed, Floats greenPerRed, Floats bluePerRed) = (All(PerRed.X), All(PerRed.Y), All(PerRed.Z));
        (Floats redPerBlue, Floats greenPerBlue, Floats bluePerBlue) = (All(PerBlue.X), All(PerBlue.Y), All(PerBlue.Z));
        for (int i = 0; i < reds.Length; i++)
        {
            (Floats red, Floats green, Floats blue) = (reds[i], greens[i], blues[i]);
            (Floats redLead, Floats blueLead) = (red - green, blue - green);
            reds[i] = Saturate(red + (redLead * redPerRed) + (blueLead * redPerBlue));
            greens[i] = Saturate(green + (redLead * greenPerRed) + (blueLead * greenPerBlue));
            blues[i] = Saturate(blue + (redLead * bluePerRed) + (blueLead * bluePerBlue));
        }
    }
}
