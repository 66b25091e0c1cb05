namespace Evenlight;

/// <summary>Sends one tone of each pixel through a map.</summary>
/// <param name="Tone">What is mapped.</param>
/// <param name="Maps">One map, or three for <see cref="Tone.Channels"/>.</param>
internal sealed record ToneStage(Tone Tone, params IToneMap[] Maps) : IStage
{
    /// <summary>A further factor on the chroma that <see cref="ColorReconstruction"/> gives.</summary>
    public float Vividness { get; init; } = 1;

    public bool IsIdentity => Maps.All(map => map.IsIdentity);

    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public void Process(in ColorPlanes planes, RunPosition position = default)
    {
        if (Tone == Tone.Channels)
        {
            for (int channel = 0; channel < 3; channel++)
            {
                Maps[channel].Map(planes[channel], position);
            }

            return;
        }

        Span<Floats> before = stackalloc Floats[planes.Red.Length], after = stackalloc Floats[planes.Red.Length];
        Tone.Extract(planes, before);
        before.CopyTo(after);
        Maps[0].Map(after, position);
        if (Tone == Tone.Lightness)
        {
            CieLab.Relight(planes, after);
            return;
        }

        if (Tone == Tone.EqualGray)
        {
            CarryToLuma(planes, before, after);
        }

        ColorReconstruction.Apply(planes, before, after, Vividness);
    }

    /// <summary>Replaces a grey and its new value by the pixel's luma, and that luma scaled alike.</summary>
    [MethodImpl(Hot)]
    private static void CarryToLuma(in ColorPlanes planes, Span<Floats> before, Span<Floats> after)
    {
        Span<Floats> red = planes.Red, green = planes.Green, blue = planes.Blue;
        for (int i = 0; i < before.Length; i++)
        {
            Floats luma = Luma.Of(red[i], green[i], blue[i]);
            after[i] = Saturate(luma + ((after[i] - before[i]) * (luma + All(Tiny)) / (before[i] + All(Tiny))));
            before[i] = luma;
        }
    }
}
