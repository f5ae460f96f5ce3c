using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Outcomes;

/// <summary>Outcomes that stand beside the forecasts, once for each forecast of their period.</summary>
internal static class OwnOutcomes
{
    /// <summary>
    /// Whether two outcomes differ by more than the last digits that adding an error to a forecast, or saving a file, may change.
    /// </summary>
    public static bool Conflict(double a, double b) => Math.Abs(a - b) > 1e-12 * Math.Max(Math.Abs(a), Math.Abs(b));

    public static double[] Gather(PanelDraft draft, SeriesDraft series)
    {
        double[] outcomes = draft.Builder.ErrorsOnly ? new double[series.Periods.Count] : TimeSeries.Missing(series.Periods.Count);
        if (draft.Builder.ErrorsOnly || draft.Records.Actuals is not { } actuals)
        {
            return outcomes;
        }

        int[] positions = draft.Positions.Stored;
        for (int row = series.Start; row < series.End; row++)
        {
            ref double known = ref outcomes[positions[row]];
            if (double.IsNaN(known))
            {
                known = actuals[row];
            }
            else if (known != actuals[row] && Conflict(known, actuals[row]))
            {
                throw Contradiction(draft, series, row);
            }
        }

        return outcomes;
    }

    public static InputException Repeated(PanelDraft draft, SeriesDraft series, int a, int b)
    {
        var (rows, builder) = (draft.Records, draft.Builder);
        string key = $"target {series.Periods[draft.Positions[a]]}{series.Info.Suffix}"
            + (rows.Horizons.Values is null ? "" : $", horizon {rows.Horizons[a]}")
            + (rows.Forecasters.Values is null ? ""
                : $", forecaster {Excerpt.Of(builder.Forecasters[rows.Forecasters[a] * Math.Max(1, rows.Points.Length)])}");
        return RowFaults.Repeated(builder.Table, key, rows.SourceRow(a), rows.SourceRow(b));
    }

    /// <summary>Two rows of one forecast are a repeat, whatever their outcomes.</summary>
    private static InputException Contradiction(PanelDraft draft, SeriesDraft series, int row)
    {
        var rows = draft.Records;
        int first = Enumerable.Range(series.Start, row - series.Start)
            .First(other => draft.Positions[other] == draft.Positions[row] && !double.IsNaN(rows.Actuals![other]));
        return RowOrder.Compare(rows, first, row) == 0 && rows.Forecasters[row] >= 0
            ? Repeated(draft, series, first, row)
            : RowFaults.Conflict(draft.Builder.Table, rows, series.Info, first, row);
    }
}
