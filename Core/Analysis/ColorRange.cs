namespace Evenlight;

/// <summary>The lowest and the highest value of each channel.</summary>
internal readonly record struct ColorRange(Vector3 Low, Vector3 High)
{
    public bool IsEmpty => Low.X > High.X;

    public bool Contains(ColorRange other) => Vector3.Min(Low, other.Low) == Low && Vector3.Max(High, other.High) == High;

    [MethodImpl(Hot)]
    public void Confine(ColorPlanes planes)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            (float low, float high) = (Low[channel], High[channel]);
            foreach (ref Floats tone in planes[channel])
            {
                tone = Clamp(tone, low, high);
            }
        }
    }
}
