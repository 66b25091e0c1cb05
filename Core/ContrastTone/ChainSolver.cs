namespace Evenlight;

/// <summary>
/// Maximizes the worth of bounded steps, less a price on the curve's distance from a target. The best total that
/// reaches each height is concave and piecewise linear, so it is carried from level to level as a list of pieces.
/// </summary>
internal sealed class ChainSolver(ToneProgram program)
{
    /// <summary>In order of falling slope. Each level adds a piece and may split one.</summary>
    private readonly (double Slope, double Length)[] pieces = new (double, double)[(2 * program.Gains.Length) + 1];

    /// <summary>For each level, the height above which its own step, not an earlier one, is the best to raise.</summary>
    private readonly double[] thresholds = new double[program.Gains.Length];

    private int count;

    [MethodImpl(Hot)]
    public double[] Maximize(double[] worth, double distancePrice)
    {
        count = 0;
        double lowest = 0;
        for (int level = 0; level < worth.Length; level++)
        {
            (double least, double slack) = Bounds(level);
            lowest += least;
            (int at, double above) = SteeperThan(worth[level]);
            thresholds[level] = lowest + above;
            Insert(at, (worth[level], slack));
            Charge(program.Closeness?.Heights[level] - lowest ?? 0, program.Top - lowest, distancePrice);
        }

        double height = program.KeepsEnds ? program.Top : Math.Min(lowest + SteeperThan(0).Length, program.Top);
        double[] steps = new double[worth.Length];
        for (int level = worth.Length - 1; level >= 0; level--)
        {
            (double least, double slack) = Bounds(level);
            steps[level] = least + Math.Clamp(height - thresholds[level], 0, slack);
            height -= steps[level];
        }

        return steps;
    }

    private (double Least, double Slack) Bounds(int level) => program.KeepsEnds && level == 0
        ? (0, 0)
        : (program.MinimumStep, Math.Max(Math.Min(program.MaximumStep, program.Top) - program.MinimumStep, 0));

    [MethodImpl(Inline)]
    private (int Count, double Length) SteeperThan(double slope)
    {
        (int at, double length) = (0, 0);
        for (; at < count && pieces[at].Slope > slope; at++)
        {
            length += pieces[at].Length;
        }

        return (at, length);
    }

    private void Insert(int at, (double Slope, double Length) piece)
    {
        Array.Copy(pieces, at, pieces, at + 1, count++ - at);
        pieces[at] = piece;
    }

    /// <summary>Subtracts price * |height - target|, and drops the pieces that start past the top.</summary>
    [MethodImpl(Hot)]
    private void Charge(double target, double top, double price)
    {
        (int at, double start) = (0, 0);
        for (; at < count && start < top; at++)
        {
            (double slope, double length) = pieces[at];
            bool isBelow = start < target;
            if (isBelow && start + length > target && price > 0)
            {
                Insert(at + 1, (slope, start + length - target));
                (length, start) = (target - start, target);
            }
            else
            {
                start += length;
            }

            pieces[at] = (isBelow ? slope + price : slope - price, length);
        }

        count = at;
    }
}
