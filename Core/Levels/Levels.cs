namespace Evenlight;

/// <summary>Three points per channel, as in a Levels dialog: black, white and the middle.</summary>
/// <param name="Black">The input that becomes 0.</param>
/// <param name="Gain">The factor that sets the white point.</param>
/// <param name="Lift">The gain in the shadows and mid-tones, which eases off toward white.</param>
internal readonly record struct Levels(Vector3 Black, Vector3 Gain, Vector3 Lift) : IStage
{
    /// <summary>From this input on, a channel with a <see cref="Shortfall"/> climbs to white.</summary>
    public const float Knee = 0.9f;

    /// <summary>It has made up the shortfall by this input, as JPEG scatters a burnt highlight down to there.</summary>
    private const float Burnt = 0.975f;

    /// <summary>At this lift, a photo is darkened in full.</summary>
    private const float Darkened = 0.5f;

    public static Levels Unchanged => new(Vector3.Zero, Vector3.One, Vector3.One);

    /// <summary>How far below white the gain leaves a channel that a camera's cast has overdriven. It is 0 in the others.</summary>
    public Vector3 Shortfall { get; init; }

    public bool IsIdentity => this == Unchanged;

    /// <summary>What the deepest shadows gain, before the lift eases off.</summary>
    public Vector3 SlopeAtBlack => Gain * Lift;

    /// <summary>From 0 to 1: how far the mid-tones of all channels are lowered.</summary>
    public float Darkening => Math.Clamp((1 - Lift.Highest()) / (1 - Darkened), 0, 1);

    /// <summary>The light that these levels neutralize: the colour that they turn into middle grey.</summary>
    public Illuminant Illuminant => new(InputFor(new(0.5f)));

    private Vector3 Climb => Shortfall * (1 / (Burnt - Knee));

    /// <summary>Sets the black points. Every channel still ends at white, or clipped highlights would be tinted.</summary>
    public Levels From(Vector3 black) => this with { Black = black, Gain = Vector3.Max(Gain, (Vector3.One - Shortfall) / (Vector3.One - black)) };

    /// <summary>Raises the black points a share of the way to where a dark colour comes out grey under the given gains.</summary>
    public Levels Graying(Vector3 color, Vector3 gains, float amount)
    {
        Vector3 floor = Vector3.Max(color - Black, Vector3.Zero) * gains;
        return From(Black + ((floor - new Vector3(floor.Lowest())) / gains * amount));
    }

    /// <summary>Sets the black points, and keeps the colour that comes out middle grey from taking on the opposite of their tint.</summary>
    public Levels FromKeepingGray(Vector3 black)
    {
        // Where that colour lies just above the new black, its tint is noise.
        const float WidestShift = 0.5f;
        Levels moved = From(black);
        return black == Black ? moved : moved.Lifted(Cast.OfMidtone(moved.Map(InputFor(new(0.5f)))).Within(WidestShift).BalancedGains);
    }

    public Levels Lifted(Vector3 by) => this with { Lift = Lift * by };

    /// <summary>A blend of two results. Their factors are mixed in stops.</summary>
    public Levels Toward(Levels other, float amount) => (this with
    {
        Gain = Colors.MixInStops(Gain, other.Gain, amount),
        Lift = Colors.MixInStops(Lift, other.Lift, amount),
        Shortfall = Colors.Mix(Shortfall, other.Shortfall, amount),
    }).From(Colors.Mix(Black, other.Black, amount));

    [MethodImpl(Inline)]
    public Vector3 Map(Vector3 color) =>
        Shapes.Lift(Vector3.Clamp(((color - Black) * Gain) + (Vector3.Max(color - new Vector3(Knee), Vector3.Zero) * Climb), Vector3.Zero, Vector3.One), Lift);

    /// <summary>The luma that a grey of this tone gets.</summary>
    [MethodImpl(Inline)]
    public float LumaOfGray(double tone) => Luma.Of(Map(new((float)tone)));

    /// <summary>The inverse of <see cref="Map"/>, below the knee.</summary>
    public Vector3 InputFor(Vector3 output) => Black + (Shapes.Lift(output, Vector3.One / Lift) / Gain);

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            (Floats black, Floats gain, Floats climb, Floats lift) = (All(Black[channel]), All(Gain[channel]), All(Climb[channel]), All(Lift[channel]));
            foreach (ref Floats tone in planes[channel])
            {
                Floats stretched = Saturate(((tone - black) * gain) + (Max(tone - All(Knee), Floats.Zero) * climb));
                tone = stretched * lift / (Floats.One - stretched + (stretched * lift));
            }
        }
    }

    /// <summary>The curves of these levels, followed by one more for all channels.</summary>
    public ToneCurve[] ToCurves(ToneCurve then, double amount)
    {
        Levels levels = this;
        return [.. Enumerable.Range(0, 3).Select(channel =>
        {
            (double black, double gain, double climb, double lift) = (levels.Black[channel], levels.Gain[channel], levels.Climb[channel], levels.Lift[channel]);
            return ToneCurve.Of(tone => double.Lerp(tone, then.Map(Shapes.Lift(Math.Clamp(((tone - black) * gain) + (Math.Max(tone - Knee, 0) * climb), 0, 1), lift)), amount));
        })];
    }

    /// <summary>The histogram of luma that these levels give.</summary>
    [MethodImpl(Hot)]
    public Histogram LumasOf(List<Vector3> colors)
    {
        double[] counts = new double[256];
        foreach (Vector3 color in colors)
        {
            Histogram.Add(counts, Luma.Of(Map(color)));
        }

        return new(counts);
    }
}
