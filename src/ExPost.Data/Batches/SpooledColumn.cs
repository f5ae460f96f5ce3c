using System.Buffers;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Batches;

/// <summary>Some consecutive rows of one of a spool's runs.</summary>
internal readonly record struct RunSlice(int Run, int Start, int Count);

/// <summary>A column whose cells are in a temporary file, run by run. Only its distinct texts and sets of levels are in memory.</summary>
internal sealed class SpooledColumn(ScratchFile file)
{
    private readonly List<Stored> runs = [];
    private readonly OrderedDictionary<string, double> texts = [];
    private readonly OrderedDictionary<double[], bool> levelSets = new(EqualityComparer<double[]>.Create(
        (a, b) => a.AsSpan().SequenceEqual(b), levels => levels.Aggregate(0, HashCode.Combine)));

    // While cells are read: for each text's code plus one, its code among those cells plus two.
    private int[] recoded = [];

    /// <summary>Writes a new run, or the same cells as before in another order, which take the same room.</summary>
    public void Write(int run, Cells cells)
    {
        var stored = cells is QuantileCells folded ? Store(folded.Firsts) with { Lists = Store(folded) } : Store(cells);
        if (run == runs.Count)
        {
            runs.Add(stored);
        }

        runs[run] = stored;
    }

    public Cells Read(RunSlice[] slices)
    {
        var cells = ReadCells(slices);
        return runs[0].Lists is null ? cells : ReadLists(slices, cells);
    }

    private Stored Store(Cells cells)
    {
        if (cells is NumberCells numbers)
        {
            long values = file.Write<double>(numbers.Values);
            return new(IsText: false, numbers.Mark, values, numbers.Spellings is { } spellings ? file.Write<byte>(spellings) : null);
        }

        var text = cells.AsText();
        var (own, distinct) = text.Keys();
        int[] known = new int[distinct.Length + 1], codes = GC.AllocateUninitializedArray<int>(own.Length);
        for (int code = 0; code < distinct.Length; code++)
        {
            if (texts.TryAdd(distinct[code], double.NaN, out int index))
            {
                texts.SetAt(index, text.NumberOf(code));
            }

            known[code + 1] = index + 1;
        }

        for (int row = 0; row < codes.Length; row++)
        {
            codes[row] = known[own[row] + 1];
        }

        return new(IsText: true, text.Mark, file.Write<int>(codes), null);
    }

    /// <summary>For each row its set of levels and its first quantile's place, and then all the quantiles.</summary>
    private (long Rows, long Values) Store(QuantileCells cells)
    {
        var rows = new (int Levels, int First)[cells.Count];
        int count = 0;
        for (int row = 0, set = 0; row < rows.Length; count += cells.Values[row++].Length)
        {
            if (row == 0 || cells.Levels[row] != cells.Levels[row - 1])
            {
                levelSets.TryAdd(cells.Levels[row], true, out set);
            }

            rows[row] = (set, count);
        }

        double[] values = ArrayPool<double>.Shared.Rent(count);
        for (int row = 0; row < rows.Length; row++)
        {
            cells.Values[row].CopyTo(values, rows[row].First);
        }

        var places = (file.Write<(int, int)>(rows), file.Write<double>(values.AsSpan(0, count)));
        ArrayPool<double>.Shared.Return(values);
        return places;
    }

    private Cells ReadCells(RunSlice[] slices)
    {
        var first = runs[slices[0].Run];
        if (!Array.TrueForAll(slices, slice => runs[slice.Run].IsLike(first)))
        {
            return Cells.Concatenate(Array.ConvertAll(slices, slice => new CellSlice(ReadCells([slice]), 0, slice.Count)));
        }

        return first.IsText
            ? Texts(Joined<int>(slices, stored => stored.Cells), first.Mark)
            : new NumberCells(
                Joined<double>(slices, stored => stored.Cells),
                first.Spellings is null ? null : Joined<byte>(slices, stored => stored.Spellings!.Value), first.Mark ?? '\0');
    }

    private T[] Joined<T>(RunSlice[] slices, Func<Stored, long> position)
        where T : struct
    {
        var (values, row) = (GC.AllocateUninitializedArray<T>(slices.Sum(slice => slice.Count)), 0);
        foreach (var (run, start, count) in slices)
        {
            file.Read(position(runs[run]), start, values.AsSpan(row, count));
            row += count;
        }

        return values;
    }

    private TextCells Texts(int[] codes, char? mark)
    {
        int[] numbers = recoded = recoded.Length > texts.Count ? recoded : new int[texts.Count + 1];
        var used = new List<int>();
        numbers[0] = 1;
        foreach (ref int code in codes.AsSpan())
        {
            if (numbers[code] == 0)
            {
                numbers[code] = used.Count + 2;
                used.Add(code - 1);
            }

            code = numbers[code] - 2;
        }

        used.ForEach(text => numbers[text + 1] = 0);
        return new(new(codes, [.. used.Select(text => texts.GetAt(text).Key)]), [.. used.Select(text => texts.GetAt(text).Value)], mark);
    }

    private QuantileCells ReadLists(RunSlice[] slices, Cells firsts)
    {
        double[][] levels = new double[firsts.Count][], values = new double[firsts.Count][];
        int next = 0;
        foreach (var (run, start, count) in slices)
        {
            var lists = runs[run].Lists!.Value;
            var rows = file.Read<(int Levels, int First)>(lists.Rows, start, count);
            int offset = rows[0].First, length = rows[^1].First + levelSets.GetAt(rows[^1].Levels).Key.Length - offset;
            double[] all = ArrayPool<double>.Shared.Rent(length);
            file.Read(lists.Values, offset, all.AsSpan(0, length));
            foreach (var (set, first) in rows)
            {
                levels[next] = levelSets.GetAt(set).Key;
                values[next] = all.AsSpan(first - offset, levels[next].Length).ToArray();
                next++;
            }

            ArrayPool<double>.Shared.Return(all);
        }

        return new(firsts, levels, values);
    }

    /// <summary>Where in the file a run's cells are: as numbers, or as codes of texts plus one.</summary>
    private sealed record Stored(bool IsText, char? Mark, long Cells, long? Spellings)
    {
        public (long Rows, long Values)? Lists { get; init; }

        public bool IsLike(Stored other) => IsText == other.IsText && Mark == other.Mark && Spellings.HasValue == other.Spellings.HasValue;
    }
}
