using System.Globalization;
using System.Runtime.InteropServices;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Model.Columns;

/// <summary>Turns key columns into codes and names.</summary>
internal static class RowKeys
{
    public const string Separator = " / ";

    /// <summary>A code for each distinct combination of the columns, in order of first appearance, and how many there are.</summary>
    public static (int[] Codes, int Count) Combine(IReadOnlyList<TableColumn> columns)
    {
        var (codes, values) = columns[0].Keys();
        int count = values.Length;
        foreach (var column in columns.Skip(1))
        {
            int[] next = column.Keys().Codes, combined = new int[codes.Length];
            var seen = new Dictionary<(int, int), int>();
            for (int row = 0; row < codes.Length; row++)
            {
                if (row > 0 && codes[row] == codes[row - 1] && next[row] == next[row - 1])
                {
                    combined[row] = combined[row - 1];
                    continue;
                }

                ref int code = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, (codes[row], next[row]), out bool exists);
                combined[row] = exists ? code : code = seen.Count - 1;
            }

            (codes, count) = (combined, seen.Count);
        }

        return (codes, count);
    }

    /// <summary>The same with each combination's name. With one column, an empty cell has the code -1.</summary>
    public static ColumnKeys Names(IReadOnlyList<TableColumn> columns)
    {
        if (columns.Count == 1)
        {
            return columns[0].Keys();
        }

        var (codes, count) = Combine(columns);
        string[] names = new string[count];
        for (int row = 0; row < codes.Length; row++)
        {
            names[codes[row]] ??= string.Join(Separator, columns.Select(column => column.Text(row)));
        }

        return new(codes, names);
    }

    /// <summary>Each row's series.</summary>
    public static ColumnKeys Names(Table table, string[] keys) => Names(Array.ConvertAll(keys, name => table.Require(name, "series")));

    /// <summary>Each row's combination of the columns. Without any, all rows have the same.</summary>
    public static int[] Groups(Table table, TableColumn[] columns) =>
        columns.Length == 0 ? new int[table.RowCount] : Combine(columns).Codes;

    /// <summary>
    /// A name without the apostrophe that keeps a spreadsheet from running it as a formula, which text files are written with.
    /// </summary>
    public static string Unguarded(string name, Table table) =>
        name.StartsWith('\'') && name.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
            && table.Format.Contains("csv", StringComparison.Ordinal)
            ? name[1..]
            : name;

    /// <summary>The indexes of the names as people order them: numbers by value, then text with its last digits by value.</summary>
    public static int[] NaturalOrder(IReadOnlyList<string> names)
    {
        var keys = new (bool IsText, string Stem, double Number)[names.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            string name = names[i];
            int digits = name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1;
            keys[i] = double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
                ? (false, "", number)
                : (true, name[..digits], digits < name.Length ? double.Parse(name.AsSpan(digits), CultureInfo.InvariantCulture) : -1);
        }

        int[] order = [.. Enumerable.Range(0, keys.Length)];
        int Compare(int a, int b) =>
            keys[a].IsText.CompareTo(keys[b].IsText) is not 0 and int kind ? kind
            : string.Compare(keys[a].Stem, keys[b].Stem, StringComparison.OrdinalIgnoreCase) is not 0 and int stem ? stem
            : keys[a].Number.CompareTo(keys[b].Number) is not 0 and int number ? number
            : string.CompareOrdinal(names[a], names[b]);
        if (order.Skip(1).Any(index => Compare(index - 1, index) > 0))
        {
            Array.Sort(order, Compare);
        }

        return order;
    }

    /// <summary>The columns in which two rows differ, and which could be the key that tells them apart.</summary>
    public static string[] Differing(Table table, int a, int b) =>
    [
        .. table.Columns.Where(column => column.Text(a) != column.Text(b) && (!column.IsMostlyNumeric || FiniteNumbers.AreWhole(column)))
            .Select(column => column.Name),
    ];

    /// <summary>"a.csv, line 6 and line 20", naming the file again only where it differs.</summary>
    public static string Places(Table table, int a, int b)
    {
        string first = table.Place(Math.Min(a, b)), second = table.Place(Math.Max(a, b));
        int shared = first.LastIndexOf(", ", StringComparison.Ordinal) + 2;
        return $"{first} and {(shared > 1 && second.StartsWith(first[..shared], StringComparison.Ordinal) ? second[shared..] : second)}";
    }
}
