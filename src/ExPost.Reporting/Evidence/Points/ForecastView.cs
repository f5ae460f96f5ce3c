using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Forecasts;

namespace ExPost.Reporting.Evidence.Points;

/// <summary>One forecaster's forecasts, or with no name the mean of all, and the regression of the outcomes on them.</summary>
internal sealed record ForecastLine(string? Forecaster, double[] Values, EfficiencyResult Fit);

/// <summary>One sample cut to the periods from its first forecast to its last.</summary>
internal sealed record ForecastView(AlignedSample Sample, Period[] Periods, double[] Actual, ForecastLine[] Lines)
{
    private const int MostSamples = 4;
    private const int MostLines = 5;

    /// <summary>Whether the forecasters are so many that their mean stands for them.</summary>
    public bool IsCrowd => Lines is [{ Forecaster: null }];

    /// <summary>A few samples: the shortest horizon of each series first, so that more series come before more horizons.</summary>
    public static ForecastView[] Few(IReadOnlyList<AlignedSample> samples) =>
    [
        .. OfFirstSeries(samples).GroupBy(sample => sample.Source).SelectMany(series => series.Index()).OrderBy(item => item.Index)
            .Select(item => Of(item.Item)).Where(view => view.Periods.Length > 1).Take(MostSamples),
    ];

    private static IEnumerable<AlignedSample> OfFirstSeries(IEnumerable<AlignedSample> samples)
    {
        var seen = new HashSet<PanelSeries>();
        return samples.TakeWhile(sample => !seen.Add(sample.Source) || seen.Count <= MostSamples);
    }

    private static ForecastView Of(AlignedSample sample)
    {
        (string? Name, double[] Values)[] lines = sample.Forecasters.Count > MostLines
            ? [(null, sample.Restrict(Rivals.MeanForecast(sample)))]
            : [.. sample.Forecasters.Select(name => (name, sample.Forecast(name)))];
        int[] used = [.. Enumerable.Range(0, sample.Periods.Count).Where(t => lines.Any(line => !double.IsNaN(line.Values[t])))];
        var range = used[0]..(used[^1] + 1);
        double[] actual = sample.Actual[range].ToArray();
        return new(
            sample,
            [.. Enumerable.Range(used[0], actual.Length).Select(t => sample.Periods[t])],
            actual,
            [.. lines.Select(line => new ForecastLine(line.Name, line.Values[range], MincerZarnowitz.Test(actual, line.Values[range])))]);
    }
}
