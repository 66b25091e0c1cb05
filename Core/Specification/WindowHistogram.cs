namespace Evenlight;

/// <summary>
/// The row sums of the 2-D histogram, which are all that eq. 17 needs: each pixel counts the sum of
/// |difference| + 1 over its window (eq. 13). Neighbours outside the image do not count.
/// </summary>
internal static class WindowHistogram
{
    public static Histogram Of(Statistics statistics, Tone tone, int window) => statistics.Remember((nameof(WindowHistogram), tone, window), () =>
    {
        PixelCodec codec = statistics.Codec;
        List<Worker> workers = statistics.ForRows(
            () => new Worker(codec, tone, statistics.Width, window),
            (frame, y, worker) =>
            {
                if (!statistics.Execution.CancellationToken.IsCancellationRequested)
                {
                    worker.Count(frame, y);
                }
            });
        return Histogram.Sum(workers.Select(worker => worker.Counts), 0, codec.Format.Levels);
    });

    private sealed class Worker(PixelCodec codec, Tone tone, int width, int window)
    {
        /// <summary>The last rows read, by row number modulo the window, with absent pixels on either side.</summary>
        private readonly (PixelView? Frame, int Y, int[]? Levels)[] recent = new (PixelView?, int, int[]?)[window];

        // Even 255 x 255 differences of 16 bits fit an unsigned sum.
        private readonly Vector<uint>[] weights = new Vector<uint>[VectorsFor(width)];

        public long[] Counts { get; } = new long[codec.Format.Levels];

        [MethodImpl(Hot)]
        public void Count(PixelView frame, int y)
        {
            int radius = window / 2;
            var oneLevel = new Ints((codec.Format.Levels - 1) / 255);
            int[] centres = Row(frame, y);
            Array.Clear(weights);
            for (int row = Math.Max(y - radius, 0); row <= Math.Min(y + radius, frame.Height - 1); row++)
            {
                int[] neighbours = Row(frame, row);
                for (int i = 0; i < weights.Length; i++)
                {
                    var centre = new Ints(centres, radius + (i * Ints.Count));
                    Ints sum = Ints.Zero;
                    for (int offset = 0; offset < window; offset++)
                    {
                        var neighbour = new Ints(neighbours, offset + (i * Ints.Count));
                        sum += Vector.AndNot(Vector.Abs(neighbour - centre) + oneLevel, neighbour >> 31);
                    }

                    weights[i] += Vector.AsVectorUInt32(sum);
                }
            }

            ReadOnlySpan<uint> sums = System.Runtime.InteropServices.MemoryMarshal.Cast<Vector<uint>, uint>(weights);
            for (int x = 0; x < width; x++)
            {
                if (centres[radius + x] != LevelRow.Absent)
                {
                    Counts[centres[radius + x]] += sums[x];
                }
            }
        }

        private int[] Row(PixelView frame, int y)
        {
            ref (PixelView? Frame, int Y, int[]? Levels) slot = ref recent[y % window];
            slot.Levels ??= [.. Enumerable.Repeat(LevelRow.Absent, width + window + Ints.Count)];
            if (slot.Frame != frame || slot.Y != y)
            {
                LevelRow.Read(codec, frame, 0, y, tone, 0, slot.Levels.AsSpan(window / 2, width));
                (slot.Frame, slot.Y) = (frame, y);
            }

            return slot.Levels;
        }
    }
}
