using ExPost.Comparison;
using ExPost.Data.Model.Panels;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Scoring;

namespace ExPost.Reporting.Evidence.Scores;

/// <summary>
/// The tallies of one <c>--by</c> group. A round is a series, horizon and target period that someone forecast and that has an outcome.
/// </summary>
internal sealed class ScoreGroup(IReadOnlyDictionary<string, string> keys, ScorePlan plan)
{
    private readonly OrderedDictionary<string, ScoreTally> tallies = [];
    private long? frequent;
    private bool? relative;

    public IReadOnlyDictionary<string, string> Keys => keys;

    public long Rounds { get; set; }

    /// <summary>The main scores of each pair of forecasters, by <see cref="ScoreTally.Number"/>.</summary>
    public PairwiseSums Pairs { get; } = new();

    /// <summary>Whether the order follows relative skill, because the forecasters' mean scores are not of the same things.</summary>
    public bool RanksRelative => relative ??= !RanksAdjusted && Skills.Count > 1 && Skills.Values.Any(skill => !double.IsNaN(skill))
        && ((MixedRounds > 0 && plan.Kind == ForecastKind.Quantile) || Skills.Keys.Any(tally => tally.N < Rounds));

    /// <summary>The number of series and horizons that are pooled here.</summary>
    public int Samples { get; set; }

    /// <summary>The outcomes of all rounds, before any forecaster is left out.</summary>
    public OutcomeVariance Outcomes { get; } = new();

    /// <summary>The rounds in which forecasters differ in their bins or quantile levels.</summary>
    public long MixedRounds { get; set; }

    /// <summary>Whether some forecaster that has a row missed a round.</summary>
    public bool HasMissedRounds => Forecasters.Any(tally => tally.N < Rounds);

    /// <summary>Whether some forecaster that has a row is not <see cref="Frequent"/>.</summary>
    public bool HasInfrequent => Forecasters.Any(tally => tally.N < Frequent);

    /// <summary>The share of the rounds that a forecaster answered, on average.</summary>
    public double AnsweredShare => Forecasters.Average(tally => (double)tally.N) / Rounds;

    public int TallyCount => tallies.Count;

    public int Dropped => tallies.Count - Rows.Length;

    /// <summary>
    /// The tallies that pass <c>--min-obs</c> and <c>--min-share</c>: the consensus and the rival, then the frequent forecasters, then
    /// the others, each from best to worst. Read it only once all forecasts are in.
    /// </summary>
    public ScoreTally[] Rows => field ??=
    [
        .. tallies.Values.Where(tally => tally.Role != TallyRole.Forecaster || HasEnough(tally))
            .OrderBy(tally => tally.Role).ThenBy(tally => tally.N < Frequent)
            .ThenBy(tally => Standing(tally) is var score && double.IsNaN(score) ? double.PositiveInfinity : score)
            .ThenBy(tally => tally.Name, RowGroups.LabelOrder),
    ];

    public ScoreTally[] Forecasters => field ??= Array.FindAll(Rows, tally => tally.Role == TallyRole.Forecaster);

    /// <summary>A third of the most forecasts that anyone made. A mean over fewer can top a ranking by luck.</summary>
    public long Frequent => frequent ??= (tallies.Values.Where(tally => tally.Role == TallyRole.Forecaster).Max(tally => tally.N) + 2) / 3;

    /// <summary>The relative skill of each forecaster that has a row.</summary>
    private Dictionary<ScoreTally, double> Skills => field ??=
        tallies.Values.Where(tally => tally.Role == TallyRole.Forecaster && HasEnough(tally)).ToArray() is var entrants && plan.HasSkill
            ? entrants.Zip(Pairs.RelativeSkills(Array.ConvertAll(entrants, tally => tally.Number))).ToDictionary()
            : [];

    /// <summary>NaN for a consensus or a benchmark, which takes no part.</summary>
    public double RelativeSkill(ScoreTally? tally) => tally is null ? double.NaN : Skills.GetValueOrDefault(tally, double.NaN);

    public ScoreTally Tally(string name, TallyRole role) =>
        tallies.TryGetValue(name, out var known) ? known : tallies[name] = new(name, role, plan.Rules) { Number = tallies.Count };

    /// <summary>What orders the rows: the main score, or where rounds were missed its adjusted form or the relative skill.</summary>
    public double Standing(ScoreTally tally) => RanksRelative ? RelativeSkill(tally) : Score(tally);

    /// <summary>The main score, adjusted for missed rounds where that is possible.</summary>
    public double Score(ScoreTally tally) => RanksAdjusted ? Adjusted(tally, plan.Main) : tally.Mean(plan.Main);

    public bool RanksAdjusted =>
        plan.Kind == ForecastKind.Histogram && plan.Main != ScoreRule.Log && !plan.IsWeighted
            && (MixedRounds == 0 || plan.Grid is not null);

    /// <summary>RPS* or QPS*. A missed round has no outcome bin when those who answered it used different bins.</summary>
    public double Adjusted(ScoreTally tally, ScoreRule rule)
    {
        bool cumulative = rule == ScoreRule.Rps;
        return tally.N == Rounds ? tally.Mean(rule)
            : (MixedRounds > 0 && plan.Grid is null) || plan.IsWeighted ? double.NaN
            : tally.Mean(rule) + (Outcomes.Value(cumulative) - tally.Answered.Value(cumulative));
    }

    /// <summary>Each forecaster's rank from 1, ties sharing their mean rank. Those without a score have none.</summary>
    public Dictionary<ScoreTally, double> Ranks(Func<ScoreTally, double> score)
    {
        var ranked = Array.FindAll(Forecasters, tally => !double.IsNaN(score(tally)));
        double[] scores = [.. ranked.Select(score)];
        return ranked.Zip(Descriptive.Ranks(scores, 1e-12 * Math.Abs(Descriptive.Median(scores)))).ToDictionary();
    }

    /// <summary>Spearman's correlation over the forecasters that have both scores.</summary>
    public (int Count, double Value) RankCorrelation(Func<ScoreTally, double> first, Func<ScoreTally, double> second)
    {
        Dictionary<ScoreTally, double> Shared(Func<ScoreTally, double> score) =>
            Ranks(tally => double.IsNaN(first(tally) + second(tally)) ? double.NaN : score(tally));
        Dictionary<ScoreTally, double> a = Shared(first), b = Shared(second);
        return (a.Count, a.Count < 2 ? double.NaN : Descriptive.Correlation([.. a.Values], [.. a.Keys.Select(tally => b[tally])]));
    }

    private bool HasEnough(ScoreTally tally) => tally.N >= plan.MinObservations && tally.N >= (plan.MinShare * Rounds) - 1e-9;
}
