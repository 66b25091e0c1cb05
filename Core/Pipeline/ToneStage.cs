namespace Evenlight;

/// <summary>Sends one tone of each pixel through a map.</summary>
/// <param name="Tone">What is mapped.</param>
/// <param name="Maps">One map, or three for <see cref="Tone.Channels"/>.</param>
internal sealed record ToneStage(Tone Tone, params IToneMap[] Maps)
{
    /// <summary>For <see cref="Tone.Lightness"/>: whether colours outside sRGB are clipped channel by channel.</summary>
    public bool ClipsChannels { get; init; }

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
        else
        {
            CieLab.ToSrgb(planes, scratch, keepsHue: !ClipsChannels);
        }
    }
}
