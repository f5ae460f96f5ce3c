using ExPost.Corrections;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Comparisons;

namespace ExPost.Reporting.Evidence.Improvements;

/// <summary>A panel replayed, and each subject's record.</summary>
internal sealed class ImproveRun
{
    /// <param name="plan">What to try.</param>
    /// <param name="samples">The panel by series and horizon.</param>
    /// <param name="level">The chance of a false claim that all the trials share, which their intervals allow for.</param>
    public ImproveRun(ImprovePlan plan, IReadOnlyList<AlignedSample> samples, double level)
    {
        (Plan, Level) = (plan, level);
        samples = plan.Stride == 1 ? samples
            : Spaced(samples, plan.Stride);
        var replayed = Replayed.Of(plan, samples, out bool undated);
        (Replays, HasUndatedVintages) = ([.. replayed.SelectMany(own => own)], undated);
        var places = samples.Index().ToDictionary(entry => (entry.Item.Series, entry.Item.Horizon), entry => entry.Index);
        var order = plan.Panel.Forecasters.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Records =
        [
            .. from sample in plan.By.Length == 0 ? samples : plan.Panel.Split(plan.By)
               group sample by plan.By.Length == 0 ? "" : LossBlock.GroupKey(sample) into own
               from parts in own
                   .SelectMany(sample => replayed[places[(sample.Series, sample.Horizon)]]
                       .Select(replay => (Replay: replay, Sample: sample)))
                   .GroupBy(part => part.Replay.Subject)
                   .OrderBy(parts => parts.Key.Forecaster is { } name ? order.GetValueOrDefault(name) : int.MaxValue)
               select new SubjectRecord(parts.Key, own.First().Group, [.. parts]),
        ];

        // The median of two is their mean, and no further try.
        int combinations = plan.Methods.Count(method => method.Combines()), corrections = plan.Methods.Length - combinations;
        bool twins = plan.Methods.Contains(ImprovementMethod.Mean) && plan.Methods.Contains(ImprovementMethod.Median)
            && Array.TrueForAll(replayed, own => own.Length <= 3);
        Tried = Math.Max(1, Records.Sum(record => record.Subject.Forecaster is null ? combinations - (twins ? 1 : 0) : corrections));
        double[] dates = [.. replayed.SelectMany(own => own.Take(1)).SelectMany(replay => replay.Stretch.Dates).Distinct().Order()];
        ParallelWork.For(
            Records.Length, plan.Request.Control.Quiet(), i => Records[i].Measure(plan.Levels, dates, Math.Min(0.5, 2 * level / Tried)));
    }

    public ImprovePlan Plan { get; }

    public double Level { get; }

    /// <summary>By series, horizon and subject.</summary>
    public Replayed[] Replays { get; }

    /// <summary>By group and subject.</summary>
    public SubjectRecord[] Records { get; }

    /// <summary>The number of combinations of group, subject and method.</summary>
    public int Tried { get; }

    public bool HasUndatedVintages { get; }

    /// <summary>The most forecasts with an outcome that one forecaster has in one series and horizon.</summary>
    public int LongestHistory => Replays
        .Select(replay => replay.Base.Where((value, row) => !double.IsNaN(value + replay.Stretch.Actual[row])).Count())
        .DefaultIfEmpty().Max();

    /// <summary>Every new forecast in the sample, with or without an outcome.</summary>
    public List<(Replayed Replay, int Place, int Row, int PanelRow)> Lines()
    {
        var lines = new List<(Replayed, int, int, int)>();
        foreach (var replay in Replays)
        {
            int[] rows = replay.RowsIn(replay.Stretch.Sample);
            foreach (var (place, (_, forecast)) in replay.Improved.Index())
            {
                lines.AddRange(Enumerable.Range(0, rows.Length).Where(row => rows[row] >= 0 && !double.IsNaN(forecast[row]))
                    .Select(row => (replay, place, row, rows[row])));
            }
        }

        return lines;
    }

    /// <summary>The samples of one series in so many.</summary>
    private static List<AlignedSample> Spaced(IReadOnlyList<AlignedSample> samples, int stride)
    {
        var chosen = new List<AlignedSample>();
        for (int i = 0, series = 0; i < samples.Count; i++)
        {
            series += i > 0 && !ReferenceEquals(samples[i].Source, samples[i - 1].Source) ? 1 : 0;
            if (series % stride == 0)
            {
                chosen.Add(samples[i]);
            }
        }

        return chosen;
    }
}
