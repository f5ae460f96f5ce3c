using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Periods;

namespace ExPost.Data.Alignment.Outcomes;

/// <summary>
/// Counts steps on a series' final timeline, where that and the horizons count different things: days ahead of meetings, or half-months
/// against daily outcomes.
/// </summary>
internal static class OriginSteps
{
    public static void Count(PanelDraft draft, SeriesDraft series)
    {
        var (rows, periods) = (draft.Records, series.Periods);
        if (rows.Origins is not { } origins || !(periods.IsOwnSequence || series.Info.Dating.CountsPlaces)
            || draft.Builder.State.Roles?.Steps is not null)
        {
            return;
        }

        int[] steps = draft.Steps ??= [.. Enumerable.Range(0, rows.Count).Select(rows.StepsOf)];
        var known = new Dictionary<long, int>();
        for (int row = series.Start; row < series.End; row++)
        {
            if (steps[row] >= 1 && origins(row) is { Ordinal: not Period.Missing } origin && origin.Frequency == periods.Frequency)
            {
                if (!known.TryGetValue(origin.Ordinal, out int last))
                {
                    long day = origin.Ordinal - rows.StepsAfterHorizon;
                    known[origin.Ordinal] = last = day < periods[0].Ordinal ? -1 : SeriesCalendar.PositionUpTo(periods, day);
                }

                steps[row] = Math.Max(1, draft.Positions[row] - last);
            }
        }
    }
}
