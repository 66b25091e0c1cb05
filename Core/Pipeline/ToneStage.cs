namespace Evenlight;

/// <summary>Sends one tone of each pixel through a map.</summary>
/// <param name="Tone">What is mapped.</param>
/// <param name="Maps">One map, or three for <see cref="Tone.Channels"/>.</param>
internal sealed record ToneStage(Tone Tone, params IToneMap[] Maps)
{
    /// <summary>For <see cref="Tone.Lightness"/>: whether a* and b* stay as they are, as Xiao et al. have it.</summary>
    public bool KeepsAB { get; init; }

    public bool IsIdentity => Maps.All(map => map.IsIdentity);

    public void Process(ColorPlanes planes, Span<Floats> scratch, RunPosition position)
    {
        if (Tone == Tone.Channels)
        {
            for (int channel = 0; channel < 3; channel++)
            {
                Maps[channel].Map(planes[channel], position);
            }

            return;
        }

        Tone.Extract(planes, scratch);
        Maps[0].Map(scratch, position);
        if (Tone == Tone.Luma)
        {
            ColorReconstruction.Apply(planes, scratch);
        }
        else if (KeepsAB)
        {
            CieLab.RelightKeepingAB(planes, scratch);
        }
        else
        {
            CieLab.RelightKeepingHue(planes, scratch);
        }
    }
}
