using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Runs;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Comparisons;

/// <summary>Runs the tests of encompassing, stability and revisions on a sample.</summary>
internal static class CompareMethods
{
    public const string ReverseEncompassing = "encompassing-reverse";
    public const string Nordhaus = "revisions-nordhaus";

    public static TestResult[] RunFluctuation(TestContext context) =>
    [
        RollingResult.Of(Fluctuation.TestLosses(context.Losses, context.RivalLosses, Rolling(context)), context)
            .WithSetting("loss", context.LossName),
    ];

    public static TestResult[] RunRationalityFluctuation(TestContext context) =>
        [RollingResult.Of(RationalityFluctuation.Test(context.Actual, context.Forecast, Rolling(context)), context)];

    /// <summary>
    /// The two directions have different nulls, which can't both hold. A reader gets both; the commands that only count
    /// rejections get the forecaster's own.
    /// </summary>
    public static TestResult[] RunEncompassing(TestContext context)
    {
        TestResult Test(double[] forecast, double[] against) => Encompassing.Test(context.Actual, forecast, against, context.Options);
        var own = Test(context.Forecast, context.Rival);
        return context.IsShown ? [own, Test(context.Rival, context.Forecast) with { Test = ReverseEncompassing }] : [own];
    }

    public static TestResult[] RunRevisions(TestContext context)
    {
        int horizon = context.Sample.Horizon;
        int[] longer = [.. context.Sample.Source.Tracks.Select(track => track.Horizon).Where(other => other > horizon).Distinct().Take(2)];
        TestResult Lacking(string test, string rounds) => TestResult.Undefined(
            test, 0, $"It needs {rounds} of each target, at longer horizons, and the file has {(longer.Length == 0 ? "none" : "one")}.");
        if (longer.Length == 0)
        {
            return [Lacking("revisions-cg", "an earlier forecast"), Lacking(Nordhaus, "two earlier forecasts")];
        }

        // Revisions made a period apart share no news, whatever the horizon. Those made further apart overlap as errors do.
        double[] previous = AtHorizon(context, longer[0]);
        var spaced = context.Options with { Steps = longer[0] - horizon };
        return
        [
            Revisions.CoibionGorodnichenko(context.Actual, context.Forecast, previous, context.Options)
                .WithSetting("previous_horizon", longer[0]),
            longer.Length == 1
                ? Lacking(Nordhaus, "two earlier forecasts")
                : Revisions.Nordhaus(context.Forecast, previous, AtHorizon(context, longer[1]), spaced)
                    .WithSetting("previous_horizon", longer[0]),
        ];
    }

    /// <summary>The forecaster's forecasts of the same targets at another horizon, whether or not the filters keep that horizon.</summary>
    private static double[] AtHorizon(TestContext context, int horizon)
    {
        var sample = context.Sample;
        int forecaster = sample.TrackOf(context.Forecaster)!.Value.Forecaster;
        var tracks = sample.Source.Tracks.ByHorizon().FirstOrDefault(other => other[0].Horizon == horizon);
        return !tracks.Any(track => track.Forecaster == forecaster)
            ? TimeSeries.Missing(sample.Periods.Count)
            : Rivals.Points(new(sample.Panel, sample.Source, tracks, [], null), context.Forecaster, context.Request);
    }

    private static FluctuationOptions Rolling(TestContext context) => CompareFlags.Rolling(context.Options, context.Request);
}
