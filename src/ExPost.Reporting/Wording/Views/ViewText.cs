using ExPost.Numerics;
using ExPost.Reporting.Evidence.Questions;
using ExPost.Reporting.Evidence.Views;
using ExPost.Reporting.Model;
using ExPost.Reporting.Model.Views;
using ExPost.Reporting.Verdicts;
using ExPost.Reporting.Verdicts.Views;
using ExPost.Reporting.Wording.Questions;

namespace ExPost.Reporting.Wording.Views;

/// <summary>Words the views of a page. A doubt about the input withholds their verdicts as it does the report's.</summary>
internal sealed class ViewText(Inquiry inquiry, ViewPlan plan, ViewJudge judge, DoubtBlock doubts)
{
    // Past so many series, one says little of the rest, and their cases are drawn together.
    private const int MostSeriesDrawnAlone = 8, MostCasesOfWhole = 1000, MostCasesOfHorizons = 8000;

    private readonly RulingText text = RulingText.For(inquiry);

    public View Of(PlannedView view, RunControl control)
    {
        bool inPercent = view.Scope.Pool.SeriesCount > 1 && inquiry.Kind != ForecastKind.Probability && !inquiry.Panel.ErrorsOnly;
        string heading = inquiry.Kind != ForecastKind.Point ? $"Mean {text.Loss}" : inPercent ? "Miss, of total outcomes" : "Average miss";
        var readings = new Reading?[view.Series < 0 ? plan.Names.Length : plan.Choosable];
        ParallelWork.For(readings.Length, control, i => readings[i] = Of(view.Scope, plan.Names[i], i < plan.Choosable, inPercent));
        return new(view.Series, view.Horizon, heading, readings);
    }

    public Explorer Whole(View[] views, Trace[] traces) => new(
        plan.HasManySeries ? Array.ConvertAll(plan.Series, series => series.Name ?? "") : [],
        plan.Horizons,
        Array.ConvertAll(plan.Names, Prose.Called),
        plan.Choosable,
        [.. Measures()],
        views,
        traces)
    {
        Order = Array.ConvertAll(plan.Ranked, series => Array.IndexOf(plan.Series, series)),
        Outcome = inquiry.Panel.ErrorsOnly ? "No error" : "Outcome",
        IsOfEvents = inquiry.Kind == ForecastKind.Probability,
        Notes = [.. Notes()],
    };

    private static string Signed(double value, string size) => double.IsNaN(value) ? "" : (value > 0 ? "+" : value < 0 ? "−" : "") + size;

    private static string Change(double share) => Signed(share, Percent(share));

    private static string Percent(double share) => !double.IsFinite(share) ? "" : Prose.Percent(Math.Round(Math.Abs(share), 3));

    private static bool IsBacked(Verdict[] verdicts, double ratio) => Array.Exists(verdicts, verdict =>
        verdict.Question is Question.Beats or Question.UsuallyCloser && verdict.Answer == (ratio < 1 ? Answer.Yes : Answer.No));

    /// <summary>A yes that only a part earned has no effect, and doesn't back the whole's number.</summary>
    private static bool IsBiased(Verdict verdict) => verdict is { Question: Question.Biased, Answer: Answer.Yes, Effect: not double.NaN };

    /// <summary>Half the loss is as deep a color as twice the loss.</summary>
    private static Shade Gain(double ratio, bool firm) => double.IsNaN(ratio) ? new("", 0, false) : new(
        ratio < 2 ? Change(Math.Round(Math.Max(ratio, ratio > 0 ? 0.01 : 0) - 1, 2)) : ratio < 99 ? $"×{Prose.Number(ratio, 2)}" : "×99+",
        ratio <= 1 ? 1 - ratio : (1 / ratio) - 1,
        firm);

    private Reading? Of(Scope scope, string name, bool choosable, bool inPercent)
    {
        if (ViewRecord.Of(scope.Pool, name, plan.Ratios) is not { Misses.Count: > 0 } record)
        {
            return null;
        }

        bool asks = choosable && ViewJudge.CanAsk(scope, record);
        var found = asks ? judge.Ask(scope, name).Select(text.Worded) : [];
        Verdict[] verdicts =
        [
            .. judge.Given(scope, name).Concat(found.Select(verdict => doubts.Blocks(verdict) ? DoubtText.Withheld(verdict) : verdict))
                .OrderBy(verdict => (verdict.Question is not (Question.Beats or Question.UsuallyCloser), verdict.Question)),
        ];
        double ratio = Array.Find(verdicts, verdict => verdict.Question == Question.Beats)?.Effect ?? record.LossRatio;
        string lean = inPercent ? Change(record.LeanOfVolume)
            : Signed(record.Lean, inquiry.Kind == ForecastKind.Probability ? Percent(record.Lean) : Prose.Number(Math.Abs(record.Lean), 2));
        var bias = new Shade(lean, -record.LeanOfMiss, Array.Exists(verdicts, IsBiased));
        Card[] cards = !choosable ? []
            : verdicts.Length > 0 ? Array.ConvertAll(verdicts, Card)
            : [new("No verdict", "There are too few cases or dates here to tell skill from chance.")];
        return new(
            $"{Prose.Number(record.Misses.Count, 1)}",
            inPercent && inquiry.Kind == ForecastKind.Point ? Percent(record.Misses.ShareOfVolume) : Prose.Number(record.Misses.Mean),
            plan.Ratios is null ? [bias] : [Gain(ratio, IsBacked(verdicts, ratio)), bias],
            cards)
        {
            Bins = !choosable ? []
                : inquiry.Kind == ForecastKind.Probability ? ViewRecord.Bins(scope.Pool, name)
                : inquiry.HasLevels && scope.Pool.SeriesCount > MostSeriesDrawnAlone ? ViewRecord.Cases(scope.Pool, name, MostCases(scope))
                : [],
        };
    }

    private int MostCases(Scope scope) =>
        Math.Min(MostCasesOfWhole, MostCasesOfHorizons / plan.Choosable / (scope.IsWhole ? 1 : plan.Horizons.Length));

    /// <summary>The interval of a withheld verdict would give its answer away.</summary>
    private Card Card(Verdict verdict) => doubts.Blocks(verdict) ? Cards.Of(verdict) with { Gauge = null } : Cards.Of(verdict);

    private IEnumerable<Measure> Measures()
    {
        if (plan.Ratios is not null)
        {
            yield return new("Against the benchmark", "worse", "better",
                $"The mean {text.Loss} against that of {text.Rival(inquiry.Benchmark)}: "
                    + "−20% is a fifth lower, and ×3 is three times as high.");
        }

        string point = inquiry.Kind switch
        {
            ForecastKind.Point => "Forecast",
            ForecastKind.Probability => "Probability",
            ForecastKind.Quantile => "Median",
            _ => "Mean forecast",
        };
        yield return new("Bias", "too high", "too low", $"{point} minus outcome, on average"
            + (plan.HasManySeries && inquiry.HasLevels ? "; over all series, as a share of their total" : "")
            + ". The color is deepest where all misses are on one side.");
    }

    private IEnumerable<string> Notes()
    {
        int series = inquiry.Whole.Pool.SeriesCount, everyone = inquiry.Field.Everyone.Length;
        if (plan.Series.Length < series)
        {
            yield return $"Of {Prose.Count(series, "series", "series")}, this page holds the {plan.Series.Length} with the largest total "
                + $"{(inquiry.Kind == ForecastKind.Point ? "absolute error" : text.Loss)}, so they look worse than most. "
                + "“All series” counts every one. For another, run the report with --where series=NAME.";
        }

        if (plan.Horizons.Length > 0 && plan.Horizons.Length < plan.HorizonCount)
        {
            yield return $"Of {Prose.Count(plan.HorizonCount, "horizon")}, the shortest {plan.Horizons.Length} can be chosen.";
        }

        if (plan.Names.Take(plan.Choosable).Count(inquiry.Field.Everyone.Contains) is var chosen && chosen < everyone)
        {
            yield return $"Of {Prose.Count(everyone, "forecaster")}, {chosen} can be chosen, from the top of the ranking. "
                + "For another, search the tables or run the report with --where forecaster=NAME.";
        }

        if (plan.ViewCount > 1)
        {
            yield return $"The verdicts allow for there being {Prose.Count(plan.ViewCount, "view")} to choose from, "
                + "so one that looks striking by luck stays unclear.";
        }
    }
}
