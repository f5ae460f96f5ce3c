namespace ExPost.Reporting.Evidence.Forecasts;

/// <summary>Tests that the ranges of any kind of distribution hold the outcomes as often as they say.</summary>
internal static class RangeCoverage
{
    private static readonly double[] UsualLevels = [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975];

    public static TestResult Test(ForecastKind kind, Predictive?[] forecasts, double[] outcomes, PanelIndex? index, TestOptions options) =>
        kind switch
        {
            ForecastKind.Sample => IntervalCoverage.TestEnsemble(
                outcomes, Array.ConvertAll(forecasts, forecast => (forecast as SampleForecast)?.Members ?? []), index, options),
            ForecastKind.Quantile => OfQuantiles(forecasts, outcomes, index, options),
            _ => OfPits(forecasts, outcomes, index, options),
        };

    /// <summary>Tests only the widest range of some quantile forecasts.</summary>
    public static TestResult OfWidest(Predictive?[] forecasts, double[] outcomes, PanelIndex? index, TestOptions options) =>
        SharedLevels(forecasts).Order().ToArray() is [var low, .., var high]
            ? IntervalCoverage.Test(outcomes, At(forecasts, low), At(forecasts, high), high - low, index, options)
            : OfQuantiles(forecasts, outcomes, index, options);

    private static TestResult OfQuantiles(Predictive?[] forecasts, double[] outcomes, PanelIndex? index, TestOptions options) =>
        SharedLevels(forecasts) is [_, ..] levels
            ? IntervalCoverage.TestQuantiles(outcomes, Array.ConvertAll(levels, level => At(forecasts, level)), levels, index, options)
            : TestResult.Undefined("coverage", forecasts.OfType<QuantileForecast>().Count(), "The forecasts share no quantile level.");

    /// <summary>The levels that most of the forecasts have.</summary>
    private static double[] SharedLevels(Predictive?[] forecasts)
    {
        QuantileForecast[] given = [.. forecasts.OfType<QuantileForecast>()];
        return
        [
            .. given.CountBy(forecast => forecast.Levels).SelectMany(set => set.Key.Select(level => (Level: level, Count: set.Value)))
                .AggregateBy(one => Math.Round(one.Level, 9), 0, (count, one) => count + one.Count)
                .Where(level => level.Key is > 0 and < 1 && 2 * level.Value >= given.Length).Select(level => level.Key),
        ];
    }

    private static double[] At(Predictive?[] forecasts, double level) =>
        Array.ConvertAll(forecasts, forecast => (forecast as QuantileForecast)?.Quantile(level) ?? double.NaN);

    /// <summary>Only the side of the outcome that a quantile lies on counts. One in the outcome's own bin ties with it.</summary>
    private static CoverageResult OfPits(Predictive?[] forecasts, double[] outcomes, PanelIndex? index, TestOptions options)
    {
        Pit[] pits = [.. forecasts.Zip(outcomes, (forecast, outcome) => (forecast as DensityForecast)?.Pit(outcome) ?? Pit.Missing)];
        double[] Sides(double level) =>
            Array.ConvertAll(pits, pit => pit.IsMissing ? double.NaN : level < pit.Lower ? -1 : level > pit.Upper ? 1 : 0);
        return IntervalCoverage.TestQuantiles(new double[pits.Length], Array.ConvertAll(UsualLevels, Sides), UsualLevels, index, options);
    }
}
