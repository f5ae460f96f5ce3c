namespace ExPost.Reporting.Evidence.Questions;

/// <summary>How far one forecaster was off in some rows.</summary>
/// <param name="Count">The number of forecasts.</param>
/// <param name="Mean">The mean absolute error of points, or the mean score of any other kind.</param>
/// <param name="ShareOfVolume">The absolute errors over the absolute outcomes; NaN where those are unknown, or all zero.</param>
internal sealed record Misses(int Count, double Mean, double ShareOfVolume)
{
    /// <summary>The number of series that the forecasts are of.</summary>
    public int SeriesCount { get; private init; }

    public static Misses Of(Pool pool, string name)
    {
        bool points = pool.Kind == ForecastKind.Point;
        ReadOnlySpan<double> values = points ? pool.Points(name) : pool.Losses(name), actual = pool.Actual, given = pool.Scale.Weights;
        var (count, weights, total, volume) = (0, 0.0, 0.0, 0.0);
        bool[] seen = new bool[pool.SeriesCount];
        for (int row = 0; row < values.Length; row++)
        {
            if (!double.IsNaN(values[row]))
            {
                double weight = given.IsEmpty ? 1 : given[row];
                (count, weights, seen[pool.Series[row]]) = (count + 1, weights + weight, true);
                total += weight * (points ? Math.Abs(actual[row] - values[row]) : values[row]);
                volume += weight * Math.Abs(actual[row]);
            }
        }

        return new(count, total / weights, points && volume > 0 ? total / volume : double.NaN) { SeriesCount = seen.AsSpan().Count(true) };
    }
}
