using ExPost.Numerics;
using ExPost.Reporting.Model;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Forecasts;

/// <summary>Puts forecasts and outcomes on the scale log(1 + x), where <c>--log-scale</c> asks for it.</summary>
internal static class LogScale
{
    public static ForecastPanel Apply(ForecastPanel panel, AnalysisRequest request)
    {
        if (!request.Get(ScoreFlags.LogScale, false))
        {
            return panel;
        }

        Flag[] unlogged =
        [
            ScoreFlags.Threshold, ScoreFlags.AgainstFile, ScoreFlags.Above, ScoreFlags.Below, MethodFlags.History, ReadingFlags.Error,
            SeriesFlags.Vintage, AccuracyFlags.RollUp,
        ];
        if (Array.Find(unlogged, request.Has) is { } clash)
        {
            throw Refusal($"can't be combined with --{clash.Name}, whose values are on the original scale. Leave out one of the two.");
        }

        return panel.Kind is ForecastKind.Point or ForecastKind.Quantile or ForecastKind.Sample
            ? Logged(panel)
            : throw Refusal($"applies to points, quantiles and draws, but these are {panel.Kind.ToString().ToLowerInvariant()} forecasts.");
    }

    /// <summary>The values of a column that serves as a rival, on the scale of the panel.</summary>
    public static double[] Column(double[] values, string name, AnalysisRequest request) =>
        !request.Get(ScoreFlags.LogScale, false) ? values
        : Array.Exists(values, value => value < 0) ? throw Negative($"the column {name} holds", values.First(value => value < 0))
        : Logs(values);

    private static ForecastPanel Logged(ForecastPanel panel)
    {
        RefuseNegatives(panel);
        return new()
        {
            Kind = panel.Kind,
            Input = panel.Input,
            Forecasters = panel.Forecasters,
            Series = [.. panel.Series.Select(series => series with { Outcomes = Logs(series.Outcomes), Published = null })],
            ForecasterOrder = panel.ForecasterOrder,
            Positions = panel.Positions,
            Forecasts = Logs(panel.Forecasts),
            Selected = panel.Selected,
            Unthinned = panel.Unthinned is { } all ? Logged(all) : null,
            MinObservations = panel.MinObservations,
            Log = panel.Log,
            RoleEvidence = panel.RoleEvidence,
            GivenOrigin = panel.GivenOrigin,
            Keys = panel.Keys,
            Values = Array.ConvertAll(panel.Values, values => Array.Exists(values, value => value < 0) ? [] : Logs(values)),
            Family = panel.Family,
            ErrorsOnly = panel.ErrorsOnly,
            Table = panel.Table,
            SourceRow = panel.SourceRow,
            Columns = panel.Columns,
        };
    }

    /// <summary>Only what is evaluated is refused. Rows that the filters leave out become missing.</summary>
    private static void RefuseNegatives(ForecastPanel panel)
    {
        foreach (var (series, track) in panel.Series.SelectMany(series => series.Tracks, (series, track) => (series, track)))
        {
            for (int row = track.Start; row < track.Start + track.Count; row++)
            {
                double outcome = series.Outcomes[panel.Positions[row]];
                double least = panel.Kind == ForecastKind.Point ? panel.Forecasts[row] : panel.Values[row].DefaultIfEmpty().Min();
                if (panel.Selected[row] && (outcome < 0 || least < 0))
                {
                    string what = outcome < 0 ? "the outcome" : $"the forecast of {panel.Forecasters[track.Forecaster]}";
                    string target = $"{series.Name} {series.Periods[panel.Positions[row]]}".TrimStart();
                    throw Negative($"in {panel.Input.File} {what} for {target} has", outcome < 0 ? outcome : least);
                }
            }
        }
    }

    private static double[] Logs(double[] values) =>
        Array.ConvertAll(values, value => value < 0 ? double.NaN : Descriptive.LogOnePlus(value));

    private static InputException Negative(string where, double value) =>
        Refusal($"takes no negative value, but {where} {Prose.Number(value)}. Correct it, filter it out, or leave out --log-scale.");

    private static InputException Refusal(string cause) => new($"--log-scale {cause}", ScoreFlags.LogScale.Name);
}
