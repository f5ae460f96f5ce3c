using ExPost.Reporting.Evidence.Comparisons;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>The rows that a question is asked of: all of them, or one series, horizon or group.</summary>
internal sealed record Scope(Pool Pool, string? Series = null, int? Horizon = null, IReadOnlyDictionary<string, string>? Group = null)
{
    public bool IsWhole => Series is null && Horizon is null && Group is null;
}

/// <summary>What the shape of a panel settles for a report's questions: whom they are about, against what, and in which parts.</summary>
internal sealed class Inquiry
{
    public const string PastMean = Rivals.PastMean;

    private const int MostSubjects = 12;
    private const int FewestInCrowd = 5;
    private const int MostParts = 50;

    // Past this many forecasts, only the leader is examined and only as a whole, which keeps the cost near that of reading them.
    private const int MostForecastsInDetail = 400_000;

    private static readonly string[] BenchmarkWords = ["naive", "baseline", "benchmark", "persistence"];

    /// <param name="panel">The forecasts.</param>
    /// <param name="request">The options.</param>
    /// <param name="samples">The panel, split by <c>--by</c>.</param>
    /// <param name="shape">The shape of those samples.</param>
    public Inquiry(ForecastPanel panel, AnalysisRequest request, IReadOnlyList<AlignedSample> samples, PanelShape shape)
    {
        (Panel, Request) = (panel, request);
        bool grouped = request.Has(ReadingFlags.By);
        Whole = new(new(grouped ? panel.Split() : samples, request));
        IsCrowd = panel.Kind switch
        {
            ForecastKind.Histogram => panel.Forecasters.Count >= FewestInCrowd,
            <= ForecastKind.Probability => shape.IsSurvey,
            _ => false,
        } && !panel.Forecasters.Contains(Rivals.Consensus);
        Benchmark = Rivals.IsNamed(request) ? Rivals.Choose(panel, request) : DefaultBenchmark(panel);
        Field = new(Whole.Pool, IsCrowd, request.Control);
        string[] own = Field.Entrants.Length > 1 ? Array.FindAll(Field.Entrants, name => name != Benchmark) : Field.Entrants;
        IsLarge = (long)Whole.Pool.Count * (IsCrowd ? 1 : Math.Min(own.Length, MostSubjects)) > MostForecastsInDetail;
        Subjects = IsCrowd ? [Rivals.Consensus]
            : own.Length == 0 ? [.. panel.Forecasters.Take(1)]
            : own.Length > MostSubjects || IsLarge ? own[..1]
            : own;
        Tried = IsCrowd ? 1 : Math.Max(1, own.Length);
        Parts = Whole.Pool.Count > MostForecastsInDetail ? [] : [.. grouped ? Groups(samples) : Cuts(samples)];
    }

    public ForecastPanel Panel { get; }

    public AnalysisRequest Request { get; }

    public double Alpha => MethodFlags.Level(Request);

    public Scope Whole { get; }

    public ForecastKind Kind => Whole.Pool.Kind;

    public bool HasLevels => Kind == ForecastKind.Point && !Panel.ErrorsOnly;

    public string LossName => LossSeries.Name(Panel.Kind, Request);

    /// <summary>Where the first subject's misses lie; null unless the series are many, or on different scales.</summary>
    public ErrorMap? Errors { get; set; }

    /// <summary>Each group of <c>--by</c>, or else each series and each horizon, where those are few.</summary>
    public Scope[] Parts { get; }

    /// <summary>Whether it is a survey, whose consensus speaks for it.</summary>
    public bool IsCrowd { get; }

    public bool IsLarge { get; }

    public Field Field { get; }

    /// <summary>Those whom the questions are about, the most accurate first.</summary>
    public string[] Subjects { get; }

    /// <summary>The number of forecasters that the subjects were picked from.</summary>
    public int Tried { get; }

    /// <summary>
    /// The rival that <c>--against</c> names, or a forecaster that is called one, or else one made from past outcomes; null where there can
    /// be none.
    /// </summary>
    public string? Benchmark { get; }

    /// <summary>Whether the benchmark is made from past outcomes, and no forecaster or column.</summary>
    public bool HasBuiltInBenchmark =>
        Benchmark is not null && !Panel.Forecasters.Contains(Benchmark) && Panel.FindColumn(Benchmark) is null;

    /// <summary>
    /// The names that stand in the tables' one confidence set with their p-values, where it is of the whole and holds its level.
    /// </summary>
    public IReadOnlyDictionary<string, double>? ConfidenceSet { get; set; }

    /// <summary>The verdict that shows the first subject to be better than the benchmark; null where none does.</summary>
    public Verdict? Lead { get; set; }

    /// <summary>A forecaster that is called a benchmark comes first. A built-in one's normal has no quantile at level 0 or 1.</summary>
    private static string? DefaultBenchmark(ForecastPanel panel) => panel switch
    {
        { Forecasters.Count: > 1 } when panel.Forecasters.Where(IsBenchmark).MinBy(name => name.Length) is { } named => named,
        { ErrorsOnly: true } => null,
        _ when panel.Kind == ForecastKind.Probability || PredictiveSeries.AreCategories(panel) => PastMean,
        { Kind: ForecastKind.Quantile } when panel.Keys.Any(levels => levels is [<= 0, ..] or [.., >= 1]) => null,
        { Kind: ForecastKind.Point } => Rivals.Resolve(panel, Rivals.Naive),
        _ => Rivals.Naive,
    };

    private static bool IsBenchmark(string name) => BenchmarkWords.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static IGrouping<T, AlignedSample>[] Few<T>(IEnumerable<AlignedSample> samples, Func<AlignedSample, T> key) =>
        samples.Select(key).Distinct().Take(MostParts + 1).Count() is > 1 and <= MostParts ? [.. samples.GroupBy(key)] : [];

    private IEnumerable<Scope> Groups(IReadOnlyList<AlignedSample> samples) =>
        Few(samples, LossBlock.GroupKey).Select(own => new Scope(new([.. own], Request), Group: own.First().Group));

    private IEnumerable<Scope> Cuts(IReadOnlyList<AlignedSample> samples) =>
    [
        .. Few(samples, sample => sample.Series).Select(own => new Scope(new([.. own], Request), Series: own.Key)),
        .. Few(samples, sample => sample.Horizon).OrderBy(own => own.Key).Select(own =>
            new Scope(new([.. own], Request), Horizon: own.Key)),
    ];
}
