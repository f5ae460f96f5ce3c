using ExPost.Data.Model.Panels;
using ExPost.Data.Refusals;
using ExPost.Numerics;
using ExPost.Results;

namespace ExPost.Data;

/// <summary>
/// The forecasts of one series, horizon and group, side by side with the outcomes. Every array it gives has one
/// element per period of <see cref="Periods"/>, with NaN where a value is missing, as the library's methods expect.
/// </summary>
public sealed class AlignedSample
{
    /// <summary>With more tracks, a name is looked up and not searched for.</summary>
    private const int FewTracks = 12;

    // A backtest has a sample for every few rows, so what most of them lack is kept apart.
    private readonly int firstTrack, storedTracks;
    private readonly bool hasEveryone;

    // Whether the tracks share their periods; zero until that is asked.
    private sbyte sharing;
    private Extras? extras;

    /// <summary>The tracks are one horizon of the source's own.</summary>
    internal AlignedSample(
        ForecastPanel panel, PanelSeries source, TrackList tracks, NamedValues<string> group,
        Dictionary<Track, List<int>>? groupRows)
    {
        Panel = panel;
        Source = source;
        (firstTrack, storedTracks) = (tracks.Offset, tracks.Stored.Length);
        Group = group;
        extras = groupRows is null ? null : new(groupRows);
        var (all, count, steps) = (groupRows is null && panel.IsAllSelected, 0, 0);
        foreach (var track in all ? tracks.FirstColumn : tracks)
        {
            (count, steps) = all || Has(track) ? (count + 1, Math.Max(steps, track.Steps)) : (count, steps);
        }

        (HasForecasts, hasEveryone, Steps) = (count > 0, (all ? tracks.Count : count) == panel.Forecasters.Count, steps);
    }

    /// <summary>The series' name; null when the input has one unnamed series.</summary>
    public string? Series => Source.Name;

    /// <summary>The horizon, as the source labels it.</summary>
    public int Horizon => Tracks.Stored[0].Horizon;

    /// <summary>Periods since the last outcome that the forecasters knew.</summary>
    public int Steps { get; }

    /// <summary>The value of each grouping term.</summary>
    public IReadOnlyDictionary<string, string> Group { get; }

    /// <summary>The forecasters that have a forecast here.</summary>
    public IReadOnlyList<string> Forecasters =>
        hasEveryone ? Panel.Forecasters : (extras ??= new(null)).Names ??= Names();

    /// <summary>The series' whole timeline, which may start before the first forecast.</summary>
    public Timeline Periods => Source.Periods;

    /// <summary>Every known outcome of the series.</summary>
    public ReadOnlySpan<double> Actual => Source.Outcomes;

    internal ForecastPanel Panel { get; }

    internal PanelSeries Source { get; }

    /// <summary>Every track of this series and horizon, in or out of the group.</summary>
    internal TrackList Tracks => Source.Tracks.At(firstTrack, storedTracks);

    /// <summary>Whether it is plain that every track is <see cref="IsWhole"/>.</summary>
    internal bool IsAllOfItsTracks => GroupRows is null && Panel.IsAllSelected;

    /// <summary>Whether it has any forecast.</summary>
    internal bool HasForecasts { get; }

    /// <summary>The selected rows of this group by track; null when the sample has every selected row of its tracks.</summary>
    private Dictionary<Track, List<int>>? GroupRows => extras?.GroupRows;

    /// <summary>A forecaster's point forecasts or event probabilities in this sample.</summary>
    /// <exception cref="ArgumentException">The panel has no forecaster of that name.</exception>
    /// <exception cref="InvalidOperationException">The forecasts are of another kind.</exception>
    public double[] Forecast(string forecaster)
    {
        if (TrackOf(forecaster) is null && !Panel.Forecasters.Contains(forecaster))
        {
            throw new ArgumentException(
                $"There is no forecaster '{forecaster}'. {Suggestion.For(forecaster, Panel.Forecasters, "forecasters")}",
                nameof(forecaster));
        }

        if (GroupRows is not null || Panel.Kind > ForecastKind.Probability || TrackOf(forecaster) is not { } track)
        {
            return Gather(Rows(forecaster), PointValues);
        }

        double[] forecasts = TimeSeries.Missing(Periods.Count);
        var (row, selected, values) = (track.Start, Panel.Selected, Panel.Forecasts);
        foreach (int position in Panel.Positions.AsSpan(track.Start, track.Count))
        {
            forecasts[position] = selected[row] ? values[row] : double.NaN;
            row++;
        }

        return forecasts;
    }

    /// <summary>The same with those outside the sample's range or group, for lags to reach.</summary>
    internal double[] AllForecasts(string forecaster)
    {
        double[] forecasts = TimeSeries.Missing(Periods.Count);
        var track = TrackOf(forecaster) ?? default;
        for (int row = track.Start; row < track.Start + track.Count; row++)
        {
            forecasts[Panel.Positions[row]] = PointValues(row);
        }

        return forecasts;
    }

    /// <summary>The panel row of a forecaster's forecast for each period of this sample, or -1.</summary>
    internal int[] Rows(string forecaster)
    {
        int[] rows = NoRows();
        if (TrackOf(forecaster) is { } track)
        {
            foreach (int row in SelectedRows(track))
            {
                rows[Panel.Positions[row]] = row;
            }
        }

        return rows;
    }

    /// <summary>The same with the rows outside the sample's range or group.</summary>
    internal int[] AllRows(string forecaster)
    {
        int[] rows = NoRows();
        if (TrackOf(forecaster) is { } track)
        {
            Place(track, rows);
        }

        return rows;
    }

    /// <summary>The rows of a track that belong to this sample.</summary>
    internal IEnumerable<int> SelectedRows(Track track) => GroupRows is { } groupRows ? groupRows.GetValueOrDefault(track) ?? []
        : IsWhole(track) ? Enumerable.Range(track.Start, track.Count)
        : Chosen(track);

    /// <summary>The periods of those rows.</summary>
    internal ReadOnlySpan<int> Positions(Track track) =>
        IsWhole(track) ? Panel.Positions.AsSpan(track.Start, track.Count) : SelectedRows(track).Select(PositionOf).ToArray();

    /// <summary>The periods of every track, where all have the same and belong whole to this sample; else none.</summary>
    internal ReadOnlySpan<int> SharedPositions()
    {
        sharing = sharing != 0 ? sharing : TracksAreAlike() ? (sbyte)1 : (sbyte)-1;
        return sharing > 0 && Tracks[0] is var first ? Panel.Positions.AsSpan(first.Start, first.Count) : [];
    }

    /// <summary>Whether all the rows of a track belong to this sample, so that they can be read straight from the panel.</summary>
    internal bool IsWhole(Track track) =>
        GroupRows is null && (Panel.IsAllSelected || !Panel.Selected.AsSpan(track.Start, track.Count).Contains(false));

    /// <summary>Whether any row of a track belongs to this sample.</summary>
    internal bool Has(Track track) =>
        GroupRows?.ContainsKey(track) ?? (Panel.IsAllSelected || Panel.Selected.AsSpan(track.Start, track.Count).Contains(true));

    /// <summary>Whether this is one of the panel's forecasters, with no track here. A built-in rival is never lacking.</summary>
    internal bool Lacks(string name) => TrackOf(name) is null && Panel.Forecasters.Contains(name);

    internal Track? TrackOf(string forecaster)
    {
        if (Tracks.Count <= FewTracks)
        {
            foreach (var track in Tracks)
            {
                if (Panel.Forecasters[track.Forecaster] == forecaster)
                {
                    return track;
                }
            }

            return null;
        }

        var tracksByName = (extras ??= new(null)).TracksByName ??= Tracks.ToDictionary(track => Panel.Forecasters[track.Forecaster]);
        return tracksByName.TryGetValue(forecaster, out var found) ? found : null;
    }

    /// <summary>The same by the forecaster's place in the panel, which is mostly the track's too.</summary>
    internal Track? TrackOf(int forecaster) =>
        forecaster < Tracks.Count && Tracks[forecaster] is var track && track.Forecaster == forecaster
            ? track
            : TrackOf(Panel.Forecasters[forecaster]);

    /// <summary>
    /// A column's number in each period, from the forecaster's own row. Where that is absent, the value that the other
    /// forecasters' rows agree on is used, so that a common variable can be lagged across a forecaster's gaps.
    /// </summary>
    internal double[] Column(PanelColumn column, string? forecaster)
    {
        int[] own = forecaster is null ? NoRows() : AllRows(forecaster);
        double[] values = Gather(own, column.Number), shared = TimeSeries.Missing(own.Length);
        foreach (var track in Tracks)
        {
            for (int row = track.Start; row < track.Start + track.Count; row++)
            {
                double value = column.Number(row);
                ref double known = ref shared[Panel.Positions[row]];
                if (!double.IsNaN(value) && !double.IsNaN(known) && value != known)
                {
                    return values;
                }

                known = double.IsNaN(value) ? known : value;
            }
        }

        for (int t = 0; t < own.Length; t++)
        {
            values[t] = own[t] < 0 ? shared[t] : values[t];
        }

        return values;
    }

    /// <summary>A copy with NaN where the forecaster (or, for null, every forecaster) has no forecast in this sample.</summary>
    internal double[] Restrict(ReadOnlySpan<double> values, string? forecaster = null)
    {
        double[] restricted = TimeSeries.Missing(values.Length);
        foreach (var track in forecaster is null ? Tracks : new(TrackOf(forecaster) is { } own ? [own] : []))
        {
            foreach (int position in Positions(track))
            {
                restricted[position] = values[position];
            }
        }

        return restricted;
    }

    private static double[] Gather(int[] rows, Func<int, double> value) => Array.ConvertAll(rows, row => row < 0 ? double.NaN : value(row));

    private bool TracksAreAlike()
    {
        var first = Panel.Positions.AsSpan(Tracks[0].Start, Tracks[0].Count);
        foreach (var track in IsAllOfItsTracks ? Tracks.FirstColumn : Tracks)
        {
            if (!IsWhole(track) || !Panel.Positions.AsSpan(track.Start, track.Count).SequenceEqual(first))
            {
                return false;
            }
        }

        return true;
    }

    private int PositionOf(int row) => Panel.Positions[row];

    private string[] Names() => [.. Tracks.Where(Has).Select(track => Panel.Forecasters[track.Forecaster])];

    private IEnumerable<int> Chosen(Track track) => Enumerable.Range(track.Start, track.Count).Where(row => Panel.Selected[row]);

    private double PointValues(int row) => Panel.Kind <= ForecastKind.Probability
        ? Panel.Forecasts[row]
        : throw new InvalidOperationException($"{Panel.Kind} forecasts are not single numbers.");

    private int[] NoRows()
    {
        int[] rows = new int[Periods.Count];
        Array.Fill(rows, -1);
        return rows;
    }

    private void Place(Track track, int[] rows)
    {
        for (int row = track.Start; row < track.Start + track.Count; row++)
        {
            rows[Panel.Positions[row]] = row;
        }
    }

    private sealed record Extras(Dictionary<Track, List<int>>? GroupRows)
    {
        public string[]? Names { get; set; }

        public Dictionary<string, Track>? TracksByName { get; set; }
    }
}
