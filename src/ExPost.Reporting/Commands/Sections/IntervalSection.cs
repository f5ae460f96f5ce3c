using ExPost.Reporting.Commands.Catalogue;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Evidence.Questions;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Evidence.Scores;
using ExPost.Reporting.Options;
using ExPost.Reporting.Wording;

namespace ExPost.Reporting.Commands.Sections;

/// <summary>The scores of the quantiles and intervals that a file keeps beside its point forecasts.</summary>
internal static class IntervalSection
{
    // The points' faults have spent the level, so this adds to their false claims, and is kept small.
    private const double ShareOfLevel = 0.25;

    /// <summary>What keeps them from being scored is a warning, since the points stand alone.</summary>
    public static void Add(ReportBuilder report, ForecastPanel points, AnalysisRequest request)
    {
        // A rival and a loss that suit points don't suit quantiles.
        request = request.Without(MethodFlags.Against).Without(MethodFlags.Loss);
        try
        {
            var quantiles = PanelInput.Read(request, PanelInput.Options(request) with { Kind = ForecastKind.Quantile });
            AddRanges(report, quantiles, request);
            var (first, second) = (report.Input ?? points.Input, quantiles.Input);
            report.Input = first with
            {
                Notes = [.. first.Notes.Union(second.Notes)],
                Warnings = [.. first.Warnings.Union(second.Warnings.Except(second.Doubts.Select(doubt => doubt.Text)))],
            };
        }
        catch (InputException refusal)
        {
            report.Warn($"The intervals were not scored. {refusal.Message}");
        }
    }

    /// <summary>The points have had every other question, so the ranges are only asked whether they hold.</summary>
    private static void AddRanges(ReportBuilder report, ForecastPanel quantiles, AnalysisRequest request)
    {
        var ledger = ScoreLedger.Require(ScoreLedger.Of([quantiles], request)).Ledger;
        var samples = quantiles.Split(request.Get(ReadingFlags.By, []));
        var inquiry = new Inquiry(quantiles, request, samples, PanelShape.Of(samples));
        var (verdicts, finding) = ReportQuestions.Ranges(inquiry, inquiry.Alpha * ShareOfLevel);
        Array.ForEach(verdicts, report.Add);
        if (finding.Verdict is not { N: 0 })
        {
            report.Finding(finding);
        }

        report.InDetail(() => ScoreSection.Show(report, ledger));
    }
}
