using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;

namespace ExPost.Data;

/// <summary>
/// Forecasts and outcomes in columns, keyed by series, horizon, forecaster and target period. Every layout and source becomes one.
/// </summary>
public sealed class ForecastPanel
{
    private bool? isAllSelected;

    internal ForecastPanel()
    {
    }

    /// <summary>What the forecasts say about their outcomes.</summary>
    public ForecastKind Kind { get; internal init; }

    /// <summary>How the input was read.</summary>
    public InputSummary Input { get; internal init; } = new();

    /// <summary>The forecasters' names, in the order that tables list them.</summary>
    public IReadOnlyList<string> Forecasters { get; internal init; } = [];

    internal ForecasterOrder ForecasterOrder { get; init; } = new([], []);

    internal IReadOnlyList<PanelSeries> Series { get; init; } = [];

    internal RowPositions Positions { get; init; } = new([]);

    /// <summary>Each row's point forecast or event probability, NaN when missing. Empty for the other kinds.</summary>
    internal double[] Forecasts { get; init; } = [];

    /// <summary>
    /// Whether each row is a forecast to evaluate. The others are kept so that lags and revisions can reach them: rows
    /// outside --from and --to, at other horizons, outside the common sample, or with no forecast but other columns.
    /// </summary>
    internal bool[] Selected { get; init; } = [];

    internal bool IsAllSelected => isAllSelected ??= !Selected.AsSpan().Contains(false);

    /// <summary>The same rows with the forecasters that have too few observations; null where none were left out for that.</summary>
    internal ForecastPanel? Unthinned { get; init; }

    /// <summary>
    /// The fewest usable forecasts that a forecaster has in the whole panel. Analyses that split it ask the same of each part.
    /// </summary>
    internal int MinObservations { get; init; }

    /// <summary>What <see cref="Input"/> was made from, for adding up batches.</summary>
    internal ReadLog Log { get; init; } = new();

    /// <summary>By column, why it has its role or was set aside. Empty where the layout knows every role.</summary>
    internal Dictionary<string, string> RoleEvidence { get; set; } = [];

    /// <summary>Each row's origin, where the source gives it. The ordinal of one that it doesn't is missing.</summary>
    internal Func<int, Period>? GivenOrigin { get; init; }

    /// <summary>A row's bin edges (one more than its bins, infinite at open ends), quantile levels or draws' labels, rising.</summary>
    internal double[][] Keys { get; init; } = [];

    /// <summary>A row's bin probabilities (adding up to one), quantiles, sample members or parameters.</summary>
    internal double[][] Values { get; init; } = [];

    internal ParametricFamily Family { get; init; }

    /// <summary>Whether errors were given directly. Outcomes are then zero and forecasts are minus the errors.</summary>
    internal bool ErrorsOnly { get; init; }

    /// <summary>The rows that the forecasts were read from, each with its place in the input.</summary>
    internal Table Table { get; init; } = new("", []);

    /// <summary>A row's row in <see cref="Table"/>.</summary>
    internal Func<int, int> SourceRow { get; init; } = row => row;

    /// <summary>The input's columns, for instruments, rivals, groups and clusters.</summary>
    internal IReadOnlyList<PanelColumn> Columns { get; init; } = [];

    /// <summary>Splits the forecasts into one sample per series, horizon and group.</summary>
    /// <param name="by">
    /// Columns or keys that form the groups. <c>income:q3</c> makes three quantile groups, and <c>age:40:60</c> cuts at those values.
    /// </param>
    /// <exception cref="InputException">A term names no column or key.</exception>
    public IReadOnlyList<AlignedSample> Split(params IReadOnlyList<string> by)
    {
        var samples = new List<AlignedSample>(Series.Sum(series => series.Tracks.ByHorizon().Count()));
        samples.AddRange(SampleSplitter.Split(this, by));
        return samples;
    }

    /// <summary>The panel as it was before forecasters with too few observations were left out.</summary>
    internal ForecastPanel BeforeMinObservations() => Unthinned ?? this;

    /// <summary>Narrows <see cref="Selected"/> to some of its rows. Samples that were split off before are then stale.</summary>
    internal void KeepSelected(Func<int, bool> keep)
    {
        for (int row = 0; row < Selected.Length; row++)
        {
            Selected[row] &= keep(row);
        }

        isAllSelected = null;
    }

    /// <summary>The period in which a row's forecast was made.</summary>
    internal Period OriginOf(PanelSeries series, Track track, int row) =>
        GivenOrigin?.Invoke(row) is { Ordinal: not Period.Missing } origin
            ? origin
            : SeriesCalendar.Shift(series.Periods, Positions[row], -track.Horizon);

    /// <summary>The column with this name, in any letter case unless two differ only in that.</summary>
    internal PanelColumn? FindColumn(string name) => Columns.FirstOrDefault(column => column.Name == name)
        ?? Columns.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
