using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Alignment.Outcomes;
using ExPost.Data.Alignment.Rows;
using ExPost.Data.Alignment.Samples;
using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Panels;
using ExPost.Data.Periods;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Alignment;

/// <summary>Turns a tidy table into a panel: keys, order, outcomes, transform, benchmarks and the flags that choose the sample.</summary>
internal static class PanelAssembly
{
    public static ForecastPanel Run(PanelBuilder builder)
    {
        if (builder.State.Roles is { } roles)
        {
            TableRows.Fill(builder, roles);
        }

        RebasedSeries.PreferGrowth(builder);
        builder.Log.Add(builder.Unfiltered);
        var draft = new PanelDraft(builder, RowOrder.Sort(InOrderOfNames(builder)));
        FindSeries(draft);
        NameCheck.Run(draft);
        OutcomeJoin.Run(draft);
        OutcomeScale.Run(draft);
        LayTracks(draft);
        builder.Options.Control.Cancellation.ThrowIfCancellationRequested();
        PathTransform.Run(draft);
        BenchmarkTracks.Add(draft, ForecasterChoice.Apply(draft));
        Selection.Run(draft);
        var unthinned = builder.Options.MinObservations > 0 ? PanelFinish.Run(draft.Copy()) : null;
        MissingValues.Apply(draft);
        builder.State.Check?.Invoke(draft);
        return PanelFinish.Run(draft, unthinned);
    }

    /// <summary>The rows, with their series numbered in the order that results list them.</summary>
    private static ForecastRows InOrderOfNames(PanelBuilder builder)
    {
        var rows = builder.Keyed.Rows();
        SeriesInfo[] series = builder.State.SortsSeries && rows.Series.Values is not null ? [.. builder.Series] : [];
        int[] order = RowKeys.NaturalOrder(Array.ConvertAll(series, one => one.Name ?? "")), numbers = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            (builder.Series[i], numbers[order[i]]) = (series[order[i]], i);
        }

        return order.SequenceEqual(Enumerable.Range(0, order.Length))
            ? rows
            : rows with { Series = new(Gather.Rows(numbers, rows.Series.Values)) };
    }

    /// <summary>Finds each series' rows, and drops the series that <c>--where</c> rules out, so that they need no outcomes.</summary>
    private static void FindSeries(PanelDraft draft)
    {
        var (rows, builder) = (draft.Records, draft.Builder);
        for (int start = 0, end; start < rows.Count; start = end)
        {
            end = RowOrder.RunEnd(rows.Series, start, rows.Count);
            draft.Series.Add(new(builder.Series[rows.Series[start]], start, end));
        }

        foreach (var condition in builder.Where.Pending.Where(condition => builder.Table.Find(condition.Name) is null).ToArray())
        {
            Func<SeriesInfo, (string? Text, string? Alias)>? key = condition.Names("series") ? series => (series.Name, series.Variable)
                : condition.Names("frequency") ? series => (series.Frequency.Name(), null)
                : null;
            if (key is null)
            {
                continue;
            }

            string[] known = [.. draft.Series.Select(series => key(series.Info).Text).OfType<string>().Distinct()];
            draft.Log.LeaveOut(
                draft.Series.RemoveAll(series => !condition.Holds(key(series.Info).Text, key(series.Info).Alias)),
                "series",
                condition.Reason);
            builder.Where.Pending.Remove(condition);
            if (draft.Series.Count == 0 && !builder.State.IsPartial)
            {
                throw new InputException(
                    $"No series of {builder.File} meets --where \"{condition.Text}\". {Suggestion.For(condition.Value, known, "values")}",
                    "where");
            }
        }
    }

    private static void LayTracks(PanelDraft draft)
    {
        var rows = draft.Records;
        int columns = rows.Values is null ? rows.Points.Length : 1, run = 0, next = 0;
        var ends = RowOrder.TrackEnds(rows);
        var tracks = GC.AllocateUninitializedArray<Track>(ends.Length);
        foreach (var series in draft.Series)
        {
            int firstTrack = next;
            for (int start = series.Start; start < series.End; start = ends[run])
            {
                while (ends[run] <= start)
                {
                    run++;
                }

                if (rows.Forecasters[start] >= 0)
                {
                    RequireDistinct(draft, series, start, ends[run]);
                    var (first, horizon, steps) =
                        (rows.Forecasters[start] * columns, rows.Horizons[start], draft.StepsOf(start, ends[run]));
                    draft.HasHistory |= steps < 1;
                    tracks[next++] = new(first, horizon, steps, start, ends[run] - start);
                }
            }

            series.Tracks = columns == 0 ? new([]) : new(tracks, firstTrack, next - firstTrack, columns, rows.Count);
        }

        draft.Forecasts = rows.Points is [_, ..] ? Stack(rows.Points, rows.PointRows)
            : rows.Values is null ? TimeSeries.Missing(rows.Count)
            : [];
        if (columns > 1)
        {
            draft.Positions = draft.Positions with { InBlocks = draft.Forecasts.Length };
            draft.RecordOfRow = new(rows.Count, draft.Forecasts.Length, []);
        }
    }

    private static double[] Stack(double[][] blocks, int[]? rows)
    {
        if (blocks.Length == 1 && rows is null)
        {
            return blocks[0];
        }

        int count = rows?.Length ?? blocks[0].Length;
        var stacked = GC.AllocateUninitializedArray<double>(checked(blocks.Length * count));
        for (int block = 0; block < blocks.Length; block++)
        {
            if (rows is null)
            {
                blocks[block].CopyTo(stacked, block * count);
            }
            else
            {
                Gather.Rows(blocks[block], rows, stacked.AsSpan(block * count));
            }
        }

        return stacked;
    }

    private static void RequireDistinct(PanelDraft draft, SeriesDraft series, int start, int end)
    {
        int[] positions = draft.Positions.Stored;
        for (int row = start + 1; row < end; row++)
        {
            if (positions[row] == positions[row - 1])
            {
                throw OwnOutcomes.Repeated(draft, series, row - 1, row);
            }
        }
    }
}
