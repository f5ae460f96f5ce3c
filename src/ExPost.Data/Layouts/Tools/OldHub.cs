using System.Text.RegularExpressions;
using ExPost.Data.Layouts.Reshaping;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Columns;
using ExPost.Data.Model.Filters;
using ExPost.Data.Model.Summaries;
using ExPost.Data.Model.Tables;
using ExPost.Data.Refusals;

namespace ExPost.Data.Layouts.Tools;

/// <summary>The format of the COVID-19 and early FluSight hubs, whose targets read <c>1 wk ahead inc death</c>.</summary>
internal static partial class OldHub
{
    private const int DaysInWeek = 7;

    public static bool Matches(string[] columns) =>
        ((string[])["target", "target_end_date", "type", "quantile", "value"]).All(columns.Contains);

    /// <summary>The rows of one target, under the new format's names, and what its horizons count.</summary>
    public static (Table Table, Frequency? Unit) Convert(Table table, SourceInput input)
    {
        bool isWhole = input.Where.Pending.Exists(condition => condition.Names("target") && Target().IsMatch(condition.Value));
        table = input.Where.Apply(table, isWhole ? null : "target", "horizon");
        var (codes, texts) = table.Find("target")!.Keys();
        var parsed = Array.ConvertAll(texts, text => Target().Match(text));
        string? Part(int row, string name) =>
            codes[row] >= 0 && parsed[codes[row]] is { Success: true } match ? match.Groups[name].Value : null;
        TableColumn names = table.Find("target")!, type = table.Find("type")!, level = table.Find("quantile")!;
        table = table.With(table.Texts("target", row => Part(row, "name") ?? names.Text(row)))
            .With(table.Texts("unit", row => Part(row, "unit")));
        table = table.Find("horizon") is null ? table.With(table.Texts("horizon", row => Part(row, "horizon"))) : table;
        table = input.Where.Apply(
            table.WithColumns(table.Columns.Select(column => column.Name == type.Name ? column.Renamed(Hubverse.Type)
                : column.Name == level.Name ? column.Renamed(Hubverse.Id) : column)),
            "horizon");

        // Each target has its own file of outcomes and its own unit.
        var targets = table.Find("target")!;
        if (targets.Keys() is { Values.Length: > 1 } all)
        {
            double[][]? runs = table.Folded?.Values;
            string most = all.Values[all.Codes.Index().Where(row => row.Item >= 0)
                .AggregateBy(row => row.Item, 0L, (rows, row) => rows + (runs?[row.Index].Length ?? 1)).MaxBy(count => count.Value).Key];
            input.Log.Warn($"The hub has the targets {Excerpt.List(all.Values)}, and only {Excerpt.Of(most)} is read. "
                + $"Pick another as with --where \"target={all.Values.First(name => name != most)}\".");
            var kept = RowFilter.Keep(table, row => targets.Text(row) == most);
            input.Log.LeaveOut(table.InputRows - kept.InputRows, "rows", $"of another target than {most}");
            table = kept;
        }

        var units = table.Find("unit")!;
        return (table.Without([units]), units.Keys().Values is [var unit] ? HubFolder.Unit(unit) : null);
    }

    /// <summary>
    /// Weekly targets are of weeks that end on a Saturday, while the truth may be daily: a count is summed over each whole week,
    /// and a cumulative count is that of the last day. Any other table comes back as it is.
    /// </summary>
    public static Table Weekly(Table truth, string target, ReadLog log)
    {
        if (truth.Find("date") is not { } date || truth.Find("location") is not { } location || truth.Find("value") is not { } value
            || PeriodColumn.Parse(date) is not { Frequency: Frequency.Daily } days
            || KeyColumns.Count([date, location]) < truth.RowCount)
        {
            return truth;
        }

        bool cumulative = target.StartsWith("cum", StringComparison.Ordinal);
        var counts = Enumerable.Range(0, truth.RowCount).ToDictionary(row => (location.Text(row), days.Ordinals[row]), value.Number);
        int[] saturdays = [.. Enumerable.Range(0, truth.RowCount).Where(row => days[row]?.Start?.DayOfWeek == DayOfWeek.Saturday)];
        double Total(int row) => Enumerable.Range(0, cumulative ? 1 : DaysInWeek)
            .Sum(back => counts.GetValueOrDefault((location.Text(row), days.Ordinals[row] - back), double.NaN));
        log.Note($"The daily outcomes are {(cumulative ? "taken at the end of" : "summed over")} each week from Sunday to Saturday.");
        return truth.Select(saturdays).With(TableColumn.FromNumbers(value.Name, Array.ConvertAll(saturdays, Total)));
    }

    [GeneratedRegex("^(?<horizon>-?[0-9]{1,4}) (?<unit>wk|day|week|month)s? ahead (?<name>.+)$")]
    private static partial Regex Target();
}
