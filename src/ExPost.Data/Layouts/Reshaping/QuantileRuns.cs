using System.Runtime.InteropServices;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Filters;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;

namespace ExPost.Data.Layouts.Reshaping;

/// <summary>
/// Folds each run of rows that differ only in their quantile and its level into its first row, so that a forecast's keys are held,
/// read and sorted once, and not once for each level.
/// </summary>
/// <param name="Level">The column of levels.</param>
/// <param name="Value">The column of quantiles.</param>
/// <param name="Periods">The columns that may hold targets and origins.</param>
internal sealed record QuantileRuns(string Level, string Value, string[] Periods)
{
    /// <summary>Stands for a row that holds no quantile, and is a run of its own.</summary>
    private static readonly double[] Other = [double.NaN];

    /// <summary>The column that marks the rows of quantiles with <c>quantile</c>, in a table that has others too.</summary>
    public string? Type { get; init; }

    /// <summary>False where single rows matter: to a filter on their levels, or to a calendar that counts them.</summary>
    public bool Suits(ReadOptions options) => options is { Meeting: null, OriginEvery: null, TimeZone: null }
        && !options.Where.Select(text => Condition.Parse(text, "where")).Any(filter => filter.Names(Level) || filter.Names(Value));

    public Table Fold(Table chunk)
    {
        var (levelColumn, valueColumn) = (chunk.Require(Level, "kind"), chunk.Require(Value, "forecast"));
        var types = Type is null ? null : chunk.Require(Type, "source").Keys();
        int quantile = types is null ? 0 : Array.IndexOf(types.Values, "quantile");
        bool HoldsQuantile(int row) => types is null || (quantile >= 0 && types.Codes[row] == quantile);
        var own = chunk.WithColumns([levelColumn, valueColumn]);
        own = types is null ? own : RowFilter.Keep(own, HoldsQuantile);
        double[] allLevels = FiniteNumbers.Of(own.Columns[0]), allValues = FiniteNumbers.Of(own.Columns[1]), last = [];
        Cells[] keys = [.. chunk.Columns.Where(column => column != levelColumn && column != valueColumn).Select(column => column.Cells)];
        int[] changes = new int[keys.Length];
        var (firsts, levels, values) = (new List<int>(), new List<double[]>(), new List<double[]>());
        for (int start = 0, used = 0, end; start < chunk.RowCount; start = end)
        {
            firsts.Add(start);
            if (!HoldsQuantile(start))
            {
                end = start + 1;
                levels.Add(Other);
                values.Add(Other);
                continue;
            }

            end = chunk.RowCount;
            for (int key = 0; key < keys.Length; key++)
            {
                changes[key] = changes[key] > start ? changes[key] : keys[key].RunEnd(start);
                end = Math.Min(end, changes[key]);
            }

            var run = allLevels.AsSpan(used, end - start);
            levels.Add(last = MemoryMarshal.AsBytes(run).SequenceEqual(MemoryMarshal.AsBytes(last.AsSpan())) ? last : run.ToArray());
            values.Add(allValues.AsSpan(used, run.Length).ToArray());
            used += run.Length;
        }

        var folded = chunk.Select([.. firsts]);
        if (Periods.Any(name => folded.Find(name) is { IsNumeric: false } column
            && Array.Exists(column.Keys().Values, text => ClockText.Start(text) > 0)))
        {
            throw InputException.Unbatchable("A clock change may repeat an hour");
        }

        return WithCells(folded, cells => new QuantileCells(cells, [.. levels], [.. values]));
    }

    /// <summary>A plain table again, once the rows of quantiles are gone.</summary>
    public Table Unfold(Table table) => table.Folded is { } runs ? WithCells(table, _ => runs.Firsts) : table;

    private Table WithCells(Table table, Func<Cells, Cells> cells)
    {
        var values = table.Require(Value, "forecast");
        return table.WithColumns(
            table.Columns.Select(column => column == values ? column.With(cells(column.Cells), column.DateOrder) : column));
    }
}
