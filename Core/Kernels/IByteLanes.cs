namespace Evenlight;

/// <summary>What <see cref="ByteTableKernel{TLanes, TVector}"/> needs from an instruction set.</summary>
internal unsafe interface IByteLanes<TVector>
    where TVector : unmanaged
{
    /// <summary>Rewrites a 256-byte table in the form that <see cref="Lookup"/> reads.</summary>
    static abstract void Arrange(ReadOnlySpan<byte> table, Span<byte> arranged);

    static abstract TVector Lookup(byte* arranged, TVector indices);

    static abstract TVector Repeat(uint pattern);

    static abstract TVector Select(TVector mask, TVector whenSet, TVector whenClear);

    /// <summary>Within each 32-bit lane, swaps the masked bits of <paramref name="second"/> with those <paramref name="shift"/> higher in <paramref name="first"/>.</summary>
    static abstract void Exchange(ref TVector first, ref TVector second, TVector mask, int shift);
}
