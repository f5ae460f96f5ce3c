using ExPost.Data.Formats;
using ExPost.Data.Formats.Parts;
using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Filters;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Layouts.Tidy;

/// <summary>An input as the layouts see it. Nothing is read before it is asked for, and no row is read twice.</summary>
internal sealed class SourceInput : IDisposable
{
    private readonly InputFile file;
    private readonly ReadOptions options;
    private Table? whole;
    private Table? lead;

    // Stands on the first chunk after the lead; null when the lead is everything, or once the rest has been read.
    private IEnumerator<Table>? rest;

    public SourceInput(InputFile file, ReadOptions options)
        : this(file, options, null)
    {
    }

    private SourceInput(InputFile file, ReadOptions options, Table? batch)
    {
        (this.file, this.options, whole, lead) = (file, options, batch, batch);
        Where = new(options.Where, Log, mayBeEmpty: batch is not null);
    }

    public InputFile File => file;

    /// <summary>
    /// The user's options. A layout that reshapes the table restates them in its terms, and adds any outcomes that it finds.
    /// </summary>
    public ReadOptions Options { get => field ?? options; set; }

    /// <summary>What each step of reading chose or left out.</summary>
    public ReadLog Log { get; } = new();

    /// <summary>A layout that drops or renames columns applies this first.</summary>
    public WhereFilter Where { get; }

    /// <summary>Whether a layout may fold the rows, since its reader will start again with plain ones after any refusal.</summary>
    public bool MayFold { get; set; }

    /// <summary>Set by a layout that did.</summary>
    public bool IsFolded { get; set; }

    /// <summary>The files of a folder or archive, the sheets of a workbook, or the one file. Of a converted workbook, its panel.</summary>
    public IReadOnlyList<TablePart> Parts => field ??= TableReader.Parts(file, options.Table) switch
    {
        [{ Sheet: "panel" } panel, { Sheet: "findings" }] => [panel],
        var all => all,
    };

    /// <summary>The whole input, with its parts stacked.</summary>
    public Table Table => whole ??= ChunkPipeline.Whole(Lead.Name, Chunks(), options.Control);

    /// <summary>The first rows of a large input, or all of a small one.</summary>
    public Table Lead => lead ??= ReadLead();

    /// <summary>The same, or a table without columns where the input isn't one table.</summary>
    public Table Head => field ??= TryLead();

    /// <summary>Whether rows that follow the lead are still unread.</summary>
    public bool IsLarge => Lead is not null && rest is not null;

    /// <summary>The cells of the first line, which cost far less to read than a table. Workbooks are passed over.</summary>
    public string[] FirstLine => Parts is [{ Sheet: null } first, ..] ? first.FirstLine() : [];

    /// <summary>Whether the head has all these columns.</summary>
    public bool Has(params string[] columns) => columns.All(name => Head.Find(name) is not null);

    /// <summary>The lead and then the other chunks. They can be gone through once.</summary>
    public IEnumerable<Table> Chunks()
    {
        yield return Lead;
        for (bool more = rest is not null; more; more = rest!.MoveNext())
        {
            yield return rest!.Current;
        }

        Dispose();
    }

    /// <summary>The same input from its start, with the options as the user gave them.</summary>
    public SourceInput Anew() => new(file, options);

    /// <summary>One batch of the input: these rows as its whole table, with a log of its own.</summary>
    public SourceInput With(Table table) => new(file, options, table);

    /// <summary>An empty collection for the one kind of forecasts that a layout has. Any other <c>--kind</c> is refused.</summary>
    public KeyedForecasts Collect(ForecastKind kind) => (options.Kind ?? kind) == kind
        ? new(file.Name, Log) { Kind = kind }
        : throw new InputException(
            $"{file.Name} holds {kind.ToString().ToLowerInvariant()} forecasts, which can't be read as another kind. Leave out --kind.",
            "kind");

    public void Dispose()
    {
        rest?.Dispose();
        rest = null;
    }

    private Table TryLead()
    {
        try
        {
            return Lead;
        }
        catch (InputException)
        {
            // A source that reads the parts one by one may still match; any other meets the same refusal when it asks for the table.
            return new(file.Name, []);
        }
    }

    private Table ReadLead()
    {
        Dispose();
        var chunks = new List<Table>();
        rest = TableReader.Chunks(file.Name, Parts, options.Control).GetEnumerator();
        for (long rows = 0; rest.MoveNext(); rows += rest.Current.RowCount)
        {
            if (rows >= options.BatchRows)
            {
                return ChunkPipeline.Whole(file.Name, chunks, options.Control);
            }

            chunks.Add(rest.Current);
        }

        Dispose();
        return ChunkPipeline.Whole(file.Name, chunks, options.Control);
    }
}
