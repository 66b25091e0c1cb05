namespace Evenlight;

/// <summary>Reads whole rows as integer levels, for statistics that compare neighbours.</summary>
internal static class LevelRow
{
    /// <summary>The level of a pixel that does not count.</summary>
    public const int Absent = -1;

    /// <summary>Fills <paramref name="levels"/> from (x, y) on with one plane of a tone.</summary>
    [MethodImpl(Hot)]
    public static void Read(PixelCodec codec, PixelView frame, int x, int y, Tone tone, int plane, Span<int> levels)
    {
        Span<Floats> storage = stackalloc Floats[ColorPlanes.RunStorage];
        for (int start = 0; start < levels.Length; start += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, levels.Length - start));
            codec.ReadCounted(frame, x + start, y, planes);
            tone.Isolate(planes);
            Span<Floats> tones = planes[plane];
            for (int i = 0; i < tones.Length; i++)
            {
                tones[i] = Vector.AsVectorSingle(ToLevel(tones[i], codec.Format.Levels - 1) | Vector.Equals(planes.Alpha[i], Floats.Zero));
            }

            tones.AsInts()[..planes.Count].CopyTo(levels[start..]);
        }
    }
}
