using ExPost.Inference;
using ExPost.Numerics;

namespace ExPost;

/// <summary>A test of bias over many series. Its effect is the mean of actual - forecast.</summary>
public sealed record PanelBiasResult : EffectResult
{
    internal PanelBiasResult(TestResult core)
        : base(core)
    {
    }

    /// <summary>100 sum(forecast - actual) / sum |actual|. Positive means too high, as planners have it.</summary>
    public double VolumeBias => Estimate("volume_bias");

    /// <summary>The lower end of the volume bias's interval.</summary>
    public double VolumeLower => Estimate("volume_lower");

    /// <summary>The upper end of the volume bias's interval.</summary>
    public double VolumeUpper => Estimate("volume_upper");

    /// <summary>Whether several series with some volume were pooled, so that the bias is best stated in percent.</summary>
    internal bool IsOfManySeries => SettingList.GetValueOrDefault("series") is > 1 && double.IsFinite(VolumeBias);
}

/// <summary>The test that errors are zero on average.</summary>
public static class Bias
{
    private const string SameErrors = "Every error is the same, which leaves no variance to judge it by.";

    /// <summary>
    /// Gives the t-ratio of the mean of actual - forecast. A positive mean says that forecasts ran low. The default method shrinks the
    /// ratio where skewed errors inflate it.
    /// </summary>
    /// <param name="actual">The outcome in each period; NaN where missing.</param>
    /// <param name="forecast">The forecast for each period; NaN where missing.</param>
    /// <param name="options">The covariance, steps, side and bootstrap.</param>
    public static MeanResult Test(ReadOnlySpan<double> actual, ReadOnlySpan<double> forecast, TestOptions? options = null)
    {
        options ??= new();
        double[] errors = TimeSeries.Subtract(actual, forecast);
        var question = MeanTest.About("bias", errors, SameErrors) with { Level = Vectors.Magnitude(forecast), Scores = ScoreKind.Errors };
        var answer = RegressionTest.Run(question, options);
        if (answer.Result.Status != TestStatus.Ok || !DefaultMethod.GuardsSkew(options))
        {
            return new(answer.WithMean("mean_error", options.Alpha).WithMeasuredSize(options));
        }

        double skew = SkewedMean.SkewOfSum(Descriptive.Centered(TimeSeries.Present(errors)), options.Steps);
        var mean = new SkewedMean(answer.Coefficients[0], answer.StandardError, answer.DegreesOfFreedom, skew);
        var (lower, upper) = mean.Interval(options.Alpha);
        return new(mean.Describe(answer.Result, options.Alternative ?? Alternative.TwoSided).WithSetting("skewness", "hall")
            .WithEstimates(("mean_error", mean.Mean), ("standard_error", mean.StandardError), ("lower", lower), ("upper", upper),
                ("uncorrected_statistic", mean.Ratio))
            .WithMeasuredSize(options));
    }

    /// <summary>Tests the mean error over many series, horizons or forecasters, whether or not they share shocks.</summary>
    /// <param name="actual">The outcome in each row; NaN where missing.</param>
    /// <param name="forecast">The forecast in each row; NaN where missing.</param>
    /// <param name="panel">Each row's series and period. Null means one series with a row per period.</param>
    /// <param name="options">The steps (the largest, where horizons are pooled), side and level.</param>
    public static PanelBiasResult TestPanel(
        ReadOnlySpan<double> actual, ReadOnlySpan<double> forecast, PanelIndex? panel = null, TestOptions? options = null)
    {
        options ??= new();
        Check.SameLength(actual.Length, forecast.Length, nameof(forecast));
        var index = PanelIndex.For(panel, actual.Length);
        using var scratch = new Scratch(actual.Length);
        var errors = scratch.Values;
        double[] volumes = new double[index.SeriesCount];
        bool hasInfinity = false;
        for (int row = 0; row < errors.Length; row++)
        {
            if (!double.IsNaN(errors[row] = actual[row] - forecast[row]))
            {
                volumes[index.Series[row]] += Math.Abs(actual[row]);
                hasInfinity |= Math.Abs(errors[row]) > CompleteRows.Largest || Math.Abs(actual[row]) > CompleteRows.Largest;
            }
        }

        var sample = new PanelSample("pooled-bias", ScoreKind.Errors, index, options, errors, hasInfinity);
        if (sample.Obstacle is { } obstacle)
        {
            return new(sample.Undefined(obstacle));
        }

        // A bias of 15% adds more to a large series' errors than to a small one's, and that difference is no noise.
        var (mean, method) = sample.Mean(errors, volumes);
        double percent = volumes.Max() > 0 ? -100.0 * sample.N / Vectors.Sum(volumes, 0) : double.NaN;
        var (lower, upper) = mean.Interval(options.Alpha);
        return new(sample.IsNoise(mean, Vectors.Magnitude(forecast))
            ? sample.Undefined(SameErrors).WithEstimates(("mean_error", mean.Mean), ("volume_bias", percent * mean.Mean))
            : sample.Result(mean, method).WithEstimates(("mean_error", mean.Mean), ("standard_error", mean.StandardError), ("lower", lower),
                ("upper", upper), ("volume_bias", percent * mean.Mean),
                ("volume_lower", percent * upper), ("volume_upper", percent * lower)));
    }
}
