namespace Evenlight;

/// <summary>Turns source pixels into adjusted ones.</summary>
internal interface IRenderer
{
    IReadOnlyList<ToneCurve> Curves { get; }

    /// <summary>How far beyond an area the renderer reads, in pixels.</summary>
    int Reach(PixelView source);

    void Render(RenderJob job, Execution execution);
}
