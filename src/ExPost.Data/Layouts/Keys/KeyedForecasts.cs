using System.Runtime.InteropServices;
using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;

namespace ExPost.Data.Layouts.Keys;

/// <summary>
/// Forecasts with their series, forecaster, target and horizon, collected one by one or as whole columns. They are not yet aligned.
/// </summary>
internal sealed partial class KeyedForecasts(string file, ReadLog log)
{
    private readonly Dictionary<string, int> seriesByName = [];
    private readonly Dictionary<string, int> forecasterCodes = [];
    private readonly List<(int Forecaster, ForecastKey Key)> keys = [];
    private readonly List<double> points = [];
    private readonly List<double[]> marks = [];
    private readonly List<double[]> numbers = [];
    private readonly Dictionary<int, Flaw> flaws = [];
    private ForecastRows? columns;

    public ReadLog Log => log;

    public ForecastKind Kind { get; set; }

    public ParametricFamily Family { get; set; }

    /// <summary>The table that rows refer to, for messages, groups, filters and the keys shared with the outcomes' file.</summary>
    public Table Table { get; set; } = new(file, []);

    public List<SeriesInfo> Series { get; } = [];

    public List<string> Forecasters { get; } = [];

    /// <summary>The index of the series with this name, which is added if it is new.</summary>
    public int AddSeries(string? name, Frequency frequency, OutcomeRule? rule = null, string? variable = null) =>
        seriesByName.TryGetValue(name ?? "", out int known)
            ? known
            : AddSeries(new SeriesInfo(name, frequency) { Rule = rule, Variable = variable });

    public int AddSeries(SeriesInfo series)
    {
        seriesByName[series.Name ?? ""] = Series.Count;
        Series.Add(series);
        return Series.Count - 1;
    }

    /// <summary>Fixes the order of the forecasters before their forecasts are added.</summary>
    public void ListForecasters(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            CodeOf(name);
        }
    }

    /// <summary>Adds a point forecast, or a probability from 0 to 1. NaN is missing.</summary>
    public void Add(ForecastKey key, double value)
    {
        if (double.IsInfinity(value) || (Kind == ForecastKind.Probability && value is < 0 or > 1))
        {
            value = double.NaN;
            Refuse(key, Kind == ForecastKind.Probability ? "the probability is not from 0 to 1" : "the value is not finite");
        }

        keys.Add((CodeOf(key.Forecaster), key));
        points.Add(value);
    }

    /// <summary>Takes all the forecasts at once.</summary>
    public void Set(ForecastRows rows, IEnumerable<string> forecasters)
    {
        columns = rows;
        Forecasters.AddRange(forecasters);
    }

    /// <summary>The key in words.</summary>
    public string Describe(ForecastKey key) =>
        $"forecaster {Excerpt.Of(key.Forecaster)}, target {key.Target}{Series[key.Series].Suffix}, horizon {key.Horizon}";

    public ForecastRows Rows()
    {
        T[] Each<T>(Func<ForecastKey, T> part)
        {
            var entries = CollectionsMarshal.AsSpan(keys);
            var values = new T[entries.Length];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = part(entries[i].Key);
            }

            return values;
        }

        static Func<int, Period> Lookup(Period[] origins) => row => origins[row];
        bool single = Kind <= ForecastKind.Probability;
        return columns ?? new(
            keys.Count, new(Each(key => key.Series)), new([.. keys.ConvertAll(entry => entry.Forecaster)]),
                new(Each(key => key.Horizon)), Each(key => key.Target.Ordinal))
        {
            Steps = Each(key => key.Steps),
            Origins = keys.Exists(entry => entry.Key.Origin is not null)
                ? Lookup(Each(key => key.Origin ?? key.Target with { Ordinal = Period.Missing }))
                : null,
            SourceRows = Each(key => key.Row),
            Actuals = keys.Exists(entry => !double.IsNaN(entry.Key.Actual)) ? Each(key => key.Actual) : null,
            Points = single ? [[.. points]] : [],
            Keys = single ? null : [.. marks],
            Values = single ? null : [.. numbers],
            Flaws = flaws.Count == 0 ? null : [.. keys.Select((_, row) => flaws.GetValueOrDefault(row))],
        };
    }

    private int CodeOf(string forecaster)
    {
        ref int code = ref CollectionsMarshal.GetValueRefOrAddDefault(forecasterCodes, forecaster, out bool exists);
        if (!exists)
        {
            code = Forecasters.Count;
            Forecasters.Add(forecaster);
        }

        return code;
    }

    /// <summary>Marks the forecast that is added next as left out.</summary>
    private void Refuse(ForecastKey key, string reason, string? cause = null)
    {
        string place = key.Row < Table.RowCount ? Table.Place(key.Row) : file;
        flaws[keys.Count] = new(reason, $"{place}: left out the forecast of {Describe(key)}, since {cause ?? reason}.");
    }
}
