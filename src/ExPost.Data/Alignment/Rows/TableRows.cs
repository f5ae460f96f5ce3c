using ExPost.Data.Alignment.Calendars;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Layouts.Keys;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Filters;
using ExPost.Data.Model.Tables;
using ExPost.Data.Roles;
using ExPost.Data.Spelling;

namespace ExPost.Data.Alignment.Rows;

/// <summary>Reads a wide or long table of any kind of forecast, working on whole columns.</summary>
internal static class TableRows
{
    /// <summary>Applies <c>--where</c>, and gives each row its key.</summary>
    public static void Fill(PanelBuilder builder, ColumnRoles roles)
    {
        var (table, options) = (builder.Table, builder.Options);
        roles.Describe(builder.Log);
        ToolOutput.Warn(table, roles, options, builder.Log);
        (builder.Keyed.Kind, builder.Keyed.Family) = (roles.Kind, roles.Family);

        // The steps depend on all the horizons, and a transform on whole paths, so those conditions wait until the panel is built.
        // A condition may also be there to remove the rows whose horizons are no whole numbers.
        string? horizon = table.Find(roles.Horizon ?? "") is { IsNumeric: true } column && FiniteNumbers.AreWhole(column)
            ? column.Name
            : null;
        string?[] waiting = options.Transform == Transform.Level ? [horizon] : [horizon, .. roles.Time, .. roles.Origin];
        var whole = builder.Where.Apply(table, [.. waiting, .. SampleColumns(table, roles)]);
        table = builder.Where.Apply(whole, waiting);
        var removed = table == whole ? null : whole;
        (table, bool inWinterTime) = TableTimes.OnOneClock(builder, table, roles);
        var dates = new TableCalendar(builder.State.Calendar, roles, removed, options)
        {
            InWinterTime = inWinterTime,
            HasDays = TableCalendar.CountsDays(table, roles),
        };
        builder.Table = table = OneMeeting(builder, table, roles, dates);
        if (table.Folded is { } runs
            && !(roles is { Kind: ForecastKind.Quantile, Parts: [_], Values: [var folded] } && table.Find(folded)?.Cells == runs))
        {
            throw InputException.Unbatchable("The folded columns have other roles");
        }

        ForecastRows? rows;
        while ((rows = Rows(builder, table, roles, dates)) is null)
        {
            builder.Table = table = table.Folded is null
                ? RowFilter.Keep(table, HasPeriod(builder, table, roles))
                : throw InputException.Unbatchable("Some rows lack a key");
        }

        if (roles.Kind <= ForecastKind.Probability)
        {
            builder.Keyed.Set(PointColumns.Add(rows, table, roles, builder), ForecasterNames(table, roles, builder));
        }
        else
        {
            DistributionRows.Add(rows, table, roles, builder.Keyed, ForecasterNames(table, roles, builder));
        }
    }

    private static TableColumn[] Columns(Table table, IEnumerable<string?> names) =>
        [.. names.OfType<string>().Select(name => table.Require(name, "forecast"))];

    /// <summary>The columns whose conditions choose among the rows of a series, and not among series.</summary>
    private static IEnumerable<string> SampleColumns(Table table, ColumnRoles roles) =>
        table.Columns.Where(column => !column.Is(UsualNames.Frequency)).Select(column => column.Name).Except(roles.Series);

    private static Table OneMeeting(PanelBuilder builder, Table table, ColumnRoles roles, TableCalendar dates)
    {
        if (builder.Options.Meeting is not { } meeting)
        {
            return table;
        }

        var frequency = roles.Time.Length > 0 && roles.Origin.Length > 0
            ? dates.Parse(TimeColumns.Joined(table, roles.Time)).Frequency
            : Frequency.Index;
        if (frequency is Frequency.Index or > Frequency.Monthly)
        {
            throw new InputException(
                "--meeting picks among forecasts made in one month, quarter or year, so it needs such targets and an --origin.", "meeting");
        }

        var made = TimeColumns.Joined(table, roles.Origin);
        return Meetings.Choose(
            table, Columns(table, [.. roles.Series, roles.Forecaster]), PeriodColumn.Parse(made, frequency),
                PeriodColumn.Parse(made, Frequency.Daily), meeting, builder.Log);
    }

    /// <summary>The rows' keys; null when some rows lack a series or a period, and must go first.</summary>
    private static ForecastRows? Rows(PanelBuilder builder, Table table, ColumnRoles roles, TableCalendar dates)
    {
        // The conditions may leave nothing of a batch, which then says nothing about the calendar.
        if (table.RowCount == 0 && builder.State.IsPartial)
        {
            return new(0, default, default, default, []);
        }

        var names = roles.Series.Length == 0 ? null : RowKeys.Names(Columns(table, roles.Series));
        if (names is not null && names.Codes.Contains(-1))
        {
            return null;
        }

        var series = new Codes(names?.Codes);
        var forecasters = new Codes(roles.Forecaster is null ? null : table.Require(roles.Forecaster, "forecaster").Keys().Codes);
        var schedule = RowSchedule.Of(new(table, roles, builder.Options, builder.Log, dates, series, forecasters)
        {
            NowcastIsZero = builder.Tidy.NowcastIsZero,
            Outcomes = () => TableTimes.OfOutcomes(builder),
        });
        bool nowcastIsZero = builder.Tidy.NowcastIsZero
            || (schedule.Steps is null && dates.NowcastIsZero(schedule.Horizons, schedule.Targets.Frequency));
        if (schedule.Targets.Ordinals.Contains(Period.Missing))
        {
            return null;
        }

        var targets = schedule.Targets;
        builder.State.Agree(
            "The periods", (targets.Frequency, schedule.Origins?.Frequency, schedule.Steps is null, targets.Dating.InWinterTime));

        TableSeries.Add(builder, table, names, schedule.Targets);
        if (nowcastIsZero && schedule.Steps is null && builder.Options.Steps is null)
        {
            builder.Log.Note("Horizon 0 is the period in which a forecast was made, so steps are the horizon plus 1.");
        }

        return new(
            table.RowCount, series, Attributed(table, roles, forecasters, schedule.Horizons), schedule.Horizons, schedule.Targets.Ordinals)
        {
            Steps = schedule.Steps,
            StepsAfterHorizon = nowcastIsZero ? 1 : 0,
            Origins = schedule.Origins is { } origins ? row => origins[row] : null,
            Actuals = roles.Actual is null ? null : FiniteNumbers.Of(table.Require(roles.Actual, "actual")),
        };
    }

    /// <summary>A row without a series or period can go only if it has no numbers either.</summary>
    private static Func<int, bool> HasPeriod(PanelBuilder builder, Table table, ColumnRoles roles)
    {
        TableColumn[] series = Columns(table, roles.Series), values = Columns(table, [roles.Actual, .. roles.Values, .. roles.Parts]);
        var periods = Columns(table, roles.Time.Length > 0 || roles.Origin.Length == 0 ? roles.Time : roles.Origin.Append(roles.Horizon));
        return row =>
        {
            var lacking = Array.Find(periods, column => column.IsMissing(row))
                ?? (series is [var one] && one.Text(row) is null ? one : null);
            builder.Log.LeaveOut(lacking is null ? 0 : 1, "rows", "no period or series, and no numbers");
            return lacking is null || (values.All(column => column.IsMissing(row))
                ? false
                : throw new InputException(
                    $"{lacking.Place(row)}: the cell is empty, but the row has numbers. Fill it in, or remove the row."));
        };
    }

    /// <summary>Each row's forecaster. A row without one, or without a horizon, may only give an outcome, and gets -1.</summary>
    private static Codes Attributed(Table table, ColumnRoles roles, Codes forecasters, Codes horizons)
    {
        if (!forecasters.Contains(-1) && !horizons.Contains(ForecastRows.NoHorizon))
        {
            return forecasters;
        }

        var values = Columns(table, roles.Kind == ForecastKind.Parametric ? roles.Parts : roles.Values);
        int[] codes = new int[table.RowCount];
        for (int row = 0; row < codes.Length; row++)
        {
            codes[row] = horizons[row] == ForecastRows.NoHorizon ? -1 : forecasters[row];
            if (codes[row] < 0 && values.Any(column => !column.IsMissing(row)))
            {
                string lacking = forecasters[row] < 0 ? roles.Forecaster! : roles.Horizon ?? roles.Origin[0];
                throw new InputException(
                    $"{table.Find(lacking)!.Place(row)}: the cell is empty, but the row has a forecast. Fill it in, or remove the row.");
            }
        }

        return new(codes);
    }

    /// <summary>One name for each forecaster and column of values, the columns varying fastest.</summary>
    private static string[] ForecasterNames(Table table, ColumnRoles roles, PanelBuilder builder)
    {
        bool oneForecast = roles.Kind == ForecastKind.Parametric || roles is { Kind: ForecastKind.Sample, Parts.Length: 0 };
        string[] columns = oneForecast ? ["forecast"] : roles.ErrorsOf is { } forecast ? [forecast] : roles.Values;
        builder.ForecastColumns = [.. roles.Values.Concat(columns)];
        if (roles.Forecaster is null)
        {
            builder.KeepsForecasterOrder = true;
            return Array.ConvertAll(columns, name => RowKeys.Unguarded(name, table));
        }

        // The tidy format, known by its steps, lists the forecasters in the order of the panel that it was written from.
        string[] names = table.Require(roles.Forecaster, "forecaster").Keys().Values;
        builder.KeepsForecasterOrder = roles.Steps is not null && !names.All(NumberText.IsNumber);
        return [.. names.SelectMany(
            name => columns.Select(column => RowKeys.Unguarded(name, table) + (columns.Length > 1 ? " / " + column : "")))];
    }
}
