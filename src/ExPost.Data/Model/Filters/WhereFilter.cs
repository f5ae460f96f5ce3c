using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Model.Filters;

/// <summary>The conditions of <c>--where</c>. Each is applied once, by the first step of reading that can.</summary>
/// <param name="conditions">Their texts.</param>
/// <param name="log">Counts the rows that fail them.</param>
/// <param name="mayBeEmpty">Whether the rows are one batch of several, so that none of them need be left.</param>
internal sealed class WhereFilter(IEnumerable<string> conditions, ReadLog log, bool mayBeEmpty)
{
    /// <summary>The conditions that are still to be applied.</summary>
    public List<Condition> Pending { get; } = [.. conditions.Select(text => Condition.Parse(text, "where"))];

    /// <summary>The first table that it was given; null before that.</summary>
    public Table? Unfiltered { get; private set; }

    /// <summary>Applies the conditions on the table's columns, but for those on the columns that must wait.</summary>
    public Table Apply(Table table, params string?[] waiting)
    {
        Unfiltered ??= table;
        foreach (var condition in Pending.FindAll(condition => table.Find(condition.Name) is { } column && !waiting.Contains(column.Name)))
        {
            var kept = RowFilter.Apply(table, condition, mayBeEmpty);
            log.LeaveOut(table.InputRows - kept.InputRows, "rows", condition.Reason);
            Pending.Remove(condition);
            table = kept;
        }

        return table;
    }
}
