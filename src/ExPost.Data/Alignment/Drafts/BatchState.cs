using ExPost.Data.Alignment.Calendars;
using ExPost.Data.Alignment.Vintages;
using ExPost.Data.Roles;

namespace ExPost.Data.Alignment.Drafts;

/// <summary>What the first batch of an input settles for the later ones. A whole input is a single batch.</summary>
internal sealed class BatchState
{
    private readonly Dictionary<string, object> readings = [];

    /// <summary>Whether the input comes in several batches, so that one of them may well have no forecasts.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Each forecaster's usable forecasts in the whole input, where a first pass has counted them.</summary>
    public IReadOnlyDictionary<string, long>? Usable { get; set; }

    /// <summary>Whether the series are put in the order of their names. Otherwise they stay in the input's.</summary>
    public bool SortsSeries { get => field || !IsPartial; init; }

    public bool IsFirst { get; set; } = true;

    public bool IsLast { get; set; } = true;

    public ColumnRoles? Roles { get; set; }

    /// <summary>What looks for doubts in each batch, once its sample is chosen.</summary>
    public Action<PanelDraft>? Check { get; set; }

    public BatchCalendar Calendar { get; } = new();

    public OutcomeFile? Outcomes { get; set; }

    /// <summary>Whether a series without outcomes has been warned of.</summary>
    public bool HasUnjoinedSeries { get; set; }

    /// <summary>The variable that outcomes without keys have been joined to.</summary>
    public string? JoinedVariable { get; set; }

    /// <summary>The forecasters that flags name, and that no batch so far has had.</summary>
    public (string Name, string Flag)[]? Unmatched { get; set; }

    /// <summary>Where batches read one thing in different ways, only the whole input can say which is right.</summary>
    public void Agree(string what, object reading)
    {
        if (!readings.TryAdd(what, reading) && !readings[what].Equals(reading))
        {
            throw InputException.Unbatchable($"{what} are of another kind further down");
        }
    }
}
