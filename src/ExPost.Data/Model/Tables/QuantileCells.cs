using ExPost.Data.Spelling;
using ExPost.Numerics;

namespace ExPost.Data.Model.Tables;

/// <summary>
/// The column of quantiles in a folded table, each of whose rows stands for a run of the input's rows. A cell reads as its run's first.
/// </summary>
/// <param name="firsts">The first cell of each run.</param>
/// <param name="levels">Each run's levels. Neighbors with the same levels share one array.</param>
/// <param name="values">Each run's quantiles.</param>
internal sealed class QuantileCells(Cells firsts, double[][] levels, double[][] values) : Cells
{
    public override int Count => firsts.Count;

    public Cells Firsts => firsts;

    public double[][] Levels => levels;

    public double[][] Values => values;

    public static QuantileCells Join(CellSlice[] parts)
    {
        double[][] Joined(Func<QuantileCells, double[][]> lists)
        {
            var all = new List<double[]>(parts.Sum(part => part.Count));
            Array.ForEach(parts, part => all.AddRange(lists((QuantileCells)part.Cells).AsSpan(part.Start, part.Count)));
            return [.. all];
        }

        var firsts = Concatenate(Array.ConvertAll(parts, part => part with { Cells = ((QuantileCells)part.Cells).Firsts }));
        return new(firsts, Joined(cells => cells.Levels), Joined(cells => cells.Values));
    }

    public override string? Text(int row) => firsts.Text(row);

    public override bool TryNumber(int row, out double value) => firsts.TryNumber(row, out value);

    public override double[]? Numbers() => firsts.Numbers();

    public override ColumnKeys Keys() => firsts.Keys();

    public override int RunEnd(int row) => row + 1;

    public override Cells Select(int[] rows) =>
        new QuantileCells(firsts.Select(rows), Gather.Rows(levels, rows), Gather.Rows(values, rows));

    public override Cells Slice(int start, int count) =>
        new QuantileCells(firsts.Slice(start, count), levels[start..(start + count)], values[start..(start + count)]);

    public override TextCells AsText() => firsts.AsText();

    public override MarkEvidence Evidence() => firsts.Evidence();

    public override Cells WithMark(char? mark) => new QuantileCells(firsts.WithMark(mark), levels, values);

    protected override CellCensus TakeCensus() => firsts.Census;
}
