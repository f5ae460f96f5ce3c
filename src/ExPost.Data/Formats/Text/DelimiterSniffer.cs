using ExPost.Data.Formats.Grids;

namespace ExPost.Data.Formats.Text;

/// <summary>Finds the separator that cuts the first lines into even rows of clean cells.</summary>
internal static class DelimiterSniffer
{
    private const int SampleLines = 60;
    private const int SampleCells = 40;

    /// <summary>For a file of one column: a separator that no text holds, so that 1,5 stays one cell.</summary>
    public const char None = '\u001F';

    public static char Find(string name, string start)
    {
        // Excel's way to declare the separator.
        if (start is ['s', 'e', 'p', '=', > '\0' and <= '~' and not ('"' or '\r' or '\n') and char declared, '\r' or '\n', ..])
        {
            return declared;
        }

        string[] all = start.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        string[] lines = [.. all.Where(line => line[0] != '#' && !string.IsNullOrWhiteSpace(line)).Take(SampleLines)];
        lines = lines.Length > 0 ? lines : all;
        (char best, double bestScore) = (None, 0);
        foreach (char candidate in "\t;,| ")
        {
            double score = Array.Exists(lines, line => line.Contains(candidate)) ? Score(new(name, candidate), lines) : 0;
            (best, bestScore) = score > bestScore ? (candidate, score) : (best, bestScore);
        }

        return best;
    }

    private static double Score(CsvSyntax syntax, string[] lines)
    {
        List<string>[] rows =
            Array.ConvertAll(lines, line => syntax.SplitSimply(line, quotes: true) ?? syntax.SplitSimply(line, quotes: false)!);
        List<string>[] split = Array.FindAll(rows, row => row.Count > 1);
        if (split.Length == 0)
        {
            return 0;
        }

        List<string>[] even = [.. split.GroupBy(row => $"{row.Count}").MaxBy(same => same.Count())!];
        string[] cells =
            [.. even.TakeLast(8).SelectMany(row => row.Take(SampleCells)).Select(cell => cell.Trim()).Where(cell => cell.Length > 0)];
        bool figures = Array.Exists(cells, CellKinds.IsValue);
        if (syntax.Delimiter is (byte)',' or (byte)' ' && IsOneColumn(lines, rows, figures))
        {
            return 0;
        }

        double clean = cells.Count(IsClean) / Math.Max(cells.Length, 1.0);
        return ((double)even.Length / rows.Length) + clean + (figures ? 1 : 0) - (syntax.Delimiter == ' ' ? 0.3 : 0);
    }

    /// <summary>Most lines are one value as they stand (1,5 or Jan 2015), and no line of names is split like them.</summary>
    private static bool IsOneColumn(string[] lines, List<string>[] rows, bool figures)
    {
        static bool IsValue(string line) => CellKinds.IsValue(line.Trim());
        return !lines.Where(line => !IsValue(line)).Skip(lines.Length / 2).Any() && Array.FindIndex(lines, IsValue) is > 0 and int first
            && (rows[first - 1].Count == 1 || !figures || rows.Skip(first).Count(row => row.Count == 1) * 2 > rows.Length - first);
    }

    private static bool IsClean(string cell)
    {
        bool figuresRunTogether = cell.Contains(' ') && cell.Split(' ').Count(CellKinds.IsNumber) > 1;
        return !(cell.AsSpan().ContainsAny(",;\t|") || figuresRunTogether) || CellKinds.IsValue(cell);
    }
}
