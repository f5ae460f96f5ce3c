using ExPost.Data.Spelling;
using ExPost.Numerics;

namespace ExPost.Data.Model.Tables;

/// <summary>Cells as codes into their distinct texts, each of which is read as a number at most once.</summary>
/// <param name="keys">The codes and texts.</param>
/// <param name="known">For each text, its value where that is settled already, and otherwise NaN.</param>
/// <param name="mark">The decimal mark; null while it is unknown.</param>
internal sealed class TextCells(ColumnKeys keys, double[]? known, char? mark) : Cells
{
    private double[]? numbers;

    public override int Count => keys.Codes.Length;

    public char? Mark => mark;

    /// <summary>For each text, its number; null when it is none.</summary>
    private double?[] Parsed => field ??= Parse();

    /// <summary>Each part keeps the values it had, whatever decimal mark the others use.</summary>
    public static TextCells Join(CellSlice[] parts)
    {
        var (texts, known, marks) = (new TextCellsBuilder(0), new List<double>(), new HashSet<char?>());
        int[] codes = GC.AllocateUninitializedArray<int>(parts.Sum(part => part.Count));
        int row = 0;
        foreach (var (cells, start, count) in parts)
        {
            var part = cells.AsText();
            var (own, values) = part.Keys();
            marks.Add(part.Mark);

            // Each code plus one leads to its new code plus two, so that zero is one not yet met.
            int[] recoded = new int[values.Length + 1];
            recoded[0] = 1;
            foreach (int code in own.AsSpan(start, count))
            {
                if (recoded[code + 1] == 0 && (recoded[code + 1] = texts.CodeOf(values[code]) + 2) == known.Count + 2)
                {
                    known.Add(part.NumberOf(code));
                }

                codes[row++] = recoded[code + 1] - 2;
            }
        }

        return new(new(codes, texts.Values()), [.. known], marks.Count == 1 ? marks.First() : null);
    }

    /// <summary>The number that a text stands for; NaN where there is none.</summary>
    public double NumberOf(int code) => Parsed[code] ?? double.NaN;

    public override string? Text(int row) => keys.Codes[row] is >= 0 and int code ? keys.Values[code] : null;

    public override bool TryNumber(int row, out double value)
    {
        double? parsed = keys.Codes[row] is >= 0 and int code ? Parsed[code] : double.NaN;
        value = parsed ?? double.NaN;
        return parsed.HasValue;
    }

    public override double[]? Numbers()
    {
        double?[] parsed = Parsed;
        return Census.Texts > 0 ? null : numbers ??= Array.ConvertAll(keys.Codes, code => code < 0 ? double.NaN : parsed[code]!.Value);
    }

    public override ColumnKeys Keys() => keys;

    public override int RunEnd(int row) =>
        keys.Codes.AsSpan(row).IndexOfAnyExcept(keys.Codes[row]) is >= 0 and int length ? row + length : Count;

    public override Cells Select(int[] rows) => Recoded(Gather.Rows(keys.Codes, rows));

    public override Cells Slice(int start, int count) => Recoded(keys.Codes[start..(start + count)]);

    public override TextCells AsText() => this;

    public override MarkEvidence Evidence()
    {
        var evidence = new MarkEvidence();
        for (int i = 0; i < keys.Values.Length; i++)
        {
            evidence = IsKnown(i) ? evidence : evidence.Plus(MarkEvidence.Of(keys.Values[i]));
        }

        return evidence;
    }

    public override Cells WithMark(char? newMark) => new TextCells(keys, known, newMark);

    protected override CellCensus TakeCensus()
    {
        int[] uses = new int[keys.Values.Length + 1];
        foreach (int code in keys.Codes)
        {
            uses[code + 1]++;
        }

        (int numeric, int booleans, int texts) = (0, 0, 0);
        for (int i = 0; i < keys.Values.Length; i++)
        {
            // A number whose decimal mark is in doubt counts on both sides: the column is meant as numbers, but can't be read.
            string text = keys.Values[i];
            bool number = Parsed[i] is { } value ? !double.IsNaN(value) : NumberText.IsNumber(text);
            numeric += number ? uses[i + 1] : 0;
            booleans += NumberText.Boolean(text) is null ? 0 : uses[i + 1];
            texts += Parsed[i] is null ? uses[i + 1] : 0;
        }

        return new(numeric, booleans, texts);
    }

    /// <summary>Keeps the texts that these codes use, and numbers them anew in place.</summary>
    private TextCells Recoded(int[] codes)
    {
        var kept = new List<int>();
        int[] recoded = new int[keys.Values.Length];
        foreach (ref int code in codes.AsSpan())
        {
            if (code >= 0 && recoded[code] == 0)
            {
                kept.Add(code);
                recoded[code] = kept.Count;
            }

            code = code < 0 ? -1 : recoded[code] - 1;
        }

        double[]? settled = known is null ? null : [.. kept.Select(code => known[code])];
        return new(new(codes, [.. kept.Select(code => keys.Values[code])]), settled, mark);
    }

    private bool IsKnown(int code) => known is not null && !double.IsNaN(known[code]);

    private double?[] Parse()
    {
        double?[] parsed = new double?[keys.Values.Length];
        for (int i = 0; i < parsed.Length; i++)
        {
            parsed[i] = IsKnown(i) ? known![i] : NumberText.TryParseCell(keys.Values[i], mark, out double value) ? value : null;
        }

        return parsed;
    }
}
