using System.Numerics.Tensors;
using ExPost.Data.Alignment.Calendars;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Alignment.Vintages;
using ExPost.Data.Periods;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Outcomes;

/// <summary>
/// Gives each series its timeline and outcomes, from the forecasts' own file or from a second one, and each record its position.
/// </summary>
internal static class OutcomeJoin
{
    public static void Run(PanelDraft draft)
    {
        var options = draft.Options;
        if (options.Actuals is null)
        {
            RequireNoSecondFile(draft);
        }

        var second = options.Actuals is null ? null : new OutcomeMatch(draft);
        long empty = 0;
        SeriesDraft? before = null;
        foreach (var series in draft.Series)
        {
            var found = second?.For(series);
            series.Periods = second is null && before is not null && SameTargets(draft, series, before)
                ? before.Periods
                : Timeline(draft, series, found?.Values);
            before = series;
            empty += series.Periods.Count - (series.End - series.Start) - (found?.Values.Periods.Count ?? 0);
            if (empty > SeriesCalendar.MostEmptyPeriods)
            {
                throw SeriesCalendar.TooSparse(draft.Builder.File);
            }

            Place(draft, series);
            OriginSteps.Count(draft, series);
            if (second is null)
            {
                series.Levels = OwnOutcomes.Gather(draft, series);
                var own = new PeriodSeries(series.Periods, series.Levels);
                series.Outcomes = own.Transformed(TransformChoice.For(draft, series, own, draft.Builder.State.Roles?.Actual)).Values;
            }
            else
            {
                series.Outcomes = found?.Values.On(series.Periods) ?? TimeSeries.Missing(series.Periods.Count);
                series.Levels = found?.Levels?.On(series.Periods);
                series.Published = found?.Vintages is { } vintages
                    ? new(vintages.Select(vintage => (vintage.Date, vintage.Values.On(series.Periods))), options.Release)
                    : null;
            }

            if (draft.Builder.Kind == ForecastKind.Probability)
            {
                RequireEvents(draft, series);
            }
        }

        Describe(draft);
    }

    private static void RequireNoSecondFile(PanelDraft draft)
    {
        var options = draft.Options;
        string? flag = options.Release is not null ? "release" : options.ActualsWhere.Count > 0 ? "actuals-where"
            : options.ActualsSheet is not null ? "actuals-sheet" : options.ActualsTime is not null ? "actuals-time"
            : options.Aggregate is not null ? "aggregate" : null;
        if (flag is not null)
        {
            throw new InputException(
                $"--{flag} is about a second file with the outcomes. Give that file with --actuals, or leave out --{flag}.", flag);
        }

        if (options.NeedsOutcomes && draft.Records is { Actuals: null, Count: > 0 } && !draft.Builder.State.IsPartial)
        {
            throw new InputException(
                $"{draft.Builder.File} holds forecasts but no outcomes. Give a file of outcomes with --actuals.", "actuals");
        }
    }

    private static bool SameTargets(PanelDraft draft, SeriesDraft one, SeriesDraft other) => one.Info.Frequency == other.Info.Frequency
        && draft.Records.Targets.AsSpan(one.Start..one.End).SequenceEqual(draft.Records.Targets.AsSpan(other.Start..other.End));

    private static Timeline Timeline(PanelDraft draft, SeriesDraft series, PeriodSeries? outcomes)
    {
        var frequency = series.Info.Frequency;
        var targets = new ArraySegment<long>(draft.Records.Targets, series.Start, series.End - series.Start);
        if (frequency >= Frequency.Daily || (frequency == Frequency.Weekly && !RowTimes.HasNeighboringWeeks(targets)))
        {
            // The places that a sequence gives its gaps are guesses, and must not stand beside the targets' true dates.
            var known = Enumerable.Range(0, outcomes?.Periods.Count ?? 0)
                .Where(position => !outcomes!.Periods.IsOwnSequence || !double.IsNaN(outcomes.Values[position]))
                .Select(position => outcomes!.Periods[position].Ordinal);
            return SeriesCalendar.Of(frequency, targets.Concat(known), draft.Builder.File);
        }

        long first = TensorPrimitives.Min<long>(targets), last = TensorPrimitives.Max<long>(targets);
        if (outcomes?.Periods is { Count: > 0 } other)
        {
            (first, last) = (Math.Min(first, other[0].Ordinal), Math.Max(last, other[other.Count - 1].Ordinal));
        }

        return SeriesCalendar.Spanning(new(frequency, first), new(frequency, last), draft.Builder.File);
    }

    private static void Place(PanelDraft draft, SeriesDraft series)
    {
        var (periods, targets, positions) = (series.Periods, draft.Records.Targets, draft.Positions.Stored);
        long first = periods[0].Ordinal;
        bool counted = !periods.IsListed && periods.Frequency != Frequency.Weekly;
        for (int row = series.Start; row < series.End; row++)
        {
            positions[row] = counted ? (int)(targets[row] - first) : periods.PositionOf(new(periods.Frequency, targets[row]));
        }
    }

    private static void RequireEvents(PanelDraft draft, SeriesDraft series)
    {
        int position = Array.FindIndex(series.Outcomes, outcome => outcome is not (0 or 0.5 or 1 or double.NaN));
        if (position >= 0)
        {
            int row = Array.IndexOf(draft.Positions.Stored, position, series.Start, series.End - series.Start);
            string place = draft.Options.Actuals?.Name ?? (row < 0 ? draft.Builder.File : draft.Builder.Table.Place(draft.SourceRow(row)));
            throw new InputException(
                $"{place}: the outcome for {series.Periods[position]}{series.Info.Suffix} is " +
                $"{Excerpt.Number(series.Outcomes[position])}, but probabilities need an event. Give outcomes as 0 and 1, or as " +
                "true and false, with 0.5 for a tie.");
        }
    }

    private static void Describe(PanelDraft draft)
    {
        if (draft.Options.Transform != Transform.Level)
        {
            draft.Log.Role("transform", Transforms.Name(draft.Options.Transform));
        }

        if (draft.Options.ActualsTransform is { } transform)
        {
            draft.Log.Role("actuals-transform", Transforms.Name(transform));
        }

        var kinds = draft.Series.Select(series => series.Periods).Where(periods => periods.Count > 1).GroupBy(periods => periods.Spacing);
        draft.Log.Notes(
            kinds.Select(kind => kind.Select(SeriesCalendar.Describe).FirstOrDefault(note => note is not null)).OfType<string>());
    }
}
