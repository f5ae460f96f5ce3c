using System.Collections.Concurrent;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>Each forecaster's forecasts and losses in the pool's rows.</summary>
internal sealed partial class Pool
{
    private readonly ConcurrentDictionary<string, ArraySegment<double>> points = [];
    private readonly ConcurrentDictionary<string, double[]> losses = [];

    /// <summary>The point forecasts of a forecaster or rival, or the points that stand for its distributions.</summary>
    public ArraySegment<double> Points(string name) => points.GetOrAdd(name, ReadPoints);

    public double[] Losses(string name) => losses.GetOrAdd(name, ReadLosses);

    /// <summary>The whole forecasts of a kind that isn't points; null where there is none.</summary>
    public Predictive?[] Forecasts(string name)
    {
        var stacked = new Predictive?[Count];
        for (int i = 0; i < Samples.Count; i++)
        {
            var sample = Samples[i];
            if (starts[i] < starts[i + 1] && !sample.Lacks(name))
            {
                var forecasts = PredictiveSeries.Of(sample, name, request);
                double[] kept = sample.Restrict(sample.Actual, sample.TrackOf(name) is null ? null : name);
                for (int row = starts[i]; row < starts[i + 1]; row++)
                {
                    stacked[row] = double.IsNaN(kept[positions[row]]) ? null : forecasts[positions[row]];
                }
            }
        }

        return stacked;
    }

    private double[] ReadLosses(string name) =>
        Whole is var (whole, rows) ? Gather.Rows(whole.Losses(name), rows)
        : Scale.Loss is { } loss && loss != ScaledLoss.Quantile ? Scale.Losses(UnkeptPoints(name))
        : Kind == ForecastKind.Point ? LossSeries.PointLoss(request).Of(Actual, UnkeptPoints(name))
        : Stack(sample => sample.Lacks(name) ? null : LossSeries.Of(sample, name, request));

    private ArraySegment<double> UnkeptPoints(string name) => points.TryGetValue(name, out var known) ? known : ReadPoints(name);

    /// <summary>A forecaster's rows of the panel, where those are just the pool's, as a column of a wide table mostly is.</summary>
    private ArraySegment<double>? InPanel(string name)
    {
        var (panel, first) = (Samples[0].Panel, Samples[0].TrackOf(name));
        for (int i = 0; first is { } lead && i < Samples.Count; i++)
        {
            var sample = Samples[i];
            if (sample.Panel != panel || sample.TrackOf(lead.Forecaster) is not { } track || track.Start != lead.Start + starts[i]
                || !sample.IsWhole(track) || !sample.Positions(track).SequenceEqual(positions.AsSpan(starts[i]..starts[i + 1])))
            {
                return null;
            }
        }

        return first is { Start: var start } ? new(panel.Forecasts, start, Count) : default(ArraySegment<double>?);
    }

    /// <summary>A forecaster's points are read row by row, since a sample's periods may far outnumber its forecasts.</summary>
    private ArraySegment<double> ReadPoints(string name)
    {
        if (Whole is var (whole, rows))
        {
            double[] own = new double[Count];
            Gather.Rows<double>(whole.Points(name), rows, own);
            return own;
        }

        if (Kind != ForecastKind.Point)
        {
            return Array.ConvertAll(Forecasts(name), forecast => forecast?.Point ?? double.NaN);
        }

        if (Count == 0 || !Samples[0].Panel.Forecasters.Contains(name))
        {
            return Stack(sample => Rivals.Points(sample, name, request));
        }

        if (InPanel(name) is { } shared)
        {
            return shared;
        }

        double[] values = TimeSeries.Missing(Count);
        for (int i = 0; i < Samples.Count; i++)
        {
            var sample = Samples[i];
            if (sample.TrackOf(name) is not { } track)
            {
                continue;
            }

            if (sample.IsWhole(track) && sample.Positions(track).SequenceEqual(positions.AsSpan(starts[i]..starts[i + 1])))
            {
                sample.Panel.Forecasts.AsSpan(track.Start, track.Count).CopyTo(values.AsSpan(starts[i]));
                continue;
            }

            foreach (int row in sample.SelectedRows(track))
            {
                if (Array.BinarySearch(positions, starts[i], starts[i + 1] - starts[i], sample.Panel.Positions[row]) is >= 0 and int place)
                {
                    values[place] = sample.Panel.Forecasts[row];
                }
            }
        }

        return values;
    }

    private double[] Stack(Func<AlignedSample, double[]?> byPeriod)
    {
        double[] stacked = new double[Count];
        for (int i = 0; i < Samples.Count; i++)
        {
            double[]? values = starts[i] < starts[i + 1] ? byPeriod(Samples[i]) : null;
            for (int row = starts[i]; row < starts[i + 1]; row++)
            {
                stacked[row] = values?[positions[row]] ?? double.NaN;
            }
        }

        return stacked;
    }
}
