using ExPost.Data.Formats.Grids;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Formats.Parts;

/// <summary>Work that gives one chunk of a table.</summary>
/// <param name="Parse">The heavy part, which may run on any thread.</param>
/// <param name="Finish">The part that depends on earlier chunks, which runs in order.</param>
internal sealed record PendingChunk(Func<Table> Parse, Func<Table, Table> Finish);

/// <summary>One file or sheet, in a known format.</summary>
internal interface ITableFormat
{
    string Name { get; }

    /// <summary>The guesses made in the <see cref="Rows"/> that were read so far.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>The cells of the first row.</summary>
    string[] FirstLine() => [.. Rows().Take(1).SelectMany(row => Enumerable.Range(0, row.Count).Select(cell => row[cell] ?? ""))];

    /// <summary>At least one chunk.</summary>
    IEnumerable<PendingChunk> Chunks();

    IEnumerable<RawRow> Rows()
    {
        long line = 0;
        foreach (Table table in Chunks().Select(chunk => chunk.Finish(chunk.Parse())))
        {
            if (line == 0)
            {
                yield return new(++line, [.. table.Columns.Select(column => column.Name)]);
            }

            for (int row = 0; row < table.RowCount; row++)
            {
                yield return new(++line, [.. table.Columns.Select(column =>
                    column.Cells is NumberCells && !column.IsMissing(row) ? column.Number(row) : (object?)column.Text(row))]);
            }
        }
    }
}

/// <summary>A format that names its columns and is read in one piece.</summary>
internal sealed class WholeFormat(string name, TableOptions options, Func<Table> read) : ITableFormat
{
    public string Name => name;

    public IEnumerable<PendingChunk> Chunks() => [new(() => ColumnNames.Checked(read()), new DecimalMarks(options).Settle)];
}
