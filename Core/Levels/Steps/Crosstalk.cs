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
    /// <summary>The share of the mean that each of the sensor's channels sees, as it shows after a camera's curve.</summary>
    private const float Overlap = 0.7f;

    public static Crosstalk None { get; } = new(default, default);

    public bool IsIdentity => this == None;

    /// <summary>Moves the levels' balance to the sensor. It goes as far as the muting does, so that other photos need nothing but a look-up.</summary>
    public static Crosstalk After(Levels levels, Muting muting)
    {
        var light = Vector3.Max(levels.Illuminant.ToVector(), new(Tiny));
        return new(ChangeOf(Vector3.UnitX), ChangeOf(Vector3.UnitZ));

        Vector3 ChangeOf(Vector3 color)
        {
            Vector3 balanced = Sensed(color * light) / Sensed(light);
            Vector3 change = ((balanced - new Vector3(Overlap * balanced.Mean())) / (1 - Overlap)) - color;
            return (change - new Vector3(Luma.Of(change))) * (1 - muting.AtBlack);
        }

        static Vector3 Sensed(Vector3 color) => Colors.Mix(color, new(color.Mean()), Overlap);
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
