using ExPost.Comparison;
using ExPost.Numerics;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>
/// The forecasters in order of accuracy. That is their relative skill, so that skipping the hard rows doesn't pay. Where the loss has no
/// scale, each series is divided by its mean loss, so that the largest don't speak for all.
/// </summary>
internal sealed class Field
{
    private const int MostFromCrowd = 200;
    private const int FewestRowsToRescale = 4;

    public Field(Pool pool, bool isCrowd, RunControl control)
    {
        var counts = Counts(pool);

        // A record under a third of the longest can top a ranking by luck. It is still examined where the forecasters are few.
        int regular = Math.Max(1, (counts.Values.DefaultIfEmpty().Max() + 2) / 3);
        string[] names =
        [
            .. counts.Where(own => own.Value >= (isCrowd ? regular : 1)).OrderByDescending(own => own.Value)
                .Take(isCrowd ? MostFromCrowd : int.MaxValue).Select(own => own.Key),
        ];
        Everyone = [.. counts.Where(own => own.Value > 0).Select(own => own.Key)];
        var standings = names.Length < 2 ? [] : names.Zip(Standings(pool, names, control)).ToDictionary();
        Entrants = names.Length < 2 ? names :
            [.. names.OrderBy(name => counts[name] < regular).ThenBy(name => double.IsNaN(standings[name]))
                .ThenBy(name => standings[name])];
        RelativeSkills = pool.Kind == ForecastKind.Quantile ? standings : [];
    }

    /// <summary>All who have a forecast with an outcome.</summary>
    public string[] Everyone { get; }

    /// <summary>Those who are ranked, the most accurate first. Of a survey, they are the regular members.</summary>
    public string[] Entrants { get; }

    /// <summary>Those of quantile forecasts, which are the ones in the table of scores. Otherwise empty.</summary>
    public Dictionary<string, double> RelativeSkills { get; }

    /// <summary>Each forecaster's forecasts that have an outcome, in the order in which they first appear.</summary>
    private static OrderedDictionary<string, int> Counts(Pool pool)
    {
        var names = pool.Samples.Count == 0 ? [] : pool.Samples[0].Panel.Forecasters;
        var (order, counts) = (new List<int>(), new int?[names.Count]);
        foreach (var sample in pool.Samples)
        {
            foreach (var track in sample.Tracks)
            {
                if (counts[track.Forecaster] is not { } count)
                {
                    order.Add(track.Forecaster);
                    count = 0;
                }

                foreach (int position in sample.Positions(track))
                {
                    count += double.IsNaN(sample.Actual[position]) ? 0 : 1;
                }

                counts[track.Forecaster] = count;
            }
        }

        return new(order.Select(forecaster => KeyValuePair.Create(names[forecaster], counts[forecaster]!.Value)));
    }

    private static double[] Standings(Pool pool, string[] names, RunControl control)
    {
        double[][] losses = new double[names.Length][];
        ParallelWork.For(names.Length, control.Quiet(), i => losses[i] = pool.Losses(names[i]));
        using var scratch = new Scratch(pool.Count);
        var means = scratch.Values;
        bool negative = false;
        for (int row = 0; row < means.Length; row++)
        {
            double total = 0, answers = 0;
            foreach (double[] own in losses)
            {
                (total, answers) = double.IsFinite(own[row]) ? (total + own[row], answers + 1) : (total, answers);
                negative |= own[row] is < 0 and > double.NegativeInfinity;
            }

            means[row] = total / Math.Max(1, answers);
        }

        // Scores that can be negative have no ratio, so each is measured against the mean of all who forecast the same rows.
        if (negative)
        {
            double[] kept = [.. means];
            return Array.ConvertAll(
                losses, own => Descriptive.Mean(TimeSeries.Present(pool.Scale.Weighed(TimeSeries.Subtract(own, kept), own))));
        }

        int[] all = [.. Enumerable.Range(0, names.Length)];
        var pairs = new PairwiseSums();
        pairs.AddRows(all, losses, pool.Scale.Weights is { } weights ? weights : SeriesWeights(pool, means), ..);
        return pairs.RelativeSkills(all);
    }

    /// <summary>Turns each row's mean loss into one over its series'; none where the series are too short, or need no rescaling.</summary>
    private static Span<double> SeriesWeights(Pool pool, Span<double> means)
    {
        if (!pool.Scale.CountsSeriesAlike || Math.Min(pool.Dates.Length, pool.Count / pool.SeriesCount) < FewestRowsToRescale)
        {
            return [];
        }

        double[] totals = new double[pool.SeriesCount], rows = new double[pool.SeriesCount];
        for (int row = 0; row < means.Length; row++)
        {
            totals[pool.Series[row]] += means[row];
            rows[pool.Series[row]]++;
        }

        Gather.Rows<double>([.. totals.Zip(rows, (total, count) => total > 0 ? count / total : 1)], pool.Series, means);
        return means;
    }
}
