using System.Runtime.InteropServices;

namespace Evenlight;

/// <summary>Meters linear light, whatever its unit, as a camera would.</summary>
internal static class HdrMeter
{
    /// <summary>Where the log-average of the light lands: a little under middle grey.</summary>
    private const double Key = 0.13;

    /// <summary>Light further than this factor from 1 is ignored as a fill value.</summary>
    private const float Reach = 1e30f;

    public static HdrEncoding Fit(IReadOnlyList<PixelView> frames, Execution execution)
    {
        if (frames[0].Format.Sample != SampleType.HighDynamicRange)
        {
            return default;
        }

        int height = frames[0].Height;
        var rows = new (double LogSum, int Count, float Peak)[frames.Count * height];
        execution.ForRows(rows.Length, frames[0].Width, y => rows[y] = Meter(frames[y / height], y % height));
        long count = rows.Sum(row => (long)row.Count);
        return count == 0 ? default : new((float)(Math.Exp(rows.Sum(row => row.LogSum) / count) * (1 - Key) / Key), rows.Max(row => row.Peak));
    }

    private static (double LogSum, int Count, float Peak) Meter(PixelView frame, int y)
    {
        PixelFormat format = frame.Format;
        ReadOnlySpan<float> samples = MemoryMarshal.Cast<byte, float>(frame.GetRow(y));
        ReadOnlySpan<byte> mask = frame.Mask is null ? default : frame.Mask.GetRow(y);
        (double LogSum, int Count, float Peak) row = default;
        for (int x = 0; x < frame.Width; x++)
        {
            ReadOnlySpan<float> pixel = samples.Slice(x * format.Channels, format.Channels);
            float light = format.IsGray ? pixel[0] : Math.Max(pixel[0], Math.Max(pixel[1], pixel[2]));
            if (light is > 1 / Reach and < Reach && (!format.HasAlpha || pixel[^1] > 0) && (mask.IsEmpty || mask[x] > 0))
            {
                row = (row.LogSum + Math.Log(light), row.Count + 1, Math.Max(row.Peak, light));
            }
        }

        return row;
    }
}
