namespace ExPost.Tests;

public sealed class PanelGapTests
{
    [Fact]
    public void RowsWithoutAValueChangeNothing()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);

            // One series and one period have no complete row, and each target has two horizons.
            var rows = Enumerable.Range(0, 2 * 15 * 20).OrderBy(_ => random.Next()).Select(i => (
                Series: i % 15, Period: i / 30, Own: i % 15 == 3 || random.Next(9) == 0 ? double.NaN : (1 + (i % 15)) * random.NextDouble(),
                Other: i / 30 == 7 ? double.NaN : (1 + (i % 15)) * random.NextDouble())).ToArray();
            double[] Results((int Series, int Period, double Own, double Other)[] some)
            {
                var index = new PanelIndex([.. some.Select(row => row.Series)], [.. some.Select(row => row.Period)]);
                var (own, other) = (some.Select(row => row.Own).ToArray(), some.Select(row => row.Other).ToArray());
                var options = new TestOptions { Steps = 1 + (seed % 3) };
                EffectResult[] results =
                [
                    EqualAccuracy.Test(own, other, index, options, rescale: seed % 2 == 0), SignedRank.Test(own, other, index, options),
                    Bias.TestPanel(own, other, index, options),
                ];
                return [.. results.SelectMany(result => new[] { result.N, result.PValue, result.Effect, result.Lower, result.Upper })];
            }

            double[] packed = Results([.. rows.Where(row => !double.IsNaN(row.Own + row.Other))]);
            Assert.DoesNotContain(double.NaN, packed);
            Near.Equal(packed, Results(rows), 1e-10);
        }
    }
}
