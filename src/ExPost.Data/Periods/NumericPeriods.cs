using ExPost.Numerics;

namespace ExPost.Data.Periods;

/// <summary>Reads a column of bare numbers as calendar periods, where the whole column shows that they are.</summary>
internal static class NumericPeriods
{
    private const int FirstYear = 1500;
    private const int LastYear = 2300;
    private const double SmallestUnixTime = 1e8;

    /// <summary>Null when the numbers are no calendar periods.</summary>
    /// <param name="numbers">The distinct values.</param>
    /// <param name="texts">Their spellings.</param>
    /// <param name="name">The column's name, which may say that it holds dates.</param>
    /// <param name="style">The style of an earlier chunk, which is then the only one tried.</param>
    public static PeriodReading? Read(double[] numbers, string[] texts, string name, string? style)
    {
        string upper = name.ToUpperInvariant();
        bool dated = upper is "DS" or "CUTOFF" or "DATUM" || upper.StartsWith("DATE", StringComparison.Ordinal)
            || (upper.EndsWith("DATE", StringComparison.Ordinal) && !upper.EndsWith("UPDATE", StringComparison.Ordinal));
        foreach (PeriodReading reading in Candidates(numbers, texts, dated, style is not null))
        {
            if (reading.FirstFailure < 0 && (style is null || style == reading.Style))
            {
                return reading;
            }
        }

        return null;
    }

    /// <summary>The numbers, where all are whole and they start too low for any calendar. That can be told without their texts.</summary>
    public static long[]? Counts(double[] numbers)
    {
        if (numbers is not [_, ..] || Vectors.Range(numbers) is not ( > -SmallestUnixTime and < FirstYear, < SmallestUnixTime))
        {
            return null;
        }

        long[] counts = GC.AllocateUninitializedArray<long>(numbers.Length);
        bool whole = true;
        for (int row = 0; row < counts.Length; row++)
        {
            whole &= (counts[row] = double.ConvertToIntegerNative<long>(numbers[row])) == numbers[row];
        }

        return whole ? counts : null;
    }

    private static IEnumerable<PeriodReading> Candidates(double[] numbers, string[] texts, bool dated, bool trusted)
    {
        PeriodReading Each(string style, Func<double, Moment?> read, string? note = null) =>
            new(style, Array.ConvertAll(numbers, x => read(x)), note);
        (double least, double most, bool whole) = (numbers.Min(), numbers.Max(), Array.TrueForAll(numbers, double.IsInteger));
        if (least >= FirstYear && most < LastYear)
        {
            yield return Each("year", x => YearFraction(x, Frequency.Annual));
            yield return Each("year.quarter", x => Suffixed(x, 10, Frequency.Quarterly), ReadAs("1967.1", "year and quarter"));
            yield return Each("halves", x => YearFraction(x, Frequency.Semiannual), ReadAs("2004.5", "fractions of a year"));
            yield return Each("quarters", x => YearFraction(x, Frequency.Quarterly), ReadAs("2004.25", "fractions of a year"));
            yield return MonthSuffixes(numbers, texts);
            yield return Each("months", x => YearFraction(x, Frequency.Monthly), ReadAs("2004.083", "fractions of a year"));
        }

        if (whole && least >= FirstYear * 10_000 && most < LastYear * 10_000)
        {
            yield return Each("yyyymmdd", x => PeriodSpelling.Day((int)x / 10_000, (int)x / 100 % 100, (int)x % 100));
        }

        if (whole && least >= FirstYear * 100 && most < LastYear * 100)
        {
            yield return Each("yyyymm", x => PeriodSpelling.Part((int)x / 100, (int)x % 100, Frequency.Monthly));
        }

        if (whole && least >= 18_000 && most < 22_000 && (numbers.Length > 4 || trusted))
        {
            yield return Each("yyyyq", x => Suffixed(x / 10, 10, Frequency.Quarterly), ReadAs("20153", "year and quarter"));
        }

        if (least >= 3_000 && most < 110_000)
        {
            PeriodReading serials = Each("serial", Serial, "The periods are read as Excel's date numbers, in which 36526 is 2000-01-01.");
            if (trusted || (dated && least >= 10_000) || HasCalendarPattern(serials, whole))
            {
                yield return serials;
            }
        }

        foreach (long perSecond in (long[])[1, 1_000, 1_000_000, 1_000_000_000])
        {
            // pandas writes dates to JSON this way.
            double size = Math.Max(-least, most) / perSecond;
            if (whole && size is >= SmallestUnixTime and < 8e9
                && Array.TrueForAll(numbers, x => Math.Round(x / perSecond) % 60 == 0 || (dated && x % perSecond == 0)))
            {
                Moment Unix(double x) => new(DateTime.UnixEpoch.AddSeconds(Math.Round(x / perSecond)), Frequency.Secondly);
                yield return Each($"unix/{perSecond}", Unix, "The periods are read as Unix times.");
            }
        }
    }

    /// <summary>An index counts up by one; date numbers skip weekends, or step by weeks or months, or hold times.</summary>
    private static bool HasCalendarPattern(PeriodReading serials, bool whole)
    {
        DateTime[] days = [.. serials.Moments.Select(moment => moment!.Start)];
        bool skipsWeekends = days.Length >= 10 && days.All(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));
        bool sameDay = days.All(day => day.Day == days[0].Day) || days.All(day => day.AddDays(1).Day == 1);
        bool patterned = serials.Frequency switch
        {
            <= Frequency.Monthly => whole && sameDay,
            Frequency.Weekly => whole,
            Frequency.Daily => whole && skipsWeekends,
            _ => serials.Frequency < Frequency.Secondly && days.Length >= 10,
        };
        return days.Length >= 3 && patterned && serials.Regularity() >= 0.5;
    }

    private static string ReadAs(string example, string meaning) => $"Periods such as {example} are read as {meaning}.";

    private static Moment Serial(double days) => new(
        new DateTime(1899, 12, 30).AddSeconds(Math.Round(days * 86_400)), double.IsInteger(days) ? Frequency.Daily : Frequency.Secondly);

    /// <summary>Months are allowed the error of rounding to two decimals.</summary>
    private static Moment? YearFraction(double x, Frequency frequency)
    {
        int perYear = Period.PeriodsPerYear(frequency);
        double count = Math.Round(x * perYear);
        return Math.Abs(x - (count / perYear)) <= (frequency == Frequency.Monthly ? 0.004 : 1e-6)
            ? PeriodSpelling.Part((int)count / perYear, ((int)count % perYear) + 1, frequency)
            : null;
    }

    private static Moment? Suffixed(double x, int scale, Frequency frequency)
    {
        double scaled = Math.Round(x * scale);
        return Math.Abs((x * scale) - scaled) < 0.01 ? PeriodSpelling.Part((int)scaled / scale, (int)scaled % scale, frequency) : null;
    }

    /// <summary>
    /// 1967.01 to 1967.12, where a spreadsheet cuts October to 1967.1; or 1967.1 to 1967.12, where October must be 1967.10.
    /// </summary>
    private static PeriodReading MonthSuffixes(double[] numbers, string[] texts)
    {
        const string Note = "Periods such as 1967.01 are read as year and month.";
        var padded = new PeriodReading("year.month", Array.ConvertAll(numbers, x => Suffixed(x, 100, Frequency.Monthly)), Note);
        bool octoberIsLost = texts.Any(text => text.EndsWith(".11", StringComparison.Ordinal))
            && !texts.Any(text => text.EndsWith(".10", StringComparison.Ordinal));
        return padded.FirstFailure < 0 || octoberIsLost
            ? padded
            : new("year.m", Array.ConvertAll(texts, text => text.Length > 5 ? PeriodSpelling.Read(text, DateOrder.YearFirst) : null), Note);
    }
}
