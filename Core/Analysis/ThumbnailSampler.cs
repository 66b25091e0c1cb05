namespace Evenlight;

/// <summary>
/// Fills a thumbnail from a few pixels per cell. Their places are jittered by a hash, so the sample is the same
/// every time, yet no stripe or regular pattern lines up with it. A small image is read whole, which takes no longer
/// and leaves nothing to chance.
/// </summary>
/// <param name="statistics">The image.</param>
/// <param name="cellBudget">The most cells to fill, over all frames.</param>
/// <param name="spare">Cells to overwrite, if there are enough of them.</param>
internal sealed class ThumbnailSampler(Statistics statistics, int cellBudget, ArraySegment<Vector4> spare = default)
{
    /// <summary>Neighbouring cells that share a pixel row, which saves fetching a row for each pixel.</summary>
    private const int CellsPerFetch = 8;

    /// <summary>With fewer than one cell in this many counted, the selection is too small for the sample.</summary>
    private const int Sparse = 8;

    /// <summary>Roughly how many pixels could be read in sequence in the time of one scattered read.</summary>
    private const int ScatterCost = 8;

    private readonly PixelCodec codec = statistics.Codec;

    private delegate void RunVisitor(ColorPlanes planes);

    /// <param name="area">The part of each frame to sample. It shrinks to a selection that is too small for that.</param>
    /// <param name="taps">The pixels read along each side of a cell.</param>
    public Thumbnail Take(Rectangle area, int taps)
    {
        Thumbnail thumbnail = Fill(area, taps);
        if (IsSparse() && (area = CountedBounds()).Width > 0)
        {
            thumbnail = Fill(area, taps);
            thumbnail = IsSparse() ? Fill(area, Math.Max(area.Width / thumbnail.Columns, area.Height / thumbnail.Rows) + 1) : thumbnail;
        }

        return thumbnail;

        bool IsSparse() => thumbnail.Counted * Sparse < thumbnail.Cells.Count && (thumbnail.Columns < area.Width || thumbnail.Rows < area.Height);
    }

    private Thumbnail Fill(Rectangle area, int taps)
    {
        int frames = statistics.Frames.Count;
        double budget = Math.Max(cellBudget / frames, 64);
        double scale = Math.Min(1, Math.Sqrt(budget / ((double)area.Width * area.Height)));
        int columns = (int)Math.Clamp(area.Width * scale, 1, budget);
        int rows = (int)Math.Clamp(area.Height * scale, 1, budget);
        taps = scale == 1 ? 1 : taps;
        int count = frames * rows * columns;
        ArraySegment<Vector4> cells = count <= spare.Count ? spare[..count] : new Vector4[count];
        (long sampling, long reading) = ((long)columns * taps * taps * ScatterCost, (long)area.Width * area.Height / rows);
        bool readsAll = taps > 1 && reading <= sampling;
        var ranges = new (ColorRange All, ColorRange Shared)[frames * rows];
        (statistics.Execution with { Progress = null }).ForRows(frames * rows, Math.Min(sampling, reading), () => new RowExtremes(), (row, extremes) =>
        {
            extremes.Reset();
            FillRow(row, extremes.Add);
            ranges[row] = extremes.Ranges();
        });

        // Once averaged, a stray pixel could not be told from a faint glint or crack, so its rows are read again.
        ColorRange range = StrayPixels.RangeWithout(ranges);
        foreach (int row in Enumerable.Range(0, ranges.Length).Where(row => !range.Contains(ranges[row].All)))
        {
            FillRow(row, range.Confine);
        }

        (float width, float height) = (statistics.Width, statistics.Height);
        return new(cells, columns, rows, new(area.X / width, area.Y / height, area.Width / width, area.Height / height))
        {
            PixelsPerCell = readsAll ? (float)area.Width * area.Height / (columns * rows) : taps * taps,
        };

        void FillRow(int row, RunVisitor visit)
        {
            PixelView frame = statistics.Frames[row / rows].Slice(area);
            Span<Vector4> sums = cells.AsSpan(row * columns, columns);
            sums.Clear();
            if (readsAll)
            {
                AddAll(frame, row % rows, rows, visit, sums);
            }
            else
            {
                AddSample(frame, row, rows, taps, visit, sums);
            }

            BoxFilter.Average(sums);
        }
    }

    [MethodImpl(Hot)]
    private void AddAll(PixelView frame, int row, int rows, RunVisitor visit, Span<Vector4> cells)
    {
        Span<Floats> storage = stackalloc Floats[ColorPlanes.RunStorage];
        Span<Vector4> columns = stackalloc Vector4[ColorPlanes.RunLength];
        (int top, int bottom) = BoxFilter.Rows(row, rows, frame.Height);
        for (int x = 0; x < frame.Width; x += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, frame.Width - x));
            columns.Clear();
            for (int y = top; y < bottom; y++)
            {
                codec.ReadCounted(frame, x, y, planes);
                visit(planes);
                Accumulate(planes, BoxFilter.Share(y, row, rows, frame.Height), columns[..planes.Count]);
            }

            BoxFilter.Add(columns[..planes.Count], x, frame.Width, cells);
        }
    }

    [MethodImpl(Hot)]
    private void AddSample(PixelView frame, int row, int rows, int taps, RunVisitor visit, Span<Vector4> cells)
    {
        Span<Floats> storage = stackalloc Floats[ColorPlanes.RunStorage];
        var run = new ScatteredRun(frame, stackalloc byte[ScatteredRun.StorageFor(frame, ColorPlanes.RunLength)], ColorPlanes.RunLength);
        Span<int> xs = stackalloc int[ColorPlanes.RunLength], ys = stackalloc int[ColorPlanes.RunLength / CellsPerFetch];
        (int right, int bottom) = (frame.Width - 1, frame.Height - 1);
        (double tapWidth, double tapHeight) = ((double)frame.Width / cells.Length / taps, (double)frame.Height / rows / taps);
        uint seed = (uint)row * 0x632BE5AB;
        for (int start = 0; start < cells.Length; start += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, cells.Length - start));
            for (int tap = 0; tap < taps * taps; tap++)
            {
                (int tapY, int tapX) = Math.DivRem(tap, taps);
                for (int i = 0; i < planes.Count; i++)
                {
                    if (i % CellsPerFetch == 0)
                    {
                        ys[i / CellsPerFetch] = Math.Min((int)(((row % rows * taps) + tapY + ScatteredRun.Jitter(++seed)) * tapHeight), bottom);
                    }

                    xs[i] = Math.Min((int)((((start + i) * taps) + tapX + ScatteredRun.Jitter(++seed)) * tapWidth), right);
                }

                for (int i = 0; i < planes.Count; i += CellsPerFetch)
                {
                    run.Take(ys[i / CellsPerFetch], xs[i..Math.Min(i + CellsPerFetch, planes.Count)], i);
                }

                run.Decode(codec, planes);
                visit(planes);
                Accumulate(planes, weight: 1, cells.Slice(start, planes.Count));
            }
        }
    }

    [MethodImpl(Hot)]
    private static void Accumulate(ColorPlanes planes, float weight, Span<Vector4> cells)
    {
        Span<float> red = planes.Red.AsFloats();
        Span<float> green = planes.Green.AsFloats();
        Span<float> blue = planes.Blue.AsFloats();
        Span<float> counted = planes.Alpha.AsFloats();
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] += new Vector4(red[i], green[i], blue[i], 1) * (counted[i] * weight);
        }
    }

    private Rectangle CountedBounds()
    {
        var parts = statistics.ForRows(() => (Levels: new int[statistics.Width], Bounds: new StrongBox<Rectangle>()), (frame, y, state) =>
        {
            LevelRow.Read(codec, frame, 0, y, Tone.Channels, 0, state.Levels);
            int first = state.Levels.AsSpan().IndexOfAnyExcept(LevelRow.Absent);
            int last = state.Levels.AsSpan().LastIndexOfAnyExcept(LevelRow.Absent);
            state.Bounds.Value = Union(state.Bounds.Value, first < 0 ? default : new(first, y, last - first + 1, 1));
        });
        return parts.Select(part => part.Bounds.Value).Aggregate(Union);

        static Rectangle Union(Rectangle a, Rectangle b) => a.IsEmpty ? b : b.IsEmpty ? a : Rectangle.Union(a, b);
    }
}
