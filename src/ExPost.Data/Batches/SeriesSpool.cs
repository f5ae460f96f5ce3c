using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;
using ExPost.Numerics;

namespace ExPost.Data.Batches;

/// <summary>
/// Takes a table's rows in any order, and gives them back in batches of whole series. The rows wait in a temporary file, in runs. A batch
/// is a few slices of each run, and a series' rows keep their order.
/// </summary>
/// <param name="keys">The columns that name the series.</param>
/// <param name="batchRows">The fewest rows of a batch.</param>
internal sealed class SeriesSpool(string[] keys, int batchRows) : IDisposable
{
    /// <summary>Batches grow with the number of runs, so that the number of reads grows no faster than the rows.</summary>
    private const int RowsPerRead = 128;

    private readonly ScratchFile file = new();
    private readonly OrderedDictionary<string, long> rowsOfSeries = [];
    private readonly List<Run> runs = [];
    private readonly Lock reading = new();
    private SpooledColumn[] columns = [];
    private List<RunSlice>[] batches = [];

    // No rows, and all that was noted in reading them.
    private Table head = new("", []);

    public int BatchCount => batches.Length;

    /// <summary>Whether the batches are in the order of the series' names, and not in the table's.</summary>
    public bool IsByName { get; private set; }

    public long RowCount => runs.Sum(run => (long)run.Places.Count);

    /// <summary>Takes all the rows, of which there must be some.</summary>
    /// <param name="chunks">The rows.</param>
    /// <param name="byName">Whether to order the series by name even if they turn out to be grouped.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Fill(IEnumerable<Table> chunks, bool byName, CancellationToken cancellation)
    {
        IsByName = byName;
        var waiting = new List<TableSlice>();
        int rows = 0, runRows = 2 * batchRows;
        foreach (var chunk in chunks)
        {
            for (int start = 0, count = 1; start < Math.Max(1, chunk.RowCount); start += Math.Max(1, count))
            {
                count = chunk.RowCount - start < 2 * runRows ? chunk.RowCount - start : runRows;
                waiting.Add(new(chunk, start, count));
                if ((rows += count) >= runRows)
                {
                    Add(Table.Stack(chunk.Name, [.. waiting]));
                    (waiting, rows) = ([], 0);
                }
            }
        }

        if (waiting.Count > 0)
        {
            Add(Table.Stack(waiting[0].Table.Name, [.. waiting]));
        }

        int[] batchOfSeries = PlanBatches();
        for (int run = 0; run < runs.Count; run++)
        {
            cancellation.ThrowIfCancellationRequested();
            Cut(run, batchOfSeries);
        }
    }

    public Table Batch(int batch)
    {
        var (slices, places) = (batches[batch].ToArray(), new RowPlaces());
        foreach (var (run, start, count) in slices)
        {
            var own = runs[run];
            places.Add(
                own.WasMoved ? own.Places.Select(file.Read<int>(own.Start, start, count)) : own.Places, own.WasMoved ? 0 : start, count);
        }

        var read = head.Columns.Select((_, column) => Column(column, slices));
        return batch == 0 ? head.WithRows(read, places) : new(head.Name, read, places) { Format = head.Format };
    }

    /// <summary>One column of all the batches, one after another.</summary>
    public TableColumn Column(int column) => Column(column, [.. batches.SelectMany(slices => slices)]);

    public void Dispose() => file.Dispose();

    private TableColumn Column(int column, RunSlice[] slices)
    {
        lock (reading)
        {
            return new(head.Columns[column].Name, columns[column].Read(slices), head.Columns[column].DateOrder);
        }
    }

    private void Add(Table table)
    {
        bool first = columns.Length == 0;
        columns = first ? [.. table.Columns.Select(_ => new SpooledColumn(file))] : columns;
        head = Table.Stack(table.Name, first ? [new(table, 0, 0)] : [new(head, 0, 0), new(table, 0, 0)]);
        if (table.RowCount == 0)
        {
            return;
        }

        var (codes, names) = RowKeys.Names(table, keys);
        int[] counts = new int[names.Length + 1], known = new int[counts.Length], series = GC.AllocateUninitializedArray<int>(codes.Length);
        int seen = rowsOfSeries.Count;
        foreach (int code in codes)
        {
            counts[code + 1]++;
        }

        for (int code = counts[0] == 0 ? 1 : 0; code < counts.Length; code++)
        {
            if (!rowsOfSeries.TryAdd(code == 0 ? "" : names[code - 1], counts[code], out known[code]))
            {
                rowsOfSeries.SetAt(known[code], rowsOfSeries.GetAt(known[code]).Value + counts[code]);
            }
        }

        for (int row = 0; row < series.Length; row++)
        {
            series[row] = known[codes[row] + 1];
        }

        IsByName = IsByName || series[0] < seen - 1 || new Codes(series).Order(null) is not null;
        runs.Add(new(table.Places, file.Write<int>(series)));
        for (int column = 0; column < columns.Length; column++)
        {
            columns[column].Write(runs.Count - 1, table.Columns[column].Cells);
        }
    }

    private int[] PlanBatches()
    {
        int[] batchOfSeries = new int[rowsOfSeries.Count];
        long rows = 0, fewest = Math.Max(batchRows, (long)Math.Min(RowsPerRead, batchRows / 8) * runs.Count);
        int count = 0;
        foreach (int series in IsByName
            ? RowKeys.NaturalOrder([.. rowsOfSeries.Keys.Select(name => RowKeys.Unguarded(name, head))])
            : Enumerable.Range(0, batchOfSeries.Length))
        {
            (count, rows) = count == 0 || rows >= fewest ? (count + 1, 0) : (count, rows);
            (batchOfSeries[series], rows) = (count - 1, rows + rowsOfSeries.GetAt(series).Value);
        }

        batches = [.. Enumerable.Range(0, count).Select(_ => new List<RunSlice>())];
        return batchOfSeries;
    }

    /// <summary>
    /// Notes where each batch's rows lie in a run. One in which they are scattered is written anew in its place, sorted by batch, and
    /// with the rows' old order where their series stood.
    /// </summary>
    private void Cut(int index, int[] batchOfSeries)
    {
        var run = runs[index];
        int[] own = Gather.Rows(batchOfSeries, file.Read<int>(run.Start, 0, run.Places.Count));
        int changes = 0;
        for (int row = 1; row < own.Length; row++)
        {
            changes += own[row] == own[row - 1] ? 0 : 1;
        }

        if (changes > own.Length / RowsPerRead && new Codes(own).Order(null) is { } order)
        {
            (file.Position, runs[index], own) = (run.Start, run with { WasMoved = true }, Gather.Rows(own, order));
            file.Write<int>(order);
            Array.ForEach(columns, column => column.Write(index, column.Read([new(index, 0, order.Length)]).Select(order)));
        }

        for (int start = 0, end; start < own.Length; start = end)
        {
            end = RowOrder.RunEnd(new(own), start, own.Length);
            batches[own[start]].Add(new(index, start, end - start));
        }
    }

    /// <param name="Places">Those of its rows as they came.</param>
    /// <param name="Start">Where it is in the file. It starts with each row's series.</param>
    private sealed record Run(RowPlaces Places, long Start)
    {
        /// <summary>Whether its rows were moved, so that it starts with the place of each as it came.</summary>
        public bool WasMoved { get; init; }
    }
}
