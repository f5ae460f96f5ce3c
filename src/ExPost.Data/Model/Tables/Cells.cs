using ExPost.Data.Spelling;

namespace ExPost.Data.Model.Tables;

/// <summary>How many cells hold numbers (among them true and false) and how many other text. The rest are missing.</summary>
internal sealed record CellCensus(int Numbers, int Booleans, int Texts);

/// <summary>Some consecutive cells.</summary>
internal readonly record struct CellSlice(Cells Cells, int Start, int Count);

/// <summary>The storage of a column, which has no string per cell.</summary>
internal abstract class Cells
{
    public abstract int Count { get; }

    public CellCensus Census => field ??= TakeCensus();

    public static Cells Concatenate(CellSlice[] parts) => parts switch
    {
        [var (only, start, count)] => count == only.Count ? only : only.Slice(start, count),
        [{ Cells: QuantileCells }, ..] => QuantileCells.Join(parts),
        _ => NumberCells.TryJoin(parts) ?? (Cells)TextCells.Join(parts),
    };

    public abstract string? Text(int row);

    public abstract bool TryNumber(int row, out double value);

    /// <summary>Null when some cell is no number.</summary>
    public abstract double[]? Numbers();

    public abstract ColumnKeys Keys();

    /// <summary>The first row after this one whose cell is another, or else the count.</summary>
    public abstract int RunEnd(int row);

    public abstract Cells Select(int[] rows);

    public abstract Cells Slice(int start, int count);

    public abstract TextCells AsText();

    /// <summary>What the cells say about the decimal mark.</summary>
    public abstract MarkEvidence Evidence();

    /// <summary>The same texts read with this decimal mark; with null, those that depend on the mark are no numbers.</summary>
    public abstract Cells WithMark(char? mark);

    protected abstract CellCensus TakeCensus();
}
