using ExPost.Numerics;

namespace ExPost.Tests;

public sealed class VectorsTests
{
    [Fact]
    public void TheRangeOfAnyLengthPassesOverNaN()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            double[] values = [.. Enumerable.Range(0, trial % 12).Select(_ => random.Next(4) == 0 ? double.NaN : random.Next(-99, 99))];
            var present = values.Where(value => !double.IsNaN(value));
            Assert.Equal(
                (present.Append(double.PositiveInfinity).Min(), present.Append(double.NegativeInfinity).Max()), Vectors.Range(values));
        }
    }
}
