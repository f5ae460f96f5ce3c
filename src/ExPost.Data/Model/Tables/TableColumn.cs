using ExPost.Data.Refusals;
using ExPost.Data.Spelling;

namespace ExPost.Data.Model.Tables;

/// <summary>A column as codes into its distinct texts.</summary>
/// <param name="Codes">For each row, an index into the values; -1 for an empty cell. Shared: don't change it.</param>
/// <param name="Values">The distinct texts, in order of first appearance.</param>
internal sealed record ColumnKeys(int[] Codes, string[] Values);

/// <summary>One column of a <see cref="Table"/>. Every cell can be read as text, and as a number where it is one.</summary>
internal sealed class TableColumn(string name, Cells cells, DateOrder? dateOrder = null, RowPlaces? places = null)
{
    public string Name => name;

    public int Count => cells.Count;

    /// <summary>Whether every cell is a number, true or false, or missing.</summary>
    public bool IsNumeric => cells.Census.Texts == 0;

    /// <summary>Whether it is meant as numbers, so that text in it is an error and no reason to pass over the column.</summary>
    public bool IsMostlyNumeric => cells.Census.Texts <= cells.Census.Numbers;

    /// <summary>Whether it holds true and false, and no other values.</summary>
    public bool IsBoolean => cells.Census is { Texts: 0, Booleans: > 0 } census && census.Booleans == census.Numbers;

    /// <summary>Whether every cell is missing.</summary>
    public bool IsEmpty => cells.Census is { Texts: 0, Numbers: 0 };

    /// <summary>The order of day and month that the user stated.</summary>
    public DateOrder? DateOrder => dateOrder;

    public Cells Cells => cells;

    /// <summary>NaN is missing. The array is not copied.</summary>
    public static TableColumn FromNumbers(string name, double[] values) => new(name, new NumberCells(values));

    /// <summary>Null is empty. Numbers among the texts have a decimal point.</summary>
    public static TableColumn FromTexts(string name, IEnumerable<string?> texts)
    {
        var builder = new TextCellsBuilder(16);
        foreach (string? text in texts)
        {
            builder.Add(text);
        }

        return new(name, builder.Build().WithMark('.'));
    }

    public static TableColumn Constant(string name, string? text, int count)
    {
        int[] codes = new int[count];
        Array.Fill(codes, text is null ? -1 : 0);
        return new(name, new TextCells(new(codes, text is null ? [] : [text]), null, '.'));
    }

    /// <summary>The trimmed text; null only for an empty cell, so that <c>NA</c> can be a name.</summary>
    public string? Text(int row) => cells.Text(row);

    /// <summary>Whether the cell is empty or holds a mark such as <c>NA</c>.</summary>
    public bool IsMissing(int row) => cells.TryNumber(row, out double value) && double.IsNaN(value);

    /// <summary>False when the cell holds other text. Missing is NaN; true and false are 1 and 0.</summary>
    public bool TryNumber(int row, out double value) => cells.TryNumber(row, out value);

    /// <summary>The number, or NaN when missing. Other text is an <see cref="InputException"/>.</summary>
    public double Number(int row) => cells.TryNumber(row, out double value) ? value : throw NotANumber(row);

    /// <summary>Every <see cref="Number"/>. The array is shared: don't change it.</summary>
    public double[] Numbers() => cells.Numbers() ?? throw NotANumber(Enumerable.Range(0, Count).First(row => !cells.TryNumber(row, out _)));

    public ColumnKeys Keys() => cells.Keys();

    /// <summary>Such as "a.csv, line 7, column 'fc'".</summary>
    public string Place(int row) => $"{places?.Describe(row) ?? $"Row {row + 1}"}, column '{name}'";

    public TableColumn Renamed(string newName) => new(newName, cells, dateOrder, places);

    public TableColumn Select(int[] rows) => new(name, cells.Select(rows), dateOrder);

    public TableColumn Slice(int start, int count) => new(name, cells.Slice(start, count), dateOrder);

    public TableColumn With(Cells newCells, DateOrder? newOrder) => new(name, newCells, newOrder, places);

    public TableColumn PlacedAt(RowPlaces newPlaces) => places == newPlaces ? this : new(name, cells, dateOrder, newPlaces);

    private InputException NotANumber(int row)
    {
        string text = Text(row)!;
        string start = $"{Place(row)}: {Excerpt.Of(text)}";
        return (NumberText.TryParse(text, '.', out double withPoint), NumberText.TryParse(text, ',', out double withComma)) switch
        {
            (true, true) => new(
                $"{start} could be {withPoint} or {withComma}. Say which is the decimal mark: --decimal point or --decimal comma.",
                "decimal"),
            (false, false) => new($"{start} is not a number. Correct the cell, or leave it empty if the value is missing."),
            _ => new(
                $"{start} does not have the decimal mark that the column is read with. Correct the cell, or give " +
                $"--decimal {(NumberText.TryParse(text, '.', out _) ? "point" : "comma")} if all numbers are written so.", "decimal"),
        };
    }
}
