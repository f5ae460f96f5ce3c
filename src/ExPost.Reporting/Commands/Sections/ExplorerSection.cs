using ExPost.Numerics;
using ExPost.Reporting.Commands.Catalogue;
using ExPost.Reporting.Evidence.Questions;
using ExPost.Reporting.Evidence.Views;
using ExPost.Reporting.Model.Views;
using ExPost.Reporting.Verdicts.Views;
using ExPost.Reporting.Wording;
using ExPost.Reporting.Wording.Points;
using ExPost.Reporting.Wording.Views;

namespace ExPost.Reporting.Commands.Sections;

/// <summary>What the reader of a page can dig into, and the chart of paths.</summary>
internal static class ExplorerSection
{
    /// <summary>The views are worked out only when a page is written.</summary>
    public static void Add(ReportBuilder report, Inquiry inquiry)
    {
        var pool = inquiry.Whole.Pool;
        if (pool.Count == 0 || inquiry.Subjects.Length == 0 || report.Explore is not null)
        {
            return;
        }

        report.Explore = (finished, control) => Explore(inquiry, finished, control);
        if (inquiry.HasLevels && pool.TrackCount > pool.SeriesCount)
        {
            var series = ViewPlan.Costliest(inquiry, OriginChart.MostPanels);
            var traces = series.Select(one => one.Name).Zip(Traces.Of(inquiry, series, inquiry.Subjects[..1]));
            if (OriginChart.Of(inquiry.Subjects[0], [.. traces.Where(one => OriginChart.HasPath(one.Second))], pool.SeriesCount)
                is { Panels.Count: > 0 } chart)
            {
                ReportText.StartAccuracy(report);
                report.Add(chart);
            }
        }
    }

    private static Explorer Explore(Inquiry inquiry, Report report, RunControl control)
    {
        var plan = new ViewPlan(inquiry);
        var text = new ViewText(inquiry, plan, new(inquiry, plan, report.Verdicts, [.. Questions(inquiry)]), new(report.Input));
        var parts = plan.Parts();
        var views = new View[1 + parts.Length];

        // The whole comes first, since its parts take their numbers from it.
        views[0] = text.Of(new(-1, -1, inquiry.Whole), control.Quiet());
        ParallelWork.For(parts.Length, control.Quiet(), i => views[i + 1] = text.Of(parts[i](), control.Nested()));
        return text.Whole(views, Traces.Of(inquiry, plan.Series, plan.Names[..plan.Choosable]));
    }

    private static IEnumerable<ViewQuestion> Questions(Inquiry inquiry)
    {
        bool Suits(Question question) => ReportQuestions.All.Any(one => one.Question == question && one.Suits(inquiry));
        if (inquiry.Benchmark is { } rival)
        {
            double level = ReportQuestions.Level(inquiry, Question.Beats) / 2;
            yield return new(Question.Beats, rival, level, (pool, name, own) => PooledTests.Accuracy(pool, name, rival, own));
            if (inquiry.Kind != ForecastKind.Probability)
            {
                yield return new(Question.UsuallyCloser, rival, level, (pool, name, own) => PooledTests.Closeness(pool, name, rival, own));
            }
        }

        if (Suits(Question.Biased))
        {
            yield return new(Question.Biased, null, ReportQuestions.Level(inquiry, Question.Biased), PooledTests.Bias);
        }

        if (Suits(Question.Miscalibrated))
        {
            yield return new(Question.Miscalibrated, null, ReportQuestions.Level(inquiry, Question.Miscalibrated), PooledCalibration.Test);
        }
    }
}
