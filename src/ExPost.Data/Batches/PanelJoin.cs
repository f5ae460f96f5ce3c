using ExPost.Data.Alignment;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Tables;
using ExPost.Data.Roles;

namespace ExPost.Data.Batches;

/// <summary>Copies the panels of a spool's batches into one, which is laid out as if the table had been read whole.</summary>
internal sealed class PanelJoin
{
    private readonly SeriesSpool spool;
    private readonly ColumnRoles roles;
    private readonly Dictionary<string, int> forecasters;
    private readonly InputTotals totals = new();
    private readonly List<PanelSeries> series = [];
    private readonly OrderedDictionary<Period, bool> origins = [];
    private readonly RowPlaces places = new();
    private readonly ForecastPanel whole;
    private readonly RowRecords records;
    private readonly int[] sourceRows, originCodes;

    public PanelJoin(SeriesSpool spool, ColumnRoles roles, ForecastPanel first)
    {
        long all = spool.RowCount * roles.Values.Length;
        int rows = all <= Limits.Cells && roles.Kind <= ForecastKind.Probability ? (int)all : throw Unlike();
        (this.spool, this.roles, records) = (spool, roles, new((int)spool.RowCount, rows, []));
        (sourceRows, originCodes) = (new int[records.Count], new int[first.GivenOrigin is null ? 0 : records.Count]);
        forecasters = first.Forecasters.Index().ToDictionary(one => one.Item, one => one.Index);
        whole = new()
        {
            Kind = first.Kind,
            ErrorsOnly = first.ErrorsOnly,
            Input = first.Input,
            Forecasters = first.Forecasters,
            ForecasterOrder = first.ForecasterOrder,
            RoleEvidence = first.RoleEvidence,
            Positions = new(new int[records.Count], records.Count, rows),
            Forecasts = GC.AllocateUninitializedArray<double>(rows),
            Selected = GC.AllocateUninitializedArray<bool>(rows),
            Columns = [.. first.Columns.Select((column, index) => Unread(column.Name, index))],
        };
    }

    public void Add(ForecastPanel batch)
    {
        int start = places.Count, count = batch.Table.RowCount;
        int[] numbers = [.. batch.Forecasters.Select(name => forecasters.GetValueOrDefault(name, -1))];
        if (batch.Positions.Length != count * roles.Values.Length || numbers.Contains(-1) || !numbers.SequenceEqual(numbers.Order()))
        {
            throw Unlike();
        }

        totals.Add(batch);
        places.Add(batch.Table.Places, 0, count);
        batch.Positions.AsSpan(0, count).CopyTo(whole.Positions.Stored.AsSpan(start));
        for (int column = 0; column < roles.Values.Length; column++)
        {
            var (from, to) = (column * count, (column * records.Count) + start);

            Array.Copy(batch.Forecasts, from, whole.Forecasts, to, count);
            Array.Copy(batch.Selected, from, whole.Selected, to, count);
        }

        for (int record = 0; record < count; record++)
        {
            sourceRows[start + record] = start + batch.SourceRow(record);
        }

        for (int record = 0; batch.GivenOrigin is { } origin && record < count; record++)
        {
            origins.TryAdd(origin(record), true, out originCodes[start + record]);
        }

        // The batch is done with, so its tracks are changed in place.
        bool renumbers = numbers.Length > 0 && numbers[^1] != numbers.Length - 1;
        foreach (var one in batch.Series)
        {
            var tracks = renumbers ? new([.. one.Tracks]) : one.Tracks.WithBlocks(records.Count);
            foreach (ref var track in tracks.Stored)
            {
                var (column, record) = track.Start < count ? (0, track.Start) : Math.DivRem(track.Start, count);
                track = track with { Forecaster = numbers[track.Forecaster], Start = (column * records.Count) + start + record };
            }

            series.Add(one with { Tracks = tracks });
        }
    }

    public ForecastPanel Finish() => places.Count != records.Count || totals.Summary.Forecasters != whole.Input.Forecasters
        ? throw Unlike()
        : new()
        {
            Kind = whole.Kind,
            ErrorsOnly = whole.ErrorsOnly,
            Input = totals.Summary,
            Log = totals.Log,
            Forecasters = whole.Forecasters,
            ForecasterOrder = whole.ForecasterOrder,
            RoleEvidence = whole.RoleEvidence,
            Series = series,
            Positions = whole.Positions,
            Forecasts = whole.Forecasts,
            Selected = whole.Selected,
            GivenOrigin = originCodes.Length == 0 ? null : row => origins.GetAt(originCodes[records.Of(row)]).Key,
            Table = new(whole.Input.File, [], places),
            SourceRow = row => sourceRows[records.Of(row)],
            Columns = whole.Columns,
        };

    private static InputException Unlike() => InputException.Unbatchable("The batches lost rows, or differ in their forecasters");

    private PanelColumn Unread(string name, int index)
    {
        var column = new Lazy<PanelColumn>(() =>
            PanelFinish.Column(spool.Column(index).PlacedAt(places), roles.Series.Contains(name), sourceRows, records));
        return new(name, row => column.Value.Number(row), row => column.Value.Text(row)) { IsNumeric = () => column.Value.IsNumeric() };
    }
}
