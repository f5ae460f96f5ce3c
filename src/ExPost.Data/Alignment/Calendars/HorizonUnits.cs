using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Periods;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Calendars;

/// <summary>Horizons that count another unit than the targets' periods. Steps still count those periods.</summary>
internal static class HorizonUnits
{
    // The figure for a period is mostly out within a quarter of its end. Later rows are history.
    private const int LongestDelay = 92;

    /// <summary>The moment some units later; null beyond the calendar's years.</summary>
    public static DateTime? Add(DateTime moment, Frequency unit, int count)
    {
        if (!SeriesCalendar.Exists(Period.Containing(moment, unit).Plus(count)))
        {
            return null;
        }

        return unit <= Frequency.Monthly
            ? moment.AddMonths(count * (12 / Period.PeriodsPerYear(unit)))
            : moment.AddTicks(count * (unit == Frequency.Weekly ? 7 : 1) * Period.TicksPerOrdinal(unit));
    }

    /// <summary>Counts from each origin to the end of its target in the origins' unit. Finer origins give the steps too.</summary>
    public static Schedule Count(Schedule given, PeriodColumn origins, bool derives)
    {
        var (targets, unit) = (given.Targets, origins.Frequency);
        int[] horizons = new int[origins.Count], steps = new int[origins.Count];
        for (int row = 0; row < horizons.Length; row++)
        {
            if (origins[row] is not { } origin || targets[row] is not { Ordinal: not Period.Missing } target)
            {
                horizons[row] = steps[row] = ForecastRows.NoHorizon;
                continue;
            }

            var end = End(target, targets.Dating, unit);
            long ahead = Period.Containing(unit > Frequency.Daily
                ? FromLocal(end, origins.Dating, targets) : end, unit).Ordinal - origin.Ordinal;
            horizons[row] = (int)Math.Clamp(
                unit == Frequency.Weekly ? Math.Floor(ahead / 7.0) : ahead, -Schedule.LongestHorizon, Schedule.LongestHorizon);
            steps[row] = Steps(target, targets.Dating, origins.Dating.LocalStart(origin), end);
        }

        return given with
        {
            Horizons = derives ? new(horizons) : given.Horizons,
            Origins = new(unit, origins.Ordinals),
            Steps = steps,
        };
    }

    /// <summary>With targets and horizons alone, the unit says how many periods back the forecasts were made.</summary>
    public static Schedule WithoutOrigins(ScheduleInput input, Schedule given)
    {
        var targets = given.Targets;
        if (input.HorizonUnit is not { } unit || unit == targets.Frequency || targets.Mixed is not null || input.Roles.Steps is not null)
        {
            return given;
        }

        if (targets.Frequency == Frequency.Index)
        {
            return input.Options.HorizonUnit is null ? given : throw NeedsDates(input);
        }

        var calendars = targets.Frequency < Frequency.Daily ? null
            : input.Calendars(rows => SeriesCalendar.Of(targets.Frequency, Gather.Rows(targets.Ordinals, rows), input.Table.Name));
        var (origins, steps) = (targets with { Ordinals = new long[targets.Ordinals.Length] }, new int[targets.Ordinals.Length]);
        origins = unit > targets.Frequency ? origins with { Frequency = unit } : origins;
        int more = input.NowcastIsZero || given.Horizons.Contains(0) ? 1 : 0;
        for (int row = 0; row < steps.Length; row++)
        {
            var (target, horizon) = (targets[row], given.Horizons[row]);
            (origins.Ordinals[row], steps[row]) = (Period.Missing, ForecastRows.NoHorizon);
            if (target.Ordinal != Period.Missing && horizon != ForecastRows.NoHorizon
                && Add(End(target, targets.Dating, unit), unit, -horizon) is { } made)
            {
                origins.Ordinals[row] = Period.Containing(made, origins.Frequency).Ordinal;
                steps[row] = calendars?[input.Series[row]] is { } calendar && unit < target.Frequency
                    ? calendar.PositionOf(target) - SeriesCalendar.PositionUpTo(calendar, origins[row].Ordinal) + more
                    : unit < target.Frequency ? (int)target.Since(origins[row]) + more
                    : Steps(target, targets.Dating, made.AddTicks(more == 0 ? 1 : 0), End(target, targets.Dating, unit));
            }
        }

        return given with { Origins = origins, Steps = steps };
    }

    public static InputException NeedsDates(ScheduleInput input) => new(
        $"The periods of {input.Table.Name} are plain numbers, so they have no hours, days or months to count. " +
        "Leave out --horizon-unit and --period, or name a column of dates.", "horizon-unit");

    private static DateTime FromLocal(DateTime end, Dating origins, RowTimes targets) =>
        targets.Frequency <= Frequency.Daily && origins.Clock is { } clock ? new(clock.FromLocal(end.Ticks)) : end;

    /// <summary>The target's last moment where the unit is finer, and otherwise its first.</summary>
    private static DateTime End(Period target, Dating dating, Frequency unit) =>
        unit <= target.Frequency ? target.Start!.Value
        : target.Frequency == Frequency.Weekly ? target.Start!.Value.AddDays(dating.Edge == PeriodEdge.Start ? 7 : 1).AddTicks(-1)
        : target.Plus(1).Start!.Value.AddMonths(dating.Shift(target.Frequency) ?? 0).AddTicks(-1);

    /// <summary>The origin's own period is not known yet. A forecast made just after its target still is one.</summary>
    private static int Steps(Period target, Dating dating, DateTime origin, DateTime end)
    {
        long steps = 1 + (target.Frequency == Frequency.Weekly
            ? (long)Math.Floor((end - origin).TotalDays / 7)
            : target.Since(PeriodConversion.Holding(origin, target.Frequency, dating.Shift(target.Frequency) ?? 0)));
        return (int)Math.Min(steps == 0 && (origin - end).TotalDays < LongestDelay ? 1 : steps, Schedule.LongestHorizon);
    }
}
