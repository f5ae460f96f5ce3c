using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Questions;
using ExPost.Reporting.Verdicts.Questions;
using ExPost.Reporting.Wording;
using ExPost.Reporting.Wording.Questions;

namespace ExPost.Reporting.Commands.Catalogue;

/// <summary>A question's verdicts, and the finding that sums them up.</summary>
internal sealed record Reply(Verdict[] Verdicts, Finding Finding);

/// <summary>Something that <c>report</c> asks of the data that it suits.</summary>
/// <param name="Question">The question; a reply may hold verdicts on closely related ones too.</param>
/// <param name="Weight">Its claim on the level that faults share; 0 for one that has a level of its own.</param>
/// <param name="Suits">Whether the data can be asked.</param>
/// <param name="Ask">Answers it so that the chance of a false claim is at most the given level.</param>
internal sealed record ReportQuestion(Question Question, double Weight, Func<Inquiry, bool> Suits, Func<Inquiry, double, Reply> Ask)
{
    /// <summary>Whether it is a finding only when its answer is firm, and the first to give way when words run short.</summary>
    public bool IsMinor { get; init; }
}

/// <summary>The questions of <c>report</c>, in the order of its findings.</summary>
internal static class ReportQuestions
{
    public static IReadOnlyList<ReportQuestion> All { get; } =
    [
        new(Question.Beats, 0, inquiry => inquiry.Benchmark is { } rival && inquiry.Subjects[0] != rival, Benchmark),
        new(Question.Biased, 3, inquiry => inquiry.Kind is ForecastKind.Point or ForecastKind.Sample or ForecastKind.Parametric,
            (inquiry, level) => Fault(inquiry, new(inquiry, Question.Biased, PooledTests.Bias) { AsksMembers = true }, level, "biased")),
        new(Question.Miscalibrated, 5, inquiry => inquiry.Kind != ForecastKind.Point,
            (inquiry, level) => Fault(inquiry, new(inquiry, Question.Miscalibrated, PooledCalibration.Test), level, "miscalibrated")),
        new(Question.Inefficient, 2, inquiry => inquiry.Kind == ForecastKind.Point,
            (inquiry, level) => Fault(inquiry, new(inquiry, Question.Inefficient, PooledTests.Efficiency), level, "predictably wrong"))
        { IsMinor = true },
        new(Question.CallsDirection, 0, inquiry => inquiry.HasLevels, Direction) { IsMinor = true },
        new(Question.WorseThanBest, 4, inquiry => inquiry.Field.Entrants.Length > 1, Best),
        new(Question.Changed, 1, Contest.CanChange, Changed) { IsMinor = true },
    ];

    /// <summary>The level of a question: its share among the faults that are asked about, or else the whole.</summary>
    public static double Level(Inquiry inquiry, Question question) =>
        All.First(one => one.Question == question).Weight is > 0 and var weight
        ? inquiry.Alpha * weight / All.Where(one => one.Question == question || one.Suits(inquiry)).Sum(one => one.Weight)
        : inquiry.Alpha;

    /// <summary>Whether the ranges beside some point forecasts hold. The points need not be medians.</summary>
    public static Reply Ranges(Inquiry inquiry, double level) =>
        Fault(inquiry, new(inquiry, Question.Miscalibrated, PooledCalibration.TestRanges), level, "miscalibrated");

    private static Reply Fault(Inquiry inquiry, Examiner examiner, double level, string adjective)
    {
        var (rulings, words) = (examiner.Ask(level), new QuestionFindings(inquiry));
        return new([.. words.Text.Verdicts(rulings)], words.Fault(rulings, adjective));
    }

    /// <summary>Probabilities, of categories too, are not asked who is usually closer, since overstating them wins most periods.</summary>
    private static Reply Benchmark(Inquiry inquiry, double level)
    {
        var (rival, words) = (inquiry.Benchmark!, new QuestionFindings(inquiry));
        bool ranked = inquiry.Kind != ForecastKind.Probability && !PredictiveSeries.AreCategories(inquiry.Panel);
        Ruling[] Ask(Question question, Func<Pool, string, double, TestResult> test) =>
            new Examiner(inquiry, question, test) { Against = rival }.Ask(ranked ? level / 2 : level);
        Ruling[] means = [], ranks = [];
        ParallelWork.Both(
            inquiry.Request.Control,
            () => means = Ask(Question.Beats, (pool, name, own) => PooledTests.Accuracy(pool, name, rival, own)),
            () => ranks = ranked ? Ask(Question.UsuallyCloser, (pool, name, own) => PooledTests.Closeness(pool, name, rival, own)) : []);
        var finding = words.Benchmark(means, ranks);
        inquiry.Lead = finding.Verdict is { Answer: Answer.Yes } lead ? lead : null;
        return new([.. words.Text.Verdicts([.. means, .. ranks])], finding);
    }

    private static Reply Direction(Inquiry inquiry, double level)
    {
        var (rulings, words) =
            (new Examiner(inquiry, Question.CallsDirection, PooledTests.Direction).Ask(level), new QuestionFindings(inquiry));
        return new([.. words.Text.Verdicts(rulings)], words.Direction(rulings));
    }

    private static Reply Best(Inquiry inquiry, double level)
    {
        var (rulings, words) = (Contest.WorseThanBest(inquiry, level), new QuestionFindings(inquiry));
        return new([.. words.Field(rulings)], words.Best(rulings));
    }

    private static Reply Changed(Inquiry inquiry, double level)
    {
        var finding = new QuestionFindings(inquiry).Changed(Contest.Changed(inquiry, level));
        return new([finding.Verdict!], finding);
    }
}
