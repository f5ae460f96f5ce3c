using ExPost.Data.Formats.Parts;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Formats;

/// <summary>Turns files into tables. The format is found from the content, not from the name.</summary>
internal static class TableReader
{
    /// <summary>The one table of a file. The files of a folder or archive are stacked; a workbook gives its one sheet of data.</summary>
    public static Table Read(InputFile file, TableOptions? options = null) => file.Ahead is var (same, table) && same == options
        ? table.GetAwaiter().GetResult()
        : ChunkPipeline.Whole(file.Name, Chunks(file, options));

    /// <summary>Starts to read a workbook of outcomes beside the forecasts. Other formats use every thread themselves.</summary>
    public static ReadOptions WithOutcomesAhead(ReadOptions options)
    {
        if (options is not { Actuals: { Path: { } path } file, ActualsSheet: null, Table.Sheet: null, Control.Threads: > 1 }
            || Path.GetExtension(path).ToUpperInvariant() is not (".XLSX" or ".XLS"))
        {
            return options;
        }

        var (ahead, own) = (InputFile.FromPath(path, file.Name), options.Table with { HeaderLine = null, Delimiter = null });
        ahead.Ahead = (own, Task.Run(() => Read(file, own)));
        return options with { Actuals = ahead };
    }

    /// <summary>The same table as consecutive chunks with the same columns, which are parsed ahead on other threads.</summary>
    public static IEnumerable<Table> Chunks(InputFile file, TableOptions? options = null, RunControl? control = null) =>
        Chunks(file.Name, Parts(file, options), control);

    /// <summary>The chunks of the table that some parts of a file make together.</summary>
    public static IEnumerable<Table> Chunks(string name, IReadOnlyList<TablePart> parts, RunControl? control = null)
    {
        TablePart[] chosen = [.. parts.GroupBy(part => part.Path).Select(file => PartFinder.DataSheet([.. file]))];
        IEnumerable<Table> chunks = ChunkPipeline.Run(chosen.SelectMany(part => part.Pending()), control);
        return chosen.Length == 1 ? chunks : Stacked(name, chunks, chosen.Length);
    }

    /// <summary>
    /// The files of a folder or archive in the order of their paths, the sheets of a workbook, or the file itself. Never empty.
    /// </summary>
    public static IReadOnlyList<TablePart> Parts(InputFile file, TableOptions? options = null) => PartFinder.Find(file, options ?? new());

    private static IEnumerable<Table> Stacked(string name, IEnumerable<Table> chunks, int files)
    {
        (string Name, string[] Columns)? first = null;
        foreach (Table chunk in chunks)
        {
            first ??= (chunk.Name, [.. chunk.Columns.Select(column => column.Name)]);
            string[] names = first.Value.Columns;
            TableColumn[] columns = [.. names.Select(column => chunk.Find(column)?.Renamed(column)).OfType<TableColumn>()];
            if (columns.Length != names.Length || columns.Length != chunk.Columns.Count)
            {
                string? odd = Array.Find(names, column => chunk.Find(column) is null)
                    ?? chunk.Columns.Select(column => column.Name).Except(names).First();
                throw new InputException(
                    $"{chunk.Name} and {first.Value.Name} can't be stacked, because only one has the column '{odd}'. " +
                    "Give all files the same columns, or choose one file with --sheet.", "sheet");
            }

            yield return new(name, columns, chunk.Places)
            {
                Format = chunk.Format,
                Titles = chunk.Titles,
                Notes = [$"The {files} files in {name} are stacked in the order of their names.", .. chunk.Notes],
                Warnings = chunk.Warnings,
                LeftOut = chunk.LeftOut,
            };
        }
    }
}
