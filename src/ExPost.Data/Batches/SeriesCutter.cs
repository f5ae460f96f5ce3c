using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;

namespace ExPost.Data.Batches;

/// <summary>Cuts the chunks of a table whose rows are grouped by series into batches of whole series.</summary>
/// <param name="keys">The columns that name the series.</param>
/// <param name="batchRows">The fewest rows of a batch.</param>
internal sealed class SeriesCutter(string[] keys, int batchRows)
{
    /// <summary>Whether it stopped at a series that came back after others.</summary>
    public bool MetSeriesAgain { get; private set; }

    /// <summary>Codes are given in order of first appearance, so they never fall while the rows are grouped.</summary>
    public static bool IsGrouped(Table table, string[] keys) => new Codes(RowKeys.Names(table, keys).Codes).Order(null) is null;

    /// <summary>The last series of a chunk may go on in the next, so its rows wait for that one.</summary>
    public IEnumerable<(Table Table, bool IsLast)> Batches(string name, IEnumerable<Table> chunks)
    {
        var (waiting, rows, finished) = (new List<TableSlice>(), 0, new HashSet<string>());
        string? last = null;
        Table Take()
        {
            var batch = Table.Stack(name, [.. waiting]);
            (waiting, rows) = ([], 0);
            if (Array.Find(RowKeys.Names(batch, keys).Values, series => !finished.Add(series)) is { } again)
            {
                MetSeriesAgain = true;
                throw InputException.Unbatchable(
                    $"The rows of {name} are not grouped by series: {Excerpt.Of(again)} returns after other series");
            }

            return batch;
        }

        foreach (var chunk in chunks.Where(chunk => chunk.RowCount > 0))
        {
            var (codes, names) = RowKeys.Names(chunk, keys);
            int start = 0;
            for (int cut; (cut = Border(codes, start + Math.Max(0, batchRows - rows), names.ElementAtOrDefault(codes[0]) != last)) >= 0;)
            {
                waiting.AddRange(cut > start ? [new(chunk, start, cut - start)] : []);
                start = cut;
                yield return (Take(), false);
            }

            waiting.Add(new(chunk, start, chunk.RowCount - start));
            (rows, last) = (rows + chunk.RowCount - start, names.ElementAtOrDefault(codes[^1]));
        }

        yield return (Take(), true);
    }

    /// <summary>The first row from a given one on that starts a series; -1 where there is none.</summary>
    private static int Border(int[] codes, int from, bool startsSeries) =>
        from == 0 ? startsSeries ? 0 : Border(codes, 1, false)
        : from < codes.Length && codes.AsSpan(from).IndexOfAnyExcept(codes[from - 1]) is >= 0 and int length ? from + length
        : -1;
}
