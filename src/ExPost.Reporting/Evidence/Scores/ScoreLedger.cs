using ExPost.Data.Alignment.Samples;
using ExPost.Data.Batches;
using ExPost.Data.Model.Panels;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Scores;

/// <summary>Scores the batches of an input one after another, and keeps only sums and a few samples for the charts and tests.</summary>
internal sealed class ScoreLedger
{
    /// <summary>Tests run per series and horizon. Past this many of those they belong to 'expost panel'.</summary>
    public const int MostSamplesKept = 400;

    private readonly OrderedDictionary<string, ScoreGroup> groups = [];
    private readonly List<AlignedSample> kept = [];
    private long featuredRounds;

    private ScoreLedger(ScorePlan plan) => Plan = plan;

    public ScorePlan Plan { get; }

    public string? Against { get; private set; }

    public IReadOnlyList<ScoreGroup> Groups => groups.Values;

    /// <summary>
    /// The samples that have something to score, with at least the forecasters that are tested; empty when there are more than
    /// <see cref="MostSamplesKept"/>.
    /// </summary>
    public IReadOnlyList<AlignedSample> Samples => kept;

    /// <summary>The number of samples that have something to score.</summary>
    public long SampleCount { get; private set; }

    /// <summary>The sample with the most rounds, which the charts over time show.</summary>
    public AlignedSample? Featured { get; private set; }

    /// <summary>Empty unless the plan keeps each forecast's scores.</summary>
    public List<SingleScore> Singles { get; } = [];

    public ScoreRemarks Remarks { get; } = new();

    /// <summary>Whether the tests will need only a few forecasters, so that later batches need not stay in memory.</summary>
    private bool TestsOnlyLeaders => Against is null && Plan.Kind is ForecastKind.Quantile or ForecastKind.Sample
        && Groups.Any(group => group.TallyCount > PitTests.MostInSmallField);

    /// <summary>Null when there is no batch.</summary>
    public static ScoreLedger? Of(IEnumerable<ForecastPanel> batches, AnalysisRequest request)
    {
        ScoreLedger? ledger = null;
        ParkedSamples? parked = null;
        try
        {
            foreach (var batch in batches)
            {
                // Rounds count every answer, so --min-obs waits until the tallies are complete. A common sample has no missed rounds.
                var panel = request.Get(ReadingFlags.Missing, MissingRule.Available) == MissingRule.Available
                    ? batch.BeforeMinObservations() : batch;
                parked ??= ledger is { TestsOnlyLeaders: true, SampleCount: < MostSamplesKept } ? new() : null;
                ledger ??= new(new(panel, request));
                ledger.Against = Rivals.IsNamed(request) ? Rivals.Choose(panel, request) : null;
                foreach (var sample in SampleSplitter.Split(panel, request.Get(ReadingFlags.By, [])))
                {
                    request.Control.Cancellation.ThrowIfCancellationRequested();
                    ledger.Add(sample, parked);
                }
            }

            if (parked is not null && ledger is { SampleCount: <= MostSamplesKept })
            {
                ledger.kept.AddRange(parked.Of(ledger.Groups.SelectMany(PitTests.Tested).Select(tally => tally.Name).ToHashSet()));
            }

            return ledger;
        }
        finally
        {
            parked?.Dispose();
        }
    }

    /// <summary>The ledger and its featured sample, or the reason why nothing was scored.</summary>
    public static (ScoreLedger Ledger, AlignedSample Featured) Require(ScoreLedger? ledger) =>
        ledger is { Featured: { } featured } && ledger.Groups.Any(group => group.Forecasters.Length > 0)
            ? (ledger, featured)
            : throw NothingToScore(ledger);

    public ScoreGroup GroupOf(AlignedSample sample)
    {
        string key = string.Join('\0', sample.Group.Values);
        return groups.TryGetValue(key, out var known) ? known : groups[key] = new(sample.Group, Plan);
    }

    private static bool ShareOneArrayOfLevels(AlignedSample sample) => sample.Tracks.All(track =>
        Array.FindIndex(sample.Panel.Keys, track.Start, track.Count, levels => levels != sample.Panel.Keys[sample.Tracks[0].Start]) < 0);

    private static InputException NothingToScore(ScoreLedger? ledger) => ledger switch
    {
        null or { Featured: null } => new(
            "No forecast has an outcome, so there is nothing to score. Check --actuals, --from and --to.", ReadingFlags.Actuals.Name),
        { Plan: { MinShare: 0, MinObservations: 0 } } => new(
            "The threshold lies in an open bin of every forecast, and no closed bin says how wide that is. Use a bin edge.",
            ScoreFlags.Threshold.Name),
        _ => new(
            "No forecaster has enough forecasts. Lower --min-share or --min-obs, or narrow the rounds with --from, --to and --horizon.",
            ledger.Plan.MinShare > 0 ? ScoreFlags.MinShare.Name : ReadingFlags.MinObs.Name),
    };

    private void Add(AlignedSample sample, ParkedSamples? parked)
    {
        double[] outcomes = sample.Restrict(PredictiveSeries.Outcomes(sample, Plan.Request));
        Remarks.AddUnscored(sample);
        int rounds = outcomes.Count(outcome => !double.IsNaN(outcome));
        if (rounds == 0)
        {
            return;
        }

        var group = GroupOf(sample);
        AddRounds(sample, group);
        double[]? rival = Against is null ? null : MainScores(sample, PredictiveSeries.Of(sample, Against, Plan.Request), outcomes);
        List<int> numbers = [];
        List<double[]> compared = [];
        foreach (var (name, role) in Names(sample))
        {
            double[] own = role == TallyRole.Forecaster ? sample.Restrict(outcomes, name) : outcomes;
            if (AddForecasts(sample, group, (name, role), own, name == Against ? null : rival) is var (tally, scores)
                && role == TallyRole.Forecaster)
            {
                numbers.Add(tally.Number);
                compared.Add(scores);
            }
        }

        group.Pairs.AddRows([.. numbers], [.. compared], RowWeights.Of(sample, Plan.Request), ..);
        group.Rounds += rounds;
        group.Samples++;
        (Featured, featuredRounds) = rounds > featuredRounds ? (sample, rounds) : (Featured, featuredRounds);
        if (++SampleCount > MostSamplesKept)
        {
            kept.Clear();
        }
        else if (parked is null)
        {
            kept.Add(sample);
        }
        else
        {
            parked.Add(sample);
        }
    }

    /// <summary>Surveys get their consensus unasked.</summary>
    private IEnumerable<(string Name, TallyRole Role)> Names(AlignedSample sample)
    {
        var panel = sample.Panel;
        bool survey = panel.Input.Forecasters >= panel.Kind switch
        {
            ForecastKind.Histogram => 2,
            ForecastKind.Probability => 3,
            _ => int.MaxValue,
        };
        string?[] extras = [survey ? Rivals.Consensus : null, Against];
        return sample.Forecasters.Select(name => (name, TallyRole.Forecaster)).Concat(extras.OfType<string>().Distinct()
            .Where(name => !panel.Forecasters.Contains(name)).Select(
                name => (name, name == Rivals.Consensus ? TallyRole.Consensus : TallyRole.Rival)));
    }

    private void AddRounds(AlignedSample sample, ScoreGroup group)
    {
        var panel = sample.Panel;
        if (panel.Kind == ForecastKind.Quantile && ShareOneArrayOfLevels(sample))
        {
            return;
        }

        var scored = sample.Tracks.SelectMany(sample.SelectedRows).Where(row => !double.IsNaN(sample.Actual[panel.Positions[row]]));
        foreach (var round in panel.Kind is ForecastKind.Histogram or ForecastKind.Quantile
            ? scored.GroupBy(row => panel.Positions[row]) : [])
        {
            group.MixedRounds += DistributionPool.Agree(panel.Kind, panel.Keys, [.. round]) ? 0 : 1;
            if (Plan.Kind == ForecastKind.Histogram)
            {
                group.Outcomes.Add(Plan.Grid ?? panel.Keys[round.First()], sample.Actual[round.Key]);
            }
        }
    }

    /// <summary>The main score in each period as comparisons take it: on shared levels, and scaled if it is a scaled one.</summary>
    private double[] MainScores(AlignedSample sample, Predictive?[] forecasts, double[] outcomes)
    {
        double[] scores = ScoreSeries.Scores(Comparable(sample, forecasts), outcomes, Plan.Kind, Plan.Main);
        return Plan.Main == ScoreRule.ScaledWis ? ScaledLoss.Quantile.Apply(scores, sample, Plan.Request) : scores;
    }

    private Predictive?[] Comparable(AlignedSample sample, Predictive?[] forecasts) =>
        Plan.Kind == ForecastKind.Quantile ? SharedLevels.Of(forecasts, sample, Plan.Request) : forecasts;

    /// <summary>The tally that got the forecasts, and their <see cref="MainScores"/>; null when none was scored.</summary>
    private (ScoreTally Tally, double[] Scores)? AddForecasts(
        AlignedSample sample, ScoreGroup group, (string Name, TallyRole Role) who, double[] outcomes, double[]? rival)
    {
        var (name, role) = who;
        var forecasts = PredictiveSeries.Of(sample, name, Plan.Request);
        var given = role != TallyRole.Forecaster ? null : Plan.Kind == sample.Panel.Kind ? forecasts : PredictiveSeries.Own(sample, name);
        var scale = Plan.Main == ScoreRule.ScaledWis ? Scales.Of(Plan.Request).Of(sample) : null;
        bool asGiven = scale is null && Comparable(sample, forecasts) == forecasts;
        double[] scores = new double[Plan.Rules.Length];
        double[] compared = asGiven ? TimeSeries.Missing(outcomes.Length) : MainScores(sample, forecasts, outcomes);
        double[]? weights = RowWeights.Of(sample, Plan.Request, name);
        int main = Array.IndexOf(Plan.Rules, Plan.Main);
        ScoreTally? tally = null;
        for (int t = 0; t < outcomes.Length; t++)
        {
            if (double.IsNaN(outcomes[t]))
            {
                continue;
            }

            Remarks.Check(given?[t], Plan, sample, name, t, scored: forecasts[t] is not null);
            if (forecasts[t] is { } forecast)
            {
                double weight = weights?[t] ?? 1, size = scale?.At(t, sample.Steps).Absolute ?? double.NaN;
                (tally ??= group.Tally(name, role)).Add(forecast, outcomes[t], Plan.Grid, scores, weight, size);
                compared[t] = !asGiven ? compared[t] : double.IsNaN(scores[main]) ? double.PositiveInfinity : scores[main];
                tally.AddPair(compared[t], rival?[t] ?? double.NaN, weight);
                if (Plan.KeepsEach)
                {
                    var pit = (forecast as DensityForecast)?.Pit(outcomes[t]) ?? Pit.Missing;
                    Singles.Add(new(ScoredRound.Of(sample, t), name, outcomes[t], forecast.Point, [.. scores], pit));
                }
            }
        }

        return tally is null ? null : (tally, compared);
    }
}
