using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Model.Columns;
using ExPost.Data.Refusals;

namespace ExPost.Data.Doubts;

/// <summary>
/// Finds series that are sums of the others: the largest one, or those called Total. It keeps running sums at a few periods, so it
/// works across batches.
/// </summary>
internal sealed class TotalsCheck
{
    private const int MostPeriods = 6, FewestPeriods = 3, MostLevels = 4;
    private const double Tolerance = 0.002;

    private static readonly string[] Words = ["total", "all", "sum", "subtotal"];

    private readonly double[] all = new double[MostPeriods], named = new double[MostPeriods], largest = new double[MostPeriods];
    private Period[] periods = [];
    private (string Name, double Size) top = ("", 0);
    private (string Column, string Word)? label;
    private int count, namedCount;

    public void Add(PanelDraft draft)
    {
        string[] keys = draft.Builder.State.Roles?.Series ?? [];
        if (draft.Options.OtherColumns.Any(name => name == "series" || keys.Contains(name)))
        {
            return;
        }

        foreach (var series in draft.Series)
        {
            if (series.Info.Name is { } name && HasForecasts(draft, series))
            {
                Add(series, name, keys);
            }
        }
    }

    public Doubt? Doubt()
    {
        const string Twice = "so wherever series are pooled, the same amounts count twice.";
        return label is var (column, word) && namedCount > 1 && count > namedCount + 1 && AreSums(named)
            ? new(
                DoubtCode.Totals,
                $"The series whose {column} is {Excerpt.Of(word)} are sums of the others, {Twice} " +
                    $"--where \"{column}!={word}\" leaves them out.",
                "where")
            : count > 2 && AreSums(largest)
            ? new(
                DoubtCode.Totals,
                $"The series {Excerpt.Of(top.Name)} is the sum of others, {Twice} --where \"series!={top.Name}\" leaves it out.",
                "where")
            { Series = top.Name }
            : null;
    }

    private static bool HasForecasts(PanelDraft draft, SeriesDraft series)
    {
        foreach (var track in series.Tracks)
        {
            if (draft.Selected.AsSpan(track.Start, track.Count).Contains(true))
            {
                return true;
            }
        }

        return false;
    }

    private void Add(SeriesDraft series, string name, string[] keys)
    {
        double[] outcomes = series.Levels ?? series.Outcomes;
        if (periods.Length < FewestPeriods && count < MostPeriods)
        {
            periods = [.. Enumerable.Range(0, outcomes.Length).Reverse().Where(at => !double.IsNaN(outcomes[at])).Take(MostPeriods)
                .Select(at => series.Periods[at])];
        }

        Span<double> own = stackalloc double[MostPeriods];
        double size = 0;
        bool isNamed = IsNamed(name, keys);
        for (int i = 0; i < periods.Length; i++)
        {
            own[i] = series.Periods.PositionOf(periods[i]) is >= 0 and int at && !double.IsNaN(outcomes[at]) ? outcomes[at] : 0;
            (all[i], named[i], size) = (all[i] + own[i], named[i] + (isNamed ? own[i] : 0), size + Math.Abs(own[i]));
        }

        (count, namedCount) = (count + 1, namedCount + (isNamed ? 1 : 0));
        if (size > top.Size)
        {
            top = (name, size);
            own.CopyTo(largest);
        }
    }

    private bool IsNamed(string name, string[] keys)
    {
        int part = 0;
        foreach (var range in name.AsSpan().Split(RowKeys.Separator))
        {
            foreach (string word in Words)
            {
                if (keys.Length > 1 && part < keys.Length && name.AsSpan(range).Equals(word, StringComparison.OrdinalIgnoreCase))
                {
                    label ??= (keys[part], name[range]);
                    return label.Value.Column == keys[part];
                }
            }

            part++;
        }

        return false;
    }

    /// <summary>In a hierarchy the others add up to the total once for each level. Totals that hardly move could match by chance.</summary>
    private bool AreSums(double[] totals)
    {
        double[] moving = Array.FindAll(totals, total => total != 0);
        if (moving.Length < FewestPeriods || moving.Max() - moving.Min() <= 2 * Tolerance * Math.Abs(moving.Max()))
        {
            return false;
        }

        return Enumerable.Range(1, Math.Min(MostLevels, (count - 1) / 2)).Any(levels => Enumerable.Range(0, periods.Length)
            .All(i => totals[i] == 0 || Math.Abs(all[i] - ((levels + 1) * totals[i])) <= Tolerance * Math.Abs(totals[i])));
    }
}
