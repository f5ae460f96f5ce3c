using ExPost.Data.Model.Panels;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Model;
using ExPost.Reporting.Options;
using ExPost.Reporting.Wording;
using ExPost.Reporting.Wording.Points;

namespace ExPost.Reporting.Commands.Sections;

/// <summary>The tables, tests and charts behind a report's answers on point forecasts.</summary>
/// <param name="panel">The forecasts.</param>
/// <param name="request">The options as the user gave them.</param>
/// <param name="samples">The panel, split by <c>--by</c>.</param>
/// <param name="shape">The shape of those samples.</param>
internal sealed class PointSection(ForecastPanel panel, AnalysisRequest request, IReadOnlyList<AlignedSample> samples, PanelShape shape)
{
    // With more forecasters than this, the crowd matters more than any one of them.
    private const int MostInDetail = 4;
    private const int MostSeriesListed = 50;

    private readonly List<(string Name, string Title, AccuracyTally Tally)> tables = [];

    /// <summary>Whether the forecasters are few enough for each to get every test.</summary>
    public bool AreFew => panel.Forecasters.Count <= MostInDetail && samples.Count * panel.Forecasters.Count <= TestSuiteSection.MostTracks;

    public bool IsSurvey => !AreFew && shape.IsSurvey;

    /// <summary>Makes the sums behind the accuracy tables. It needs no answer, and so can run beside the questions.</summary>
    public void Tally()
    {
        string[] by = request.Get(ReadingFlags.By, []);
        string title = shape.Horizons * panel.Series.Count > 1 && by.Length == 0 ? "Accuracy, pooled" : "Accuracy";
        tables.Add(("accuracy", title, AccuracyTally.Of(panel, samples, request, by)));
        string?[] splits = [panel.Series.Count is > 1 and <= MostSeriesListed ? "series" : null, shape.Horizons > 1 ? "horizon" : null];
        if (by.Length == 0 && splits.OfType<string>().ToArray() is [_, ..] keys)
        {
            var tally = AccuracyTally.Of(panel, samples, request.Without(AccuracyFlags.RollUp), keys, SampleSplitter.Groups(panel, keys));
            tables.Add(("accuracy_detail", $"Accuracy by {Prose.List(keys)}", tally));
        }
    }

    public void Add(ReportBuilder report, Action? showComparisons)
    {
        if (IsSurvey)
        {
            PanelSection.Add(report, panel, request);
        }
        else if (AreFew)
        {
            ReportText.StartAccuracy(report);
        }

        showComparisons?.Invoke();
        var charts = new ForecastCharts(samples, ForecastView.Few(samples));
        ReportText.StartAccuracy(report);
        tables.ForEach(table => AccuracyTable.Add(report, table.Tally, request, table.Name, table.Title));
        charts.Levels().ForEach(report.Add);
        ReportedTest[] suite = [];
        if (AreFew)
        {
            suite = TestSuiteSection.Add(report, samples, request);
            CentralitySection.Add(report, panel, request);
        }
        else if (!IsSurvey && shape.Testable && !panel.ErrorsOnly)
        {
            PanelSection.Add(report, panel, request);
        }

        report.Section("The errors in charts");
        charts.Errors().Concat(LossChart.Of(suite)).ToList().ForEach(report.Add);
    }
}
