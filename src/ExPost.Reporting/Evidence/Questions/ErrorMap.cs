using System.Runtime.InteropServices;
using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>Where the misses of a report's first subject lie among many series. It describes, and tests nothing.</summary>
internal sealed class ErrorMap
{
    /// <summary>So few series are likely to be different variables, whose total means nothing.</summary>
    public const int MostVariables = 8;

    private const int MostGroups = 30;

    private ErrorMap(Inquiry inquiry, ScaleSpread spread)
    {
        var pool = inquiry.Whole.Pool;
        bool points = pool.Kind == ForecastKind.Point;
        (Subject, Spread) = (inquiry.Subjects[0], spread);
        Benchmark = inquiry.Benchmark == Subject ? null : inquiry.Benchmark;
        HasVolume = points && spread.AreAmounts && IsMany(inquiry);
        var firsts = new AlignedSample[pool.SeriesCount];
        for (int place = 0; place < pool.Samples.Count; place++)
        {
            if (pool.RowsOf(place) is var (start, end) && start < end)
            {
                firsts[pool.Series[start]] ??= pool.Samples[place];
            }
        }

        ErrorSlice[] series = Array.ConvertAll(firsts, sample => new ErrorSlice(sample.Series ?? ""));
        (string Name, ErrorSlice[] OfSeries)[] groups = [.. Groupings(inquiry, firsts)];
        var horizons = new Dictionary<int, ErrorSlice>();
        ReadOnlySpan<double> losses = pool.Losses(Subject), values = points ? pool.Points(Subject) : losses;
        ReadOnlySpan<double> rivalValues = Benchmark is null ? [] : points ? pool.Points(Benchmark) : pool.Losses(Benchmark);
        double[]? rivalLosses = Benchmark is null ? null : pool.Losses(Benchmark), weights = pool.Scale.Weights;
        ErrorSlice? horizon = null;
        for (int row = 0, place = -1, end = 0; row < values.Length; row++)
        {
            for (; row >= end; horizon = null)
            {
                end = pool.RowsOf(++place).End;
            }

            if (double.IsNaN(values[row]))
            {
                continue;
            }

            double actual = points ? pool.Actual[row] : 0, weight = weights?[row] ?? 1;
            var own = (Math.Abs(values[row] - actual), losses[row]);
            var rival = (Math.Abs((rivalValues.IsEmpty ? double.NaN : rivalValues[row]) - actual), rivalLosses?[row] ?? double.NaN);
            var amounts = HasVolume ? (Math.Abs(actual), values[row] - actual) : default;
            horizon ??= CollectionsMarshal.GetValueRefOrAddDefault(horizons, pool.Samples[place].Horizon, out _) ??= new("");

            Whole.Add(own, rival, amounts, weight);
            horizon.Add(own, rival, amounts, weight);
            series[pool.Series[row]].Add(own, rival, amounts, weight);
            foreach (var (_, ofSeries) in groups)
            {
                ofSeries[pool.Series[row]].Add(own, rival, amounts, weight);
            }
        }

        Horizons = [.. horizons.OrderBy(pair => pair.Key).Select(pair => (pair.Key, pair.Value))];
        Series = [.. series.Where(slice => slice.N > 0).OrderByDescending(slice => slice.Miss)];
        Groups = [.. groups.SelectMany(group => group.OfSeries.Distinct().Where(slice => slice.N > 0)
            .OrderByDescending(slice => slice.Miss).Select(slice => (group.Name, slice)))];
    }

    public string Subject { get; }

    public string? Benchmark { get; }

    public ScaleSpread Spread { get; }

    /// <summary>Whether the outcomes are amounts that can be added up over the series.</summary>
    public bool HasVolume { get; }

    public ErrorSlice Whole { get; } = new("");

    public (int Horizon, ErrorSlice Slice)[] Horizons { get; }

    /// <summary>For each column that groups the series, its groups with the largest total miss first.</summary>
    public (string Column, ErrorSlice Slice)[] Groups { get; }

    /// <summary>The largest total miss first.</summary>
    public ErrorSlice[] Series { get; }

    /// <summary>The series with a larger loss than the benchmark's, those where that cost most first.</summary>
    public ErrorSlice[] Behind => field ??= [.. Series.Where(slice => slice.IsBehind).OrderByDescending(slice => slice.ExtraMiss)];

    /// <summary>Null unless the series are many or on different scales, and have misses that add up.</summary>
    public static ErrorMap? Of(Inquiry inquiry, ScaleSpread spread)
    {
        var pool = inquiry.Whole.Pool;
        bool suits = pool.SeriesCount > 1 && inquiry.Subjects.Length > 0 && (IsMany(inquiry) || pool.Scale.Loss is not null)
            && (inquiry.HasLevels || pool.Kind == ForecastKind.Quantile);
        return suits && new ErrorMap(inquiry, spread) is { Whole.MeanLoss: >= 0 and < double.PositiveInfinity } map ? map : null;
    }

    private static bool IsMany(Inquiry inquiry) => inquiry.Whole.Pool.SeriesCount > MostVariables
        || inquiry.Request.Has(AccuracyFlags.Weight) || inquiry.Request.Has(AccuracyFlags.RollUp);

    /// <summary>The columns that sort whole series into a few groups: those that the flags name, or else those of text.</summary>
    private static IEnumerable<(string, ErrorSlice[])> Groupings(Inquiry inquiry, AlignedSample[] series)
    {
        var (panel, request) = (inquiry.Panel, inquiry.Request);
        PanelColumn[] named =
            [.. request.Get(ReadingFlags.By, []).Concat(request.Get(AccuracyFlags.RollUp, []))
                .Select(panel.FindColumn).OfType<PanelColumn>()];
        bool IsFree(PanelColumn column) => !panel.Input.Roles.Any(role => role.Key != "series" && role.Value == column.Name)
            && !panel.Forecasters.Contains(column.Name) && panel.Input.Roles.GetValueOrDefault("series") != column.Name
            && !column.IsNumeric();
        foreach (var column in named.Length > 0 ? named.Distinct() : panel.Columns.Where(IsFree))
        {
            var (slices, ofSeries) = (new Dictionary<string, ErrorSlice>(), new ErrorSlice[series.Length]);
            int most = named.Length > 0 ? series.Length : Math.Min(MostGroups, series.Length / 2), next = 0;
            for (; next < series.Length && slices.Count <= most && LabelOf(column, series[next].Source) is { } label; next++)
            {
                ofSeries[next] = slices.TryGetValue(label, out var known) ? known : slices[label] = new(label);
            }

            if (next == series.Length && slices.Count > 1 && slices.Count <= most)
            {
                yield return (column.Name, ofSeries);
            }
        }
    }

    /// <summary>Null where the column varies within the series.</summary>
    private static string? LabelOf(PanelColumn column, PanelSeries series)
    {
        string? label = column.Text(series.Tracks[0].Start);
        foreach (var track in series.Tracks)
        {
            for (int row = track.Start; row < track.Start + track.Count; row++)
            {
                if (column.Text(row) != label)
                {
                    return null;
                }
            }
        }

        return label ?? GroupTerm.MissingLabel;
    }
}
