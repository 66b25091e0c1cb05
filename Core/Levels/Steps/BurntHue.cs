namespace Evenlight;

/// <summary>
/// Once its strongest channel is burnt, more light only brings a colour's green closer to it. So overexposure or a cast turns
/// a sky cyan and skin yellow, and mending it leaves them so. This lowers green again, to the hue of the things that did not burn.
/// </summary>
/// <param name="Warm">How high green may lie in warm things, from 0 at their blue to 1 at their red.</param>
/// <param name="Cool">The same in cool things, from 0 at their red to 1 at their blue.</param>
internal sealed record BurntHue(float Warm, float Cool) : IStage
{
    /// <summary>From this output of red or blue up to white, a colour comes to have been burnt.</summary>
    public const float BurntFrom = 0.7f;

    /// <summary>Green falls by no more than this, so a lemon or a lagoon, whose colour is its own, keeps most of it.</summary>
    public const float MostLowered = 0.15f;

    /// <summary>Green goes no lower than midway, about where skin and a clear sky have it. So the higher of both heights is that of a colour's own side.</summary>
    private const float Midway = 0.5f;

    /// <summary>A slight darkening already shows those colours, so they are turned back in full from this one on; or from this shortfall of their strongest channel.</summary>
    private const double Darkened = 0.5;
    private const double Overdriven = 0.05;

    /// <summary>An area stands for the burnt things by this power of its strongest channel.</summary>
    private const float BrightnessPower = 3;

    /// <summary>Overexposure raises a colour's weakest channel at least this far. A more vivid one shows its own hue, burnt or not.</summary>
    private const double Washed = 0.35;

    /// <summary>Green that lies midway counts as this much chroma in every area, so that a few faint things decide nothing.</summary>
    private const float Doubt = 0.004f;

    public static BurntHue None { get; } = new(1, 1);

    public bool IsIdentity => this == None;

    /// <summary>Changes nothing unless these levels darken the photo, or bring an overdriven channel down.</summary>
    [MethodImpl(Hot)]
    public static BurntHue After(Levels levels, Survey survey, float amount)
    {
        // If even the brightest thing is cream, that is the photo's white, and would turn dull.
        float darkened = Shapes.Ramp(levels.Darkening, 0, Darkened) * Cast.Of(levels.Map(survey.Ends.White)).Whiteness;
        (float ofWarm, float ofCool) = (Need(levels.Shortfall.X), Need(levels.Shortfall.Z));
        if (ofWarm + ofCool == 0)
        {
            return None;
        }

        Vector2 warm = new Vector2(Midway, 1) * ((Doubt * survey.Areas.Count) + Tiny), cool = warm;
        foreach (Vector3 area in survey.AreaColors)
        {
            // Leaves count too, with a green beyond 1, as they burn to yellow and must not turn peach.
            Vector3 color = levels.Map(area);
            Vector2 heights = new(Math.Max(color.Y - Math.Min(color.X, color.Z), 0), Math.Abs(color.X - color.Z));

            // Crimson and violet things do not count: they never burn to yellow or cyan.
            heights *= Shapes.Ramp(heights.X, 0, (Midway * heights.Y) + Tiny)
                * Math.Max(Survey.Unclipped(area), 1 - Shapes.Ramp(area.Lowest(), 0, Washed)) * MathF.Pow(Math.Max(area.Highest(), 0), BrightnessPower);
            (warm, cool) = color.X > color.Z ? (warm + heights, cool) : (warm, cool + heights);
        }

        return new(Height(warm, ofWarm), Height(cool, ofCool));

        float Need(float shortfall) => amount * Math.Max(darkened, Shapes.Ramp(shortfall, 0, Overdriven));

        static float Height(Vector2 sum, float need) => 1 - (need * (1 - Math.Clamp(sum.X / sum.Y, Midway, 1)));
    }

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        Span<Floats> reds = planes.Red, greens = planes.Green[..reds.Length], blues = planes.Blue[..reds.Length];
        (Floats warm, Floats cool) = (All(Warm), All(Cool));
        for (int i = 0; i < reds.Length; i++)
        {
            (Floats red, Floats green, Floats blue) = (reds[i], greens[i], blues[i]);
            Floats higher = Max(red, blue), burnt = Saturate((higher - All(BurntFrom)) * (1 / (1 - BurntFrom)));
            Floats excess = Min(green, higher) - Max(blue + ((red - blue) * warm), red + ((blue - red) * cool));

            // The fall eases off toward white, or a burnt patch would get a hard rim.
            Floats room = Floats.One - Min(red, blue);
            greens[i] = green - (Min(Clamp(excess, 0, MostLowered), room * room) * burnt);
        }
    }
}
