using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Model.Tables;

/// <summary>Some consecutive rows.</summary>
internal sealed record TableSlice(Table Table, int Start, int Count);

/// <summary>Named columns of equal length, with the place that each row came from.</summary>
internal sealed class Table
{
    /// <summary>With more columns, a name is looked up and not searched for.</summary>
    private const int FewColumns = 32;

    private ILookup<string, TableColumn>? byName;

    /// <summary>A table made in memory. Messages number its rows from 1.</summary>
    public Table(string name, IReadOnlyList<TableColumn> columns)
        : this(name, columns, RowPlaces.Numbered($"{name}, row", columns.Count == 0 ? 0 : columns[0].Count))
    {
    }

    public Table(string name, IEnumerable<TableColumn> columns, RowPlaces places)
    {
        Name = name;
        Places = places;
        Columns = [.. columns.Select(column => column.Count == places.Count
            ? column.PlacedAt(places)
            : throw new ArgumentException($"Column '{column.Name}' has {column.Count} rows, not {places.Count}.", nameof(columns)))];
    }

    /// <summary>The file's name, as messages give it.</summary>
    public string Name { get; }

    /// <summary>The format, such as <c>csv</c> or <c>xlsx</c>.</summary>
    public string Format { get; init; } = "table";

    public string? Sheet { get; init; }

    /// <summary>The columns, whose names are all different.</summary>
    public IReadOnlyList<TableColumn> Columns { get; }

    public int RowCount => Places.Count;

    /// <summary>Null unless each row stands for a run of the input's rows.</summary>
    public QuantileCells? Folded => Columns.Select(column => column.Cells).OfType<QuantileCells>().FirstOrDefault();

    /// <summary>How many of the input's rows it stands for.</summary>
    public long InputRows => Folded?.Values.Sum(run => (long)run.Length) ?? RowCount;

    /// <summary>The lines above the header.</summary>
    public IReadOnlyList<string> Titles { get; init; } = [];

    /// <summary>Choices made in reading, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Guesses made in reading that the user should check, in whole sentences.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Lines and columns of the file that are not in the table.</summary>
    public IReadOnlyList<Omission> LeftOut { get; init; } = [];

    public RowPlaces Places { get; }

    /// <summary>Stacks tables, matching columns by name in any letter case. A column that a table lacks is empty in its rows.</summary>
    public static Table Concatenate(string name, IReadOnlyList<Table> tables, RunControl? control = null) =>
        Stack(name, [.. tables.Select(table => new TableSlice(table, 0, table.RowCount))], control);

    /// <summary>The same for some rows of each. What was noted in reading a table goes with its first row.</summary>
    public static Table Stack(string name, TableSlice[] ranges, RunControl? control = null)
    {
        var places = new RowPlaces();
        var names = new List<string>();
        var known = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (table, _, _) in ranges)
        {
            string[] added = [.. table.Columns.Select(column => column.Name).Where(column => !known.Contains(column))];
            names.AddRange(added);
            known.UnionWith(added);
        }

        Limits.CheckShape(name, ranges.Sum(range => (long)range.Count), names.Count);
        Array.ForEach(ranges, range => places.Add(range.Table.Places, range.Start, range.Count));
        TableColumn Stacked(string column, int index)
        {
            var parts = Array.ConvertAll(ranges, range =>
                (index < range.Table.Columns.Count && range.Table.Columns[index].Name == column
                    ? range.Table.Columns[index]
                    : range.Table.Find(column)) ?? TableColumn.Constant(column, null, range.Table.RowCount));
            CellSlice[] cells = [.. parts.Select((part, i) => new CellSlice(part.Cells, ranges[i].Start, ranges[i].Count))];
            return new(column, Cells.Concatenate(cells), parts.Max(part => part.DateOrder));
        }

        var columns = new TableColumn[names.Count];
        ParallelWork.For(columns.Length, control?.Quiet() ?? new() { Threads = 1 }, index => columns[index] = Stacked(names[index], index));
        Table[] tables = [.. ranges.Where(range => range.Start == 0).Select(range => range.Table)];
        return new(name, columns, places)
        {
            Format = ranges.Length == 0 ? "table" : string.Join(", ", ranges.Select(range => range.Table.Format).Distinct()),
            Sheet = ranges.Length > 0 && ranges.All(range => range.Table.Sheet == ranges[0].Table.Sheet) ? ranges[0].Table.Sheet : null,
            Titles = [.. tables.SelectMany(table => table.Titles).Distinct()],
            Notes = [.. tables.SelectMany(table => table.Notes).Distinct()],
            Warnings = [.. tables.SelectMany(table => table.Warnings).Distinct()],
            LeftOut = [.. tables.SelectMany(table => table.LeftOut).GroupBy(omission => omission with { Count = 0 })
                .Select(same => same.Key with { Count = same.Sum(omission => omission.Count) })],
        };
    }

    /// <summary>Such as "a.csv, line 7" or "a.xlsx, sheet 'GDP', row 7".</summary>
    public string Place(int row) => Places.Describe(row);

    /// <summary>The column with the first of these names that is present, in any letter case; an exact match wins.</summary>
    public TableColumn? Find(params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            TableColumn? found = Named(name);
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>The column that a flag names.</summary>
    public TableColumn Require(string name, string flag) => Find(name) ?? throw new InputException(
        $"{Name} has no column '{name}' for --{flag}. {Suggestion.For(name, Columns.Select(column => column.Name), "columns")}", flag);

    /// <summary>This table, unless it has no rows.</summary>
    public Table RequireRows() => RowCount > 0
        ? this
        : throw new InputException($"{Name} has column names but no rows of data. Check that the file is complete.");

    /// <summary>These rows, in this order, each keeping its place.</summary>
    public Table Select(int[] rows) => Copy(Columns.Select(column => column.Select(rows)), Places.Select(rows), Notes);

    /// <summary>Consecutive rows, each keeping its place.</summary>
    public Table Slice(int start, int count) =>
        count == RowCount ? this : Copy(Columns.Select(column => column.Slice(start, count)), Places.Slice(start, count), Notes);

    /// <summary>The same rows with other columns.</summary>
    public Table WithColumns(IEnumerable<TableColumn> columns) => Copy(columns, Places, Notes);

    /// <summary>Other rows, with what was noted in reading these.</summary>
    public Table WithRows(IEnumerable<TableColumn> columns, RowPlaces places) => Copy(columns, places, Notes);

    public Table WithNotes(IEnumerable<string> notes) => Copy(Columns, Places, [.. Notes, .. notes]);

    public Table WithWarnings(IEnumerable<string> warnings) => Copy(Columns, Places, Notes, [.. Warnings, .. warnings]);

    private TableColumn? Named(string name)
    {
        IEnumerable<TableColumn> Like(string text) => Columns.Count <= FewColumns
            ? Columns
            : (byName ??= Columns.ToLookup(column => column.Name, StringComparer.OrdinalIgnoreCase))[text];
        return Like(name).FirstOrDefault(column => column.Name == name)
            ?? Like(name.Trim()).FirstOrDefault(column => column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
    }

    private Table Copy(IEnumerable<TableColumn> columns, RowPlaces places, IReadOnlyList<string> notes, string[]? warnings = null) =>
        new(Name, columns, places)
        {
            Format = Format,
            Sheet = Sheet,
            Titles = Titles,
            Notes = notes,
            Warnings = warnings ?? Warnings,
            LeftOut = LeftOut,
        };
}
