namespace Evenlight;

/// <summary>
/// The working memory of the local stages, which is kept under four bytes per pixel. ArrayPool cannot promise that:
/// it rounds lengths up to powers of two, and keeps arrays for every thread that ever took part.
/// </summary>
internal static class Scratch
{
    /// <summary>A thread needs up to 1.2 MB, which this many pixels pay for.</summary>
    private const int PixelsPerThread = 400_000;

    /// <summary>What a strip of results may take, in bytes per pixel of the image.</summary>
    private const double StripBytes = 0.5;

    /// <summary>Blocks differ by a cell or two, so a new array is made this much longer than asked.</summary>
    private const double Slack = 1.1;

    private static readonly int MostIdle = 8 * Environment.ProcessorCount;

    /// <summary>The arrays that are not in use, shortest first.</summary>
    private static readonly List<float[]> Idle = [];

    /// <summary>Leaves as many threads as the image pays for. A thumbnail stays on the calling thread.</summary>
    public static Execution Afford(PixelView image, Execution execution) =>
        execution with { MaxThreads = (int)Math.Clamp((long)image.Width * image.Height / PixelsPerThread, 1, execution.Threads) };

    public static int AffordableColumns(PixelView image) => (int)(image.Width * StripBytes / image.Format.BytesPerPixel);

    /// <summary>An array of at least this length, with stale values.</summary>
    public static float[] Rent(int length)
    {
        lock (Idle)
        {
            int index = CountShorter(length);
            if (index < Idle.Count)
            {
                float[] array = Idle[index];
                Idle.RemoveAt(index);
                return array;
            }
        }

        return new float[(int)(length * Slack)];
    }

    public static void Return(float[] array)
    {
        lock (Idle)
        {
            Idle.Insert(CountShorter(array.Length), array);
            if (Idle.Count > MostIdle)
            {
                Idle.RemoveAt(0);
            }
        }
    }

    private static int CountShorter(int length)
    {
        int count = 0;
        while (count < Idle.Count && Idle[count].Length < length)
        {
            count++;
        }

        return count;
    }
}
