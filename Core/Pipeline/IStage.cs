namespace Evenlight;

/// <summary>A step that changes each pixel without looking at its neighbours.</summary>
internal interface IStage
{
    bool IsIdentity { get; }

    void Process(in ColorPlanes planes, RunPosition position = default);
}
