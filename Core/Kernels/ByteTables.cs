using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Evenlight;

/// <summary>One look-up table per channel of 8-bit pixels, applied by the best kernel that the processor has.</summary>
internal sealed class ByteTables
{
    private readonly byte[] tables;
    private readonly VectorForm? vectorForm;

    /// <param name="tables">256 bytes for each channel, in memory order. Alpha's table must change nothing.</param>
    public ByteTables(byte[] tables)
    {
        this.tables = tables;
        vectorForm = Avx512BW.IsSupported ? new ByteTableKernel<Avx512Lanes, Vector512<byte>>(tables).Map
            : Avx2.IsSupported ? new ByteTableKernel<Avx2Lanes, Vector256<byte>>(tables).Map
            : AdvSimd.Arm64.IsSupported ? new ByteTableKernel<NeonLanes, Vector128<byte>>(tables).Map
            : null;
    }

    private delegate int VectorForm(ReadOnlySpan<byte> source, Span<byte> destination);

    public void Map(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        int done = vectorForm?.Invoke(source, destination) ?? 0;
        MapScalar(source[done..], destination[done..]);
    }

    /// <summary>The definition of the result.</summary>
    [MethodImpl(Hot)]
    public void MapScalar(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        int channels = tables.Length / 256;
        for (int channel = 0; channel < channels; channel++)
        {
            ReadOnlySpan<byte> table = tables.AsSpan(channel * 256, 256);
            for (int i = channel; i < source.Length; i += channels)
            {
                destination[i] = table[source[i]];
            }
        }
    }
}
