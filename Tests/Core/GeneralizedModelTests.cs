namespace Evenlight.Tests;

/// <summary>Generalized equalization as published, against its equations.</summary>
[TestClass]
public class GeneralizedModelTests
{
    /// <summary>Shares of 1/14, 4/14 and 9/14, whose roots are as 1 : 2 : 3. L is 180.</summary>
    private static PixelView ThreeLevels => Images.Counts((20, 1), (50, 4), (180, 9));

    [TestMethod]
    [DataRow(2, 0.25, 0, 30, 90, DisplayName = "eq. 16, n = 2: steps follow the root of p")]
    [DataRow(double.PositiveInfinity, 0.5, 0, 30, 90, DisplayName = "eq. 16, n = infinity")]
    [DataRow(3, 1 / 3.0, 0, 30, 90, DisplayName = "n = 3: the exponent is 3/2 beta")]
    [DataRow(2, 0.5, 0, 13, 64, DisplayName = "180/14 and 900/14")]
    [DataRow(2, 0.5, 16, 16, 66, DisplayName = "d holds the first step; 164 is shared as 4 : 9")]
    [DataRow(1, 1, 10, 10, 20, DisplayName = "n = 1: the commonest level takes the rest")]
    [DataRow(1, 0, 0, 60, 120, DisplayName = "Theorem 1, n = 1")]
    [DataRow(2, 0, 0, 60, 120, DisplayName = "Theorem 1, n = 2")]
    [DataRow(double.PositiveInfinity, 0, 5, 60, 120, DisplayName = "Theorem 1, n = infinity")]
    public void ThreeLevelsFollowTheClosedForm(double norm, double beta, double minimumStep, int first, int second)
    {
        PixelView result = ThreeLevels.With(GeneralizedOptions.AsPublished with { Norm = norm, Beta = beta, MinimumStep = minimumStep });
        Assert.AreEqual((first, second, 180), ((int)result.At(0), (int)result.At(1), (int)result.At(5)));
    }

    [TestMethod]
    public void StepsThatCannotFitAreEqual() =>
        Assert.AreEqual(10, Images.Counts((3, 1), (5, 9), (30, 2)).With(GeneralizedOptions.AsPublished with { Beta = 1, MinimumStep = 16 }).At(0));

    [TestMethod]
    public void ReportsGainAndNonlinearityOfEquation13()
    {
        // Steps go from 20, 30, 130 to 30, 60, 90: changes of 10, 30, -40, whose differences are 20 and -70.
        GeneralizedAdjustment result = (GeneralizedOptions.AsPublished with { Beta = 0.25 }).Solve(new(ThreeLevels));
        Assert.AreEqual((30 + (4 * 60) + (9 * 90.0)) / (20 + (4 * 30) + (9 * 130)), result.ContrastGain, 1e-5);
        Assert.AreEqual(Math.Sqrt((20 * 20) + (70 * 70)), result.Nonlinearity, 1e-3);
        Assert.AreEqual(0.25, result.Beta);
        Assert.HasCount(3, result.Curves);
    }

    [TestMethod]
    public void TableTwoEqualsHistogramEqualization()
    {
        PixelView image = Images.Scene(50, 40, Images.Gray);
        image.Set(0, 0, 0, 255);
        double[] levels = [.. image.Levels()];
        PixelView equation8 = image.Map((level, _) => 255.0 * levels.Count(other => other <= level) / levels.Length, SampleType.FloatingPoint);
        Assert.IsLessThanOrEqualTo(0.501, Images.LargestDifference(equation8, image.With(GeneralizedOptions.HistogramEqualization)));
        Assert.IsLessThanOrEqualTo(0.501, Images.LargestDifference(equation8, image.With(GeneralizedOptions.MaxRgb with { Beta = 1 })));
    }

    [TestMethod]
    public void TableTwoWhiteBalancesAHistogramWithoutHoles()
    {
        // Every level from 1 to 120, 90 and 60 occurs equally often, so maxima and means are nearly in one ratio.
        int[] tops = [120, 90, 60];
        PixelView image = Images.Create(360, 1, Images.Rgb, (x, _, c) => (x % tops[c]) + 1);
        foreach ((GeneralizedOptions options, double offset) in new[] { (GeneralizedOptions.MaxRgb, 0.0), (GeneralizedOptions.GrayWorld, 1.0) })
        {
            double length = Math.Sqrt(tops.Sum(top => Math.Pow(top + offset, 2)));
            PixelView equation5 = image.Map((level, c) => level * length / ((tops[c] + offset) * Math.Sqrt(3)), SampleType.FloatingPoint);
            Assert.IsLessThanOrEqualTo(0.501, Images.LargestDifference(equation5, image.With(options)));
        }
    }

    [TestMethod]
    [DataRow(1.5)]
    [DataRow(2)]
    [DataRow(5)]
    public void ClosedFormMatchesNumericalMinimization(double norm)
    {
        const double Beta = 0.4, MinimumStep = 12;
        var random = new Random((int)(norm * 10));
        (int Level, int Count)[] bins = [.. Enumerable.Range(1, 12).Select(k => (k * 20, 1 + (int)(300 * Math.Pow(random.NextDouble(), 2))))];

        // Eq. 12 is convex, so trading between pairs of steps, each by ternary search, reaches its minimum.
        double[] steps = [.. bins.Select(_ => 20.0)];
        for (int round = 0; round < 4000; round++)
        {
            (int i, int j) = (random.Next(12), random.Next(12));
            double sum = steps[i] + steps[j];
            (double low, double high) = (MinimumStep, sum - MinimumStep);
            while (i != j && high - low > 1e-9)
            {
                (double left, double right) = (low + ((high - low) / 3), high - ((high - low) / 3));
                (low, high) = Cost(i, left) + Cost(j, sum - left) < Cost(i, right) + Cost(j, sum - right) ? (low, right) : (left, high);
            }

            (steps[i], steps[j]) = i == j ? (steps[i], steps[j]) : (low, sum - low);
        }

        ToneCurve curve = (GeneralizedOptions.AsPublished with { Norm = norm, Beta = Beta, MinimumStep = MinimumStep }).Solve(new(Images.Counts(bins))).Curves[0];
        Assert.AreEqual(MinimumStep, steps.Min(), 1e-6, "The bound must bind for this to test it.");
        for (int k = 0; k < 12; k++)
        {
            Assert.AreEqual(steps.Take(k + 1).Sum(), 255 * curve.Map(bins[k].Level / 255.0), 1e-3);
        }

        double Cost(int k, double step) => Math.Pow(Math.Pow(bins[k].Count, -Beta) * step, norm);
    }

    [TestMethod]
    [DataRow("chelsea.png")]
    [DataRow("coffee.png")]
    public void SearchFindsTheLeastRatioOfEquation15(string sample)
    {
        PixelView image = Images.Sample(sample);
        var channels = Enumerable.Range(0, 3).Select(c => image.Levels().Where((_, i) => i % 3 == c).CountBy(level => level).OrderBy(bin => bin.Key).ToArray()).ToList();
        double range = Math.Sqrt(channels.Sum(bins => bins[^1].Key * bins[^1].Key) / 3);
        double expected = Enumerable.Range(0, 65).Select(j => j / 100.0).MinBy(beta => channels.Sum(bins =>
        {
            double total = bins.Sum(bin => Math.Pow(bin.Value, 2 * beta));
            double[] before = [.. bins.Select((bin, k) => bin.Key - (k == 0 ? 0 : bins[k - 1].Key))];
            double[] after = [.. bins.Select(bin => range * Math.Pow(bin.Value, 2 * beta) / total)];
            double nonlinearity = Math.Sqrt(Enumerable.Range(1, bins.Length - 1).Sum(k => Math.Pow(after[k] - before[k] - after[k - 1] + before[k - 1], 2)));
            return nonlinearity * bins.Zip(before, (bin, step) => bin.Value * step).Sum() / bins.Zip(after, (bin, step) => bin.Value * step).Sum();
        }));
        Assert.AreEqual(expected, GeneralizedOptions.AsPublished.Solve(new(image)).Beta, 1e-9);
    }

    [TestMethod]
    public void SixteenBitsMapStraightToEight()
    {
        // Four levels within one 8-bit level, and white.
        PixelView deep = Images.Create(5, 1, new(ChannelLayout.Gray, SampleType.SixteenBit), (x, _, _) => x == 4 ? 255 : 10 + (x / 10.0));
        var result = PixelView.Allocate(5, 1, Images.Gray);
        GeneralizedOptions.HistogramEqualization.Solve(new(deep)).Apply(deep, result);
        CollectionAssert.AreEqual(new byte[] { 51, 102, 153, 204, 255 }, result.Bytes());
    }

    [TestMethod]
    public void BillionsOfCountsGiveTheSameSteps()
    {
        var levels = new OccupiedLevels(new([0, 3e9, 9e9, 0]));
        double[] steps = new double[2];
        StepAllocation.Solve(levels.Probabilities, levels.Highest, 0, double.PositiveInfinity, steps);
        CollectionAssert.AreEqual(new[] { 42.5, 127.5 }, steps);
    }
}
