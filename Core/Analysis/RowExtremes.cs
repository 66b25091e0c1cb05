namespace Evenlight;

/// <summary>Finds each channel's two highest and two lowest values among the counted pixels of a row of cells.</summary>
internal sealed class RowExtremes
{
    private readonly Leaders[] highs = new Leaders[3];

    /// <summary>These are negated, so that the lowest leads.</summary>
    private readonly Leaders[] lows = new Leaders[3];

    /// <summary>Begins a row.</summary>
    public void Reset()
    {
        Array.Fill(highs, Leaders.None);
        Array.Fill(lows, Leaders.None);
    }

    [MethodImpl(Hot)]
    public void Add(ColorPlanes planes)
    {
        planes.Alpha.AsFloats()[planes.Count..].Clear();
        Span<Floats> counted = planes.Alpha;
        Floats absent = Leaders.None.First;
        for (int channel = 0; channel < 3; channel++)
        {
            Span<Floats> tones = planes[channel][..counted.Length];
            (Leaders high, Leaders low) = (highs[channel], lows[channel]);
            for (int i = 0; i < counted.Length; i++)
            {
                Ints counts = Vector.GreaterThan(counted[i], Floats.Zero);
                (high, low) = (high.With(Select(counts, tones[i], absent)), low.With(Select(counts, -tones[i], absent)));
            }

            (highs[channel], lows[channel]) = (high, low);
        }
    }

    /// <summary>The range of all the pixels, and the range that two of them reach. Either is empty without such pixels.</summary>
    public (ColorRange All, ColorRange Shared) Ranges()
    {
        (Vector3 high, Vector3 nextHigh) = OverLanes(highs);
        (Vector3 low, Vector3 nextLow) = OverLanes(lows);
        return (new(-low, high), new(-nextLow, nextHigh));
    }

    [MethodImpl(Hot)]
    private static (Vector3 First, Vector3 Second) OverLanes(Leaders[] channels)
    {
        (Vector3 first, Vector3 second) = (new(float.NegativeInfinity), new(float.NegativeInfinity));
        for (int lane = 0; lane < Floats.Count; lane++)
        {
            var best = new Vector3(channels[0].First[lane], channels[1].First[lane], channels[2].First[lane]);
            var next = new Vector3(channels[0].Second[lane], channels[1].Second[lane], channels[2].Second[lane]);
            (first, second) = (Vector3.Max(first, best), Vector3.Max(Vector3.Max(second, next), Vector3.Min(first, best)));
        }

        return (first, second);
    }

    /// <summary>The two highest values of each lane.</summary>
    private readonly record struct Leaders(Floats First, Floats Second)
    {
        public static Leaders None => new(All(float.NegativeInfinity), All(float.NegativeInfinity));

        [MethodImpl(Inline)]
        public Leaders With(Floats value) => new(Max(First, value), Max(Second, Min(First, value)));
    }
}
