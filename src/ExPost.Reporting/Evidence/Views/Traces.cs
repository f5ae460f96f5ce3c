using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Questions;
using ExPost.Reporting.Model.Views;

namespace ExPost.Reporting.Evidence.Views;

/// <summary>Collects the forecasts and outcomes of some series for drawing, with those that have no outcome yet.</summary>
internal static class Traces
{
    private const int MostValues = 180_000, MostPeriods = 1500, OutcomesBefore = 8, ValuesPerPeriod = 4;
    private const double UsualRange = 0.8;

    /// <summary>The series share one allowance of numbers, and each keeps the latest periods that fit.</summary>
    public static Trace[] Of(Inquiry inquiry, PanelSeries[] series, string[] names)
    {
        var wanted = series.ToHashSet();
        var samples = inquiry.Whole.Pool.Samples.Where(sample => wanted.Contains(sample.Source)).ToLookup(sample => sample.Source);
        return Array.ConvertAll(series, one => Of(inquiry, [.. samples[one]], names, MostValues / series.Length));
    }

    private static Trace Of(Inquiry inquiry, AlignedSample[] samples, string[] names, int allowance)
    {
        double[] actual = PredictiveSeries.Outcomes(samples[0], inquiry.Request);
        var origins = Array.ConvertAll(samples, Origins);
        int[] costs = new int[actual.Length];
        int width = inquiry.Kind > ForecastKind.Probability ? 3 : 1;
        foreach (var (sample, own) in samples.Zip(origins))
        {
            own.Keys.ToList().ForEach(t => costs[t] += 2);
            foreach (var track in names.Select(sample.TrackOf).OfType<Track>())
            {
                sample.SelectedRows(track).ToList().ForEach(row => costs[sample.Panel.Positions[row]] += width);
            }
        }

        int first = Array.FindIndex(costs, cost => cost > 0), last = Array.FindLastIndex(costs, cost => cost > 0);
        List<int> kept = [];
        for (int t = last; t >= Math.Max(0, first - OutcomesBefore) && allowance > 0 && kept.Count < MostPeriods; t--)
        {
            if (costs[t] > 0 || !double.IsNaN(actual[t]))
            {
                kept.Add(t);
                allowance -= costs[t] + ValuesPerPeriod;
            }
        }

        kept.Reverse();
        double range = Range(inquiry, samples, names[0]);
        var horizons = samples.Zip(origins, (sample, own) =>
        {
            int[] targets = [.. own.Keys.Where(t => t >= kept[0]).Order()];
            return new TraceHorizon(sample.Horizon, Array.ConvertAll(targets, t => kept.BinarySearch(t)),
                Array.ConvertAll(targets, t => own[t]), Array.ConvertAll(names, name => Line(inquiry, sample, name, targets, range)));
        });
        return new([.. kept.Select(t => samples[0].Periods[t])], [.. kept.Select(t => actual[t])], [.. horizons], range, kept[0] > first);
    }

    /// <summary>The origin of each target that has a forecast.</summary>
    private static Dictionary<int, Period> Origins(AlignedSample sample)
    {
        var origins = new Dictionary<int, Period>();
        foreach (var track in sample.Tracks)
        {
            foreach (int row in sample.SelectedRows(track))
            {
                origins.TryAdd(sample.Panel.Positions[row], sample.Panel.OriginOf(sample.Source, track, row));
            }
        }

        return origins;
    }

    private static double Range(Inquiry inquiry, AlignedSample[] samples, string name) => inquiry.Kind <= ForecastKind.Probability
        ? double.NaN
        : samples.Where(sample => !sample.Lacks(name)).SelectMany(sample => PredictiveSeries.Of(sample, name, inquiry.Request))
            .OfType<DensityForecast>().Take(1).SelectMany(forecast => forecast.Intervals)
            .OrderBy(share => Math.Abs(share - UsualRange)).FirstOrDefault(double.NaN);

    private static TraceLine Line(Inquiry inquiry, AlignedSample sample, string name, int[] targets, double range)
    {
        if (sample.Lacks(name))
        {
            return new([], [], []);
        }

        double[] selected = sample.Restrict(new double[sample.Periods.Count], sample.TrackOf(name) is null ? null : name);
        double[] Each(Func<int, double?> value) =>
            Array.ConvertAll(targets, t => double.IsNaN(selected[t]) ? double.NaN : value(t) ?? double.NaN);
        if (inquiry.Kind == ForecastKind.Point)
        {
            double[] points = Rivals.Points(sample, name, inquiry.Request);
            return new(Each(t => points[t]), [], []);
        }

        var forecasts = PredictiveSeries.Of(sample, name, inquiry.Request);
        double[] End(double level) => double.IsNaN(level) ? [] : Each(t => (forecasts[t] as DensityForecast)?.Quantile(level));
        return new(Each(t => forecasts[t]?.Point), End((1 - range) / 2), End((1 + range) / 2));
    }
}
