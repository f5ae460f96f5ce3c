using System.Collections.Concurrent;
using ExPost.Reporting.Evidence.Questions;

namespace ExPost.Reporting.Evidence.Views;

/// <summary>
/// A forecaster's loss over the benchmark's in parts of a pool. Where the whole counts all series alike, so does each part of several
/// series, by their sizes in the whole: one horizon alone may be too short to show those.
/// </summary>
internal sealed class LossRatios(Pool whole, string benchmark)
{
    private readonly ConcurrentDictionary<string, (double Ratio, double[]? Weights)> wholes = [];

    /// <summary>NaN where they share no case, or a loss is negative.</summary>
    public double Of(Pool part, string name)
    {
        var (ratio, weights) = part.SeriesCount > 1 && name != benchmark ? wholes.GetOrAdd(name, Whole) : (double.NaN, null);
        if (part == whole && !double.IsNaN(ratio))
        {
            return ratio;
        }

        double[] own = part.Losses(name), other = part.Losses(benchmark);
        double above = 0, below = 0;
        for (int row = 0; row < own.Length; row++)
        {
            if (!double.IsNaN(own[row] + other[row]))
            {
                double weight = own[row] < 0 || other[row] < 0 ? double.NaN : weights?[part.SeriesInWhole(row)] ?? 1;
                (above, below) = (above + (weight * own[row]), below + (weight * other[row]));
            }
        }

        return above / below;
    }

    private (double Ratio, double[]? Weights) Whole(string name)
    {
        var result = PooledTests.Accuracy(whole, name, benchmark, level: 0.05) as EqualAccuracyResult;
        double[] totals = new double[whole.SeriesCount], counts = new double[whole.SeriesCount];
        var (own, other, series) = (whole.Losses(name), whole.Losses(benchmark), whole.Series);
        for (int row = 0; row < series.Length; row++)
        {
            if (!double.IsNaN(own[row] + other[row]))
            {
                totals[series[row]] += own[row] + other[row];
                counts[series[row]]++;
            }
        }

        double[] weights = [.. totals.Zip(counts, (total, count) => total > 0 ? count / total : 0)];
        return (result?.Effect ?? double.NaN, result is { IsRescaled: true } ? weights : null);
    }
}
