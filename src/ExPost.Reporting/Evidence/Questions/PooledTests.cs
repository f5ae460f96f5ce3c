using ExPost.Inference;
using ExPost.Numerics;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>
/// The test behind each question. Each gives its interval at the level at which it will be judged, so that the two agree.
/// </summary>
internal static class PooledTests
{
    public const string Predictor = "predictor";

    private const int FewestInTrack = 6;

    public static TestResult Bias(Pool pool, string name, double level) =>
        ExPost.Bias.TestPanel(pool.Scale.Weighed(pool.Actual, pool.Points(name)), pool.Scale.Weighed(pool.Points(name), pool.Points(name)),
            pool.BySeries, pool.Options(level));

    /// <summary>The stronger of two tests: of the slope on the forecast, and of the slope on the last known error.</summary>
    public static TestResult Efficiency(Pool pool, string name, double level) => WithinTracks(pool, "slope", () =>
    {
        var forecast = pool.Points(name);
        double[] last = pool.LastKnown(TimeSeries.Subtract(pool.Actual, forecast));
        var options = pool.Options(level / 2);
        var past = ExPost.Efficiency.TestPredictor(pool.Actual, forecast, last, pool.ByTrack, options);
        var slope = pool.Samples[0].Panel.ErrorsOnly ? past : ExPost.Efficiency.TestSlope(pool.Actual, forecast, pool.ByTrack, options);
        var shown = (past.PValue <= level / 2 && !(slope.PValue <= level / 2)) || double.IsNaN(slope.PValue) ? past : slope;
        return shown with { PValue = Math.Min(1, 2 * shown.PValue) };
    });

    public static TestResult Direction(Pool pool, string name, double level) => WithinTracks(pool, "directional-skill", () =>
        DirectionalSkill.Test(pool.Actual, pool.Points(name), pool.ByTrack, pool.Options(level),
            pool.Each((sample, t) => t >= sample.Steps ? sample.Actual[t - sample.Steps] : double.NaN)));

    public static TestResult Accuracy(Pool pool, string name, string against, double level) =>
        EqualAccuracy.Run(pool.Scale.Weighed(pool.Losses(name), pool.Losses(name)),
            pool.Scale.Weighed(pool.Losses(against), pool.Losses(name)),
            pool.BySeries, pool.Options(level), pool.Scale.CountsSeriesAlike, ScoreKind.Persistent);

    public static TestResult Closeness(Pool pool, string name, string against, double level) =>
        SignedRank.Test(pool.Losses(name), pool.Losses(against), pool.BySeries, pool.Options(level));

    /// <summary>
    /// A test that looks within each series and horizon. Where it can't use the periods, it would take horizons for independent.
    /// </summary>
    private static TestResult WithinTracks(Pool pool, string test, Func<TestResult> run) =>
        pool.LongestTrack >= FewestInTrack && (pool.TrackCount == pool.SeriesCount || pool.Dates.Length >= 2 * pool.Steps)
            && run() is var result && (pool.TrackCount == pool.SeriesCount || result.Find(CautionKind.IgnoresSharedShocks) is null)
            ? result
            : TestResult.Undefined(test, pool.Count, "The records of each series and horizon are too short.");
}
