namespace Evenlight;

/// <summary>Renders stages that look at one pixel at a time: all methods but adaptive illumination.</summary>
internal sealed class ToneRenderer(params ToneStage[] stages) : IRenderer
{
    private readonly ToneStage[] active = [.. stages.Where(stage => !stage.IsIdentity)];
    private readonly ByteTables?[] tablesByLayout = new ByteTables?[(int)ChannelLayout.Bgra + 1];

    public IReadOnlyList<ToneCurve> Curves { get; } = [.. stages.SelectMany(stage => stage.Maps.OfType<ToneCurve>())];

    public int Reach(PixelView source) => 0;

    public void Render(RenderJob job, Execution execution)
    {
        Rectangle area = job.Area;
        Action<int> row = y => RenderRow(job, area.X, area.Y + y);
        if (job.KeepsFormat && active.Length == 0)
        {
            row = y => job.Source.GetPixels(area.X, area.Y + y, area.Width).CopyTo(job.Destination.GetRow(y));
        }
        else if (TablesFor(job) is { } tables)
        {
            row = y => tables.Map(job.Source.GetPixels(area.X, area.Y + y, area.Width), job.Destination.GetRow(y));
        }
        else if (job.KeepsFormat && !job.Blends && active is [var only] && Avx512LumaKernel.Supports(only, job.Source.Format))
        {
            var kernel = new Avx512LumaKernel(only, job.Source.Format);
            row = y =>
            {
                var position = new RunPosition(area.X, area.Y + y, job.Source.Width, job.Source.Height);
                int done = kernel.Map(job.Source.GetPixels(area.X, position.Y, area.Width), job.Destination.GetRow(y), position);
                RenderRow(job, area.X + done, position.Y);
            };
        }

        execution.ForRows(area.Height, area.Width, row);
    }

    /// <summary>Channel curves from 8 bits to 8 bits need no arithmetic per pixel.</summary>
    private ByteTables? TablesFor(RenderJob job)
    {
        PixelFormat format = job.Source.Format;
        bool applies = job.KeepsFormat && !job.Blends && format.Sample == SampleType.EightBit
            && active is [var only] && only.Maps[0] is ToneCurve && (only.Tone == Tone.Channels || format.IsGray);
        return applies ? tablesByLayout[(int)format.Layout] ??= Tabulate(job.Reader) : null;
    }

    /// <summary>Sends all 256 levels down the general path, so that the two paths cannot differ.</summary>
    private ByteTables Tabulate(PixelCodec codec)
    {
        int channels = codec.Format.Channels;
        Span<byte> ramp = stackalloc byte[256 * channels];
        for (int i = 0; i < ramp.Length; i++)
        {
            ramp[i] = (byte)(i / channels);
        }

        var planes = new ColorPlanes(stackalloc Floats[ColorPlanes.RunStorage], 256);
        codec.Decode(ramp, planes);
        active[0].Process(planes);
        codec.Encode(planes, ramp);
        byte[] tables = new byte[ramp.Length];
        for (int i = 0; i < ramp.Length; i++)
        {
            tables[(i % channels * 256) + (i / channels)] = ramp[i];
        }

        return new(tables);
    }

    [MethodImpl(Hot)]
    private void RenderRow(RenderJob job, int start, int y)
    {
        Span<Floats> storage = Aligned(stackalloc Floats[ColorPlanes.RunStorage + 1]);
        PixelCodec reader = job.Reader;
        for (int x = start; x < job.Area.Right; x += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, job.Area.Right - x));
            reader.Decode(job.Source.GetPixels(x, y, planes.Count), planes);
            foreach (ToneStage stage in active)
            {
                stage.Process(planes, new(x, y, job.Source.Width, job.Source.Height));
            }

            job.Write(planes, x, y);
        }
    }
}
