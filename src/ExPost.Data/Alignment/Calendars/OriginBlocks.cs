using ExPost.Data.Layouts.Keys;
using ExPost.Data.Periods;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Calendars;

/// <summary>
/// Forecasts that were made a block at a time. Each block's origin is the period before it, and horizons count from there.
/// </summary>
internal static class OriginBlocks
{
    /// <summary>With <see cref="Frequency.Index"/> each series is one block.</summary>
    public static Schedule Of(ScheduleInput input, Schedule given, Frequency every)
    {
        var targets = given.Targets;
        Require(input, targets, every);
        if (targets.Ordinals.Contains(Period.Missing))
        {
            return given;
        }

        var calendars = input.Calendars(rows =>
            SeriesCalendar.Of(targets.Frequency, Gather.Rows(targets.Ordinals, rows), input.Table.Name));
        var firsts = FirstTargets(input, targets);
        var starts = new Dictionary<(int Series, long Start), (int Position, Period Origin)>();
        long weekStart = every == Frequency.Weekly ? WeekStart(targets) : 0;
        var (horizons, origins) = (new int[targets.Ordinals.Length], new long[targets.Ordinals.Length]);
        for (int row = 0; row < horizons.Length; row++)
        {
            var calendar = calendars[input.Series[row]];
            long start = every == Frequency.Index ? firsts.GetValueOrDefault(input.Series[row], calendar[0].Ordinal)
                : BlockStart(targets[row], targets.Dating, every, weekStart);
            if (!starts.TryGetValue((input.Series[row], start), out var block))
            {
                int position = SeriesCalendar.PositionUpTo(calendar, start - 1);
                starts[(input.Series[row], start)] = block = (position, SeriesCalendar.Shift(calendar, 0, position));
            }

            (horizons[row], origins[row]) = (calendar.PositionOf(targets[row]) - block.Position, block.Origin.Ordinal);
            horizons[row] = horizons[row] > 0 ? horizons[row] : ForecastRows.NoHorizon;
        }

        input.Log.Role("origin-every", every == Frequency.Index ? "once" : every.Word());
        input.Log.Note(every == Frequency.Index
            ? "All forecasts of a series were made just before its first one's target, so horizons count from there."
            : $"Forecasts were made just before each {every.Word()}" +
                $"{(every == Frequency.Weekly ? $", which starts on {(DayOfWeek)((weekStart + 1) % 7)}" : "")}, so horizons count " +
                "from there.");
        return given with { Horizons = new(horizons), Origins = new(targets.Frequency, origins) };
    }

    private static void Require(ScheduleInput input, RowTimes targets, Frequency every)
    {
        string? fault = input.Roles.Origin.Length > 0 || input.Roles.Horizon is not null
            ? $"has '{input.Roles.Origin.FirstOrDefault() ?? input.Roles.Horizon}', which says when the forecasts were made. Leave " +
                "out --origin-every"
            : targets.Mixed is not null ? "has periods of several lengths. Keep one kind with --where"
            : every > targets.Frequency
                ? $"has {targets.Frequency.Name()} targets, which don't fit into one {every.Word()}. Give --origin-every a longer " +
                    "unit, or once"
            : null;
        if (fault is not null)
        {
            throw new InputException($"--origin-every can't be used, since {input.Table.Name} {fault}.", "origin-every");
        }
    }

    /// <summary>Rows before a series' first forecast are its history.</summary>
    private static Dictionary<int, long> FirstTargets(ScheduleInput input, RowTimes targets)
    {
        var columns = Array.ConvertAll(
            input.Roles.Kind == ForecastKind.Parametric ? input.Roles.Parts : input.Roles.Values, name =>
                input.Table.Require(name, "forecast"));
        var firsts = new Dictionary<int, long>();
        for (int row = 0; row < targets.Ordinals.Length; row++)
        {
            if (targets.Ordinals[row] < firsts.GetValueOrDefault(input.Series[row], long.MaxValue)
                && !columns.All(column => column.IsMissing(row)))
            {
                firsts[input.Series[row]] = targets.Ordinals[row];
            }
        }

        return firsts;
    }

    /// <summary>Whole weeks start on the day that the targets do, and any others on Monday, which is 0.</summary>
    private static long WeekStart(RowTimes targets)
    {
        long Day(long ordinal) => Within(new(targets.Frequency, ordinal), targets.Dating).Ticks / TimeSpan.TicksPerDay;
        long first = Day(targets.Ordinals.Min());
        return (Day(targets.Ordinals.Max()) - first + 1) % 7 == 0 ? first % 7 : 0;
    }

    /// <summary>A moment of the period on the local clock. The hour that ends at midnight belongs to the day before.</summary>
    private static DateTime Within(Period period, Dating dating) => period.Frequency > Frequency.Daily
        ? dating.LocalStart(period).AddTicks(dating.Edge == PeriodEdge.End ? -1 : 0)
        : period.Start!.Value.AddMonths(dating.Shift(period.Frequency) ?? 0);

    /// <summary>The least ordinal that a period of the target's block can have.</summary>
    private static long BlockStart(Period target, Dating dating, Frequency every, long weekStart)
    {
        var moment = Within(target, dating);
        int shift = every < Frequency.Monthly ? (dating.YearStart ?? 1) - 1 : 0;
        var start = every == Frequency.Weekly
            ? moment.Date.AddDays(-(((moment.Ticks / TimeSpan.TicksPerDay) - weekStart) % 7))
            : PeriodConversion.Holding(moment, every, shift).Start!.Value.AddMonths(shift);
        return target.Frequency > Frequency.Daily
            ? dating.OrdinalAt(start.Ticks, target.Frequency) + (dating.Edge == PeriodEdge.End ? 1 : 0)
            : PeriodConversion.Holding(start, target.Frequency, dating.Shift(target.Frequency) ?? 0).Ordinal;
    }
}
