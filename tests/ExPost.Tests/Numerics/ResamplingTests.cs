using ExPost.Inference;
using ExPost.Numerics;

namespace ExPost.Tests;

public class ResamplingTests
{
    private static readonly PointSample Data = PointSample.Reference;

    public static TheoryData<string, BootstrapScheme> Designs => new(
        from covariance in new[] { "classical", "hc0", "hc1", "hc3", "hac" }
        from scheme in Enum.GetValues<BootstrapScheme>()
        select (covariance, scheme));

    [Fact]
    public void TheStreamIsPinned()
    {
        // SplitMix64 and xoshiro256++ from their published definitions, in Python's big integers.
        var random = new RandomStream(seed: 1, index: 7);
        ulong[] drawn = [random.NextBits(), random.NextBits(), random.NextBits()];
        Assert.Equal([7998801620696226367, 8322701429246800579, 11931303726164322317], drawn);
    }

    [Fact]
    public void BlocksHaveTheirMeanLength()
    {
        int[] indices = new int[200_000];
        var random = new RandomStream(1, 0);
        Resampling.Indices(ref random, blockLength: 8, indices);
        int blocks = 1 + indices.Zip(indices.Skip(1)).Count(pair => pair.Second != (pair.First + 1) % indices.Length);
        Assert.InRange((double)indices.Length / blocks, 7.85, 8.15);
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void TheVectorPathEqualsThePlainLoopOnTheSameDraws(string name, BootstrapScheme scheme)
    {
        var covariance = new[] { Covariance.Classical, Covariance.HC0, Covariance.HC1, Covariance.HC3, Covariance.NeweyWest(3) }.Single(
            known => known.Name == name);
        int[] periodsWithGaps = [.. Enumerable.Range(0, 60).Select(t => 5 + t + (2 * (t / 17)))];
        double[] errors = Descriptive.Centered(TimeSeries.Subtract(Data.Y, Data.F));
        var draws = new BootstrapPlan(new(101) { Scheme = scheme }, steps: 2, 60);
        foreach (int restrictions in new[] { 1, 3 })
        {
            var wald = new WaldStatistic(LeastSquares.Factor(60, [Data.F, Data.Z])!, periodsWithGaps, restrictions,
                CovariancePlan.For(covariance, 60, 2, restrictions));
            Near.Equal(RegressionBootstrap.OneByOne(wald, errors, draws, null), RegressionBootstrap.Statistics(wald, errors, draws, null));
        }
    }

    [Fact]
    public void ThreadsChangeNothingAndTheSeedDoes()
    {
        double P(int threads, long seed) =>
            MincerZarnowitz.Test(Data.Y, Data.F,
                new() { Bootstrap = new(2999) { Seed = seed }, Control = new() { Threads = threads } }).PValue;
        Assert.Equal(P(1, 1), P(5, 1));
        Assert.NotEqual(P(1, 1), P(1, 2));
    }

    [Theory]
    [InlineData(BootstrapScheme.Iid)]
    [InlineData(BootstrapScheme.Wild)]
    [InlineData(BootstrapScheme.Block)]
    public void TheBootstrapImposesTheNullSoItFindsABias(BootstrapScheme scheme)
    {
        double[] low = Array.ConvertAll(Data.F, forecast => forecast - 0.7);
        var options =
            new TestOptions { Bootstrap = new(999) { Scheme = scheme, BlockLength = scheme == BootstrapScheme.Block ? 3 : null } };
        Assert.InRange(MincerZarnowitz.Test(Data.Y, low, options).PValue, 0.001, 0.005);
        Assert.InRange(Bias.Test(Data.Y, low, options).PValue, 0.001, 0.005);
    }

    [Fact]
    public void ACancelledBootstrapStops() => Assert.Throws<OperationCanceledException>(() =>
        MincerZarnowitz.Test(Data.Y, Data.F, new() { Bootstrap = new(), Control = new() { Cancellation = new(canceled: true) } }));

    [Fact]
    public void TheFourierRouteEqualsTheSumOfCosines()
    {
        double[] values = new RandomStream(1, 0).NextNormals(3001);
        Near.Equal(CosineTransform.Leading(values, 20), CosineTransform.Leading(values, 1000)[..20]);
    }

    [Theory]
    [InlineData(3001, 360)]
    [InlineData(20_011, 64)]
    [InlineData(100_000, 861)]
    public void TheRouteByCellsEqualsTheSumOfCosines(int n, int count)
    {
        double[] values = new RandomStream(2, n).NextNormals(n), transform = CosineTransform.Leading(values, count);
        foreach (int j in (int[])[1, 2, count / 2, count])
        {
            double sum = values.Select((value, t) => value * double.CosPi(j * ((2L * t) + 1) % (4L * n) / (2.0 * n))).Sum();
            Assert.Equal(Math.Sqrt(2.0 / n) * sum, transform[j - 1], 1e-12);
        }
    }
}
