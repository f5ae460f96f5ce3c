using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;

namespace ExPost.Data.Alignment.Calendars;

/// <summary>What the first batch of an input settles about the periods and horizons of the later ones.</summary>
internal sealed class BatchCalendar
{
    private bool? nowcastIsZero;

    /// <summary>The periods of the second file, once they have been asked for.</summary>
    public Lazy<Timeline?>? Outcomes { get; set; }

    private Dictionary<string, PeriodColumn> Periods { get; } = [];

    /// <summary>Reads a column of periods as the earlier batches' was read.</summary>
    public PeriodColumn Parse(TableColumn column)
    {
        if (!Periods.TryGetValue(column.Name, out var earlier))
        {
            return column.IsEmpty ? PeriodColumn.Parse(column) : Periods[column.Name] = PeriodColumn.Parse(column);
        }

        var periods = PeriodColumn.ParseLike(column, earlier);
        // Dates may stand for any unit, but years are no quarters.
        return periods.Frequency == earlier.Frequency && (column.IsEmpty || periods.Precision >= periods.Frequency
            || periods.Precision >= Frequency.Daily || periods.Precision == earlier.Precision)
            ? periods
            : throw InputException.Unbatchable($"The periods in '{column.Name}' have another length further down");
    }

    /// <summary>Whether the input labels the nowcast 0, given whether this batch has that horizon.</summary>
    public bool NowcastIsZero(bool hasZero) =>
        (nowcastIsZero ??= hasZero)
            || (hasZero
                ? throw InputException.Unbatchable("Horizon 0 first appears far down, which changes the steps of the rows above")
                : false);
}
