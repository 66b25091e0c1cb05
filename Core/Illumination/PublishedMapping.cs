namespace Evenlight;

/// <summary>Measures the paper's global numbers on every pixel: the median, the two class means and the range to stretch.</summary>
internal static class PublishedMapping
{
    /// <summary>A result with less range than this is flat, and is not stretched.</summary>
    private const float LeastRange = 1e-3f;

    private const int BlockHeight = 1024;

    private delegate void RowVisitor<TState>(ref TState state, Span<Floats> lumas, Span<Floats> locals, ReadOnlySpan<float> counted);

    public static NakaRushton Measure(Statistics statistics, IlluminationPlan plan)
    {
        var mapping = new NakaRushton((float)statistics.Exact(Tone.Luma)[0].Quantile(0.5));
        ExposureClasses classes = default;
        foreach (ExposureClasses part in Visit(statistics, plan, default(ExposureClasses), Classify))
        {
            classes.Add(part);
        }

        mapping = classes.Complete(mapping);
        (float Darkest, float Brightest)[] ranges = Visit(statistics, plan, (Darkest: 1f, Brightest: 0f), Widen);
        (float darkest, float brightest) = (ranges.Min(range => range.Darkest), ranges.Max(range => range.Brightest));
        return brightest - darkest < LeastRange ? mapping : mapping with { Darkest = darkest, Brightest = brightest };

        void Classify(ref ExposureClasses state, Span<Floats> lumas, Span<Floats> locals, ReadOnlySpan<float> counted)
        {
            foreach (ref Floats local in locals)
            {
                local = mapping.Demarcation(local);
            }

            for (int i = 0; i < counted.Length; i++)
            {
                state.Add(lumas.AsFloats()[i], locals.AsFloats()[i], counted[i]);
            }
        }

        void Widen(ref (float Darkest, float Brightest) state, Span<Floats> lumas, Span<Floats> locals, ReadOnlySpan<float> counted)
        {
            mapping.Apply(lumas, locals);
            for (int i = 0; i < counted.Length; i++)
            {
                float luma = locals.AsFloats()[i];
                state = counted[i] > 0 ? (Math.Min(state.Darkest, luma), Math.Max(state.Brightest, luma)) : state;
            }
        }
    }

    /// <summary>Returns one state per block, so that sums do not depend on the threads.</summary>
    private static TState[] Visit<TState>(Statistics statistics, IlluminationPlan plan, TState start, RowVisitor<TState> visit)
    {
        PixelCodec codec = statistics.Codec;
        FilterGeometry geometry = plan.GeometryFor(statistics.Frames[0]);
        (PixelView Frame, Rectangle Area)[] blocks = [.. statistics.Frames.SelectMany(frame => geometry.Blocks(frame.Bounds, BlockHeight).Select(area => (frame, area)))];
        var states = new TState[blocks.Length];
        Array.Fill(states, start);
        MemoryBudget.Afford(statistics.Frames[0], statistics.Execution).ForEach(blocks.Length, index =>
        {
            (PixelView frame, Rectangle area) = blocks[index];
            using var light = new LocalLight(new(frame, codec, []), geometry, geometry.CellsAround(area), geometry.RowsAround(geometry.TileHeight));
            Span<Floats> storage = stackalloc Floats[VectorsFor(area.Width)];
            foreach (Rectangle tile in geometry.Tiles(area))
            {
                using Patch patch = light.Read(tile, step: 1);
                Span<Floats> locals = storage[..VectorsFor(tile.Width)];
                for (int y = tile.Y; y < tile.Bottom; y++)
                {
                    light.Estimate(patch, tile.X, y, locals);
                    visit(ref states[index], patch.Row(Plane.Luma, tile.X, y, tile.Width), locals, patch.Row(Plane.Counted, tile.X, y, tile.Width).AsFloats()[..tile.Width]);
                }
            }
        });
        return states;
    }
}
