namespace Evenlight;

/// <summary>
/// The best mixture of the curves found so far under three upper limits: a simplex with four rows, the last of
/// which makes the shares sum to 1. A limit can be broken at a steep price, so there is always an answer.
/// </summary>
internal sealed class Mixture
{
    private const int Limits = 3;
    private const int Rows = Limits + 1;
    private const int FirstCurve = 2 * Limits;
    private const int MostPivots = 200;

    /// <summary>Values and limits are scaled to about 1, so this outweighs any gain from breaking a limit.</summary>
    private const double Penalty = 1e6;
    private const double Tolerance = 1e-12;

    /// <summary>A slack for each limit, then an excess for each, then the curves.</summary>
    private readonly List<Column> columns = [];
    private readonly double[] bounds;
    private readonly int[] basis;
    private double[] prices = new double[Rows];

    public Mixture(Column first, double[] limits)
    {
        bounds = [.. limits, 1];
        for (int index = 0; index < FirstCurve; index++)
        {
            double[] uses = new double[Rows];
            uses[index % Limits] = index < Limits ? 1 : -1;
            columns.Add(new(index < Limits ? 0 : -Penalty, uses));
        }

        columns.Add(first);
        basis = [.. Enumerable.Range(0, Limits).Select(row => first.Uses[row] <= limits[row] ? row : Limits + row), FirstCurve];
    }

    public IEnumerable<(int Curve, double Share)> Shares =>
        basis.Zip(InBasis(bounds), (index, share) => (Curve: index - FirstCurve, share)).Where(part => part.Curve >= 0);

    public bool IsFeasible => basis.Zip(InBasis(bounds)).All(part => part.First is < Limits or >= FirstCurve || part.Second < 1e-9);

    /// <summary>Adds a curve if it would improve the mixture. If not, the mixture is optimal over all curves.</summary>
    public bool TryAdd(Column curve)
    {
        bool improves = Profit(curve) > 2 * Noise();
        if (improves)
        {
            columns.Add(curve);
        }

        return improves;
    }

    /// <summary>Pivots to the optimum, and returns what a unit of each limit is worth there.</summary>
    public double[] Optimize()
    {
        for (int pivot = 0; pivot < MostPivots; pivot++)
        {
            prices = SolveLinear((row, column) => columns[basis[row]].Uses[column], Array.ConvertAll(basis, index => columns[index].Value));
            int entering = Enumerable.Range(0, columns.Count).Except(basis).MaxBy(index => Profit(columns[index]));
            if (Profit(columns[entering]) <= Noise())
            {
                break;
            }

            double[] shares = InBasis(bounds);
            double[] direction = InBasis(columns[entering].Uses);
            basis[Enumerable.Range(0, Rows).MinBy(row => direction[row] > 1e-9 ? Math.Max(shares[row], 0) / direction[row] : double.PositiveInfinity)] = entering;
        }

        return prices;
    }

    /// <summary>Gauss-Jordan elimination with partial pivoting.</summary>
    private static double[] SolveLinear(Func<int, int, double> matrix, double[] right)
    {
        double[][] rows = new double[Rows][];
        for (int row = 0; row < Rows; row++)
        {
            rows[row] = [matrix(row, 0), matrix(row, 1), matrix(row, 2), matrix(row, 3), right[row]];
        }

        for (int column = 0; column < Rows; column++)
        {
            for (int row = column + 1; row < Rows; row++)
            {
                if (Math.Abs(rows[row][column]) > Math.Abs(rows[column][column]))
                {
                    (rows[row], rows[column]) = (rows[column], rows[row]);
                }
            }

            for (int row = 0; row < Rows; row++)
            {
                double factor = row == column ? 0 : rows[row][column] / rows[column][column];
                for (int k = column; k <= Rows; k++)
                {
                    rows[row][k] -= factor * rows[column][k];
                }
            }
        }

        return [.. rows.Select((row, index) => row[Rows] / row[index])];
    }

    private double[] InBasis(double[] vector) => SolveLinear((row, column) => columns[basis[column]].Uses[row], vector);

    private double Profit(Column column) =>
        column.Value - (prices[0] * column.Uses[0]) - (prices[1] * column.Uses[1]) - (prices[2] * column.Uses[2]) - (prices[3] * column.Uses[3]);

    /// <summary>The rounding error of a profit, which grows with the prices.</summary>
    private double Noise() => Tolerance * (100 + prices.Max(Math.Abs));

    /// <summary>A candidate's value, and how much of each row it uses.</summary>
    public sealed record Column(double Value, double[] Uses);
}
