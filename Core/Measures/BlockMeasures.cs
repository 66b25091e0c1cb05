namespace Evenlight;

/// <summary>Measures built from the darkest and brightest value in each block.</summary>
internal static class BlockMeasures
{
    public const int EmeBlock = 8;
    private const int CqeBlock = 3;

    public static double Eme(Picture picture, params LevelPlane[] planes) => 20 * MeanOverBlocks(picture, planes, EmeBlock, LogRatio);

    public static double Sharpness(Picture picture)
    {
        double[] weights = [Luma.RedWeight, 1 - Luma.RedWeight - Luma.BlueWeight, Luma.BlueWeight];
        LevelPlane edges = picture.NewPlane();
        return picture.Channels.Zip(weights, (channel, weight) =>
        {
            picture.Execution.ForRows(picture.Height, picture.Width, y =>
            {
                for (int x = 0; x < picture.Width; x++)
                {
                    edges.Values[(y * picture.Width) + x] = (float)(channel[x, y] * channel.Sobel(x, y));
                }
            });
            return weight * 2 * MeanOverBlocks(picture, [edges], CqeBlock, LogRatio);
        }).Sum();
    }

    public static double Contrast(Picture picture) => MeanOverBlocks(
        picture, [picture.Luma], CqeBlock, (low, high) => low > 0 && high > low ? 1 / Math.Sqrt(Math.Log10((high + low) / (high - low))) : 0);

    private static double LogRatio(double low, double high) => low > 0 ? Math.Log(high / low) : 0;

    /// <summary>Only whole blocks count, unless the image is smaller than one.</summary>
    private static double MeanOverBlocks(Picture picture, LevelPlane[] planes, int size, Func<double, double, double> term)
    {
        (int columns, int rows) = (Math.Max(picture.Width / size, 1), Math.Max(picture.Height / size, 1));
        return picture.Sum(columns, rows, (column, row) =>
        {
            (double low, double high) = (double.PositiveInfinity, 0);
            foreach (LevelPlane plane in planes)
            {
                for (int i = 0; i < size * size; i++)
                {
                    double value = plane[(column * size) + (i % size), (row * size) + (i / size)];
                    (low, high) = (Math.Min(low, value), Math.Max(high, value));
                }
            }

            return term(low, high);
        }) / columns / rows;
    }
}
