namespace Evenlight;

/// <summary>
/// The curve of a channel that a camera's cast has overdriven climbs steeply at its end, so that burnt whites stay white.
/// That would turn a lit cheek pink, or a wall beside a window. This takes the climb back, as far as no other channel is as bright.
/// </summary>
/// <param name="Knee">The output at which each channel's climb begins.</param>
/// <param name="Kept">The share of the rise from there that is no part of the climb.</param>
internal sealed record BurntChannel(Vector3 Knee, Vector3 Kept) : IStage
{
    /// <summary>At the height of green, burnt blue would turn a sky mint, and burnt red a cheek olive. So each may pass green by this share of green's lead over the other.</summary>
    public const float PastGreen = 0.4f;

    /// <summary>It passes green by no more than this, as the red of a deep sky is mostly noise.</summary>
    public const float MostPastGreen = 0.12f;

    public static BurntChannel None { get; } = new(Vector3.Zero, Vector3.One);

    public bool IsIdentity => Kept == Vector3.One;

    /// <summary>The output where the climb is taken back in full, less <see cref="Kept"/> times that with the climb.</summary>
    public Vector3 Offset => Knee * (Vector3.One - Kept);

    /// <summary>Follows the curves that <see cref="Levels.ToCurves"/> makes with the same arguments.</summary>
    public static BurntChannel After(Levels levels, ToneCurve then, double amount)
    {
        Vector3 knee = Output(Levels.Knee, levels), plain = Output(1, levels with { Shortfall = default }), white = Output(1, levels);
        return new(knee, Colors.Each(channel => plain[channel] < white[channel] ? (plain[channel] - knee[channel]) / (white[channel] - knee[channel]) : 1));

        Vector3 Output(float tone, Levels through)
        {
            Vector3 leveled = through.Map(new(tone));
            return Colors.Each(channel => double.Lerp(tone, then.Map(leveled[channel]), amount));
        }
    }

    [MethodImpl(Hot)]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        for (int channel = 0; channel < 3; channel++)
        {
            if (Kept[channel] >= 1)
            {
                continue;
            }

            Span<Floats> tones = planes[channel], other = planes[channel == 2 ? 0 : 2][..tones.Length], passed = planes[channel == 1 ? 0 : 1][..tones.Length];
            (Floats kept, Floats offset, Floats lead) = (All(Kept[channel]), All(Offset[channel]), All(channel == 1 ? 0 : PastGreen));
            for (int i = 0; i < tones.Length; i++)
            {
                tones[i] = Min(tones[i], Max((tones[i] * kept) + offset, Max(other[i], passed[i] + Min((passed[i] - other[i]) * lead, All(MostPastGreen)))));
            }
        }
    }
}
