using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Unicode;
using ExPost.Data.Formats.Bytes;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;

namespace ExPost.Data.Formats.Parquet;

/// <summary>Holds a column's decoded values, and gives them their meaning. A text is made once for each slice.</summary>
internal sealed class ColumnCells(ParquetColumn column, TextDecoder decoder)
{
    private const long ExactIntegers = 1L << 53;
    private const int SecondsPerDay = 86_400;
    private const int UnixDay = 719_162;
    private const int UnixJulianDay = 2_440_588;
    private const int LongestDecimal = 128;

    /// <summary>Stands for a date such as DuckDB's infinity, which is an error only in a column that is used.</summary>
    private const string NoDate = "beyond the calendar";

    private readonly TextCellsBuilder texts = new(0);
    private long[] stored = [];
    private int count;

    // Null for numbers.
    private Func<long, string?>? spell;
    private bool[]? missing;
    private byte[] last = [];
    private int lastCode = -1;

    public Span<long> Values => stored.AsSpan(0, count);

    public IReadOnlyList<string> Warnings => decoder.Warnings;

    /// <summary>Whether all bytes of no stated meaning have looked like text.</summary>
    public bool IsText { get; private set; } = true;

    private static ReadOnlySpan<double> ExactPowers =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    public void Reserve(int rows) => (stored, count) = (ArrayPool<long>.Shared.Rent(rows), rows);

    public void Release() => ArrayPool<long>.Shared.Return(Interlocked.Exchange(ref stored, []));

    public Span<bool> Missing(int start, int length) => (missing ??= new bool[count]).AsSpan(start, length);

    /// <summary>The 64 bits that stand for stored bytes: those of a number, a count of seconds, or the code of a text.</summary>
    public long Intern(ReadOnlySpan<byte> bytes) => column.Meaning switch
    {
        Meaning.Timestamp => ((BinaryPrimitives.ReadInt32LittleEndian(bytes[sizeof(long)..]) - (long)UnixJulianDay) * SecondsPerDay)
            + Rounded(BinaryPrimitives.ReadInt64LittleEndian(bytes), 1_000_000_000),
        Meaning.Real => BitConverter.DoubleToInt64Bits((double)BinaryPrimitives.ReadHalfLittleEndian(bytes)),
        Meaning.Decimal => BitConverter.DoubleToInt64Bits(Scaled(bytes)),
        Meaning.Uuid => texts.CodeOf(new Guid(bytes, bigEndian: true).ToString()),
        _ => bytes.SequenceEqual(last) ? lastCode : CodeOf(bytes),
    };

    /// <summary>Decides from all the values whether they are numbers, and else how they are spelled.</summary>
    public ColumnCells Settled()
    {
        Span<long> values = Values;
        if (column.Storage == Storage.Int32)
        {
            // The low half holds the value, and its highest bit is the sign.
            TensorPrimitives.BitwiseAnd(values, uint.MaxValue, values);
            TensorPrimitives.Xor(values, column.Meaning == Meaning.Unsigned ? 0 : 1L << 31, values);
            TensorPrimitives.Subtract(values, column.Meaning == Meaning.Unsigned ? 0 : 1L << 31, values);
        }

        string[] known = texts.Values();
        spell = column.Meaning switch
        {
            Meaning.Boolean => value => value == 0 ? "FALSE" : "TRUE",
            Meaning.Date => day => Spell(Math.Clamp(day, int.MinValue, int.MaxValue) * SecondsPerDay, inUtc: false),
            Meaning.Timestamp => Timestamps(),
            Meaning.Text or Meaning.Uuid or Meaning.Unstated => code => code < 0 ? null : known[code],
            Meaning.Integer when values.ContainsAnyExceptInRange(1 - ExactIntegers, ExactIntegers - 1) =>
                value => value.ToString(CultureInfo.InvariantCulture),
            Meaning.Unsigned when values.ContainsAnyExceptInRange(0, ExactIntegers - 1) =>
                value => ((ulong)value).ToString(CultureInfo.InvariantCulture),
            _ => null,
        };
        return this;
    }

    public Cells Slice(int start, int length) => spell is null
        ? Numbers(Values.Slice(start, length), missing is null ? [] : missing.AsSpan(start, length))
        : Coded(Values.Slice(start, length), missing is null ? [] : missing.AsSpan(start, length), spell);

    private static long Rounded(long count, long unit) =>
        (count / unit) + (2 * (count % unit) >= unit ? 1 : 2 * (count % unit) < -unit ? -1 : 0);

    private static string Spell(long unixSeconds, bool inUtc)
    {
        long seconds = unixSeconds + ((long)UnixDay * SecondsPerDay);
        return seconds < 0 || seconds > DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond ? NoDate
            : inUtc ? $"{new Period(Frequency.Secondly, seconds)}Z"
            : PeriodText.Spell(new(seconds * TimeSpan.TicksPerSecond));
    }

    /// <summary>Text has no control characters, and is UTF-8 or mostly ASCII.</summary>
    private static bool LooksLikeText(ReadOnlySpan<byte> bytes)
    {
        int ascii = 0;
        foreach (byte next in bytes)
        {
            if (next is < (byte)' ' and not ((byte)'\t' or (byte)'\n' or (byte)'\r'))
            {
                return false;
            }

            ascii += next < 0x80 ? 1 : 0;
        }

        return bytes.Length <= Limits.CellLength && (2 * ascii > bytes.Length || Utf8.IsValid(bytes));
    }

    private int CodeOf(ReadOnlySpan<byte> bytes)
    {
        IsText &= column.Meaning != Meaning.Unstated || LooksLikeText(bytes);
        last = bytes.ToArray();
        return lastCode = IsText ? texts.CodeOf(decoder.Cell(bytes)) : -1;
    }

    /// <summary>The double nearest to a decimal, which is a big-endian integer and a power of ten.</summary>
    private double Scaled(ReadOnlySpan<byte> bytes)
    {
        ByteCursor.Require(bytes.Length is > 0 and <= LongestDecimal);
        if (bytes.Length > 16)
        {
            return Parsed(new(bytes, isUnsigned: false, isBigEndian: true));
        }

        Int128 digits = (sbyte)bytes[0];
        foreach (byte next in bytes[1..])
        {
            digits = (digits << 8) | next;
        }

        return digits == (long)digits ? Scaled((long)digits) : Parsed(digits);
    }

    /// <summary>One division of two exact doubles is rounded correctly.</summary>
    private double Scaled(long digits) => digits is > -ExactIntegers and < ExactIntegers && column.Scale < ExactPowers.Length
        ? digits / ExactPowers[column.Scale]
        : Parsed(digits);

    private double Parsed(BigInteger digits) =>
        double.Parse(string.Create(CultureInfo.InvariantCulture, $"{digits}e-{column.Scale}"), CultureInfo.InvariantCulture);

    private NumberCells Numbers(ReadOnlySpan<long> values, ReadOnlySpan<bool> absent)
    {
        double[] numbers = GC.AllocateUninitializedArray<double>(values.Length);
        MemoryMarshal.Cast<long, double>(values).CopyTo(numbers);
        (Storage storage, bool scaled) = (column.Storage, column.Meaning == Meaning.Decimal);
        for (int row = 0; storage is Storage.Int32 or Storage.Int64 or Storage.Float && row < values.Length; row++)
        {
            numbers[row] = storage == Storage.Float ? (double)BitConverter.Int32BitsToSingle((int)values[row])
                : scaled ? Scaled(values[row]) : values[row];
        }

        for (int row = 0; row < absent.Length; row++)
        {
            numbers[row] = absent[row] ? double.NaN : numbers[row];
        }

        return new(numbers);
    }

    /// <summary>Midnights alone are dates, whatever the zone.</summary>
    private Func<long, string?> Timestamps()
    {
        (long perSecond, bool timed) = ((long)ExactPowers[column.Scale], false);
        foreach (ref long value in Values)
        {
            value = Rounded(value, perSecond);
            timed |= value % SecondsPerDay != 0;
        }

        return seconds => Spell(seconds, column.InUtc && timed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TextCells Coded(ReadOnlySpan<long> values, ReadOnlySpan<bool> absent, Func<long, string?> spell)
    {
        var spelled = new TextCellsBuilder(0);
        var seen = new Dictionary<long, int>();
        int[] codes = GC.AllocateUninitializedArray<int>(values.Length);

        // The values met last, by their lowest bits, with their codes plus two.
        Span<(long Value, int Code)> recent = stackalloc (long, int)[256];
        for (int row = 0; row < codes.Length; row++)
        {
            ref var slot = ref recent[(int)values[row] & 255];
            bool present = absent.IsEmpty || !absent[row];
            if (present && (slot.Value != values[row] || slot.Code == 0))
            {
                ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, values[row], out bool exists);
                slot = (values[row], (exists ? known : known = spelled.CodeOf(spell(values[row]))) + 2);
            }

            codes[row] = present ? slot.Code - 2 : -1;
        }

        return new(new(codes, spelled.Values()), null, null);
    }
}
