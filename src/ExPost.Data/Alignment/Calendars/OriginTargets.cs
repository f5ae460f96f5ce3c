using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Calendars;

/// <summary>Finds the targets from the origins and horizons.</summary>
internal sealed class OriginTargets(ScheduleInput input, TableColumn made, Codes horizons)
{
    private const int RowsToCheck = 20_000;
    private const string Advice = "Say what the horizons count with --horizon-unit, such as hour, day, week or month.";

    public Schedule Read()
    {
        var origins = input.Dates.Parse(made);
        if (origins.Frequency == Frequency.Index && (input.Options.HorizonUnit ?? input.Options.Period) is not null)
        {
            throw HorizonUnits.NeedsDates(input);
        }

        if (origins.Frequency != Frequency.Index && (input.HorizonUnit ?? input.Options.Period ?? UnitOfOutcomes(origins)) is { } unit)
        {
            return InUnit(unit, input.Options.Period ?? unit);
        }

        var schedule = InPlaces(input.Dates.Targets(origins, input.Log));
        if (origins.Precision >= Frequency.Monthly && input.Roles.Actual is { } actual)
        {
            RequireAgreement(schedule.Targets, input.Table.Require(actual, "actual"));
        }

        return schedule;
    }

    /// <summary>How often forecasts were made doesn't say what their horizons count. One origin says nothing at all.</summary>
    private Frequency? UnitOfOutcomes(PeriodColumn origins)
    {
        bool single = origins.Moments.OfType<Moment>().Count() == 1;
        if (origins.Precision < Frequency.Daily || input.Options is not { Actuals: not null, Aggregate: null }
            || input.Outcomes()?.Frequency is not ({ } outcomes and not Frequency.Index) || outcomes == origins.Frequency)
        {
            return null;
        }

        if (single)
        {
            input.Log.Note(
                $"There is one origin, so horizons count {outcomes.Word()}s, as the outcomes do. --horizon-unit sets another unit.");
            return outcomes;
        }

        string facts = $"The forecasts in {input.Table.Name} are made {origins.Frequency.Name()}, and the outcomes are {outcomes.Name()}";
        if (outcomes < origins.Frequency || input.NowcastIsZero)
        {
            return (outcomes, origins.Frequency) is (Frequency.Weekly, Frequency.Daily) && !input.NowcastIsZero
                ? null
                : throw new InputException($"{facts}. {Advice}", "horizon-unit");
        }

        input.Log.Doubt(
            DoubtCode.Ambiguous,
            $"{facts}. Horizons are read as {origins.Frequency.Word()}s. If they count {outcomes.Word()}s, " +
            $"give --horizon-unit {outcomes.Word()}.", "horizon-unit");
        return null;
    }

    private Schedule InUnit(Frequency unit, Frequency frequency)
    {
        var column = PeriodColumn.Parse(made, frequency);
        var origins = input.Dates.Targets(column, input.Log);
        var (codes, dating) = (made.Keys().Codes, origins.Dating);
        long[] targets = new long[codes.Length];
        int[]? steps = unit == frequency ? null : new int[codes.Length];
        int more = input.NowcastIsZero || horizons.Contains(0) || unit > frequency ? 1 : 0;
        for (int row = 0; row < targets.Length; row++)
        {
            if (origins[row] is not { Ordinal: not Period.Missing } origin || horizons[row] == ForecastRows.NoHorizon)
            {
                targets[row] = Period.Missing;
                continue;
            }

            var start = column.Moments[codes[row]]!;
            var target = steps is null ? origin.Plus(horizons[row]) : dating.Holding(
                HorizonUnits.Add(dating.Clock is null ? start.Start : start.InUtc, unit, horizons[row])
                    ?? throw Outside(row, origin), frequency);
            targets[row] = SeriesCalendar.Exists(target) ? target.Ordinal : throw Outside(row, origin);
            steps?[row] = (int)Math.Min(target.Since(origin) + more, Schedule.LongestHorizon);
        }

        input.Log.Role("horizon-unit", unit.Word());
        var own = origins with { Ordinals = targets, Dating = dating with { RetailDays = null, CountsPlaces = false } };
        return new(own, horizons) { Origins = origins, Steps = steps };
    }

    private Schedule InPlaces(RowTimes origins)
    {
        bool even = origins.Frequency < Frequency.Weekly
            || (origins.Frequency == Frequency.Weekly && RowTimes.HasNeighboringWeeks(origins.Ordinals));
        var calendars = even ? null : input.Calendars(rows => Calendar(origins.Frequency, Gather.Rows(origins.Ordinals, rows)));
        long[] targets = new long[origins.Ordinals.Length];
        for (int row = 0; row < targets.Length; row++)
        {
            var (origin, horizon) = (origins[row], horizons[row]);
            targets[row] = origin.Ordinal == Period.Missing || horizon == ForecastRows.NoHorizon ? Period.Missing
                : calendars?[input.Series[row]] is { IsListed: true } calendar
                    ? SeriesCalendar.Shift(calendar, calendar.PositionOf(origin), horizon).Ordinal
                : origin.Plus(horizon).Ordinal;
            if (targets[row] != Period.Missing && !SeriesCalendar.Exists(origin with { Ordinal = targets[row] }))
            {
                throw Outside(row, origin);
            }
        }

        bool places = calendars?.Any(calendar => calendar.IsOwnSequence) == true;
        input.Log.Notes(places ? ["Horizons count places in the sequence of the origins. --horizon-unit sets a unit instead."] : []);
        var dating = origins.Dating with { RetailDays = null, CountsPlaces = places };
        return new(origins with { Ordinals = targets, Dating = dating }, horizons) { Origins = origins };
    }

    /// <summary>Rounds that are far apart are a sequence only if the outcomes are one too, or the rounds are uneven.</summary>
    private Timeline Calendar(Frequency frequency, long[] origins)
    {
        var calendar = SeriesCalendar.Of(frequency, origins, input.Table.Name);
        if (!calendar.IsOwnSequence)
        {
            return calendar;
        }

        var outcomes = input.Outcomes();
        if (outcomes is { IsOwnSequence: true } known && known.Frequency == frequency)
        {
            return input.Series.Values is null && origins.All(origin => known.PositionOf(new(frequency, origin)) >= 0) ? known : calendar;
        }

        bool everyFewWeeks = frequency == Frequency.Weekly && Enumerable.Range(1, calendar.Count - 1)
            .All(position => calendar[position].Since(calendar[position - 1]) == calendar[1].Since(calendar[0]));
        return outcomes is not null || input.NowcastIsZero || everyFewWeeks
            ? SeriesCalendar.Of(frequency, origins, input.Table.Name, plain: true)
            : calendar;
    }

    /// <summary>Where horizons count something else, the forecasts that seem to share a target have different outcomes.</summary>
    private void RequireAgreement(RowTimes targets, TableColumn actual)
    {
        var first = new Dictionary<(int, long), int>();
        var own = new Dictionary<(int, long, int), double>();
        int met = 0, differing = 0;
        for (int row = 0; row < Math.Min(actual.Count, RowsToCheck); row++)
        {
            if (targets.Ordinals[row] == Period.Missing || !actual.TryNumber(row, out double value) || double.IsNaN(value))
            {
                continue;
            }

            var key = (Series: input.Series[row], Target: targets.Ordinals[row]);
            if (!own.TryAdd((key.Series, key.Target, horizons[row]), value) && own[(key.Series, key.Target, horizons[row])] != value)
            {
                return;
            }

            if (!first.TryAdd(key, row) && horizons[first[key]] != horizons[row])
            {
                (met, differing) = (met + 1, differing + (actual.Number(first[key]) == value ? 0 : 1));
            }
        }

        if (differing > 2 && 2 * differing > met)
        {
            throw new InputException(
                $"The horizons of {input.Table.Name} can't count {targets.Frequency.Word()}s, since forecasts of one " +
                $"{targets.Frequency.Word()} would then have different outcomes. {Advice}", "horizon-unit");
        }
    }

    private InputException Outside(int row, Period origin) =>
        new($"{input.Table.Place(row)}: horizon {horizons[row]} from {origin} lies outside the calendar. Correct the horizon.");
}
