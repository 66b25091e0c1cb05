namespace Evenlight;

/// <summary>How a long call runs. None of it changes the result.</summary>
public sealed record Execution
{
    /// <summary>The pixels in one unit of work. An image of two units or fewer stays on the calling thread.</summary>
    private const int BandPixels = 1 << 17;

    /// <summary>The most threads to use, or -1 (the default) for one per processor.</summary>
    public int MaxThreads
    {
        get;
        init => field = value is -1 or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxThreads), value, "MaxThreads must be positive, or -1 for all.");
    } = -1;

    /// <summary>Stops the call with <see cref="OperationCanceledException"/>. A destination may then be partly written.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Receives the share of the work that is done, rising to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    internal static Execution Default { get; } = new();

    internal int Threads => MaxThreads < 0 ? Environment.ProcessorCount : MaxThreads;

    /// <summary>For a step that makes up one part of the progress. Several passes may share it; it never runs backward.</summary>
    internal Execution Part(double from, double to) => Progress is null ? this : this with { Progress = new ProgressPart(Progress, from, to) };

    /// <summary>Runs pieces of work that are each worth a thread.</summary>
    internal void ForEach(int count, Action<int> piece) => ForRows(count, 2 * BandPixels, piece);

    internal void ForRows(int height, long width, Action<int> row) => ForRows(height, width, () => 0, (y, _) => row(y));

    /// <summary>Runs every row, and returns the state that each thread gathered.</summary>
    internal List<TState> ForRows<TState>(int height, long width, Func<TState> createState, Action<int, TState> row)
    {
        int bandRows = (int)Math.Max(1, BandPixels / width);
        int bands = ((height - 1) / bandRows) + 1;
        int threads = height * width <= 2 * BandPixels ? 1 : Math.Min(bands, Threads);
        List<TState> states = [];
        int taken = 0;
        int finished = 0;
        if (threads == 1)
        {
            Work();
        }
        else
        {
            Parallel.For(0, threads, new() { MaxDegreeOfParallelism = threads }, _ => Work());
        }

        CancellationToken.ThrowIfCancellationRequested();
        return states;

        void Work()
        {
            TState state = createState();
            for (int band; !CancellationToken.IsCancellationRequested && (band = Interlocked.Increment(ref taken) - 1) < bands;)
            {
                for (int y = band * bandRows, end = y + Math.Min(bandRows, height - y); y < end; y++)
                {
                    row(y, state);
                }

                lock (states)
                {
                    Progress?.Report(++finished / (double)bands);
                }
            }

            lock (states)
            {
                states.Add(state);
            }
        }
    }

    private sealed class ProgressPart(IProgress<double> whole, double from, double to) : IProgress<double>
    {
        private double reached;

        public void Report(double value)
        {
            if (value > reached)
            {
                reached = value;
                whole.Report(value == 1 ? to : from + ((to - from) * value));
            }
        }
    }
}
