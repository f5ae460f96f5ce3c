namespace ExPost.Data.Periods;

/// <summary>A text cut into numbers and words. Punctuation only separates them.</summary>
/// <param name="Shape">
/// A letter for each token: <c>Y</c> four digits, <c>n</c> one or two, <c>L</c> six or eight, <c>m</c> a month's name, and
/// <c>Q H M W</c> for the words and letters that mean quarter, half, month and week.
/// </param>
/// <param name="Values">For each token its number, or the month's.</param>
/// <param name="Lengths">For each token its length.</param>
internal sealed record PeriodTokens(string Shape, int[] Values, int[] Lengths)
{
    private const int MostTokens = 4;

    // English first, then German, French, Spanish, Italian, Portuguese and Dutch. Any start of three letters or more counts.
    private static readonly string[] MonthNames =
    [
        "january januar jänner janvier enero gennaio janeiro januari",
        "february februar février fevrier febrero febbraio fevereiro februari",
        "march märz maerz mrz mars marzo março maart mrt", "april avril abril aprile", "may mai mayo maggio maio mei",
        "june juni juin junio giugno junho", "july juli juillet julio luglio julho", "august août aout agosto augustus",
        "september septembre septiembre settembre setembro", "october oktober octobre octubre ottobre outubro",
        "november novembre noviembre novembro", "december dezember décembre decembre diciembre dicembre dezembro",
    ];

    private static readonly string[][] Spellings = Array.ConvertAll(MonthNames, names => names.Split(' '));

    /// <summary>Null when the text holds anything that no period does.</summary>
    public static PeriodTokens? Of(ReadOnlySpan<char> text)
    {
        (string shape, int[] values, int[] lengths) = ("", new int[MostTokens], new int[MostTokens]);
        for (int start = 0, end; start < text.Length; start = end)
        {
            bool digits = char.IsAsciiDigit(text[start]);
            end = start + 1;
            if (!digits && !char.IsLetter(text[start]))
            {
                if (start == 0 || !"-/.:,_'’ \u00A0\u2010\u2011\u2013\u2212".Contains(text[start]))
                {
                    return null;
                }

                continue;
            }

            while (end < text.Length && (digits ? char.IsAsciiDigit(text[end]) : char.IsLetter(text[end])))
            {
                end++;
            }

            (char kind, int value) = digits ? Number(text[start..end]) : Word(text[start..end].ToString());
            if (kind == '?' || (kind != ' ' && shape.Length == MostTokens))
            {
                return null;
            }

            if (kind != ' ')
            {
                (values[shape.Length], lengths[shape.Length]) = (value, end - start);
                shape += kind;
            }
        }

        return new(shape, values, lengths);
    }

    private static (char Kind, int Value) Number(ReadOnlySpan<char> digits)
    {
        int value = 0;
        foreach (char digit in digits)
        {
            value = (value * 10) + (digit - '0');
        }

        return (digits.Length switch { 1 or 2 => 'n', 4 => 'Y', 6 or 8 => 'L', _ => '?' }, value);
    }

    private static (char Kind, int Value) Word(string word) => word.ToUpperInvariant() switch
    {
        "Q" or "QTR" or "QUARTER" or "QUARTAL" or "T" or "K" => ('Q', 0),
        "H" or "S" or "HALF" or "SEMESTER" => ('H', 0),
        "M" or "MONTH" => ('M', 0),
        "W" or "WK" or "WEEK" or "KW" => ('W', 0),
        "I" => ('r', 1),
        "II" => ('r', 2),
        "III" => ('r', 3),
        "IV" => ('r', 4),
        "ST" or "ND" or "RD" or "TH" or "OF" or "DE" or "FY" or "CY" or "年" or "月" or "日" or "MON" or "TUE" or "WED"
        or "THU" or "FRI" or "SAT"
            or "SUN" or "MONDAY" or "TUESDAY" or "WEDNESDAY" or "THURSDAY" or "FRIDAY" or "SATURDAY" or "SUNDAY" => (' ', 0),
        _ => MonthNamed(word) is > 0 and int month ? ('m', month) : ('?', 0),
    };

    private static int MonthNamed(string word)
    {
        int found = 0;
        for (int month = 1; word.Length >= 3 && month <= 12; month++)
        {
            if (Array.Exists(Spellings[month - 1], name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)))
            {
                found = found == 0 ? month : -1;
            }
        }

        return found;
    }
}
