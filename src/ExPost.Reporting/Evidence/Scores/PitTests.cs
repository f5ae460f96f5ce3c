using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Model;

namespace ExPost.Reporting.Evidence.Scores;

/// <summary>Runs the tests of Berkowitz and Knüppel on the PITs of forecast distributions.</summary>
internal static class PitTests
{
    public const int FewestObservations = 15;
    public const int MostInSmallField = 6;

    private const int MostSamplesTested = 24;

    public static TestResult[] Run(TestContext context)
    {
        var kind = PredictiveSeries.KindOf(context.Sample.Panel.Kind, context.Request);
        return kind > ForecastKind.Probability
            ? Both(PredictiveSeries.Own(context.Sample, context.Forecaster), context.Restrict(context.Actual), context.Options)
            : throw new InputException(
                $"The test 'pit' needs forecasts of a distribution, but these are {kind.ToString().ToLowerInvariant()} forecasts. "
                + (kind == ForecastKind.Point
                    ? "Use 'mz', or say with --kind what the file holds." : "Use 'mz', or 'expost score' for their reliability."),
                "kind");
    }

    /// <summary>
    /// The tests that a report runs unasked: those of the leading rows, where a series and horizon has enough forecasts.
    /// Null when those are too many.
    /// </summary>
    public static ReportedTest[]? OfLeaders(ScoreLedger ledger, Func<TestResult, TestDescription> describe)
    {
        (AlignedSample Sample, string Name, double[] Outcomes)[] candidates =
        [
            .. from sample in ledger.Samples
               from tally in Tested(ledger.GroupOf(sample))
               where tally.Role == TallyRole.Consensus || sample.Forecasters.Contains(tally.Name)
               let outcomes = sample.Restrict(sample.Actual, tally.Role == TallyRole.Forecaster ? tally.Name : null)
               where TimeSeries.Present(outcomes).Length >= FewestObservations
               select (sample, tally.Name, outcomes),
        ];
        return ledger.Samples.Count == 0 || candidates.Length > MostSamplesTested ? null :
        [
            .. from candidate in candidates
               let sample = candidate.Sample
               let forecasts = PredictiveSeries.Of(sample, candidate.Name, ledger.Plan.Request)
               from result in Both(forecasts, candidate.Outcomes, ledger.Plan.Options with { Steps = sample.Steps })
               select new ReportedTest(result.WithSetting("steps", sample.Steps), describe(result))
               {
                   Forecaster = candidate.Name, Series = sample.Series, Horizon = sample.Horizon, Group = sample.Group,
               },
        ];
    }

    /// <summary>Both tests of some forecasts, in the periods where the outcomes aren't NaN.</summary>
    private static TestResult[] Both(Predictive?[] forecasts, double[] outcomes, TestOptions options)
    {
        Pit[] pits = [.. forecasts.Zip(outcomes, (forecast, outcome) => (forecast as DensityForecast)?.Pit(outcome) ?? Pit.Missing)];
        return [Berkowitz.Test(pits, options), Knueppel.Test(pits, options)];
    }

    /// <summary>Every row of a small field; in a survey, the consensus.</summary>
    public static IEnumerable<ScoreTally> Tested(ScoreGroup group) =>
        group.Rows.Where(tally => tally.Role != TallyRole.Rival).Take(group.Forecasters.Length <= MostInSmallField ? int.MaxValue : 1);
}
