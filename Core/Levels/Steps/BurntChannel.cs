namespace Evenlight;

/// <summary>
/// The curve of a channel that a camera's cast has overdriven climbs steeply at its end, so that burnt whites stay white.
/// That would turn a lit cheek pink, or a wall beside a window. This takes the climb back, as far as no other channel is as bright.
/// </summary>
/// <param name="Knee">The output at which each channel's climb begins.</param>
/// <param name="Kept">The share of the rise from there that is no part of the climb.</param>
internal sealed record BurntChannel(Vector3 Knee, Vector3 Kept) : IStage
{
    public static BurntChannel None { get; } = new(Vector3.Zero, Vector3.One);

    public bool IsIdentity => Kept == Vector3.One;

    /// <summary>The output where the climb is taken back in full, less <see cref="Kept"/> times that with the climb.</summary>
    public Vector3 Offset => Knee * (Vector3.One - Kept);

    /// <summary>Follows the curves that <see cref="Levels.ToCurves"/> makes with the same arguments.</summary>
    public static BurntChannel After(Levels levels, ToneCurve then, double amount)
    {
        Vector3 knee = Output(Levels.Knee, levels), plain = Output(1, levels with { Shortfall = default }), white = Output(1, levels);
        return new(knee, Colors.Each(channel => plain[channel] < white[channel] ? (plain[channel] - knee[channel]) / (white[channel] - knee[channel]) : 1));

        Vector3 Output(float tone, Levels through) => Colors.Each(channel => double.Lerp(tone, then.Map(through.Map(new(tone))[channel]), amount));
    }

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            Span<Floats> tones = planes[channel], second = planes[(channel + 1) % 3][..tones.Length], third = planes[(channel + 2) % 3][..tones.Length];
            (Floats kept, Floats offset) = (All(Kept[channel]), All(Offset[channel]));
            for (int i = 0; Kept[channel] < 1 && i < tones.Length; i++)
            {
                tones[i] = Min(tones[i], Max((tones[i] * kept) + offset, Max(second[i], third[i])));
            }
        }
    }
}
