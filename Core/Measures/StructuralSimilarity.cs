namespace Evenlight;

/// <summary>SSIM over every window that fits, with sample variances.</summary>
internal static class StructuralSimilarity
{
    private const int Window = 7;
    private const double MeanFloor = 0.01 * 255 * 0.01 * 255;
    private const double VarianceFloor = 0.03 * 255 * 0.03 * 255;

    public static double Of(Picture picture, LevelPlane first, LevelPlane second)
    {
        (int columns, int rows) = (Math.Max(picture.Width - Window + 1, 1), Math.Max(picture.Height - Window + 1, 1));
        return picture.SumRows(rows, y =>
        {
            (Sums window, double total) = (default, 0);
            var recent = new Sums[Window];
            for (int x = 0; x < columns + Window - 1; x++)
            {
                Sums column = default;
                for (int row = y; row < y + Window; row++)
                {
                    (double a, double b) = (first[x, row], second[x, row]);
                    column = column.Plus(new(a, b, (a * a) + (b * b), a * b), 1);
                }

                window = window.Plus(column, 1).Plus(recent[x % Window], -1);
                recent[x % Window] = column;
                total += x >= Window - 1 ? window.Similarity() : 0;
            }

            return total;
        }) / columns / rows;
    }

    private readonly record struct Sums(double First, double Second, double Squares, double Products)
    {
        private const double Count = Window * Window;

        public Sums Plus(Sums other, int sign) =>
            new(First + (sign * other.First), Second + (sign * other.Second), Squares + (sign * other.Squares), Products + (sign * other.Products));

        public double Similarity()
        {
            (double a, double b) = (First / Count, Second / Count);
            double variances = (Squares - (Count * ((a * a) + (b * b)))) / (Count - 1);
            double covariance = (Products - (Count * a * b)) / (Count - 1);
            return ((2 * a * b) + MeanFloor) * ((2 * covariance) + VarianceFloor) / (((a * a) + (b * b) + MeanFloor) * (variances + VarianceFloor));
        }
    }
}
