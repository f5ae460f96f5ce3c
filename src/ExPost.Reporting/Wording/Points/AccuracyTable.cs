using ExPost.Measures;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Model;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Wording.Points;

/// <summary>Lays accuracy rows out as a table.</summary>
internal static class AccuracyTable
{
    private const string Legend =
        "Error is outcome minus forecast, so a positive mean error (ME) says that forecasts ran low. MAE is the average miss; "
            + "RMSE weighs large misses more. "
        + "MAPE and sMAPE are in percent, and mislead when outcomes come near zero.";

    private const string Volumes = "WAPE is the total miss as a percentage of the outcomes' total. Volume bias is the net miss, "
        + "likewise; unlike ME, it is positive when forecasts ran high.";

    private const string Zeros = "MAPE divides by each outcome, so it has no value where one is zero. Leaving the zeros out "
        + "(mape_nonzero) hides what was forecast for them, and sMAPE gives any forecast of them but zero its worst mark. ";

    private const string Intermittent = "Many outcomes are zero, so a forecast of nothing can win on MAE, WAPE and MASE. "
        + "Go by RMSSE, which rewards the right average, and by volume bias.";

    /// <summary>The measures. Those that need more than the errors are marked, since <c>--error</c> can't give them.</summary>
    private static readonly (ReportColumn Column, Func<AccuracyResult, double> Value, bool NeedsLevels)[] Measures =
    [
        (new("me", Label: "ME"), result => result.MeanError, false),
        (new("mae", Label: "MAE"), result => result.MeanAbsoluteError, false),
        (new("rmse", Label: "RMSE"), result => result.RootMeanSquaredError, false),
        (new("mape", Label: "MAPE"), result => result.MeanAbsolutePercentageError, true),
        (new("smape", Label: "sMAPE"), result => result.SymmetricMeanAbsolutePercentageError, true),
        (Detail("mase", "MASE") with { Note = AccuracyGaps.Scaled.Text() }, result => result.MeanAbsoluteScaledError, true),
        (Detail("rmsse", "RMSSE"), result => result.RootMeanSquaredScaledError, true),
        (Detail("mse", "MSE"), result => result.MeanSquaredError, false),
        (Detail("median_error", "median error"), result => result.MedianError, false),
        (Detail("median_absolute_error", "median miss"), result => result.MedianAbsoluteError, false),
        (Detail("root_median_squared_error", "RMdSE"), result => result.RootMedianSquaredError, false),
        (Detail("mpe", "MPE"), result => result.MeanPercentageError, true),
        (Detail("wape", "WAPE"), result => result.WeightedAbsolutePercentageError, true),
        (Detail("msle", "MSLE") with { Note = AccuracyGaps.LogError.Text() }, result => result.MeanSquaredLogError, true),
        (Detail("theil_u2", "Theil's U2") with { Note = AccuracyGaps.TheilU2.Text() }, result => result.TheilU2, true),
        (Detail("bias_share", "bias share", ColumnKind.Share), result => result.BiasShare, false),
        (Detail("regression_share", "regression share", ColumnKind.Share), result => result.RegressionShare, true),
        (Detail("disturbance_share", "disturbance share", ColumnKind.Share), result => result.DisturbanceShare, true),
    ];

    /// <summary>Adds a tally's table with the warnings that it calls for, and returns its rows.</summary>
    public static IReadOnlyList<AccuracyRow> Add(
        ReportBuilder report, AccuracyTally tally, AnalysisRequest request, string name, string title)
    {
        int least = request.Get(ReadingFlags.MinObs, 0);
        IReadOnlyList<AccuracyRow> all = tally.Rows(), rows = least == 0 ? all : [.. all.Where(row => row.Measures.N >= least)];
        if (rows.Count < all.Count)
        {
            report.Warn($"The table '{name}' leaves out {Prose.Count(all.Count - rows.Count, "row")} with fewer than {least} observations "
                + "(--min-obs).");
        }

        if (tally.Kind > ForecastKind.Probability)
        {
            report.Warn($"Accuracy measures point forecasts, so each forecast was reduced to its {ConcernText.PointOf(tally.Kind)}. "
                + "'expost score' judges the whole distribution.");
        }

        report.Add(Of(name, title, rows, tally, request));
        if (tally.RollUp is { } sums)
        {
            report.Add(Levels(sums, tally, request));
        }

        return rows;
    }

    private static ReportTable Levels(RollUp sums, AccuracyTally tally, AnalysisRequest request)
    {
        var table = Of("levels", "Accuracy of the sums", sums.Rows(), tally, request);
        string?[] notes =
        [
            "Each level sums the forecasts and outcomes of its series by target and origin, so their errors partly cancel. "
                + "A sum is scaled by its own outcomes. Of --by, only horizon splits this table.",
            request.Has(AccuracyFlags.Weight) ? "Each row enters a sum times its weight." : null,
            sums.Incomplete > 0 ? $"{Prose.Count(sums.Incomplete, "sum is", "sums are")} left out for a missing part." : null,
        ];
        return table with { Notes = [.. notes.OfType<string>(), .. table.Columns.Select(column => column.Note).Intersect(table.Notes)!] };
    }

    private static ReportTable Of(string name, string title, IReadOnlyList<AccuracyRow> rows, AccuracyTally tally, AnalysisRequest request)
    {
        (ReportColumn Column, Func<AccuracyRow, object?> Value)[] keys =
            [.. (rows is [var first, ..] ? first.Group.Keys : []).Select(key => KeyColumn(key, rows))];
        List<(ReportColumn Column, Func<AccuracyRow, object?> Value)> columns =
        [
            (ReportColumn.Key("forecaster"), row => row.Forecaster),
            (new("n", ColumnKind.Count), row => row.Measures.N),
            .. Measures.Select<(ReportColumn Column, Func<AccuracyResult, double> Value, bool NeedsLevels),
                (ReportColumn, Func<AccuracyRow, object?>)>(measure =>
                (measure.Column.Name == "rmsse" ? measure.Column with { Note = Scaling(tally) } : measure.Column,
                row => tally.ErrorsOnly && measure.NeedsLevels ? null : measure.Value(row.Measures))),
        ];
        int afterMain = columns.FindIndex(column => column.Column.Name == "mape");
        if (tally.Rival is not null)
        {
            columns.Insert(afterMain, (new("relative_rmse", Label: "rel. RMSE"), row => row.Versus.Rmse));
            columns.Insert(afterMain + 1, (new("relative_mae", Label: "rel. MAE"), row => row.Versus.Mae));
            columns.Add((Detail("n_shared", "shared n", ColumnKind.Count), row => row.Versus.N));
        }

        if (request.Has(MethodFlags.Loss))
        {
            columns.Insert(afterMain, (new("mean_loss", Label: "mean loss"), row => row.MeanLoss));
        }

        columns.Add((Detail("volume_bias", "volume bias") with { Note = Volumes },
            row => tally.ErrorsOnly ? null : row.Measures.VolumeBias));
        if (tally.Rival is not null)
        {
            columns.Add((Detail("value_added", "value added") with { Note = ValueAdded(tally) },
                row => tally.ErrorsOnly ? null : row.Versus.ValueAdded));
        }

        if (!tally.ErrorsOnly && rows.Any(row => row.Measures.ZeroOutcomes > 0))
        {
            columns.Add((Detail("mape_nonzero", "MAPE without zeros"), row => row.Measures.NonzeroPercentageError));
            columns.Add((Detail("n_zero", "zero outcomes", ColumnKind.Count), row => row.Measures.ZeroOutcomes));
        }

        columns = columns.ConvertAll(column => (Prominence(column.Column, tally), column.Value));
        var heads = KeyColumns.Before(keys.Select(key => key.Column), [.. columns.Select(column => column.Column)]);
        Func<AccuracyRow, object?>[] cells = [.. keys.Concat(columns).Select(column => column.Value)];
        object?[] Cells(AccuracyRow row)
        {
            object?[] values = new object?[cells.Length];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = cells[i](row);
            }

            return values;
        }

        return new(name, title, heads, new LazyRows(rows.Count, index => Cells(rows[index])))
        {
            Notes = [Legend, .. Notes(rows, tally, request)],
        };
    }

    /// <summary>Pooled series and intermittent demand are read by the measures that stay meaningful for them.</summary>
    private static ReportColumn Prominence(ReportColumn column, AccuracyTally tally) =>
        tally.ErrorsOnly || !(tally.PoolsSeries || tally.Spread.IsIntermittent) ? column : column.Name switch
        {
            "mase" or "rmsse" or "wape" or "volume_bias" or "value_added" => column with { IsDetail = false },
            "smape" or "relative_rmse" or "relative_mae" => column with { IsDetail = true },
            "mape" => column with { IsDetail = tally.Spread.ZeroShare > 0 },
            _ => column,
        };

    private static string ValueAdded(AccuracyTally tally) =>
        $"Value added is the WAPE of {tally.Rival} less the forecaster's, in points, on the periods that both cover; above 0 is better.";

    private static ReportColumn Detail(string name, string label, ColumnKind kind = ColumnKind.Number) => new(name, kind, label)
    { IsDetail = true };

    /// <summary>A grouping key. Horizons and steps are numbers.</summary>
    private static (ReportColumn, Func<AccuracyRow, object?>) KeyColumn(string key, IReadOnlyList<AccuracyRow> rows) =>
        key is "horizon" or "steps" && rows.All(row => int.TryParse(row.Group[key], out _))
            ? (ReportColumn.Key(key, ColumnKind.Count), row => int.Parse(row.Group[key], System.Globalization.CultureInfo.InvariantCulture))
            : (ReportColumn.Key(key), row => row.Group[key]);

    private static string Scaling(AccuracyTally tally) => $"MASE and RMSSE are scaled by {ScaleText.Source(tally.Scales)}.";

    private static IEnumerable<string> Notes(IReadOnlyList<AccuracyRow> rows, AccuracyTally tally, AnalysisRequest request)
    {
        if (tally.Rival is not null)
        {
            yield return $"Relative measures divide by those of {tally.Rival} on the periods that both cover; below 1 is better.";
        }

        if (request.Text(AccuracyFlags.Weight) is { } weight)
        {
            yield return $"Each row is weighted by {weight}, in all but the counts and the medians.";
        }

        if (ScaledLoss.Chosen(ForecastKind.Point, request) == ScaledLoss.Rmsse)
        {
            yield return "The mean loss takes a root for each series and origin, as the M5 did; the column RMSSE takes one over all rows.";
        }

        if (tally.ErrorsOnly)
        {
            yield return "Only errors were given, so the measures that need outcomes are missing.";
            yield break;
        }

        yield return Scaling(tally);
        yield return Volumes;
        if (tally.Rival is not null)
        {
            yield return ValueAdded(tally);
        }

        foreach (var gap in rows.Select(row => row.Measures.Gaps).Distinct().SelectMany(AccuracyGapText.Each).Distinct())
        {
            yield return gap == AccuracyGaps.Percentages && tally.Spread.IsIntermittent ? Zeros + Intermittent : gap.Text();
        }
    }
}
