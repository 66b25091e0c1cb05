namespace Evenlight;

/// <summary>The casts that a camera's wrong white balance gives, and how common each is.</summary>
internal static class Lights
{
    /// <summary>Between these tints, a photo's pale things come to be plainly green, as they are not among leaves in daylight.</summary>
    private const double GreenFrom = 0.03;
    private const double GreenTo = 0.12;

    /// <summary>It errs between tungsten and shade, and far less toward green or magenta.</summary>
    private static readonly ChromaBell Lamps = new(Centre: default, Spread: new(0.7f, 0.042f));

    /// <summary>Fluorescent tubes add green.</summary>
    private static readonly ChromaBell Tubes = new(Centre: new(0, 0.11f), Spread: new(0.1f, 0.04f), Height: 3.5f);

    /// <summary>Warm tubes and mercury lamps add more, from teal to olive. Leaves have those colours too, so the pale things must show them.</summary>
    private static readonly ChromaBell GreenLamps = new(Centre: new(0.14f, 0.19f), Spread: new(0.2f, 0.04f), Height: 8);

    /// <summary>The families of lights that could have lit this photo.</summary>
    public static ChromaBell[] Of(Survey survey) =>
        [Lamps, Tubes, GreenLamps with { Height = GreenLamps.Height * Shapes.Ramp(Chroma.Of(survey.Pale.MeanColor).Tint, GreenFrom, GreenTo) }];
}
