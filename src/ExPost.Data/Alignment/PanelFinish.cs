using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Alignment.Vintages;
using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;

namespace ExPost.Data.Alignment;

/// <summary>Drops what no analysis will ask for, puts the forecasters in order, and sums up the input.</summary>
internal static class PanelFinish
{
    public static ForecastPanel Run(PanelDraft draft, ForecastPanel? unthinned = null)
    {
        var builder = draft.Builder;
        string hint = Hint(draft);
        var order = new ForecasterOrder(builder.KeepsForecasterOrder ? builder.Forecasters : null, draft.Options.Forecast);
        var (names, evaluated) = Renumber(draft, order);
        draft.Series.RemoveAll(series => !AnySelected(draft.Selected, series.Tracks));
        var summary = Summary(draft, evaluated);
        if (!builder.State.IsPartial)
        {
            RequireForecasts(summary, summary.Forecasts > draft.Outcomeless || !draft.Options.NeedsOutcomes, hint);
        }

        var (records, recordOfRow, keys) = (draft.Records, draft.RecordOfRow, builder.State.Roles?.Series ?? []);
        int[]? sourceRows = records.SourceRows;
        return new()
        {
            Kind = builder.Kind,
            Family = builder.Keyed.Family,
            ErrorsOnly = builder.ErrorsOnly,
            Input = summary,
            Log = builder.Log,
            Forecasters = names,
            ForecasterOrder = order,
            Series = draft.Series.ConvertAll(series =>
                new PanelSeries(series.Info.Name, series.Periods, series.Outcomes, series.Tracks) { Published = series.Published }),
            Positions = draft.Positions,
            Forecasts = draft.Forecasts,
            Selected = draft.Selected,
            Unthinned = unthinned,
            MinObservations = draft.Options.MinObservations,
            GivenOrigin = records.Origins is { } origins ? OfRows(origins, recordOfRow) : null,
            Keys = draft.Keys ?? [],
            Values = draft.Values ?? [],
            Table = builder.Table,
            SourceRow = row => recordOfRow.Of(row) is var record && sourceRows is not null ? sourceRows[record] : record,
            Columns = [.. builder.Table.Columns.Select(
                column => Column(column, keys.Contains(column.Name), sourceRows, recordOfRow))],
        };
    }

    /// <summary>Refuses an input that leaves nothing to evaluate, and says where its rows went.</summary>
    public static void RequireForecasts(InputSummary input, bool anyOutcome, string hint = "")
    {
        string omitted = string.Concat(input.LeftOut.Select(omission =>
            $" Left out {omission.Count} " +
            $"{(omission is { Count: 1, Unit: not "series" } ? omission.Unit[..^1] : omission.Unit)}: {omission.Reason}."));
        if (input.Forecasts == 0)
        {
            throw new InputException($"{input.File} has no forecast to evaluate.{omitted}{hint}");
        }

        if (!anyOutcome)
        {
            throw new InputException(
                $"No forecast in {input.File} has an outcome. The targets run from {input.First} to {input.Last}.{hint} " +
                "Check that the outcomes cover those periods and series.",
                input.Roles.ContainsKey("actuals") ? "actuals" : "actual");
        }
    }

    public static PanelColumn Column(TableColumn column, bool namesSeries, int[]? sourceRows, RowRecords records)
    {
        int Source(int row) => records.Of(row) is var record && sourceRows is not null ? sourceRows[record] : record;
        string? Text(int row) => !namesSeries && column.IsNumeric && column.IsMissing(Source(row)) ? null : column.Text(Source(row));
        return new(column.Name, row => column.Number(Source(row)), Text) { IsNumeric = () => column.IsNumeric };
    }

    private static bool AnySelected(bool[] selected, TrackList tracks)
    {
        foreach (var track in tracks)
        {
            if (selected.AsSpan(track.Start, track.Count).Contains(true))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The evaluated forecasters come first, and then a rival that is not evaluated. The others' tracks go.</summary>
    private static (string[] Names, int Evaluated) Renumber(PanelDraft draft, ForecasterOrder order)
    {
        var all = draft.Builder.Forecasters;
        bool[] active = new bool[all.Count];
        for (int i = 0, unseen = all.Count; i < draft.Series.Count && unseen > 0; i++)
        {
            foreach (var track in draft.Series[i].Tracks)
            {
                if (!active[track.Forecaster] && draft.Selected.AsSpan(track.Start, track.Count).Contains(true))
                {
                    (active[track.Forecaster], unseen) = (true, unseen - 1);
                }
            }
        }

        int[] evaluated = [.. order.Of(all).Where(forecaster => active[forecaster])];
        int[] kept = draft.Rival >= 0 && !active[draft.Rival] ? [.. evaluated, draft.Rival] : evaluated;
        int[] numbers = [.. all.Select(_ => -1)];
        for (int i = 0; i < kept.Length; i++)
        {
            numbers[kept[i]] = i;
        }

        if (draft.HasHistory || draft.Options.Steps is not null || !numbers.SequenceEqual(Enumerable.Range(0, all.Count)))
        {
            draft.SetTracks((series, tracks) => Keep(series.Tracks, numbers, draft.Options, tracks));
        }

        return ([.. kept.Select(forecaster => all[forecaster])], evaluated.Length);
    }

    private static void Keep(TrackList own, int[] numbers, ReadOptions options, List<Track> tracks)
    {
        int start = tracks.Count;
        foreach (var track in own)
        {
            if (numbers[track.Forecaster] >= 0 && (track.Steps >= 1 || track.Horizon == options.Horizon))
            {
                tracks.Add(track with { Forecaster = numbers[track.Forecaster], Steps = options.Steps ?? Math.Max(1, track.Steps) });
            }
        }

        CollectionsMarshal.AsSpan(tracks)[start..].Sort((a, b) => (a.Horizon, a.Forecaster).CompareTo((b.Horizon, b.Forecaster)));
    }

    private static Func<int, Period> OfRows(Func<int, Period> origins, RowRecords records) => row => origins(records.Of(row));

    /// <summary>The first and last position of a series that has a forecast; the last is -1 where there is none.</summary>
    private static (int Earliest, int Latest) Reach(PanelDraft draft, SeriesDraft series, bool all)
    {
        if (all)
        {
            var positions = draft.Positions.AsSpan(series.Start, series.End - series.Start);
            return (TensorPrimitives.Min<int>(positions), TensorPrimitives.Max<int>(positions));
        }

        int earliest = int.MaxValue, latest = -1;
        foreach (var track in series.Tracks)
        {
            var selected = draft.Selected.AsSpan(track.Start, track.Count);
            if (selected.IndexOf(true) is >= 0 and int first)
            {
                earliest = Math.Min(earliest, draft.Positions[track.Start + first]);
                latest = Math.Max(latest, draft.Positions[track.Start + selected.LastIndexOf(true)]);
            }
        }

        return (earliest, latest);
    }

    private static InputSummary Summary(PanelDraft draft, int forecasters)
    {
        Period? first = null, last = null;
        long forecasts = draft.Selected.AsSpan().Count(true);
        foreach (var series in draft.Series)
        {
            var (earliest, latest) = Reach(draft, series, all: forecasts == draft.Selected.Length);

            if (latest >= 0)
            {
                (first, last) = (InputTotals.Earlier(first, series.Periods[earliest]), InputTotals.Later(last, series.Periods[latest]));
            }
        }

        var builder = draft.Builder;
        return builder.Log.Fill(new()
        {
            File = builder.File,
            Format = builder.Unfiltered.Format,
            Source = builder.Source,
            Kind = builder.Kind,
            Rows = builder.Unfiltered.InputRows,
            Forecasts = forecasts,
            Forecasters = forecasters,
            Series = draft.Series.Count,
            First = first,
            Last = last,
        });
    }

    /// <summary>What the input does have, for the message when nothing is left to evaluate.</summary>
    private static string Hint(PanelDraft draft)
    {
        if (draft.Builder.State.IsPartial || draft.Series.Count == 0)
        {
            return "";
        }

        var series = draft.Series[0];
        if (draft.Selected.AsSpan().Contains(true))
        {
            var known = new PeriodSeries(series.Periods, series.Outcomes);
            return known.Last is { } last ? $" The outcomes{series.Info.Suffix} run from {known.First} to {last}." : "";
        }

        var horizons = draft.Series.SelectMany(other => other.Tracks).Where(track => track.Steps >= 1)
            .Select(track => track.Horizon).Distinct().Order();
        if (!horizons.Any() && draft.Series.SelectMany(other => other.Tracks).Max(track => (int?)track.Horizon) is { } late)
        {
            return $" To evaluate forecasts made after their period, such as nowcasts of a first release, give --horizon {late}.";
        }

        return $" The periods{series.Info.Suffix} run from {series.Periods[0]} to {series.Periods[series.Periods.Count - 1]}" +
            (horizons.Any() ? $"; horizons: {Excerpt.List(horizons.Select(horizon => Excerpt.Number(horizon)))}." : ".");
    }
}
