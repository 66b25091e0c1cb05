namespace Evenlight;

/// <summary>Everything that the local stages need beside the pixels.</summary>
internal sealed record IlluminationPlan(bool IsAsPublished, float Scale)
{
    /// <summary>The spread in figure 2, which suits a photo of this many pixels.</summary>
    private const float PaperSpread = 4;
    private const float PaperPixels = 600 * 400;

    /// <summary>The global stages that come first, as the paper's curve alone lifts very dark photos too little.</summary>
    public IStage[] Exposure { get; init; } = [];

    public NakaRushton Mapping { get; init; }

    public float LocalContrast { get; init; }

    public float NoiseReduction { get; init; }

    /// <summary>The luma of a backdrop that was made black. Noise gains as much as what lies above it.</summary>
    public float Black { get; init; }

    /// <summary>What the first level above black gains from all stages. A pixel at black shows no lift of its own, yet lies among lifted noise.</summary>
    public float SlopeAtBlack { get; init; } = 1;

    public float Amount { get; init; } = 1;

    public FilterGeometry GeometryFor(PixelView image) =>
        new(PaperSpread * Scale * (IsAsPublished ? 1 : MathF.Sqrt((float)image.Width * image.Height / PaperPixels)));
}
