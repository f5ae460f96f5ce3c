using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ExPost.Data.Spelling;
using ExPost.Numerics;

namespace ExPost.Data.Model.Tables;

/// <summary>
/// Cells that are all plain numbers or missing. A byte beside each number keeps its spelling, so that <c>1967.10</c> stays apart from
/// <c>1967.1</c>: a count of decimals, <see cref="Shortest"/>, or <see cref="Token"/> plus the index of a missing-value mark.
/// </summary>
/// <param name="values">The numbers, NaN when missing.</param>
/// <param name="spellings">Null when the file stores numbers and not their text.</param>
/// <param name="mark">The decimal mark in the text; zero when no cell has one.</param>
internal sealed class NumberCells(double[] values, byte[]? spellings = null, char mark = '\0') : Cells
{
    public const byte Shortest = 128;
    public const byte Token = 129;

    private const int ManyRows = 1000, LongRun = 16;

    private ColumnKeys? keys;

    public override int Count => values.Length;

    public double[] Values => values;

    public byte[]? Spellings => spellings;

    public char Mark => mark;

    /// <summary>Null when some part holds text, or the parts differ in their decimal mark.</summary>
    public static NumberCells? TryJoin(CellSlice[] parts)
    {
        var (mark, count, spelled) = ('\0', 0, false);
        foreach (var (cells, _, length) in parts)
        {
            if (cells is NumberCells other ? other.Mark != '\0' && mark != '\0' && other.Mark != mark : cells.Keys().Values.Length > 0)
            {
                return null;
            }

            (mark, count) = (mark == '\0' && cells is NumberCells own ? own.Mark : mark, count + length);
            spelled |= cells is NumberCells { Spellings: not null };
        }

        double[] values = GC.AllocateUninitializedArray<double>(count);
        byte[]? spellings = spelled ? GC.AllocateUninitializedArray<byte>(count) : null;
        spellings.AsSpan().Fill(Shortest);
        int row = 0;
        foreach (var (cells, start, length) in parts)
        {
            values.AsSpan(row, cells is NumberCells ? 0 : length).Fill(double.NaN);
            (cells as NumberCells)?.Values.AsSpan(start, length).CopyTo(values.AsSpan(row));
            (cells as NumberCells)?.Spellings?.AsSpan(start, length).CopyTo(spellings.AsSpan(row));
            row += length;
        }

        return new(values, spellings, mark);
    }

    public static string? Spell(double value, byte spelling, char mark)
    {
        if (double.IsNaN(value))
        {
            return spelling > Token ? NumberText.CommonMissingMarks[spelling - Token] : null;
        }

        if (spelling is 0 or Shortest && value is > 0 and < 1e15 && double.IsInteger(value))
        {
            return ((long)value).ToString(CultureInfo.InvariantCulture);
        }

        string text = spelling < Shortest
            ? value.ToString("F" + spelling.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : value.ToString(double.IsInteger(value) && Math.Abs(value) < 1e18 ? "F0" : "R", CultureInfo.InvariantCulture);
        return mark == ',' ? text.Replace('.', ',') : text;
    }

    public override string? Text(int row) => Spell(values[row], SpellingAt(row), mark);

    public override bool TryNumber(int row, out double value)
    {
        value = values[row];
        return true;
    }

    public override double[] Numbers() => values;

    public override ColumnKeys Keys() => keys ??= values.Length < ManyRows ? EncodeFew() : Encode();

    public override int RunEnd(int row)
    {
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(values.AsSpan(row));
        int length = bits.IndexOfAnyExcept(bits[0]) is >= 0 and int other ? other : bits.Length;
        return row + (spellings?.AsSpan(row, length).IndexOfAnyExcept(spellings[row]) is >= 0 and int respelled ? respelled : length);
    }

    public override Cells Select(int[] rows) => new NumberCells(Gather.Rows(values, rows), Gather.Rows(spellings, rows), mark);

    public override Cells Slice(int start, int count) =>
        new NumberCells(Copy(values, start, count), spellings is null ? null : Copy(spellings, start, count), mark);

    public override TextCells AsText()
    {
        ColumnKeys encoded = Keys();
        double[] known = new double[encoded.Values.Length];
        for (int row = 0; row < values.Length; row++)
        {
            if (encoded.Codes[row] >= 0)
            {
                known[encoded.Codes[row]] = values[row];
            }
        }

        return new(encoded, known, mark == '\0' ? '.' : mark);
    }

    public override MarkEvidence Evidence()
    {
        for (int row = 0; mark != '\0' && row < values.Length; row++)
        {
            // Only 1.000 to 999.999, with three decimals, could be whole thousands.
            byte spelling = spellings![row];
            if (spelling is > 0 and < Token && !double.IsNaN(values[row]) && (spelling != 3 || Math.Abs(values[row]) is < 1 or >= 1000))
            {
                return mark == '.' ? new(Point: 1) : new(Comma: 1);
            }
        }

        return new(DoubtfulPoint: mark == '.', DoubtfulComma: mark == ',');
    }

    public override Cells WithMark(char? newMark) => mark == '\0' || mark == newMark ? this : new TextCells(Keys(), null, newMark);

    protected override CellCensus TakeCensus()
    {
        int missing = 0;
        foreach (double value in Vectors.MayHaveNaN(values) ? values : [])
        {
            missing += double.IsNaN(value) ? 1 : 0;
        }

        return new(values.Length - missing, 0, 0);
    }

    private static T[] Copy<T>(T[] all, int start, int count)
    {
        T[] part = GC.AllocateUninitializedArray<T>(count);
        Array.Copy(all, start, part, 0, count);
        return part;
    }

    private byte SpellingAt(int row) => spellings is null ? Shortest : spellings[row];

    /// <summary>Spares a small file the compiling of <see cref="Encode"/>.</summary>
    private ColumnKeys EncodeFew()
    {
        var texts = new TextCellsBuilder(values.Length);
        for (int row = 0; row < values.Length; row++)
        {
            texts.Add(Text(row));
        }

        return texts.Build().Keys();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ColumnKeys Encode()
    {
        // Small whole numbers (indexes, years, identifiers) are looked up directly; their entries hold the code plus one.
        int[] small = new int[4096];
        var seen = new Dictionary<(long Bits, byte Spelling), int>();
        var texts = new TextCellsBuilder(0);
        int[] codes = GC.AllocateUninitializedArray<int>(values.Length);
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(values);
        (double[] numbers, byte[]? spelled) = (values, spellings);
        (long lastBits, int lastSpelling, int code) = (0, -1, 0);
        for (int row = 0; row < codes.Length; row++)
        {
            byte spelling = spelled is null ? Shortest : spelled[row];
            if (bits[row] != lastBits || spelling != lastSpelling)
            {
                (lastBits, lastSpelling) = (bits[row], spelling);
                int whole = double.ConvertToIntegerNative<int>(numbers[row]);
                code = whole > 0 && whole < small.Length && whole == numbers[row] && spelling is 0 or Shortest
                    ? (small[whole] > 0 ? small[whole] : small[whole] = texts.CodeOf(Text(row)) + 1) - 1
                    : LookUp(row, (lastBits, spelling), seen, texts);
            }

            codes[row] = code;
            if (row + LongRun < codes.Length && bits[row + LongRun] == lastBits && bits[row + 1] == lastBits)
            {
                int end = RunEnd(row);
                codes.AsSpan(row..end).Fill(code);
                row = end - 1;
            }
        }

        return new(codes, texts.Values());
    }

    private int LookUp(int row, (long, byte) key, Dictionary<(long Bits, byte Spelling), int> seen, TextCellsBuilder texts)
    {
        ref int code = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, key, out bool exists);
        return exists ? code : code = texts.CodeOf(Text(row));
    }
}
