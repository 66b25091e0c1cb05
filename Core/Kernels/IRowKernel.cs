namespace Evenlight;

/// <summary>A faster way to the same bytes as the general path, for one list of stages and one format.</summary>
internal interface IRowKernel
{
    /// <summary>Maps as many whole vectors as can be loaded from a row, and returns the pixels done.</summary>
    int Map(ReadOnlySpan<byte> source, Span<byte> destination, RunPosition position);
}
