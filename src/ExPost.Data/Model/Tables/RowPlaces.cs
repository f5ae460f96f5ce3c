namespace ExPost.Data.Model.Tables;

/// <summary>Where each row of a table came from, kept as runs of consecutive lines, or of rows picked from another table.</summary>
internal sealed class RowPlaces
{
    private readonly List<int> firstRows = [];
    private readonly List<Run> runs = [];

    public int Count { get; private set; }

    /// <summary>Rows numbered from <paramref name="first"/>, after a prefix such as "a.dta, row".</summary>
    public static RowPlaces Numbered(string prefix, int count, long first = 1)
    {
        var places = new RowPlaces();
        places.Add(prefix, first, count);
        return places;
    }

    public void Add(string prefix, long line, int count = 1)
    {
        if (runs is [.., { Source: null } last] && last.First + Count - firstRows[^1] == line && last.Prefix == prefix)
        {
            Count += count;
            return;
        }

        Add(new Run(prefix, line), count);
    }

    /// <summary>Adds some consecutive rows of another table.</summary>
    public void Add(RowPlaces other, int start, int count)
    {
        for (int end = start + count, i = count > 0 ? other.RunOf(start) : 0; start < end; i++)
        {
            int length = Math.Min(end, i + 1 < other.runs.Count ? other.firstRows[i + 1] : other.Count) - start;
            Add(other.runs[i] with { First = other.runs[i].First + start - other.firstRows[i] }, length);
            start += length;
        }
    }

    public RowPlaces Slice(int start, int count)
    {
        var places = new RowPlaces();
        places.Add(this, start, count);
        return places;
    }

    /// <summary>The array is not copied.</summary>
    public RowPlaces Select(int[] rows)
    {
        var places = new RowPlaces();
        places.Add(new Run("", 0, (this, rows)), rows.Length);
        return places;
    }

    public string Describe(int row)
    {
        int index = RunOf(row);
        var (prefix, first, source) = runs[index];
        long place = first + row - firstRows[index];
        return source is var (places, rows) ? places.Describe(rows[place]) : $"{prefix} {place}";
    }

    private void Add(Run run, int count)
    {
        if (count > 0)
        {
            firstRows.Add(Count);
            runs.Add(run);
            Count += count;
        }
    }

    private int RunOf(int row) => firstRows.BinarySearch(row) is var found && found >= 0 ? found : ~found - 1;

    /// <param name="Prefix">What stands before a line's number.</param>
    /// <param name="First">The first line, or else the first place in the source's rows.</param>
    /// <param name="Source">The table that the rows were picked from, and which they are.</param>
    private sealed record Run(string Prefix, long First, (RowPlaces Places, int[] Rows)? Source = null);
}
