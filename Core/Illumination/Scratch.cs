namespace Evenlight;

/// <summary>
/// The pool of the local stages' working arrays. ArrayPool would break the <see cref="MemoryBudget"/>:
/// it rounds lengths up to powers of two, and keeps arrays for every thread that ever took part.
/// </summary>
internal static class Scratch
{
    /// <summary>Blocks differ by a cell or two, so a new array is made this much longer than asked.</summary>
    private const double Slack = 1.1;

    private static readonly int MostIdle = 8 * Environment.ProcessorCount;

    /// <summary>The arrays that are not in use, shortest first.</summary>
    private static readonly List<float[]> Idle = [];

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
