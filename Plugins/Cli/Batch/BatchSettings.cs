namespace Evenlight.Cli;

/// <summary>What to do with each file of a batch.</summary>
internal sealed record BatchSettings(EnhancementOptions Options, string? Mask, SampleType? Depth, int? Quality, bool Overwrite)
{
    public bool IsVerbose { get; init; }

    public int Threads { get; init; } = 1;
}
