using System.Collections.Concurrent;
using System.Globalization;

namespace Evenlight.Cli;

/// <summary>Runs every job, whatever happens to the others, and reports.</summary>
internal sealed class BatchRunner(FileEnhancer enhancer, Terminal terminal)
{
    /// <summary>Decoding and encoding take one thread each, so several files are open at once; more would only cost memory.</summary>
    private const int MostOpenFiles = 4;

    public int Run(List<Job> jobs, int skipped, BatchSettings settings, CancellationToken cancellation)
    {
        int together = Math.Min(Math.Min(settings.Threads, MostOpenFiles), jobs.Count);
        (int done, int failed) = (0, 0);
        ConcurrentQueue<Job> alone = new(together == 1 ? jobs : []);
        terminal.ShowProgress(0, jobs.Count);
        try
        {
            // libvips has one error buffer for all threads, so a failed job runs again alone to learn its own cause.
            var queue = Partitioner.Create(together == 1 ? [] : jobs, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(queue, new() { MaxDegreeOfParallelism = together }, job => Attempt(job, _ => alone.Enqueue(job)));
            foreach (Job job in alone.OrderBy(job => job.Input, StringComparer.Ordinal))
            {
                Attempt(job, error =>
                {
                    terminal.Fail(error.Message);
                    terminal.ShowProgress(done + ++failed, jobs.Count);
                });
            }
        }
        finally
        {
            terminal.ShowProgress(jobs.Count, jobs.Count);
        }

        if (jobs.Count > 1 || skipped > 0)
        {
            terminal.Say($"{done} written, {failed} failed{(skipped > 0 ? $", {skipped} skipped (not images)" : "")}");
        }

        return failed == 0 ? ExitCode.Success : ExitCode.Failure;

        void Attempt(Job job, Action<UserError> onFailure)
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                (Adjustment adjustment, List<string> notes) = enhancer.Enhance(job, settings, cancellation);
                notes.ForEach(note => terminal.Warn($"{job.Output}: {note}"));
                terminal.Say($"{job.Input} -> {job.Output}{(settings.IsVerbose ? "  " + Describe(adjustment) : "")}");
                terminal.ShowProgress(Interlocked.Increment(ref done) + failed, jobs.Count);
            }
            catch (UserError error) when (!cancellation.IsCancellationRequested)
            {
                onFailure(error);
            }
        }
    }

    public static string Describe(Adjustment adjustment) => string.Join("  ", adjustment.Findings.Select(finding =>
        $"{finding.Name}={string.Join(',', finding.Values.Select(value => value.ToString("0.####", CultureInfo.InvariantCulture)))}"));
}
