using ExPost.Numerics;

namespace ExPost.Tests;

public sealed class OrderStatisticsTests
{
    [Fact]
    public void TheMiddleIsThatOfTheSortedValues()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            int count = 1 + random.Next(200), kinds = 1 + random.Next(trial % 2 == 0 ? 4 : 1000);
            double[] values = [.. Enumerable.Range(0, count).Select(i => (trial % 5) switch
            {
                0 => Math.Min(i, count - i),
                1 => 1 / (random.Next(kinds) - 0.0),
                2 => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-900, 900)),
                _ => random.Next(kinds) - 2.0,
            })];
            bool ofSizes = trial % 3 == 0;
            double[] sorted = [.. values.Select(value => ofSizes ? Math.Abs(value) : value).Order()];
            double[] hints = [0, 1, -1e300, 1e-300, double.NaN, double.PositiveInfinity];
            int cut = random.Next(count);
            Assert.Equal(
                (sorted[(count - 1) / 2], sorted[count / 2]),
                OrderStatistics.Middle([values[..cut], values[cut..]], ofSizes, hints[random.Next(6)], hints[random.Next(6)]));
        }
    }
}
