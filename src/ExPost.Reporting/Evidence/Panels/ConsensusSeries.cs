using ExPost.Data.Model.Panels;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Model;

namespace ExPost.Reporting.Evidence.Panels;

/// <summary>What the forecasters of one sample said together, period by period. NaN marks a period with too few answers.</summary>
internal sealed class ConsensusSeries
{
    public const string MeanName = "consensus-mean";
    public const string MedianName = "consensus-median";

    private readonly double[][] forecasts;

    public ConsensusSeries(AlignedSample sample)
    {
        Sample = sample;
        forecasts = [.. sample.Forecasters.Select(sample.Forecast)];
        double[][] answers = [.. Enumerable.Range(0, sample.Periods.Count).Select(t =>
            Descriptive.Sorted(TimeSeries.Present(Array.ConvertAll(forecasts, own => own[t]))))];
        double[] Each(Func<double[], double> summary, int fewest = 1) =>
            Array.ConvertAll(answers, sorted => sorted.Length < fewest ? double.NaN : summary(sorted));
        Counts = Array.ConvertAll(answers, sorted => sorted.Length);
        Mean = Each(sorted => Descriptive.Mean(sorted));
        Median = Each(sorted => Descriptive.Quantile(sorted, 0.5));
        Lower = Each(sorted => Descriptive.Quantile(sorted, 0.25), fewest: 2);
        Upper = Each(sorted => Descriptive.Quantile(sorted, 0.75), fewest: 2);
        StandardDeviation = Each(sorted => Descriptive.StandardDeviation(sorted), fewest: 2);
        Range = TimeSeries.Subtract(Upper, Lower);
    }

    public AlignedSample Sample { get; }

    public int[] Counts { get; }

    public double[] Mean { get; }

    public double[] Median { get; }

    /// <summary>The first quartile.</summary>
    public double[] Lower { get; }

    /// <summary>The third quartile.</summary>
    public double[] Upper { get; }

    /// <summary>The interquartile range.</summary>
    public double[] Range { get; }

    public double[] StandardDeviation { get; }

    /// <summary>The periods from the first answer to the last.</summary>
    public Range Span => Array.FindIndex(Counts, count => count > 0)..(Array.FindLastIndex(Counts, count => count > 0) + 1);

    /// <summary>The share of the forecasters whose squared error exceeds a consensus's over their own periods.</summary>
    public double ShareBeaten(double[] consensus)
    {
        double[] actual = Sample.Source.Outcomes;
        var records =
            forecasts.Select(own => CompleteRows.Of(TimeSeries.Subtract(actual, own), TimeSeries.Subtract(actual, consensus)).Columns)
            .Where(errors => errors[0].Length > 0).ToArray();
        return (double)records.Count(errors =>
            Vectors.Dot(errors[0], errors[0]) > Vectors.Dot(errors[1], errors[1]) * (1 + 1e-12)) / records.Length;
    }

    /// <summary>
    /// A sample in which the mean and the median are the forecasters, so that any test can be run on them. A rival comes along unselected.
    /// </summary>
    public AlignedSample AsForecasters(string? rival, AnalysisRequest request)
    {
        var (panel, periods) = (Sample.Panel, Sample.Periods.Count);
        double[][] series = rival is null ? [Mean, Median] : [Mean, Median, Rivals.Points(Sample, rival, request)];
        var tracks = new TrackList([new(0, Sample.Horizon, Sample.Steps, 0, periods)], 0, 1, series.Length, periods);
        double[] values = [.. series.SelectMany(own => own)];
        PanelColumn Shared(PanelColumn column)
        {
            var numbers = new Lazy<double[]>(() => Sample.Column(column, null));
            return new(column.Name, row => numbers.Value[row % periods], row => CellValue.Exact(numbers.Value[row % periods]));
        }

        var own = new ForecastPanel
        {
            Kind = panel.Kind,
            Input = panel.Input,
            ErrorsOnly = panel.ErrorsOnly,
            Forecasters = rival is null ? [MeanName, MedianName] : [MeanName, MedianName, rival],
            Series = [Sample.Source with { Tracks = tracks }],
            Positions = new([.. values.Select((_, row) => row % periods)]),
            Forecasts = values,
            Selected = [.. values.Select((value, row) => row < 2 * periods && !double.IsNaN(value))],
            Columns = [.. panel.Columns.Select(Shared)],
        };
        return new(own, own.Series[0], tracks, [.. Sample.Group.Select(key => (key.Key, key.Value))], null);
    }
}
