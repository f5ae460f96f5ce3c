using ExPost.Inference;
using ExPost.Losses;
using ExPost.Numerics;

namespace ExPost;

/// <summary>A comparison over many series. Its effect is the ratio of the two mean losses; NaN when a loss is negative.</summary>
public sealed record EqualAccuracyResult : EffectResult
{
    internal EqualAccuracyResult(TestResult core)
        : base(core)
    {
    }

    /// <summary>The mean loss difference, in the losses' own units unless <see cref="IsRescaled"/>.</summary>
    public double MeanDifference => Estimate("mean_difference");

    /// <summary>The lower end of the mean difference's interval.</summary>
    public double DifferenceLower => Estimate("difference_lower");

    /// <summary>The upper end of the mean difference's interval.</summary>
    public double DifferenceUpper => Estimate("difference_upper");

    /// <summary>Whether each series' losses were divided by their usual size.</summary>
    public bool IsRescaled { get; internal init; }
}

/// <summary>The test that two forecasts have the same expected loss over many series, whether or not the series share shocks.</summary>
public static class EqualAccuracy
{
    private const int FewestPeriodsToRescale = 4;

    /// <summary>Compares two sets of losses. A negative statistic, or a ratio below 1, favors <paramref name="losses"/>.</summary>
    /// <param name="losses">The loss of the forecaster under test in each row; NaN where missing.</param>
    /// <param name="against">The rival's losses.</param>
    /// <param name="panel">Each row's series and period. Null means one series with a row per period.</param>
    /// <param name="options">The steps (the largest, where horizons are pooled), side and level.</param>
    /// <param name="rescale">
    /// Whether to divide each series' losses by their usual size, so that the largest series don't speak for all. It takes several
    /// series, four periods in most of them and no negative loss.
    /// </param>
    public static EqualAccuracyResult Test(ReadOnlySpan<double> losses, ReadOnlySpan<double> against, PanelIndex? panel = null,
        TestOptions? options = null, bool rescale = true) =>
        Run(losses, against, panel, options ?? new(), rescale, ScoreKind.Persistent);

    /// <summary>The same with the number of cosines that a kind of score gets.</summary>
    internal static EqualAccuracyResult Run(
        ReadOnlySpan<double> losses, ReadOnlySpan<double> against, PanelIndex? panel, TestOptions options, bool rescale, ScoreKind scores)
    {
        Check.SameLength(losses.Length, against.Length, nameof(against));
        var index = PanelIndex.For(panel, losses.Length);
        using var scratch = new Scratch(losses.Length);
        var values = scratch.Values;
        double least = 0, most = 0;
        for (int row = 0; row < values.Length; row++)
        {
            bool complete = !double.IsNaN(losses[row]) && !double.IsNaN(against[row]);
            least = complete ? double.MinNative(least, double.MinNative(losses[row], against[row])) : least;
            most = complete ? double.MaxNative(most, double.MaxNative(losses[row], against[row])) : most;
            values[row] = complete ? 1 : double.NaN;
        }

        var sample = new PanelSample("equal-accuracy", scores, index, options, values, Math.Max(-least, most) > CompleteRows.Largest);
        if (sample.Obstacle is { } obstacle)
        {
            return new(sample.Undefined(obstacle));
        }

        bool positive = least >= 0;
        bool rescaled = rescale && positive && sample.Counts.Series > 1 && Weigh(values, losses, against, sample.Counts);
        double[] totals = new double[index.SeriesCount];
        double largest = 0;
        for (int row = 0; row < values.Length; row++)
        {
            double weight = rescaled ? values[row] : 1, both = weight * (losses[row] + against[row]);
            if (!double.IsNaN(values[row] = weight * (losses[row] - against[row])))
            {
                totals[index.Series[row]] += both;
                largest = double.MaxNative(largest, Math.Abs(both));
            }
        }

        var (mean, method) = sample.Mean(values, positive && !rescaled ? totals : null);
        double total = positive ? Vectors.Sum(totals, 0) / sample.N : double.NaN;
        double Ratio(double difference) => Math.Max(0, total + difference) / Math.Max(0, total - difference);
        var (lower, upper) = mean.Interval(options.Alpha);
        var result = sample.IsNoise(mean, LossDifference.Level([largest]))
            ? sample.Undefined(DieboldMariano.SameLosses).WithEstimates(("loss_ratio", Ratio(mean.Mean)), ("mean_difference", mean.Mean))
            : sample.Result(mean, method).WithEstimates(("loss_ratio", Ratio(mean.Mean)), ("lower", Ratio(lower)), ("upper", Ratio(upper)),
                ("mean_difference", mean.Mean), ("difference_lower", lower), ("difference_upper", upper));
        return new(result.WithSetting("rescaled", rescaled)) { IsRescaled = rescaled };
    }

    /// <summary>
    /// Gives each row that isn't NaN one over the mean loss of its series in the other periods. A scale that held the row's own losses
    /// would discount the rare large ones, and so favor the forecast that risks them. False when the series are too short.
    /// </summary>
    private static bool Weigh(Span<double> weights, ReadOnlySpan<double> losses, ReadOnlySpan<double> against, PanelCounts counts)
    {
        var (longEnough, dates, rows) = (0, counts.Index.Periods, new int[counts.BySeries.Max()]);
        foreach (int[] series in counts.Index.RowsBySeries())
        {
            var (all, periods, count) = (0.0, 0, 0);
            foreach (int row in series)
            {
                if (!double.IsNaN(weights[row]))
                {
                    all += losses[row] + against[row];
                    periods += count == 0 || dates[row] != dates[rows[count - 1]] ? 1 : 0;
                    rows[count++] = row;
                }
            }

            longEnough += periods >= FewestPeriodsToRescale ? 1 : 0;
            for (int start = 0, end = 0; start < count; start = end)
            {
                double own = 0;
                for (; end < count && dates[rows[end]] == dates[rows[start]]; end++)
                {
                    own += losses[rows[end]] + against[rows[end]];
                }

                double scale = periods >= FewestPeriodsToRescale && all - own > 1e-9 * all
                    ? (all - own) / (count - (end - start))
                    : all / count;
                foreach (int row in rows.AsSpan(start..end))
                {
                    weights[row] = scale > 0 ? 2 / scale : 0;
                }
            }
        }

        return 2 * longEnough > counts.Series;
    }
}
