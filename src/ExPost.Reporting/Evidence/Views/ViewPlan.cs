using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Questions;

namespace ExPost.Reporting.Evidence.Views;

/// <summary>The rows of one series or all (-1), at one horizon or all (-1).</summary>
internal sealed record PlannedView(int Series, int Horizon, Scope Scope);

/// <summary>Which series, horizons and forecasters a page has room for. Its cost is bounded whatever the size of the panel.</summary>
internal sealed class ViewPlan
{
    private const int MostSeries = 60, MostHorizons = 30, MostListed = 60, FewestChoosable = 4, MostReadings = 2400;
    private const int MostListedForecasts = 2_000_000, MostChoosableForecasts = 600_000;

    private readonly Inquiry inquiry;

    public ViewPlan(Inquiry inquiry)
    {
        this.inquiry = inquiry;
        var pool = inquiry.Whole.Pool;
        int[] horizons = [.. pool.Samples.Select(sample => sample.Horizon).Distinct().Order()];
        (HorizonCount, Horizons) = (horizons.Length, horizons.Length > 1 ? [.. horizons.Take(MostHorizons)] : []);
        int columns = Horizons.Length + 1, rows = pool.SeriesCount > 1 ? Math.Min(pool.SeriesCount, MostSeries) + 1 : 1;
        int listed = Math.Clamp(MostListedForecasts / pool.Count, 1, MostListed);
        Names = [.. inquiry.Subjects.Union(inquiry.Field.Entrants).Take(listed)];
        int room = Math.Min(MostReadings / (rows * columns), MostChoosableForecasts / pool.Count);
        Choosable = Math.Min(Names.Length, Math.Max(FewestChoosable, room));
        Ranked = Costliest(inquiry, Math.Clamp((MostReadings / (Choosable * columns)) - 1, 1, MostSeries));
        var shown = Ranked.ToHashSet();
        Series = Ranked.Length < pool.SeriesCount ? Ranked : [.. inquiry.Panel.Series.Where(shown.Contains)];
        Ratios = inquiry.Benchmark is { } rival && Names.Any(name => name != rival) ? new(pool, rival) : null;
        ViewCount = (pool.SeriesCount > 1 ? pool.SeriesCount + 1L : 1) * (HorizonCount > 1 ? HorizonCount + 1 : 1);
    }

    /// <summary>The series in the page: in the input's order if all fit, and else as <see cref="Ranked"/>.</summary>
    public PanelSeries[] Series { get; }

    /// <summary>The same series, the costliest first.</summary>
    public PanelSeries[] Ranked { get; }

    /// <summary>Null where there is no benchmark.</summary>
    public LossRatios? Ratios { get; }

    public bool HasManySeries => inquiry.Whole.Pool.SeriesCount > 1;

    /// <summary>The shortest horizons; empty where there is only one.</summary>
    public int[] Horizons { get; }

    public int HorizonCount { get; }

    /// <summary>The subjects, and then the rest of the field from the most accurate.</summary>
    public string[] Names { get; }

    /// <summary>How many of the names are followed into each series. The others are measured over all series only.</summary>
    public int Choosable { get; }

    /// <summary>The views that there would be with room for all. Those in the page were picked from these by their errors.</summary>
    public long ViewCount { get; }

    /// <summary>The series in which the first subject's absolute errors, or its scores, add up to the most.</summary>
    public static PanelSeries[] Costliest(Inquiry inquiry, int most)
    {
        var (pool, points) = (inquiry.Whole.Pool, inquiry.Kind == ForecastKind.Point);
        ReadOnlySpan<double> values = points ? pool.Points(inquiry.Subjects[0]) : pool.Losses(inquiry.Subjects[0]);
        double[] costs = new double[pool.SeriesCount];
        int[] lastRows = new int[pool.SeriesCount];
        for (int row = 0; row < values.Length; row++)
        {
            double cost = points ? Math.Abs(pool.Actual[row] - values[row]) : values[row];
            costs[pool.Series[row]] += double.IsNaN(cost) ? 0 : cost;
            lastRows[pool.Series[row]] = row;
        }

        var costliest = Enumerable.Range(0, costs.Length).OrderByDescending(i => costs[i]).Take(most);
        return [.. costliest.Select(i => pool.SampleAt(lastRows[i]).Source)];
    }

    /// <summary>Each horizon, each series and each of its cells. A view's rows are gathered when it is asked for, and not kept.</summary>
    public Func<PlannedView>[] Parts()
    {
        var pool = inquiry.Whole.Pool;
        var places = Series.Index().Where(_ => HasManySeries).ToDictionary(one => one.Item, one => one.Index);
        var members = new List<int>?[Series.Length + 1, Horizons.Length + 1];
        (PanelSeries? Source, int Place) last = default;
        for (int index = 0; index < pool.Samples.Count; index++)
        {
            var sample = pool.Samples[index];
            last = ReferenceEquals(last.Source, sample.Source) ? last : (sample.Source, places.GetValueOrDefault(sample.Source, -1));
            int series = last.Place + 1, horizon = Array.IndexOf(Horizons, sample.Horizon) + 1;
            Join(series, 0, index);
            Join(0, horizon, index);
            Join(horizon > 0 ? series : 0, series > 0 ? horizon : 0, index);
        }

        void Join(int series, int horizon, int sample)
        {
            if (series + horizon > 0)
            {
                (members[series, horizon] ??= []).Add(sample);
            }
        }

        return
        [
            .. from series in Enumerable.Range(-1, Series.Length + 1)
               from horizon in Enumerable.Range(-1, Horizons.Length + 1)
               let samples = members[series + 1, horizon + 1]
               where samples?.Exists(sample => pool.RowsOf(sample) is var (start, end) && start < end) == true
               select (Func<PlannedView>)(() => new(series, horizon, new(
                   pool.Part(samples), series < 0 ? null : Series[series].Name, horizon < 0 ? null : Horizons[horizon]))),
        ];
    }
}
