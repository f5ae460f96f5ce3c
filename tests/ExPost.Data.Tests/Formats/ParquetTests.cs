using System.Globalization;
using ExPost.Data.Formats;
using ExPost.Data.Formats.Bytes;
using ExPost.Data.Formats.Parquet;
using ExPost.Data.Model.Tables;
using static ExPost.Data.Tests.Sample;

namespace ExPost.Data.Tests;

/// <summary>DuckDB wrote the fixtures (Files/make-parquet.sql). Other bytes follow parquet-format's Encodings.md.</summary>
public sealed class ParquetTests
{
    [Theory]
    [InlineData("v1-snappy")]
    [InlineData("v2-uncompressed")]
    [InlineData("v2-gzip")]
    [InlineData("v2-zstd")]
    [InlineData("v2-brotli")]
    [InlineData("v2-lz4")]
    public void FilesGiveWhatDuckDbWrote(string kind)
    {
        Table table = Read(Fixture($"duckdb-{kind}.parquet"));
        static IEnumerable<T> Each<T>(Func<int, T> value) => Enumerable.Range(0, 40).Select(value);
        static double Exact(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        Assert.Equal(Each(i => (i * i * 7919.0) - 5e6), table.Numbers("whole"));
        Assert.Equal(Each(i => 4e9 + i), table.Numbers("unsigned"));
        Assert.Equal(Each(i => i % 7 == 0 ? double.NaN : (i + 1) / 3.0), table.Numbers("real"));
        Assert.Equal(Each(i => i % 3 == 0 ? "TRUE" : "FALSE"), table.Texts("truth"));
        Assert.Equal(Each(i => i % 11 == 0 ? null : $"é{i % 3}"), table.Texts("key"));
        Assert.Equal(Each(i => $"row{i}"), table.Texts("label"));
        Assert.Equal(Each(i => $"b{i % 3}"), table.Texts("bytes"));
        Assert.Equal(Each(i => $"{new DateTime(1969, 12, 1).AddDays(i):yyyy-MM-dd}"), table.Texts("day"));
        Assert.Equal("1969-12-31T23:00:00 1970-01-01", string.Join(' ', table.Texts("moment")[22..24]));
        Assert.Equal("2020-01-02T15:00:00Z", table.Texts("instant")[39]);
        Assert.Equal(Each(i => Exact($"{i - 20}.125")), table.Numbers("narrow"));
        Assert.Equal(Each(i => Exact($"{i - 20}1234567890.12345678901234567890")), table.Numbers("wide"));
        Assert.Equal(Each(i => i % 2 == 0 ? i : double.NaN), table.Numbers("outer.inner"));
        Assert.Equal("beyond the calendar", table.Texts("never")[0]);
        Assert.Equal(["hash", "list.list.element", "span"], table.Notes.Select(note => note.Split('\'')[1]));
    }

    [Fact]
    public async Task ALongRowGroupIsCutIntoChunksThatLoseNothing()
    {
        const int Rows = 150_001;
        string?[] keys = [.. Enumerable.Range(0, Rows).Select(i => i % 13 == 0 ? null : $"k{i / 1000}")];
        double?[] values = [.. Enumerable.Range(0, Rows).Select(i => i % 7 == 0 ? (double?)null : i / 8.0)];
        var (key, value) = (new Parquet.Schema.DataField<string>("key"), new Parquet.Schema.DataField<double?>("value"));
        var (bytes, cancellation) = (new MemoryStream(), TestContext.Current.CancellationToken);
        var schema = new Parquet.Schema.ParquetSchema(key, value);
        await using (var writer = await Parquet.ParquetWriter.CreateAsync(schema, bytes, cancellationToken: cancellation))
        {
            for (int group = 0; group < 2; group++)
            {
                using Parquet.ParquetRowGroupWriter rows = writer.CreateRowGroup();
                await rows.WriteAsync(key, keys);
                await rows.WriteAsync<double>(value, values, cancellationToken: cancellation);
            }
        }

        Table[] chunks = [.. TableReader.Chunks(InputFile.FromBytes("long.parquet", bytes.ToArray()))];
        var table = Table.Concatenate("long.parquet", chunks);
        Assert.Equal(6, chunks.Length);
        Assert.Equal([.. keys, .. keys], table.Texts("key"));
        Assert.Equal(values.Concat(values).Select(number => number ?? double.NaN), table.Numbers("value"));
        Assert.Equal("long.parquet, row 300002", table.Place((2 * Rows) - 1));
    }

    [Fact]
    public void BitsAreUnpackedFromEitherEnd()
    {
        long[] values = new long[10];
        PackedIntegers.Runs([3, 0b10001000, 0b11000110, 0b11111010, 4, 5], 3, values);
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7, 5, 5], values);
        var oldest = new ByteCursor([0b00000101, 0b00111001, 0b01110111]);
        Array.Clear(values);
        PackedIntegers.BitsFromTheTop(ref oldest, 3, values.AsSpan(0, 8));
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7, 0, 0], values);
    }

    [Fact]
    public void RandomValuesOfEveryWidthAreUnpacked()
    {
        var random = new Random(1);
        for (int width = 0; width <= 64; width++)
        {
            byte[] bytes = new byte[((11 * width) + 7) / 8];
            random.NextBytes(bytes);
            long[] values = new long[11];
            PackedIntegers.Bits(bytes, width, values);
            var all = new System.Numerics.BigInteger(bytes, isUnsigned: true);
            var size = System.Numerics.BigInteger.Pow(2, width);
            Assert.Equal(Enumerable.Range(0, 11).Select(i => (long)(ulong)((all >> (i * width)) % size)), values);
        }
    }

    [Fact]
    public void TextsShareTheirStarts()
    {
        // Starts 0, 2 and ends of 4, 2 bytes, each as a block of deltas with no bits.
        byte[] page = [128, 1, 4, 2, 0, 4, 0, 0, 0, 0, 128, 1, 4, 2, 8, 3, 0, 0, 0, 0, .. "axisle"u8];
        Cells cells = Decoded(new("a", Storage.Bytes, 8, 0) { Meaning = Meaning.Text }, PageEncoding.DeltaBytes, page, 2);
        Assert.Equal(("axis", "axle"), (cells.Text(0), cells.Text(1)));
    }

    [Fact]
    public void SparkTimestampsCountJulianDays()
    {
        byte[] page = [.. BitConverter.GetBytes(3_600_000_000_000), .. BitConverter.GetBytes(2_451_545)];
        Cells cells = Decoded(new("a", Storage.Int96, 12, 0) { Meaning = Meaning.Timestamp }, PageEncoding.Plain, page, 1);
        Assert.Equal("2000-01-01T01:00:00", cells.Text(0));
    }

    [Theory]
    [InlineData(new byte[] { 0, 0, 0, 3, 0, 0, 0, 3, 0x20, 1, 2, 0, 0, 0, 2, 0x10, 3 })]
    [InlineData(new byte[] { 0x30, 1, 2, 3 })]
    public void OldLz4IsReadWithOrWithoutFrames(byte[] packed)
    {
        byte[] page = new byte[3];
        Codecs.Unpack(Codec.HadoopLz4, packed, page);
        Assert.Equal([1, 2, 3], page);
    }

    [Fact]
    public void TheChecksumIsCrc32() => Assert.Equal(0xCBF43926, Checksum.Crc32("123456789"u8));

    private static Cells Decoded(ParquetColumn column, PageEncoding encoding, byte[] page, int rows)
    {
        var cells = new ColumnCells(column, new("a", new()));
        cells.Reserve(rows);
        new PageValues(column, cells).Read(encoding, page, cells.Values);
        return cells.Settled().Slice(0, cells.Values.Length);
    }
}
