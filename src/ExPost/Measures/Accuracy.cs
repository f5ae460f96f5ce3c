using ExPost.Measures;
using ExPost.Numerics;

namespace ExPost;

/// <summary>Options of <see cref="Accuracy"/>.</summary>
public sealed record AccuracyOptions
{
    /// <summary>Periods since the last known outcome, from which Theil's U2 measures change.</summary>
    public int Steps { get; init => field = Check.AtLeast(value, 1, nameof(Steps)); } = 1;

    /// <summary>Earlier outcomes, one per period, that scale MASE and RMSSE. When empty, the outcomes themselves do.</summary>
    public ReadOnlyMemory<double> History { get; init; }

    /// <summary>The lag of the changes that scale MASE and RMSSE.</summary>
    public int Season { get; init => field = Check.AtLeast(value, 1, nameof(Season)); } = 1;
}

/// <summary>The accuracy of point forecasts.</summary>
public static class Accuracy
{
    /// <summary>Measures the periods that have both an outcome and a forecast.</summary>
    /// <param name="actual">The outcome in each period; NaN where missing.</param>
    /// <param name="forecast">The forecast for each period; NaN where missing.</param>
    /// <param name="options">The steps, and the scale of the scaled measures.</param>
    public static AccuracyResult Measure(ReadOnlySpan<double> actual, ReadOnlySpan<double> forecast, AccuracyOptions? options = null)
    {
        options ??= new();
        Check.SameLength(actual.Length, forecast.Length, nameof(forecast));
        var scale = ErrorScale.Of(options.History.IsEmpty ? actual : options.History.Span, options.Season);
        var sums = new AccuracySums();
        for (int t = 0; t < actual.Length; t++)
        {
            if (!double.IsNaN(actual[t] - forecast[t]))
            {
                sums.Add(actual[t], forecast[t], t >= options.Steps ? actual[t - options.Steps] : double.NaN, scale);
            }
        }

        return sums.Finish();
    }
}
