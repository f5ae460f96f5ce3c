using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Periods;

namespace ExPost.Data.Alignment.Drafts;

/// <summary>A series while its panel is assembled.</summary>
/// <param name="Info">What the source says of it.</param>
/// <param name="Start">Its first sorted row.</param>
/// <param name="End">The row after its last.</param>
internal sealed record SeriesDraft(SeriesInfo Info, int Start, int End)
{
    public Timeline Periods { get; set; }

    public double[] Outcomes { get; set; } = [];

    public OutcomeVintages? Published { get; set; }

    /// <summary>The outcomes before the transform, where they may stand in for the start of a forecaster's path.</summary>
    public double[]? Levels { get; set; }

    /// <summary>Whether its forecasts are already what the transform would make them.</summary>
    public bool IsTransformed { get; set; }

    /// <summary>Whether its <see cref="Levels"/> are levels as its forecasts are, and not changes already.</summary>
    public bool HasBase { get; set; } = true;

    public TrackList Tracks { get; set; } = new([]);
}

/// <summary>
/// A panel while it is assembled. The source's sorted rows are its records. Each column of forecasts is a block of panel rows
/// as long as the records, and the benchmarks' rows follow.
/// </summary>
internal sealed class PanelDraft(PanelBuilder builder, ForecastRows records)
{
    public PanelBuilder Builder => builder;

    public ReadOptions Options => builder.Options;

    public ReadLog Log => builder.Log;

    public ForecastRows Records => records;

    public List<SeriesDraft> Series { get; set; } = [];

    public RowPositions Positions { get; set; } = new(new int[records.Count]);

    /// <summary>Each record's steps, where they were counted on the series' timelines; else null.</summary>
    public int[]? Steps { get; set; }

    public double[] Forecasts { get; set; } = [];

    /// <summary>Each row's bin edges or quantile levels; null for forecasts that are one number.</summary>
    public double[][]? Keys { get; set; } = records.Keys;

    public double[][]? Values { get; set; } = records.Values;

    /// <summary>The forecasts before the transform; empty where there is none.</summary>
    public double[] Levels { get; set; } = [];

    public bool[] Selected { get; set; } = [];

    public RowRecords RecordOfRow { get; set; } = new(records.Count, records.Count, []);

    /// <summary>Which forecasters are to be evaluated, as far as <c>--forecast</c> says.</summary>
    public List<bool> Named { get; } = [];

    /// <summary>The forecaster that <c>--against</c> names, or -1.</summary>
    public int Rival { get; set; } = -1;

    /// <summary>The selected forecasts that have no outcome.</summary>
    public long Outcomeless { get; set; }

    /// <summary>Whether some track is of periods that were over when it was made.</summary>
    public bool HasHistory { get; set; }

    /// <summary>A draft with its own selection and series, and the same rows.</summary>
    public PanelDraft Copy()
    {
        var copy = (PanelDraft)MemberwiseClone();
        (copy.Selected, copy.Series) = ([.. Selected], Series.ConvertAll(series => series with { }));
        return copy;
    }

    public int Record(int row) => RecordOfRow.Of(row);

    public int SourceRow(int row) => records.SourceRow(Record(row));

    public bool HasValue(int row) => Values is { } values ? values[row].Length > 0 : !double.IsNaN(Forecasts[row]);

    /// <summary>A track's steps, as the source gives them: its rows' largest.</summary>
    public int StepsOf(int start, int end)
    {
        int steps = Steps?[start] ?? records.StepsOf(start);
        for (int row = start + 1; (Steps ?? records.Steps) is not null && row < end; row++)
        {
            steps = Math.Max(steps, Steps?[row] ?? records.StepsOf(row));
        }

        return steps >= 1 ? Options.Steps ?? steps : steps;
    }

    public Period Origin(SeriesDraft series, Track track, int row) =>
        records.Origins?.Invoke(Record(row)) is { Ordinal: not Period.Missing } origin
        ? origin
        : SeriesCalendar.Shift(series.Periods, Positions[row], -track.Horizon);

    /// <summary>Gives each series the tracks that the action adds for it, all in one array.</summary>
    public void SetTracks(Action<SeriesDraft, List<Track>> add)
    {
        var tracks = new List<Track>(Series.Sum(series => series.Tracks.Count));
        int[] ends = new int[Series.Count + 1];
        for (int i = 0; i < Series.Count; i++)
        {
            add(Series[i], tracks);
            ends[i + 1] = tracks.Count;
        }

        Track[] all = [.. tracks];
        for (int i = 0; i < Series.Count; i++)
        {
            Series[i].Tracks = new(all, ends[i], ends[i + 1] - ends[i]);
        }
    }
}
