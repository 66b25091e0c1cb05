namespace Evenlight;

/// <summary>The blind assessment of Hautiere, Tarel, Aubert and Dumont (2007).</summary>
internal static class VisibleEdges
{
    /// <summary>Windows share their border pixels, so that every pair of neighbours lies in one.</summary>
    private const int Window = 7;
    private const int Stride = Window - 1;
    private const double Visible = 0.05;

    public static (double NewEdges, double GradientRatio) Compare(Picture after, Picture before)
    {
        bool[] edges = Find(after);
        double original = Find(before).Count(edge => edge);
        double ratios = after.Sum(after.Width, after.Height, (x, y) => HasRatio(x, y) ? 1 : 0);
        double logs = after.Sum(after.Width, after.Height, (x, y) => HasRatio(x, y) ? Math.Log(after.Luma.Sobel(x, y) / before.Luma.Sobel(x, y)) : 0);
        return (original > 0 ? (edges.Count(edge => edge) / original) - 1 : double.NaN, Math.Exp(logs / ratios));

        bool HasRatio(int x, int y) => edges[(y * after.Width) + x] && after.Luma.Sobel(x, y) > 0 && before.Luma.Sobel(x, y) > 0;
    }

    private static bool[] Find(Picture picture)
    {
        bool[] edges = new bool[picture.Luma.Values.Length];
        picture.Execution.ForRows(((picture.Height - 1) / Stride) + 1, (long)picture.Width * Stride, row =>
        {
            List<(int First, int Second)> pairs = [];
            for (int left = 0; left < picture.Width; left += Stride)
            {
                ListPairs(Rectangle.Intersect(new(left, row * Stride, Window, Window), new(0, 0, picture.Width, picture.Height)), picture.Width, pairs);
                Mark(picture.Luma.Values, pairs, edges);
            }
        });
        return edges;
    }

    private static void ListPairs(Rectangle window, int width, List<(int First, int Second)> pairs)
    {
        pairs.Clear();
        for (int y = window.Y; y < window.Bottom; y++)
        {
            for (int x = window.X, at = (y * width) + x; x < window.Right; x++, at++)
            {
                if (x + 1 < window.Right)
                {
                    pairs.Add((at, at + 1));
                }

                if (y + 1 < window.Bottom)
                {
                    pairs.Add((at, at + width));
                }
            }
        }
    }

    /// <summary>Finds the threshold with the highest mean contrast over the pairs that it separates, and marks them if that is visible.</summary>
    private static void Mark(float[] lumas, List<(int First, int Second)> pairs, bool[] edges)
    {
        Span<double> contrasts = stackalloc double[256];
        Span<int> counts = stackalloc int[256];
        foreach ((int low, int high) in pairs.Select(Levels))
        {
            for (int threshold = low; threshold < high; threshold++)
            {
                contrasts[threshold] += Math.Min((double)(threshold - low) / Math.Max(threshold, 1), (double)(high - threshold) / high);
                counts[threshold]++;
            }
        }

        (int best, double highest) = (-1, Visible / 2);
        for (int threshold = 0; threshold < counts.Length; threshold++)
        {
            (best, highest) = contrasts[threshold] > highest * counts[threshold] ? (threshold, contrasts[threshold] / counts[threshold]) : (best, highest);
        }

        foreach ((int first, int second) in pairs.Where(pair => Levels(pair).Low <= best && best < Levels(pair).High))
        {
            edges[first] = edges[second] = true;
        }

        (int Low, int High) Levels((int First, int Second) pair) =>
            ((int)(Math.Min(lumas[pair.First], lumas[pair.Second]) + 0.5f), (int)(Math.Max(lumas[pair.First], lumas[pair.Second]) + 0.5f));
    }
}
