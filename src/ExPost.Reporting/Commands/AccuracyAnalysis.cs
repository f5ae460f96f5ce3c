using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Options;
using ExPost.Reporting.Wording;
using ExPost.Reporting.Wording.Points;

namespace ExPost.Reporting.Commands;

/// <summary><c>expost accuracy</c>: the accuracy table, pooled over series and horizons unless <c>--by</c> splits it.</summary>
internal static class AccuracyAnalysis
{
    public static Analysis Definition { get; } = new(
        "accuracy",
        "Measures the accuracy of point forecasts.",
        "expost accuracy examples/euro-area-gdp.csv --against naive",
        () => [.. AccuracyFlags.All, ScoreFlags.LogScale, .. ReadingFlags.All],
        Run);

    private static void Run(AnalysisRequest request, ReportBuilder report)
    {
        string[] by = request.Get(ReadingFlags.By, []);
        (var tally, report.Input) = PanelInput.Stream(request, panels => AccuracyTally.Of(panels, request, by));

        report.Section("Accuracy");
        var rows = AccuracyTable.Add(report, tally, request, "accuracy", "Accuracy");
        if (tally.Kind == ForecastKind.Quantile && rows.Count > 0 && rows.All(row => row.Measures.N == 0))
        {
            throw new InputException(
                "Accuracy measures point forecasts, but these quantiles have no median, nor a level on each side of it. " +
                "'expost score' judges them as they are.");
        }

        report.Findings(AccuracyFindings.Of(rows, tally));
        if (rows.DistinctBy(row => row.Forecaster).Skip(1).Any())
        {
            report.Finding(AccuracyFindings.MayBeLuck);
        }
    }
}
