using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;
using ExPost.Data.Roles;

namespace ExPost.Data.Alignment.Calendars;

/// <summary>What the targets, origins and horizons of a table's rows are worked out from.</summary>
internal sealed record ScheduleInput(
    Table Table, ColumnRoles Roles, ReadOptions Options, ReadLog Log, TableCalendar Dates, Codes Series, Codes Forecasters)
{
    /// <summary>Whether the layout labels the nowcast 0, as hubs do.</summary>
    public bool NowcastIsZero { get; init; }

    /// <summary>The periods of the second file, which is opened only when this is called. Null where there is none.</summary>
    public Func<Timeline?> Outcomes { get; init; } = () => null;

    /// <summary>What horizons count, where a flag, the layout or the column's name says.</summary>
    public Frequency? HorizonUnit => Options.HorizonUnit ?? (Roles.Horizon is { } name ? DatingEvidence.UnitNamed(name) : null);

    /// <summary>Each series' timeline, by its code, made from its rows.</summary>
    public Timeline[] Calendars(Func<ReadOnlySpan<int>, Timeline> of)
    {
        int[] rows = Series.Order(null) ?? [.. Enumerable.Range(0, Table.RowCount)];
        if (Series.Values is not { } codes)
        {
            return [of(rows)];
        }

        var calendars = new List<Timeline>();
        for (int start = 0, end = 1; start < rows.Length; start = end++)
        {
            while (end < rows.Length && codes[rows[end]] == calendars.Count)
            {
                end++;
            }

            calendars.Add(of(rows.AsSpan(start..end)));
        }

        return [.. calendars];
    }
}

/// <summary>Each row's target, origin and horizon.</summary>
/// <param name="Targets">The target periods.</param>
/// <param name="Horizons">The source's labels, or else what follows from the targets and origins.</param>
internal sealed record Schedule(RowTimes Targets, Codes Horizons)
{
    public const int LongestHorizon = 1_000_000;

    /// <summary>Where a row gives none, its ordinal is <see cref="Period.Missing"/>.</summary>
    public RowTimes? Origins { get; init; }

    /// <summary>Null where they follow from the horizons.</summary>
    public int[]? Steps { get; init; }
}
