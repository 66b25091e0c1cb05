using Google.OrTools.LinearSolver;

namespace Evenlight.Tests;

[TestClass]
public class ContrastToneTests
{
    private static readonly ContrastToneOptions Published = ContrastToneOptions.AsPublished;

    [TestMethod]
    [DataRow(0.5)]
    [DataRow(0.6)]
    [DataRow(1.6)]
    [DataRow(2.0)]
    public void TheAutomaticLimitLeavesRoomForAGammaCurve(double gamma)
    {
        ToneCurve curve = new ContrastToneOptions { Gamma = gamma }.Solve(new(Images.Sample("astronaut.png"))).Curves[0];
        Assert.IsLessThan(0.0301, Enumerable.Range(0, 256).Average(level => Math.Abs(curve.Map(level / 255.0) - Math.Pow(level / 255.0, gamma))));
    }

    [TestMethod]
    public void Equation10GivesTheCommonestLevelAllThatIsLeft()
    {
        // Every step is 1/2, and level 101 gets the other 127.
        PixelView result = Images.Counts((9, 1), (101, 5), (201, 2)).With(Published);
        Assert.AreEqual((5, 51 + 127, 101 + 127), (result.At(0), result.At(1), result.At(6)));
    }

    [TestMethod]
    public void TheRangeOfInterestOutweighsTheHistogram()
    {
        PixelView result = Images.Counts((9, 9), (101, 10), (201, 2)).With(Published with { InterestWeight = 20, InterestFrom = 5, InterestTo = 20 });
        Assert.AreEqual(5 + 127, result.At(0));
    }

    [TestMethod]
    public void FewerOutputLevelsAreRoundedByEquation9() =>
        Assert.IsTrue(Images.Scene(60, 40, Images.Gray).With(Published with { OutputLevels = 52, ToneBound = 8, MaximumStep = 3 }).Levels().All(level => level % 5 == 0));

    [TestMethod]
    public void ConflictsAreNamedOrRelaxed()
    {
        var analysis = new ImageAnalysis(Images.Scene(60, 40, Images.Gray));
        (ContrastToneOptions Options, string Names)[] conflicts =
        [
            (Published with { OutputLevels = 64 }, "ToneBound with so few OutputLevels"),
            (Published with { Gamma = 4, GammaTolerance = 0.01 }, "Gamma within GammaTolerance together with ToneBound"),
            (Published with { Gamma = 0.7, GammaTolerance = 0.01, MeanTolerance = 1 }, "MeanTolerance together with Gamma"),
        ];
        foreach ((ContrastToneOptions options, string names) in conflicts)
        {
            Assert.Contains(names, Assert.ThrowsExactly<ArgumentException>(() => options.Solve(analysis)).Message);
            Assert.IsTrue((options with { RelaxConflicts = true }).Solve(analysis).WasRelaxed);
        }
    }

    [TestMethod]
    public void ObjectiveMatchesGlopOnEveryMixOfLimits()
    {
        (int feasible, int infeasible) = (0, 0);
        for (int seed = 0; seed < 480; seed++)
        {
            var random = new Random(seed);
            int levels = random.GetItems([8, 33, 86, 256, 256], 1)[0];
            int[] counts = [.. Enumerable.Range(0, levels).Select(j => 1 + (int)(random.Next(3) == 0 ? 0 : 60 * random.NextDouble() * Math.Pow(Math.Sin((seed + (5.0 * j / levels))), 2)))];
            ContrastToneOptions options = Published with
            {
                InputLevels = levels,
                ToneBound = 1.1 + (3 * random.NextDouble()),
                MaximumStep = (seed & 1) == 0 ? null : 1 + (4 * random.NextDouble()),
                MeanTolerance = (seed & 2) == 0 ? null : 20 * Math.Pow(random.NextDouble(), 2),
                Gamma = (seed & 4) == 0 ? null : 0.5 + random.NextDouble(),
                GammaTolerance = 0.08 * random.NextDouble(),
                InterestWeight = (seed & 8) == 0 ? 0 : 3 * random.NextDouble(),
                OutputLevels = (seed & 16) == 0 ? null : 2 + random.Next(3 * levels),
            };
            (double? expected, double[] gains) = Glop(counts, options);
            ToneProgram program = ContrastToneSolver.Program(new([.. counts.Select(count => (double)count)]), options, (options.OutputLevels ?? levels) - 1);
            (double[] steps, bool isFeasible) = program.Solve();
            Assert.AreEqual(expected is not null, isFeasible, $"seed {seed}");
            if (expected is double best)
            {
                Assert.AreEqual(best, steps.Zip(gains, (step, gain) => step * gain).Sum(), 1e-6 * best, $"seed {seed}");
                Assert.IsNotNull(Glop(counts, options, steps).Objective, $"seed {seed}: the steps break a limit");
            }

            (feasible, infeasible) = isFeasible ? (feasible + 1, infeasible) : (feasible, infeasible + 1);
        }

        Assert.IsGreaterThanOrEqualTo(200, feasible);
        Assert.IsGreaterThanOrEqualTo(40, infeasible);
    }

    /// <summary>Eq. 10 to 13, written out for a general solver. Given steps, it only checks that they are feasible.</summary>
    private static (double? Objective, double[] Gains) Glop(int[] counts, ContrastToneOptions options, double[]? fixedSteps = null)
    {
        (int levels, double total, double top) = (counts.Length, counts.Sum(), (options.OutputLevels ?? counts.Length) - 1);
        double[] gains = [.. counts.Select((count, j) => (count / total) + (Math.Round(255.0 * j / (levels - 1)) <= 85 ? options.InterestWeight / levels : 0))];
        using var solver = Solver.CreateSolver("GLOP");
        Variable[] heights = solver.MakeNumVarArray(levels, 0, top);
        Variable[] distances = solver.MakeNumVarArray(levels, 0, double.PositiveInfinity);
        (LinearExpr objective, LinearExpr mean) = (new(), new());
        for (int j = 0; j < levels; j++)
        {
            LinearExpr step = j == 0 ? 1 * heights[0] : heights[j] - heights[j - 1];
            solver.Add(step >= 1 / options.ToneBound);
            solver.Add(step <= (options.MaximumStep ?? 1e6) * top / (levels - 1));
            double target = Math.Pow(j / (levels - 1.0), options.Gamma ?? 1);
            solver.Add(distances[j] >= (heights[j] / top) - target);
            solver.Add(distances[j] >= target - (heights[j] / top));
            if (fixedSteps is not null)
            {
                solver.Add(step >= fixedSteps[j] - 1e-6);
                solver.Add(step <= fixedSteps[j] + 1e-6);
            }

            (objective, mean) = (objective + (gains[j] * step), mean + (counts[j] / total * ((levels / (top + 1) * heights[j]) - j)));
        }

        solver.Add(distances.Sum() <= (options.Gamma is null ? 1 : options.GammaTolerance) * levels);
        solver.Add(mean <= (options.MeanTolerance ?? 999) * (levels - 1) / 255);
        solver.Add(mean >= -(options.MeanTolerance ?? 999) * (levels - 1) / 255);
        solver.Maximize(objective);
        return (solver.Solve() == Solver.ResultStatus.OPTIMAL ? solver.Objective().Value() : null, gains);
    }
}
