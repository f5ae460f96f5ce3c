using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;
using ExPost.Data.Refusals;
using ExPost.Data.Spelling;

namespace ExPost.Data.Model.Columns;

/// <summary>The periods of a table's rows, all of one frequency, which is found from the whole column.</summary>
internal sealed class PeriodColumn
{
    private const string IndexStyle = "index";

    private readonly int[] codes;
    private readonly long[] distinct;
    private readonly string? style;

    private PeriodColumn(Frequency frequency, int[] codes, long[] distinct, string? style, IReadOnlyList<string> notes)
    {
        (Frequency, Notes) = (frequency, notes);
        (this.codes, this.distinct, this.style) = (codes, distinct, style);
    }

    public Frequency Frequency { get; }

    public Dating Dating { get; private init; } = Dating.Plain;

    /// <summary>The unit that the texts name, whatever the frequency.</summary>
    public Frequency Precision { get; private init; }

    /// <summary>What each of the column's distinct texts says; null where it is missing or an index.</summary>
    public Moment?[] Moments { get; private init; } = [];

    public int Count => codes.Length;

    /// <summary>Choices made in reading, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Each row's <see cref="Period.Ordinal"/>, or <see cref="Period.Missing"/>.</summary>
    public long[] Ordinals { get => field ??= Expand(); private init; }

    public Period? this[int row] =>
        codes[row] >= 0 && distinct[codes[row]] is not Period.Missing and long ordinal ? new(Frequency, ordinal) : null;

    /// <summary>Reads a column. Given a frequency, each date goes to the period that holds it.</summary>
    public static PeriodColumn Parse(TableColumn column, Frequency? frequency = null) => Read(column, frequency, null);

    /// <summary>Reads some rows the way others were read. Unless given, the frequency is the same or as fine as they need.</summary>
    public static PeriodColumn ParseLike(TableColumn column, PeriodColumn earlier, Frequency? frequency = null) =>
        Read(column, frequency, earlier);

    /// <summary>Reads years with a column of quarters, months, halves or ISO weeks, which its name or its values tell apart.</summary>
    public static PeriodColumn Parse(TableColumn year, TableColumn part) => Parse(YearAndPart.Join(year, part), YearAndPart.Unit(part));

    /// <summary>
    /// Whether the column holds calendar periods, be it with a mistake or a doubt that <see cref="Parse(TableColumn, Frequency?)"/> will
    /// name.
    /// </summary>
    public static bool Fits(TableColumn column)
    {
        if (column.IsEmpty || column.IsBoolean)
        {
            return false;
        }

        if (column.IsNumeric)
        {
            // Measurements are ruled out by their first value, before all are made into keys.
            double first = Array.Find(column.Numbers(), value => !double.IsNaN(value));
            return Math.Abs(first) >= 1000 && Distinct(column) is var (_, texts, numbers)
                && (NumericPeriods.Read(numbers!, texts, column.Name, null) ?? YearParts.Read(texts, column.Name, null)) is not null;
        }

        string[] sample = [.. column.Keys().Values.Where(text => !NumberText.IsMissing(text)).Take(50)];
        static bool IsDated(string text) =>
            PeriodText.IsWritten(text) || (PeriodText.TryParse(text, out Period period) && period.Frequency != Frequency.Index);
        return 2 * sample.Count(IsDated) > sample.Length || (sample.Length > 0 && YearParts.Read(sample, column.Name, null) is not null);
    }

    /// <summary>Each period moved to another frequency.</summary>
    public PeriodColumn To(Frequency frequency)
    {
        long Moved(long ordinal) => ordinal == Period.Missing ? Period.Missing : new Period(Frequency, ordinal).To(frequency).Ordinal;
        return frequency == Frequency ? this : new(frequency, codes, Array.ConvertAll(distinct, Moved), style, Notes)
        {
            Precision = Precision,
            Moments = Moments,
        };
    }

    /// <summary>Each date in the period that holds it, where those are not the calendar's.</summary>
    public PeriodColumn Under(Dating dating)
    {
        long Held(Moment? moment) => moment is null ? Period.Missing : dating.Holding(moment.Start, Frequency).Ordinal;
        bool same = Precision <= Frequency || (dating.Shift(Frequency) is null or 0 && !dating.Straddles);
        return same ? this : new(Frequency, codes, Array.ConvertAll(Moments, Held), style, Notes)
        {
            Dating = Dating,
            Precision = Precision,
            Moments = Moments,
        };
    }

    private static PeriodColumn Read(TableColumn column, Frequency? frequency, PeriodColumn? earlier)
    {
        if (frequency is null or Frequency.Index && column.Cells is NumberCells cells && NumericPeriods.Counts(cells.Values) is { } counts)
        {
            return new(Frequency.Index, [.. Enumerable.Range(0, counts.Length)], counts, IndexStyle, []) { Ordinals = counts };
        }

        ColumnKeys keys = column.Keys();
        (int[] present, string[] texts, double[]? numbers) = Distinct(column);
        string Place(int text) => column.Place(Array.IndexOf(keys.Codes, present[text]));
        long[] ordinals = new long[keys.Values.Length];
        Array.Fill(ordinals, Period.Missing);
        if (texts.Length == 0)
        {
            return new(frequency ?? earlier?.Frequency ?? Frequency.Index, keys.Codes, ordinals, earlier?.style, []);
        }

        bool counted = numbers is not null && (frequency == Frequency.Index || earlier?.style == IndexStyle);
        PeriodReading? reading = counted ? null : YearParts.Read(texts, column.Name, frequency ?? earlier?.Frequency) ?? (numbers is null
            ? WrittenPeriods.Read(texts, column.DateOrder ?? (Enum.TryParse(earlier?.style, out DateOrder order) ? order : null), Place)
            : NumericPeriods.Read(numbers, texts, column.Name, earlier?.style) ?? NumericPeriods.Read(numbers, texts, column.Name, null));
        if (reading is null)
        {
            for (int i = 0; i < texts.Length; i++)
            {
                ordinals[present[i]] = double.IsInteger(numbers![i]) && Math.Abs(numbers[i]) < 1e15
                    ? (long)numbers[i]
                    : throw new InputException(
                        $"{Place(i)}: {Excerpt.Of(texts[i])} is not a period, or not like the others. {PeriodText.Advice}");
            }

            return new PeriodColumn(Frequency.Index, keys.Codes, ordinals, IndexStyle, []).To(frequency ?? Frequency.Index);
        }

        reading = frequency > Frequency.Daily || earlier?.Frequency > Frequency.Daily ? reading : reading.AtMidnights();
        Frequency unit = frequency is null or Frequency.Index ? Finer(reading, earlier) : frequency.Value;
        var dating = DatingEvidence.Of(reading, unit, column.Name);
        var moments = new Moment?[ordinals.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            var moment = moments[present[i]] = reading.Moments[i]!;
            ordinals[present[i]] = Period.Containing(dating.Clock is null ? moment.Start : moment.InUtc, unit).Ordinal;
        }

        return new PeriodColumn(unit, keys.Codes, ordinals, reading.Style, [.. NotesOn(reading, unit)])
        {
            Dating = dating,
            Precision = reading.Precision,
            Moments = moments,
        }.To(frequency ?? unit);
    }

    private static Frequency Finer(PeriodReading reading, PeriodColumn? earlier)
    {
        if (earlier?.style is null || earlier.Frequency == Frequency.Index)
        {
            return reading.Frequency;
        }

        // A few dates say little by themselves, so they are judged together with the earlier periods.
        bool apart = reading.Moments.Select(moment => moment!.Start).Distinct().Count()
            == reading.Moments.Select(moment => Period.Containing(moment!.Start, earlier.Frequency)).Distinct().Count();
        return reading.Frequency < earlier.Frequency || (apart && reading.Moments.Length < 6) ? earlier.Frequency : reading.Frequency;
    }

    private static IEnumerable<string> NotesOn(PeriodReading reading, Frequency unit)
    {
        if (reading.Note is not null)
        {
            yield return reading.Note;
        }

        if (reading.Moments.Any(moment => moment!.ShortYear))
        {
            yield return $"Two-digit years are read as {1901 + PeriodSpelling.LastShortYear} to {2000 + PeriodSpelling.LastShortYear}.";
        }

        if (unit <= Frequency.Daily && reading.Moments.Any(moment => moment!.Start.Hour >= 20))
        {
            yield return "Times of day are dropped, and each date is taken as written, " +
                "also where a late hour stands for midnight in another time zone.";
        }
    }

    /// <summary>The codes and texts of the values that aren't missing, and their numbers when all are numbers.</summary>
    private static (int[] Codes, string[] Texts, double[]? Numbers) Distinct(TableColumn column)
    {
        ColumnKeys keys = column.Keys();
        int[] present = [.. Enumerable.Range(0, keys.Values.Length).Where(code => !NumberText.IsMissing(keys.Values[code]))];
        string[] texts = Array.ConvertAll(present, code => keys.Values[code]);
        if (!column.IsNumeric || column.IsBoolean)
        {
            return (present, texts, null);
        }

        double[] numbers = new double[keys.Values.Length];
        for (int row = 0, next = 0; next < numbers.Length; row++)
        {
            if (keys.Codes[row] == next)
            {
                numbers[next++] = column.Number(row);
            }
        }

        return (present, texts, Array.ConvertAll(present, code => numbers[code]));
    }

    private long[] Expand()
    {
        long[] ordinals = GC.AllocateUninitializedArray<long>(codes.Length);
        for (int row = 0; row < ordinals.Length; row++)
        {
            ordinals[row] = codes[row] < 0 ? Period.Missing : distinct[codes[row]];
        }

        return ordinals;
    }
}
