using ExPost.Data.Formats.Bytes;
using ExPost.Data.Formats.Grids;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Formats.Parts;

/// <summary>
/// One table of an input: a file, or a sheet. It is read only when asked, and different parts may be read at the same time.
/// </summary>
internal sealed class TablePart
{
    private readonly Lazy<ITableFormat> format;
    private readonly TableOptions options;

    public TablePart(string fileName, string path, string? sheet, TableOptions options, Func<ITableFormat> open)
    {
        (FileName, Path, Sheet, this.options) = (fileName, path, sheet, options);
        format = new(() => Damage.Guard(Name, open));
    }

    public string FileName { get; }

    /// <summary>The name for messages, with the sheet.</summary>
    public string Name => Sheet is null ? FileName : $"{FileName}, sheet '{Sheet}'";

    /// <summary>The path within the folder or archive, with forward slashes; for a single file, its name.</summary>
    public string Path { get; }

    public string? Sheet { get; }

    public string Format => format.Value.Name;

    public ITableFormat Opened => format.Value;

    public string[] FirstLine() => Damage.Guard(Name, format.Value.FirstLine);

    public Table Read() => ChunkPipeline.Whole(Name, Chunks());

    public IEnumerable<Table> Chunks(RunControl? control = null) => ChunkPipeline.Run(Pending(), control);

    /// <summary>Every row as it stands, titles and empty rows included. A format with named columns gives the names first.</summary>
    public IEnumerable<RawRow> Rows() => Damage.Guard(Name, format.Value.Rows());

    /// <summary>
    /// A table from some of the <see cref="Rows"/>, for layouts with several blocks. Rows may stop short of the header's end.
    /// </summary>
    public Table ToTable(RawRow header, IEnumerable<RawRow> rows)
    {
        var origin = new GridOrigin(Name, Format, Sheet, Sheet is null ? "line" : "row", IsRagged: true);
        RawRow[] body = [.. rows];
        var table = new DecimalMarks(options).Settle(new GridLayout(origin, header, [], GridLayout.Sample(body)).Build(body));
        return MissingMarks.Apply(table, options.MissingMarks).WithWarnings(Opened.Warnings);
    }

    public IEnumerable<PendingChunk> Pending() => Damage.Guard(Name, format.Value.Chunks()).Select(chunk =>
        new PendingChunk(
            () => Damage.Guard(Name, chunk.Parse),
            table => WithPartitionKeys(MissingMarks.Apply(chunk.Finish(table), options.MissingMarks))));

    /// <summary>Spark, Dask and Arrow move a key out of the files and into folder names such as <c>series=gdp</c>.</summary>
    private Table WithPartitionKeys(Table table)
    {
        foreach (string folder in Path.Split('/')[..^1])
        {
            if (folder.Split('=', 2) is [{ Length: > 0 } key, string value] && table.Find(key) is null)
            {
                string? text = value is "" or "__HIVE_DEFAULT_PARTITION__" ? null : Uri.UnescapeDataString(value);
                table = table.WithColumns([.. table.Columns, TableColumn.Constant(key, text, table.RowCount)]);
            }
        }

        return table;
    }
}
