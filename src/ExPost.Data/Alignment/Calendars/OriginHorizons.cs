using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Calendars;

/// <summary>Reads the origins beside the targets, and counts the horizons that the table doesn't give.</summary>
internal sealed class OriginHorizons(ScheduleInput input, TableColumn time, TableColumn made)
{
    private readonly bool derives = input.Roles.Horizon is null;

    public Schedule Read(Schedule given)
    {
        var targets = given.Targets;
        if (!derives && targets.Mixed is not null)
        {
            return given with { Origins = RowTimes.Read(input.Table, made, severalSeries: true, input.Log, input.Dates) };
        }

        var own = input.Dates.Parse(made);
        input.Log.Notes(own.Notes);
        bool free = targets is { Mixed: null, Frequency: not Frequency.Index } && own.Frequency != Frequency.Index;
        if (free && input.Roles.Steps is null && OtherUnit(given, own) is { } unit)
        {
            var counted = HorizonUnits.Count(given, PeriodColumn.Parse(made, unit), derives);
            return unit > targets.Frequency ? counted : WithSteps(Align(counted, derive: false));
        }

        if (!derives
            && ((own.Frequency <= Frequency.Monthly && NamesItsUnit(own)) || (input.Roles.Steps is not null && IsFiner(own, targets))))
        {
            return given with { Origins = Periods(own) };
        }

        var schedule = Align(given, derives);

        // A cutoff is the last period known. If a target falls in its period, the targets are sparse, and finer than they seemed.
        foreach (var finer in (Frequency[])[Frequency.Quarterly, Frequency.Monthly, Frequency.Daily, Frequency.Hourly, Frequency.Minutely])
        {
            if (free && derives && input.Options.Period is null && made.Is("cutoff") && finer > schedule.Targets.Frequency
                && schedule.Horizons.Contains(0) && made.Text(0) != time.Text(0)
                && (finer <= Frequency.Daily ? time.Text(0)?.Length >= "2015-12-31".Length : own.Precision > Frequency.Daily))
            {
                schedule = Align(schedule with { Targets = input.Dates.Targets(PeriodColumn.Parse(time, finer), input.Log) }, derives);
            }
        }

        return schedule;
    }

    private static RowTimes Periods(PeriodColumn column) => new(column.Frequency, column.Ordinals);

    private static int Distinct(long[] ordinals) => ordinals.Distinct().Count();

    private static bool IsFiner(PeriodColumn own, RowTimes targets) =>
        own.Frequency > targets.Frequency && targets.Frequency is > Frequency.Index and <= Frequency.Daily and not Frequency.Weekly;

    /// <summary>Whether the periods are spelled like 2015Q3, rather than as a date within them.</summary>
    private static bool NamesItsUnit(PeriodColumn periods) => periods.Precision == periods.Frequency;

    /// <summary>What horizons count, where that is not places on the targets' timeline.</summary>
    private Frequency? OtherUnit(Schedule given, PeriodColumn own)
    {
        var targets = given.Targets;
        if (input.HorizonUnit is { } stated)
        {
            return stated != targets.Frequency || (derives && stated >= Frequency.Weekly) ? stated : null;
        }

        if (input.Options.Meeting is not null || own.Frequency == targets.Frequency)
        {
            return null;
        }

        // Many origins for one target, be it a day such as an election's or a longer period.
        bool isFixed = own.Frequency < targets.Frequency
            ? derives && !made.Is("cutoff") && !targets.Ordinals.AsSpan().ContainsAnyExcept(targets.Ordinals[0])
                && Distinct(own.Ordinals) > 2
            : derives && own.Frequency <= Frequency.Monthly ? Distinct(own.Ordinals) > Distinct(Aligned(targets).Ordinals)
            : (derives ? !made.Is("cutoff") : targets.Frequency <= Frequency.Monthly) && Collide(targets, own);
        if (isFixed && derives)
        {
            input.Log.Note(
                $"Origins are {own.Frequency.Name()} and targets {targets.Frequency.Name()}, so horizons count the origins' periods " +
                "up to the end of the target." +
                (targets.Frequency <= Frequency.Monthly ? " --meeting keeps one origin per target period instead." : ""));
        }

        return isFixed ? own.Frequency : null;
    }

    /// <summary>Whether someone forecast a target from two origins within one of the targets' periods.</summary>
    private bool Collide(RowTimes targets, PeriodColumn own)
    {
        var (aligned, seen) = (Aligned(targets), new Dictionary<(int, int, long, long), long>());
        for (int row = 0; row < own.Count; row++)
        {
            if (aligned[row] is { } origin && targets[row] is { Ordinal: not Period.Missing } target
                && (input.Series[row], input.Forecasters[row], target.Ordinal, target.Since(origin)) is var key
                && !seen.TryAdd(key, own.Ordinals[row]) && seen[key] != own.Ordinals[row])
            {
                return true;
            }
        }

        return false;
    }

    private PeriodColumn Aligned(RowTimes targets) => PeriodColumn.Parse(made, targets.Frequency).Under(targets.Dating);

    /// <summary>Puts each origin in the period of its target's frequency that holds it.</summary>
    private Schedule Align(Schedule schedule, bool derive)
    {
        var (targets, aligned) = (schedule.Targets, Aligned(schedule.Targets));
        var origins = targets.Mixed is not { } mixed ? Periods(aligned) : new(
            aligned.Frequency, [.. mixed.Select((frequency, row) => aligned[row]?.To(frequency).Ordinal ?? Period.Missing)], mixed);

        if (targets.Frequency > Frequency.Daily && (targets.Dating.Clock ?? aligned.Dating.Clock) is { LeavesUtc: true }
            && (targets.Dating.Clock is null || aligned.Dating.Clock is null))
        {
            input.Log.Doubt(
                DoubtCode.TimeZone,
                $"Only one of '{time.Name}' and '{made.Name}' has offsets, so the other is taken as UTC. Name its zone with --time-zone.",
                "time-zone");
        }

        schedule = schedule with { Origins = origins };
        if (!derive)
        {
            return schedule;
        }

        var (distances, places) = Distances(targets, origins);
        input.Log.Notes(places ? ["Horizons count places in the sequence of the targets and origins."] : []);
        return schedule with
        {
            Horizons = new(distances),
            Targets = places ? targets with { Dating = targets.Dating with { CountsPlaces = true } } : targets,
        };
    }

    private Schedule WithSteps(Schedule schedule)
    {
        int[] steps = Distances(schedule.Targets, schedule.Origins!).Distances;
        int more = input.NowcastIsZero || steps.Contains(0) ? 1 : 0;
        return schedule with { Steps = Array.ConvertAll(steps, step => step == ForecastRows.NoHorizon ? step : step + more) };
    }

    private (int[] Distances, bool InOwnSequence) Distances(RowTimes targets, RowTimes origins)
    {
        bool even = targets.Frequency < Frequency.Weekly || targets.Mixed is not null
            || (targets.Frequency == Frequency.Weekly && RowTimes.HasNeighboringWeeks(targets.Ordinals));
        var (ends, starts) = (targets.Ordinals, origins.Ordinals);
        (long[] Ends, long[] Starts, Timeline Calendar) last = ([], [], default);
        var calendars = even ? null : input.Calendars(rows =>
        {
            // The series of a backtest mostly have the same dates, and so the calendar of the one before.
            bool same = rows.Length == last.Ends.Length && rows.Length > 0;
            for (int i = 0; same && i < rows.Length; i++)
            {
                same = ends[rows[i]] == last.Ends[i] && starts[rows[i]] == last.Starts[i];
            }

            (last.Ends, last.Starts) = same ? (last.Ends, last.Starts) : (Gather.Rows(ends, rows), Gather.Rows(starts, rows));
            return last.Calendar = same ? last.Calendar : Calendar(targets.Frequency, last.Ends, last.Starts);
        });
        bool plain = targets is { Mixed: null, Frequency: not Frequency.Weekly } && origins.Frequency == targets.Frequency
            && calendars?.Any(calendar => calendar.IsListed) != true;
        int[] horizons = GC.AllocateUninitializedArray<int>(starts.Length);
        for (int row = 0; row < horizons.Length; row++)
        {
            long distance = ends[row] == Period.Missing || starts[row] == Period.Missing ? ForecastRows.NoHorizon
                : plain ? ends[row] - starts[row]
                : calendars?[input.Series[row]] is { IsListed: true } own ? own.PositionOf(targets[row]) - own.PositionOf(origins[row])
                : targets[row].Since(origins[row]);
            horizons[row] = distance is ForecastRows.NoHorizon or (>= -Schedule.LongestHorizon and <= Schedule.LongestHorizon)
                ? (int)distance
                : throw TooFar(row, origins[row], targets[row]);
        }

        return (horizons, calendars?.Any(calendar => calendar.IsOwnSequence) == true);
    }

    private InputException TooFar(int row, Period origin, Period target) =>
        new($"{input.Table.Place(row)}: the origin {origin} and the target {target} are too far apart. Check --time and --origin.");

    /// <summary>Places count only where the origins are part of the targets' sequence.</summary>
    private Timeline Calendar(Frequency frequency, long[] ends, long[] starts)
    {
        var calendar = SeriesCalendar.Of(frequency, [.. ends, .. starts], input.Table.Name);
        return calendar.IsOwnSequence && 2 * starts.Intersect(ends).Count() < Distinct(starts) - 1
            ? SeriesCalendar.Of(frequency, [.. ends, .. starts], input.Table.Name, plain: true)
            : calendar;
    }
}
