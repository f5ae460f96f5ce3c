using System.Buffers.Binary;
using ExPost.Data.Formats.Bytes;
using ExPost.Data.Formats.Grids;
using ExPost.Data.Formats.Parts;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;

namespace ExPost.Data.Formats.Parquet;

/// <summary>
/// Parquet, as apache/parquet-format defines it. The pages are decoded here because Parquet.Net refuses
/// much that DuckDB and Spark write and allocates whatever a damaged header claims, and Arrow's reader is native code.
/// </summary>
internal sealed class ParquetFile(Content source, TableOptions options) : ITableFormat
{
    // Chunks of about so many cells are used up while they are young, which a row group would not be.
    private const int ChunkCells = 1 << 17, FewestChunkRows = 1 << 12;

    private readonly Content content = source.Seekable();

    public string Name => "parquet";

    public string[] FirstLine()
    {
        using Stream stream = content.Open();
        return [.. Guard(null, () => Footer(stream)).Schema.Where(column => column.Meaning != Meaning.Other).Select(column => column.Name)];
    }

    public IEnumerable<PendingChunk> Chunks()
    {
        using Stream stream = content.Open();
        (ParquetColumn[] schema, ThriftStruct[] groups) = Guard(null, () => Footer(stream));
        Limits.CheckShape(content.Name, 0, schema.Length);
        ColumnChunk ChunkOf(ThriftStruct[] chunks, int column, int rows) =>
            Guard(schema[column], () => new ColumnChunk(stream, schema[column], chunks[column], rows));

        // Every chunk must have the same columns, so the first rows settle whether unexplained bytes are text.
        bool HoldsText(int column) => groups.Length == 0 || Decode(
            schema[column], ChunkOf(groups[0].Structs(1), column, groups[0].Size(3)), new(content.Name, options)).IsText;
        int[] read = [.. Enumerable.Range(0, schema.Length)
            .Where(column => schema[column].Meaning == Meaning.Unstated ? HoldsText(column) : schema[column].Meaning != Meaning.Other)];
        ParquetColumn[] columns = Array.ConvertAll(
            read, column => schema[column].Meaning == Meaning.Unstated ? schema[column] with { Meaning = Meaning.Text } : schema[column]);
        string[] notes = [.. Enumerable.Range(0, schema.Length).Except(read).Select(column =>
            $"The column {Excerpt.Of(schema[column].Name)} holds lists or other values that are no text, number or date, " +
            "and is passed over.")];
        if (read.Length == 0 && schema.Length > 0)
        {
            throw new InputException($"{content.Name} has no column of text, numbers or dates, only lists or other values. " +
                "Save it with one value to a cell.");
        }

        var marks = new DecimalMarks(options);
        long next = 1;
        foreach (ThriftStruct group in groups)
        {
            (int rows, long first, ThriftStruct[] about) = (group.Size(3), next, group.Structs(1));
            ColumnChunk[] chunks = Array.ConvertAll(read, column => ChunkOf(about, column, rows));
            next += rows;
            int size = Math.Max(FewestChunkRows, ChunkCells / Math.Max(1, read.Length)), count = ((rows - 1) / size) + 1;
            var decoded = new DecodedGroup(
                [.. columns.Select((column, i) => new Lazy<ColumnCells>(() => Decode(column, chunks[i], new(content.Name, options))))]);
            for (int part = 0; part < count; part++)
            {
                int start = part * size, length = Math.Min(size, rows - start), turn = part;
                yield return new(
                    () => Build(columns, decoded.Slice(start, length, turn), length, first + start).WithNotes(notes),
                    table => marks.Settle(table.WithWarnings(turn == count - 1 ? decoded.Finish() : [])));
            }
        }

        if (groups.Length == 0)
        {
            Cells Empty(ParquetColumn column) => Decode(column, null, new(content.Name, options)).Slice(0, 0);
            yield return new(() => Build(columns, Array.ConvertAll(columns, Empty), 0, 1), marks.Settle);
        }
    }

    /// <summary>The schema, and the row groups that have rows.</summary>
    private (ParquetColumn[] Schema, ThriftStruct[] Groups) Footer(Stream stream)
    {
        Span<byte> tail = stackalloc byte[8];
        stream.Position = Math.Max(stream.Length - tail.Length, 0);
        stream.ReadAtLeast(tail, tail.Length, throwOnEndOfStream: false);
        int length = BinaryPrimitives.ReadInt32LittleEndian(tail);
        ByteCursor.Require(tail.EndsWith("PAR1"u8) && length >= 0 && length <= stream.Length - 12, "its Parquet footer is missing");
        byte[] bytes = new byte[length];
        stream.Position = stream.Length - tail.Length - length;
        stream.ReadExactly(bytes);
        var cursor = new ByteCursor(bytes);
        ThriftStruct footer = ThriftStruct.Read(ref cursor);
        ParquetColumn[] schema = ParquetColumn.Of(footer.Structs(2));
        ThriftStruct[] groups = Array.FindAll(footer.Structs(4), group => group.Size(3) > 0);
        ByteCursor.Require(groups.Sum(group => group.Number(3)) >= footer.Number(3), "some of its rows are missing");
        foreach (ThriftStruct group in groups)
        {
            ByteCursor.Require(group.Structs(1).Length == schema.Length);
            Limits.CheckShape(content.Name, group.Size(3), schema.Length);
        }

        return (schema, groups);
    }

    private Table Build(ParquetColumn[] columns, Cells[] cells, int rows, long first) => ColumnNames.Checked(
        new(content.Name, columns.Select((column, i) => new TableColumn(column.Name, cells[i])),
            RowPlaces.Numbered($"{content.Name}, row", rows, first))
        {
            Format = Name,
        });

    private ColumnCells Decode(ParquetColumn column, ColumnChunk? chunk, TextDecoder decoder) =>
        Guard(column, () => (chunk?.Decode(new(column, decoder)) ?? new(column, decoder)).Settled());

    /// <summary>The libraries that unpack pages fail on damaged ones with exceptions of any type.</summary>
    private T Guard<T>(ParquetColumn? column, Func<T> read)
    {
        string Within() => column is null ? "" : $" in the column {Excerpt.Of(column.Name)}";
        try
        {
            return read();
        }
        catch (NotSupportedException problem)
        {
            throw new InputException($"{content.Name} uses Parquet's {problem.Message}{Within()}, which ExPost can't read. " +
                "Save it again with the usual settings.", null, problem);
        }
        catch (Exception problem) when (problem is not (InputException or IOException or OutOfMemoryException))
        {
            throw Damage.Of(content.Name, (problem is InvalidDataException ? problem.Message.TrimEnd('.') : "a page is broken") + Within(),
                problem);
        }
    }
}
