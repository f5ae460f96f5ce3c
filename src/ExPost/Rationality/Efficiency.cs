using ExPost.Inference;
using ExPost.Numerics;

namespace ExPost;

/// <summary>
/// Tests that errors could not have been predicted, whatever their mean. <see cref="MincerZarnowitz"/> also rejects a forecast that
/// is merely biased, and these tests don't.
/// </summary>
public static class Efficiency
{
    /// <summary>Tests that the slope of the outcomes on the forecasts, which is the effect, is 1. Below 1 they swing too far.</summary>
    /// <param name="actual">The outcome in each row; NaN where missing.</param>
    /// <param name="forecast">The forecast in each row; NaN where missing.</param>
    /// <param name="panel">
    /// Each row's series and period, with a series per horizon and forecaster. Null means one series with a row per period.
    /// </param>
    /// <param name="options">The steps (the largest, where horizons are pooled) and level.</param>
    public static EffectResult TestSlope(
        ReadOnlySpan<double> actual, ReadOnlySpan<double> forecast, PanelIndex? panel = null, TestOptions? options = null) =>
        Run(("slope", "slope", 1), actual, forecast, forecast, panel, options ?? new());

    /// <summary>Tests that the slope of the errors on something known at the origin, which is the effect, is 0.</summary>
    /// <param name="actual">The outcome in each row; NaN where missing.</param>
    /// <param name="forecast">The forecast in each row; NaN where missing.</param>
    /// <param name="predictor">What was known at each row's origin, such as the last known error; NaN where missing.</param>
    /// <param name="panel">
    /// Each row's series and period, with a series per horizon and forecaster. Null means one series with a row per period.
    /// </param>
    /// <param name="options">The steps (the largest, where horizons are pooled) and level.</param>
    public static EffectResult TestPredictor(ReadOnlySpan<double> actual, ReadOnlySpan<double> forecast, ReadOnlySpan<double> predictor,
        PanelIndex? panel = null, TestOptions? options = null) =>
        Run(("predictor", "coefficient", 0), actual, forecast, predictor, panel, options ?? new());

    /// <summary>
    /// Least squares is biased when errors feed into a persistent predictor, and an instrument made of the predictor's past is
    /// not, but can be weak. So both must reject, and the interval spans both of theirs.
    /// </summary>
    private static EffectResult Run((string Test, string Effect, double Null) names, ReadOnlySpan<double> actual,
        ReadOnlySpan<double> forecast, ReadOnlySpan<double> predictor, PanelIndex? panel, TestOptions options)
    {
        var sample = new PanelSample(
            names.Test, ScoreKind.Errors, panel, options, TimeSeries.Subtract(actual, forecast), predictor.ToArray());
        if ((sample.Obstacle ?? (sample.N < sample.Index.SeriesCount + 3 ? "The series are too short for a slope." : null)) is { } obstacle)
        {
            return new(sample.Undefined(obstacle));
        }

        double[] errors = TimeSeries.Subtract(sample.Columns[0], sample.Index.SeriesMeans(sample.Columns[0]));
        double[] x = TimeSeries.Subtract(sample.Columns[1], sample.Index.SeriesMeans(sample.Columns[1]));
        if (Vectors.Magnitude(x) <= Descriptive.Noise * Vectors.Magnitude(predictor))
        {
            return new(sample.Undefined($"The {(names.Null == 1 ? "forecast" : "predictor")} never changes, so there is no slope."));
        }

        var (plain, method) = Slope(sample, errors, x, x);
        if (sample.IsNoise(plain, Vectors.Magnitude(forecast) / Vectors.Magnitude(x)))
        {
            return new(sample.Undefined("Every error is the same, which leaves no variance to judge it by."));
        }

        var guarded = Slope(sample, errors, x, Instrument(x, sample.Index)).Slope;
        var (first, second) = (plain.Interval(options.Alpha), guarded.Interval(options.Alpha));
        var weaker = !(plain.Mean * guarded.Mean > 0) ? plain with { Mean = 0 } : guarded.PValue() > plain.PValue() ? guarded : plain;
        return new(sample.Result(weaker, method).WithEstimates((names.Effect, names.Null + plain.Mean),
            ("lower", names.Null + Math.Min(first.Lower, second.Lower)), ("upper", names.Null + Math.Max(first.Upper, second.Upper))));
    }

    private static (SkewedMean Slope, PanelVariance Method) Slope(PanelSample sample, double[] errors, double[] x, double[] instrument)
    {
        double relevance = Vectors.Dot(instrument, x) / sample.N;
        return sample.Mean(
            Array.ConvertAll(TimeSeries.Multiply(errors, instrument), score => relevance == 0 ? 0 : score / relevance),
            sample.Index.SeriesCount > 1 ? sample.Index.SumBySeries(TimeSeries.Multiply(x, x)) : null);
    }

    /// <summary>
    /// For one series, the predictor less a moving average of its past, which leaves a bias too small to matter. Over many series such
    /// biases add up, so there it is the predictor less its mean so far, set against each error less the mean of those still to come.
    /// </summary>
    private static double[] Instrument(double[] x, PanelIndex index)
    {
        double[] instrument = new double[x.Length];
        foreach (int[] rows in index.RowsBySeries())
        {
            double average = x[rows[0]], owed = 0, memory = index.SeriesCount > 1 ? rows.Length : Math.Sqrt(rows.Length);
            for (int i = 1; i < rows.Length; i++)
            {
                double surprise = x[rows[i]] - average;
                average += surprise / Math.Min(memory, i + 1);
                owed += index.SeriesCount > 1 ? surprise / (rows.Length - i) : 0;
                instrument[rows[i]] = surprise - owed;
            }
        }

        return instrument;
    }
}
