using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Model;

namespace ExPost.Reporting.Wording.Points;

/// <summary>Accuracy in words.</summary>
internal static class AccuracyFindings
{
    private const int MostGroupsWorded = 10;

    public static Finding MayBeLuck { get; } =
        Finding.Note("A smaller error may be luck: 'expost compare' tests whether the differences are real.");

    /// <summary>Words the rows of one table, group by group.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<AccuracyRow> rows, AccuracyTally tally)
    {
        static string Name(AccuracyRow row) => string.Join(", ", row.Group.Select(key => $"{key.Key} {key.Value}"));

        // The rows of a group are adjacent.
        var (groups, names, count) = (new List<List<AccuracyRow>>(), new HashSet<string>(), 0);
        IReadOnlyDictionary<string, string>? last = null;
        foreach (var row in rows)
        {
            names.Add(row.Forecaster);
            if (row.Measures.N > 0)
            {
                count += last is null || (last != row.Group && !last.Values.SequenceEqual(row.Group.Values)) ? 1 : 0;
                last = row.Group;
                if (count <= MostGroupsWorded)
                {
                    groups.AddRange(groups.Count < count ? [[]] : []);
                    groups[^1].Add(row);
                }
            }
        }

        return count switch
        {
            0 => ["No forecast has an outcome yet, so there is nothing to measure."],
            > MostGroupsWorded => [$"The table gives the accuracy of {Prose.Count(names.Count, "forecaster")} in {count:N0} groups."],
            _ => groups.Select(group => (Name(group[0]) is [_, ..] name ? $"{name}: " : "") + Word([.. group], tally)),
        };
    }

    /// <summary>"WAPE 12%, volume bias +3%"; empty where the outcomes have no total.</summary>
    public static string Volumes(double wape, double bias) => double.IsNaN(wape) ? "" :
        $"WAPE {Prose.Percent(wape / 100)}, volume bias {(bias >= 0.05 ? "+" : "")}{Prose.Percent((Math.Round(bias, 1) / 100) + 0)}";

    private static string Word(AccuracyRow[] rows, AccuracyTally tally)
    {
        var (name, measure) = Measure(rows, tally);
        string Size(AccuracyRow row) => Prose.Number(measure(row.Measures));
        string More(AccuracyRow row) => tally is { PoolsSeries: true, ErrorsOnly: false, Spread.AreAmounts: true }
            && Volumes(row.Measures.WeightedAbsolutePercentageError, row.Measures.VolumeBias) is [_, ..] text ? $"; {text}" : "";
        if (rows is [var only])
        {
            double ratio = only.Versus.Rmse;
            string relative = double.IsFinite(ratio)
                ? $" Its RMSE is {Prose.Percent(Math.Abs(ratio - 1))} {(ratio < 1 ? "below" : "above")} that of {tally.Rival}."
                : "";
            return $"{only.Forecaster} missed by {Prose.Number(only.Measures.MeanAbsoluteError)} on average "
                + $"({name} {Size(only)}{More(only)}) over {Prose.Count(only.Measures.N, "forecast")}.{relative}";
        }

        var (best, worst) = (rows.MinBy(row => measure(row.Measures))!, rows.MaxBy(row => measure(row.Measures))!);
        var (fewest, most) = (rows.Min(row => row.Measures.N), rows.Max(row => row.Measures.N));
        return $"Of {rows.Length:N0} forecasters, "
            + $"{best.Forecaster} had the smallest {name} ({Size(best)}{More(best)}) and {worst.Forecaster} the largest ({Size(worst)})."
            + (fewest == most ? "" : $" They made from {fewest:N0} to {most:N0} forecasts each, so these figures are not like for like.");
    }

    private static (string Name, Func<AccuracyResult, double> Value) Measure(AccuracyRow[] rows, AccuracyTally tally) =>
        !tally.PoolsSeries || !tally.Spread.NeedsScaling || Array.Exists(rows, row => double.IsNaN(row.Measures.MeanAbsoluteScaledError))
            ? ("RMSE", result => result.RootMeanSquaredError)
            : tally.Spread.IsIntermittent ? ("RMSSE", result => result.RootMeanSquaredScaledError)
            : ("MASE", result => result.MeanAbsoluteScaledError);
}
