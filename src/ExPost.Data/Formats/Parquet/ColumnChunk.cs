using System.Buffers;
using System.Numerics;
using ExPost.Data.Formats.Bytes;

namespace ExPost.Data.Formats.Parquet;

/// <summary>The pages of one column in one row group, still packed. They may be decoded once, on any thread.</summary>
internal sealed class ColumnChunk
{
    private const int MostPackingRatio = 100_000;

    /// <summary>Early versions of parquet-mr left the dictionary's header out of a chunk's size.</summary>
    private const int Slack = 100;

    private readonly ParquetColumn column;
    private readonly Codec codec;
    private readonly int rows;
    private readonly byte[] bytes;
    private readonly List<(ThriftStruct Header, ArraySegment<byte> Body)> pages = [];

    /// <summary>Reads the pages, which must hold one value for each row before any memory is set aside for the rows.</summary>
    public ColumnChunk(Stream stream, ParquetColumn column, ThriftStruct chunk, int rows)
    {
        ThriftStruct about = chunk.Has(8) ? throw new NotSupportedException("encryption") : chunk.Struct(3);
        (this.column, this.rows, codec) = (column, rows, (Codec)about.Size(4));
        if (!Codecs.IsKnown(codec))
        {
            throw new NotSupportedException(codec == Codec.Lzo ? "LZO compression" : $"compression {(int)codec}");
        }

        long data = about.Number(9), start = about.Optional(11) is > 0 and long dictionary ? Math.Min(dictionary, data) : data;
        ByteCursor.Require(start > 0 && start <= stream.Length - about.Size(7) && about.Number(5) == rows);
        ByteCursor.Require(about.Number(1) == (int)column.Storage);
        int length = (int)Math.Min(about.Size(7) + Slack, stream.Length - start);
        bytes = ArrayPool<byte>.Shared.Rent(length);
        stream.Position = start;
        stream.ReadExactly(bytes, 0, length);
        var source = new ByteCursor(bytes.AsSpan(0, length));
        for (long values = 0; values < rows;)
        {
            ThriftStruct header = ThriftStruct.Read(ref source);
            (int unpacked, int packed) = (header.Size(2), source.Take(header.Size(3)).Length);
            pages.Add((header, new(bytes, length - source.Rest.Length - packed, packed)));
            values += Kind(header) switch { PageKind.Data => header.Struct(5).Size(1), PageKind.Data2 => header.Struct(8).Size(1), _ => 0 };
            ByteCursor.Require(values <= rows && unpacked - 1024 <= about.Number(6) && unpacked <= (packed + 1L) * MostPackingRatio);
        }
    }

    private enum PageKind
    {
        Data,
        Index,
        Dictionary,
        Data2,
    }

    private int LevelWidth => BitOperations.Log2((uint)column.Level) + 1;

    public ColumnCells Decode(ColumnCells cells)
    {
        var values = new PageValues(column, cells);
        cells.Reserve(rows);
        int row = 0;
        foreach ((ThriftStruct header, ArraySegment<byte> body) in pages)
        {
            ByteCursor.Require(header.Optional(4) is not { } sum || (uint)sum == Checksum.Crc32(body), "a page fails its checksum");

            // Version 2 keeps its levels in front of the packed part, and may leave that unpacked too.
            ThriftStruct? second = Kind(header) == PageKind.Data2 ? header.Struct(8) : null;
            long levels = second is null ? 0 : (long)second.Size(5) + second.Size(6);
            ByteCursor.Require(levels <= body.Count && levels <= header.Size(2));
            ArraySegment<byte> page = body[(int)levels..];
            byte[]? buffer = codec == Codec.None || second?.Optional(7) == 0 ? null : ArrayPool<byte>.Shared.Rent(header.Size(2));
            if (buffer is not null)
            {
                var unpacked = new ArraySegment<byte>(buffer, 0, header.Size(2) - (int)levels);
                Codecs.Unpack(codec, page, unpacked);
                page = unpacked;
            }

            if (Kind(header) == PageKind.Dictionary)
            {
                values.ReadDictionary(page, header.Struct(7).Size(1));
            }
            else if (second is not null || Kind(header) == PageKind.Data)
            {
                Span<long> target = cells.Values.Slice(row, (second ?? header.Struct(5)).Size(1));
                ReadOnlySpan<byte> rest = ReadLevels(header, second, body, page, target, out bool full);
                Span<bool> missing = full || !target.ContainsAnyExcept(column.Level) ? [] : cells.Missing(row, target.Length);
                int present = target.Length - MarkMissing(target, missing);
                values.Read((PageEncoding)(second?.Size(4) ?? header.Struct(5).Size(2)), rest, target[..present]);
                Spread(target, present, missing);
                row += target.Length;
            }

            if (buffer is not null)
            {
                ArrayPool<byte>.Shared.Return(buffer);
            }
        }

        ArrayPool<byte>.Shared.Return(bytes);
        return cells;
    }

    private static PageKind Kind(ThriftStruct header) => (PageKind)header.Size(1);

    /// <summary>Moves the values from the front of a page to their rows.</summary>
    private static void Spread(Span<long> values, int present, ReadOnlySpan<bool> missing)
    {
        for (int row = missing.Length - 1; row >= present; row--)
        {
            values[row] = missing[row] ? 0 : values[--present];
        }
    }

    /// <summary>Puts each row's definition level in the target, unless all are plainly full, and gives the bytes of the values.</summary>
    private ReadOnlySpan<byte> ReadLevels(
        ThriftStruct header, ThriftStruct? second, ReadOnlySpan<byte> body, ReadOnlySpan<byte> page, Span<long> target, out bool full)
    {
        var source = new ByteCursor(page);
        full = column.Level == 0;
        if (column.Level > 0 && second is null && (PageEncoding)header.Struct(5).Size(3) == PageEncoding.Bits)
        {
            PackedIntegers.BitsFromTheTop(ref source, LevelWidth, target);
        }
        else if (column.Level > 0)
        {
            var levels = second is null ? source.Counted() : body.Slice(second.Size(6), second.Size(5));
            var run = new ByteCursor(levels);
            full = !target.IsEmpty && LevelWidth <= 8 && run.Unsigned() == 2L * target.Length && run.Byte() == column.Level;
            PackedIntegers.Runs(levels, LevelWidth, full ? [] : target);
        }

        return source.Rest;
    }

    private int MarkMissing(ReadOnlySpan<long> levels, Span<bool> missing)
    {
        ByteCursor.Require(missing.IsEmpty || !levels.ContainsAnyExceptInRange(0, column.Level));
        (int count, int level) = (0, column.Level);
        for (int row = 0; row < missing.Length; row++)
        {
            count += (missing[row] = levels[row] != level) ? 1 : 0;
        }

        return count;
    }
}
