using ExPost.Data.Formats;
using ExPost.Data.Layouts.Reshaping;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Filters;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;
using ExPost.Data.Periods;
using ExPost.Data.Refusals;

namespace ExPost.Data.Layouts.Tools;

/// <summary>A forecast hub's model output: task columns, then <c>output_type, output_type_id, value</c>, in a folder per model.</summary>
internal sealed class Hubverse : IForecastLayout
{
    public const string Id = "output_type_id";
    public const string Value = "value";

    public const string Type = "output_type";
    private const string Model = HubTable.Model;

    private static readonly string[] Targets = ["target_end_date", "target_date"];
    public static readonly string[] Origins = ["reference_date", "origin_date", "forecast_date"];

    /// <summary>Each output type with the kind that it is read as. Of two for one kind, the first is preferred.</summary>
    private static readonly (string Type, ForecastKind Kind)[] Types =
    [
        ("quantile", ForecastKind.Quantile), ("sample", ForecastKind.Sample), ("cdf", ForecastKind.Histogram),
        ("pmf", ForecastKind.Probability), ("median", ForecastKind.Point), ("mean", ForecastKind.Point),
        ("point", ForecastKind.Point),
    ];

    public string Name => "hubverse";

    public bool Matches(SourceInput input) =>
        FirstLine(input) is var names && (((string[])[Type, Id, Value]).All(names.Contains) || OldHub.Matches(names));

    public TidyTable Read(SourceInput input)
    {
        var options = input.Options;
        var hub = HubFolder.Of(input);
        var runs = RunsOf(input);
        var table = HubTable.Read(input, hub.Forecasts, runs);
        bool isOld = OldHub.Matches(KeyColumns.Names(table.Columns));
        (table, var unit) = isOld ? OldHub.Convert(table, input) : (input.Where.Apply(table, options.HorizonColumn ?? "horizon"), null);
        var (type, kind) = Choose(table, options, input.Log);
        input.Log.Role(Type, type);
        string? time = options.Time ?? table.Find(Targets)?.Name, origin = options.Origin ?? table.Find(Origins)?.Name;
        var types = table.Require(Type, "source");
        table = Keep(table, row => types.Text(row) == type, input.Log, $"of another {Type} than {type}");
        table = kind == ForecastKind.Quantile || runs is null ? table : runs.Unfold(table);
        if (time is not null && table.Find(time) is { } dates)
        {
            table = Keep(table, row => !dates.IsMissing(row), input.Log, $"no {time}, as for the peak of a season");
        }

        string[] targets = table.Find("target")?.Keys().Values ?? [];
        if (time is null && origin is not null && table.Find(options.HorizonColumn ?? "horizon") is { } horizons)
        {
            time = Targets[0];
            table = table.With(TargetDates(table, table.Require(origin, "origin"), horizons, UnitOf(input, targets)));
            input.Options = options with { HorizonUnit = null };
        }

        FindOutcomes(input, hub, type, targets, isOld && unit == Frequency.Weekly);
        string?[] noTasks = [Type, Value, Model, "horizon", "team_abbr", "model_abbr", time, origin, options.HorizonColumn, options.Actual,
            .. Targets, .. Origins];
        var ids = table.Require(Id, "source");
        table = kind switch
        {
            ForecastKind.Quantile or ForecastKind.Sample =>
                table.WithColumns(table.Columns.Select(column => column == ids ? ids.Renamed(type) : column)),
            ForecastKind.Histogram => type == "cdf" ? HubBins.FromCdf(table) : HubBins.FromCategories(table, options),
            _ => table,
        };

        // Each category of a pmf is an event of its own.
        string[] series = [.. table.Columns.Where(column => !column.Is(UsualNames.Actual) && !column.IsEmpty).Select(column => column.Name)
            .Except([.. noTasks.OfType<string>(), type, "lower", "upper", "probability", kind == ForecastKind.Probability ? "" : Id])];
        return new(table)
        {
            Roles = new() { Kind = kind, Time = time, Origin = origin, Forecaster = Model, Series = series },
            NowcastIsZero = !isOld,
        };
    }

    private static string[] FirstLine(SourceInput input) =>
        HubFolder.Of(input).Forecasts is [{ Sheet: null } first, ..] ? first.FirstLine() : [];

    /// <summary>The spacing of the rounds is no evidence: weekly rounds often forecast days.</summary>
    private static Frequency UnitOf(SourceInput input, string[] targets) =>
        input.Options.HorizonUnit ?? HubFolder.UnitOf(input.File, targets)
        ?? (targets.Select(target => target.Split(' ', '_').Select(HubFolder.Unit).FirstOrDefault(unit => unit is not null))
            .Distinct().ToArray() is [{ } named] ? named : throw new InputException(
                $"{input.File.Name} has no target_end_date, and no hub-config/tasks.json says what its horizons count. "
                + "Give --horizon-unit day or --horizon-unit week.", "horizon-unit"));

    private static TableColumn TargetDates(Table table, TableColumn origin, TableColumn horizons, Frequency unit)
    {
        const int Farthest = 5000;
        var made = PeriodColumn.Parse(origin, unit);
        return table.Texts(Targets[0], row => made[row] is not { } start || horizons.IsMissing(row) ? null
            : horizons.Number(row) is var ahead && double.IsInteger(ahead) && Math.Abs(ahead) <= Farthest
                && SeriesCalendar.Exists(start.Plus((long)ahead))
                ? start.Plus((long)ahead).ToString()
                : throw new InputException($"{horizons.Place(row)}: this is not a horizon. Give a whole number of periods."));
    }

    /// <summary>
    /// Takes the outcomes from the hub where the user gave none, and brings them into the shape that this output type needs.
    /// </summary>
    private static void FindOutcomes(SourceInput input, HubFolder hub, string type, string[] targets, bool isOldWeekly)
    {
        var options = input.Options;
        bool binned = type == "pmf" && options.Bins is not null;
        var outcomes = options.Actuals is { } file
            ? TableReader.Read(file,
                options.Table with { Sheet = options.ActualsSheet ?? options.Table.Sheet, HeaderLine = null, Delimiter = null })
            : hub.OutcomesFor(targets, prefersOracle: type == "pmf" && !binned) is [var first, ..] parts
                ? Table.Concatenate(first.FileName, [.. parts.Select(part => part.Read())])
                : null;
        if (outcomes is null)
        {
            return;
        }

        if (options.Categories is not null && !binned && outcomes.Find("oracle_value") is null)
        {
            throw HubBins.NeedEdges(options.Categories.Count);
        }

        if (type == "cdf" && outcomes.Find("oracle_value") is not null && outcomes.Find(Type)?.Keys().Values.Contains(type) == true)
        {
            input.Log.Warn("Oracle output says only which bin of a cdf the outcome fell in, so that bin's upper end stands in for it. "
                + "The scores are exact; errors of the mean are not. For those, give the hub's time series with --actuals.");
        }

        outcomes = HubOracle.Outcomes(outcomes, binned ? "mean" : type, options.Categories);
        outcomes = isOldWeekly && options.Aggregate is null ? OldHub.Weekly(outcomes, targets[0], input.Log) : outcomes;
        input.Options = options with { Actuals = InputFile.FromTable(outcomes) };
    }

    /// <summary>Null where the options ask for other forecasts than quantiles, or for single rows.</summary>
    private static QuantileRuns? RunsOf(SourceInput input)
    {
        var (options, isOld) = (input.Options, OldHub.Matches(FirstLine(input)));
        string?[] periods = [options.Time, options.Origin, .. Targets, .. Origins];
        var runs = new QuantileRuns(isOld ? "quantile" : Id, Value, [.. periods.OfType<string>()]) { Type = isOld ? "type" : Type };
        return options is { Kind: null or ForecastKind.Quantile, Categories: null }
            && runs.Suits(options) && (runs with { Level = isOld ? Id : "quantile" }).Suits(options) ? runs : null;
    }

    private static (string Type, ForecastKind Kind) Choose(Table table, ReadOptions options, ReadLog log)
    {
        string[] present = table.Require(Type, "source").Keys().Values;
        (string Type, ForecastKind Kind)[] offered = [.. Types.Where(type => present.Contains(type.Type))];
        if (options.Categories is not null)
        {
            return present.Contains("pmf") && options.Kind is null or ForecastKind.Histogram
                ? ("pmf", ForecastKind.Histogram)
                : throw new InputException(
                    "--categories reads pmf forecasts as histograms. Leave it out, or keep the rows of output type pmf.", "categories");
        }

        var kind = options.Kind ?? (offered.DistinctBy(type => type.Kind).ToArray() is [var only] ? only.Kind : null);
        string choices = Excerpt.List((offered.Length > 0 ? offered : Types).GroupBy(type => type.Kind.ToString().ToLowerInvariant())
            .Select(types => types.Key + (types.First().Type == types.Key ? "" : $" (for {types.First().Type})")));
        if (kind is null && offered.Length > 0 && (options.AnyKind || offered[0].Kind == ForecastKind.Quantile))
        {
            log.Warn($"The file holds several kinds of forecasts, and only the {offered[0].Type} forecasts are read. "
                + $"--kind picks one: {choices}.");
            return offered[0];
        }

        return Array.FindIndex(offered, type => type.Kind == kind) is >= 0 and int index ? offered[index] : throw new InputException(
            $"{table.Name} holds the output types {Excerpt.List(present)}. Pick one with --kind: {choices}.", "kind");
    }

    private static Table Keep(Table table, Func<int, bool> keep, ReadLog log, string reason)
    {
        var kept = RowFilter.Keep(table, keep);
        log.LeaveOut(table.InputRows - kept.InputRows, "rows", reason);
        return kept;
    }
}
