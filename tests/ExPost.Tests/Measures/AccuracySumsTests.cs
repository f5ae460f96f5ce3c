using ExPost.Measures;
using ExPost.Numerics;

namespace ExPost.Tests;

/// <summary>The sums in lanes and blocks against each measure's definition, written out plainly.</summary>
public sealed class AccuracySumsTests
{
    [Fact]
    public void WeightedMeasuresOfAnyNumberOfCasesFollowTheirDefinitions()
    {
        var (random, sums) = (new Random(1), new AccuracySums());
        foreach (int count in (int[])[4, 5, 6, 7, 127, 128, 129, 1001, 40_000])
        {
            double Level() => 1 + (9 * random.NextDouble());
            var cases = Enumerable.Range(0, count).Select(i => (
                A: Level(), F: Level(), Known: i % 5 == 1 ? double.NaN : Level(), W: i % 4 == 0 ? 0 : Level(),
                Scale: i % 3 == 0 ? ErrorScale.None : new(Level(), Level()))).ToArray();
            Array.ForEach(cases, one => sums.Add(one.A, one.F, one.Known, one.Scale, one.W));
            var result = sums.Finish();
            double Mean(Func<(double A, double F, double Known, double W, ErrorScale Scale), double> value) =>
                cases.Where(one => !double.IsNaN(value(one))).ToArray() is var kept
                    ? kept.Sum(one => one.W * value(one)) / kept.Sum(one => one.W)
                    : 0;
            static double Square(double value) => value * value;
            double me = Mean(one => one.A - one.F), mse = Mean(one => Square(one.A - one.F)), level = Mean(one => one.F);
            Near.Equal(
                [
                    me, Mean(one => Math.Abs(one.A - one.F)), mse, 100 * Mean(one => (one.A - one.F) / one.A),
                    200 * Mean(one => Math.Abs(one.A - one.F) / (one.A + one.F)), Mean(one => Square(Math.Log((1 + one.A) / (1 + one.F)))),
                    Math.Sqrt(Mean(one => Square((one.A - one.F) / one.Known)) / Mean(one => Square((one.A / one.Known) - 1))),
                    Mean(one => Math.Abs(one.A - one.F) / one.Scale.Absolute),
                    Square(Mean(one => (one.A - one.F - me) * (one.F - level))) / Mean(one => Square(one.F - level)) / mse,
                    Descriptive.Median([.. cases.Select(one => one.A - one.F)]),
                    Descriptive.Median([.. cases.Select(one => Math.Abs(one.A - one.F))]),
                ],
                [
                    result.MeanError, result.MeanAbsoluteError, result.MeanSquaredError, result.MeanPercentageError,
                    result.SymmetricMeanAbsolutePercentageError, result.MeanSquaredLogError, result.TheilU2,
                    result.MeanAbsoluteScaledError, result.RegressionShare, result.MedianError, result.MedianAbsoluteError,
                ],
                1e-11);
        }
    }

    [Fact]
    public void AConstantForecastHasNoRegressionShareAtAll() => Assert.Equal(
        0, Accuracy.Measure(new RandomStream(1, 0).NextNormals(1000), [.. Enumerable.Repeat(0.1, 1000)]).RegressionShare);
}
