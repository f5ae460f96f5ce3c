using System.Globalization;
using ExPost.Numerics;
using ExPost.Reporting.Commands.Catalogue;
using ExPost.Reporting.Commands.Sections;
using ExPost.Reporting.Evidence.Comparisons;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Evidence.Questions;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Evidence.Scores;
using ExPost.Reporting.Options;
using ExPost.Reporting.Wording;
using ExPost.Reporting.Wording.Comparisons;
using ExPost.Reporting.Wording.Questions;

namespace ExPost.Reporting.Commands;

/// <summary><c>expost report</c>: everything that suits the data, led by what users of such data ask first.</summary>
internal static class ReportAnalysis
{
    private const int MostCompared = 12;

    // The bootstraps of a comparison across series cost more than all the rest, and decide no verdict.
    private const int MostComparedByHorizon = 200_000;
    private const int MostForecastsCompared = 2_000_000;

    public static Analysis Definition { get; } = new(
        "report",
        "Runs all that suits the data, prints the findings and writes them as a web page.",
        "expost report examples/euro-area-gdp.csv",
        () =>
        [
            .. MethodFlags.All, .. PointTests.All.SelectMany(entry => entry.Flags), .. AccuracyFlags.All, .. ReadingFlags.All,
            .. ScoreSection.Flags, .. PanelSection.Flags, .. CompareSection.Flags, .. CentralitySection.Flags,
        ],
        Run);

    private static void Run(AnalysisRequest request, ReportBuilder report)
    {
        _ = MethodFlags.Options(request);
        var (panel, hasQuantiles) = PanelInput.ReadForReport(request);
        report.Input = panel.Input;
        report.Setting("alpha", MethodFlags.Level(request));
        report.Setting("seed", request.Get(MethodFlags.Seed, Bootstrap.DefaultSeed));
        Evaluate(report, panel, request);
        if (hasQuantiles)
        {
            IntervalSection.Add(report, panel, request);
        }

        VerdictTable.Add(report, MethodFlags.Level(request));
    }

    /// <summary>Answers the questions that suit one panel, and adds the tables, tests and charts behind the answers.</summary>
    private static void Evaluate(ReportBuilder report, ForecastPanel panel, AnalysisRequest request)
    {
        var samples = panel.Split(request.Get(ReadingFlags.By, []));
        var shape = PanelShape.Of(samples);
        Inquiry? inquiry = null;
        Action? showComparisons = null;
        void Ask(bool compares)
        {
            var spread = ScaleSpread.Of(panel, request);
            inquiry = new(panel, spread.WithLoss(panel, request), samples, shape);
            inquiry.Errors = ErrorMap.Of(inquiry, spread);
            bool affordable = inquiry.Errors is null || panel.Input.Forecasts <= MostForecastsCompared;
            showComparisons = compares && affordable ? Compare(report, inquiry) : null;
            QuestionSection.Add(report, inquiry);
            ErrorMapText.Add(report, inquiry);
        }

        if (panel.Kind == ForecastKind.Point)
        {
            var points = new PointSection(panel, request, samples, shape);
            ParallelWork.Both(request.Control, () => Ask(panel.Forecasters.Count > 1 && !points.IsSurvey), points.Tally);
            report.InDetail(() => points.Add(report, showComparisons));
        }
        else
        {
            var ledger = ScoreLedger.Require(ScoreLedger.Of([panel], request)).Ledger;
            Ask(RanksAFew(ledger, panel));
            report.InDetail(() => ScoreSection.Show(report, ledger));
            report.InDetail(() => showComparisons?.Invoke());
        }

        ExplorerSection.Add(report, inquiry!);
    }

    /// <summary>Whether a few models are ranked on the same terms.</summary>
    private static bool RanksAFew(ScoreLedger ledger, ForecastPanel panel) =>
        ledger is { Against: null, Groups: [{ Forecasters.Length: > 1 and <= MostCompared } group] }
        && group.Forecasters.Length == panel.Forecasters.Count && panel.Kind != ForecastKind.Histogram;

    /// <summary>Runs the comparisons at the level of the question that they bear on, and returns what shows them.</summary>
    private static Action? Compare(ReportBuilder report, Inquiry inquiry)
    {
        string level = Math.Round(ReportQuestions.Level(inquiry, Question.WorseThanBest), 12).ToString(CultureInfo.InvariantCulture);
        var plan = new ComparePlan(inquiry.Panel, inquiry.Request.Without(MethodFlags.Alpha).With(MethodFlags.Alpha.Name, level))
        {
            ShowsHorizons = inquiry.Errors is null || inquiry.Panel.Input.Forecasts <= MostComparedByHorizon,
        };
        var comparisons = CompareSection.Run(plan, report);
        if (comparisons is [{ IsDefined: true, IsShort: false } only] && !plan.BySeries)
        {
            inquiry.ConfidenceSet = only.Names.Zip(only.Set.PValues).ToDictionary();
        }

        return Array.Exists(comparisons, one => one.IsDefined || inquiry.Kind == ForecastKind.Point) ? Show : null;

        void Show()
        {
            CompareLayout.Add(report, plan, comparisons, new(plan, comparisons));
            report.Setting("alpha", inquiry.Alpha);
        }
    }
}
