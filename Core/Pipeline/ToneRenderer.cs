namespace Evenlight;

/// <summary>Renders stages that look at one pixel at a time: all methods but adaptive illumination.</summary>
internal sealed class ToneRenderer(params IStage[] stages) : IRenderer
{
    private readonly IStage[] active = [.. stages.Where(stage => !stage.IsIdentity)];
    private readonly ByteTables?[] tablesByLayout = new ByteTables?[(int)ChannelLayout.Bgra + 1];

    public IReadOnlyList<ToneCurve> Curves { get; init; } = [.. stages.OfType<ToneStage>().SelectMany(stage => stage.Maps.OfType<ToneCurve>())];

    public int Reach(PixelView source) => 0;

    public void Render(RenderJob job, Execution execution)
    {
        Rectangle area = job.Area;
        ByteTables? tables = TablesFor(job);
        Action<int> row = y => RenderRow(job, tables, area.X, area.Y + y);
        if (job.KeepsFormat && active.Length == 0)
        {
            row = y => job.Copy(area.Y + y);
        }
        else if (tables is not null && !job.Blends && active.Length == 1)
        {
            row = y => tables.Map(job.Source.GetPixels(area.X, area.Y + y, area.Width), job.Destination.GetRow(y));
        }
        else if (KernelFor(job, tables) is IRowKernel kernel)
        {
            row = y =>
            {
                var position = new RunPosition(area.X, area.Y + y, job.Source.Width, job.Source.Height);
                int done = kernel.Map(job.Source.GetPixels(area.X, position.Y, area.Width), job.Destination.GetRow(y), position);
                RenderRow(job, tables, area.X + done, position.Y);
            };
        }

        execution.ForRows(area.Height, area.Width, row);
    }

    private IRowKernel? KernelFor(RenderJob job, ByteTables? tables) => active switch
    {
        _ when !job.KeepsFormat || job.Blends || !Avx512Pixels.Supports(job.Source.Format) => null,
        [ToneStage { Tone: Tone.Luma or Tone.EqualGray } only] => new Avx512LumaKernel(tables: null, only, job.Source.Format),
        [_, ToneStage { Tone: Tone.Luma } second] when tables is not null => new Avx512LumaKernel(tables, second, job.Source.Format),
        _ when tables is not null => Avx512MixingKernel.For(tables, active.Skip(1), job.Source.Format),
        _ => null,
    };

    /// <summary>A first stage of channel curves, from 8 bits to 8 bits, needs no arithmetic per pixel.</summary>
    private ByteTables? TablesFor(RenderJob job)
    {
        PixelFormat format = job.Source.Format;
        bool applies = job.KeepsFormat && format.Sample == SampleType.EightBit
            && active is [ToneStage first, ..] && first.Maps[0] is ToneCurve && (first.Tone == Tone.Channels || format.IsGray);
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
    private void RenderRow(RenderJob job, ByteTables? tables, int start, int y)
    {
        Span<Floats> storage = Aligned(stackalloc Floats[ColorPlanes.RunStorage + 1]);
        Span<byte> mapped = stackalloc byte[4 * ColorPlanes.RunLength];
        PixelCodec reader = job.Reader;
        for (int x = start; x < job.Area.Right; x += ColorPlanes.RunLength)
        {
            var planes = new ColorPlanes(storage, Math.Min(ColorPlanes.RunLength, job.Area.Right - x));
            ReadOnlySpan<byte> pixels = job.Source.GetPixels(x, y, planes.Count);
            tables?.Map(pixels, mapped);
            reader.Decode(tables is null ? pixels : mapped[..pixels.Length], planes);
            foreach (IStage stage in active.AsSpan(tables is null ? 0 : 1))
            {
                stage.Process(planes, new(x, y, job.Source.Width, job.Source.Height));
            }

            job.Write(planes, x, y);
        }
    }
}
