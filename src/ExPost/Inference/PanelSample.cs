using ExPost.Numerics;
using ExPost.Results;

namespace ExPost.Inference;

/// <summary>The complete rows of a pooled test, with its method settled. It estimates means over them and starts the result.</summary>
internal sealed class PanelSample
{
    // More cosines than this change the reference by next to nothing, and each costs a pass over the rows.
    private const int MostCosines = 200;

    private readonly string test;
    private readonly TestOptions options;
    private readonly PanelCounts counts;
    private readonly int cosines;

    /// <summary>Packs the rows in which every column has a value into <see cref="Columns"/>.</summary>
    public PanelSample(string test, ScoreKind scores, PanelIndex? panel, TestOptions options, params double[][] columns)
        : this(test, scores, PanelIndex.Complete(panel, columns), options)
    {
    }

    /// <summary>Leaves the rows where they are. Whatever is given to it later has NaN in the same rows as these values.</summary>
    public PanelSample(string test, ScoreKind scores, PanelIndex index, TestOptions options, ReadOnlySpan<double> values, bool hasInfinity)
    {
        (this.test, this.options, counts) = (test, options, new(index, values));
        int periods = counts.Periods, steps = options.Steps;
        bool many = counts.Series > 1;
        cosines = many && periods < 2 * steps ? 0
            : options.Covariance is { Kind: CovarianceKind.Cosine, Size: { } given } ? given
            : options.BlockCount is { } blocks ? Math.Min(periods - 1, DefaultMethod.Cosines(scores, blocks, options, 1))
            : many && steps == 1 && periods <= 10 && scores != ScoreKind.Errors ? Math.Min(periods - 1, 5)
            : DefaultMethod.Cosines(scores, periods, steps, 1) is var wanted && wanted == periods - 1 ? wanted
            : Math.Min(wanted, MostCosines);
        Obstacle = Obstacles.TooFew(N, 1) ?? (hasInfinity ? Obstacles.Infinite
            : many && cosines == 0 ? null
            : steps >= periods ? $"The test needs several series, or more periods than the {steps} that the forecasts look ahead."
            : cosines >= periods ? $"{periods} periods allow at most {periods - 1} cosines, not {cosines}."
            : null);
    }

    private PanelSample(string test, ScoreKind scores, (CompleteRows Rows, PanelIndex Index) complete, TestOptions options)
        : this(test, scores, complete.Index, options, complete.Rows.Columns[0], complete.Rows.HasInfinity) =>
        Columns = complete.Rows.Columns;

    public PanelIndex Index => counts.Index;

    public PanelCounts Counts => counts;

    /// <summary>The given columns, without the rows that lack a value in any.</summary>
    public double[][] Columns { get; } = [];

    public int N => counts.Rows;

    /// <summary>Why the rows can't support a test; null when they can.</summary>
    public string? Obstacle { get; }

    /// <summary>Whether the rows are taken to be independent: one series, one step ahead and one row a period.</summary>
    public bool IsIndependent => counts.Series == 1 && options.Steps == 1 && counts.Periods == N && cosines == N - 1;

    public TestResult Undefined(string reason) => TestResult.Undefined(test, N, reason);

    /// <summary>The mean of one value per row.</summary>
    /// <param name="values">The values.</param>
    /// <param name="sizes">What each series is expected to add to the sum, up to a factor. Null means the same for every row.</param>
    public (SkewedMean Mean, PanelVariance Method) Mean(ReadOnlySpan<double> values, double[]? sizes = null)
    {
        double mean = counts.Mean(values), size = sizes?.Sum() ?? 0;
        double[] shares = new double[Index.SeriesCount], centers = new double[shares.Length];
        for (int series = 0; series < shares.Length; series++)
        {
            shares[series] = size > 0 ? sizes![series] / size / Math.Max(1, counts.BySeries[series]) : 1.0 / N;
            centers[series] = size > 0 ? mean * N * shares[series] : mean;
        }

        var residuals = new PanelResiduals(counts, values, centers);
        var method = PanelVariance.Of(residuals, shares, cosines, options.Steps);
        return (new(mean, Math.Sqrt(method.Variance) * residuals.Unit / N, method.DegreesOfFreedom, method.Skew), method);
    }

    /// <summary>Whether a mean's standard error is only the rounding noise of numbers of the given size.</summary>
    public bool IsNoise(SkewedMean mean, double level) =>
        !(mean.StandardError * Math.Sqrt(N) > Descriptive.Noise * Math.Max(level, Math.Abs(mean.Mean)));

    /// <summary>A result with the t-test of a mean.</summary>
    public TestResult Result(SkewedMean mean, PanelVariance method) =>
        mean.Describe(Result(method), options.Alternative ?? Alternative.TwoSided);

    /// <summary>A result with the settings and cautions of the method, and no statistic yet.</summary>
    public TestResult Result(PanelVariance method)
    {
        NamedValues<object> settings = cosines > 0 ? [("cov", "ewc"), ("cosines", cosines)] : [("cov", "cluster")];
        string clusters = cosines == 0 ? "series" : method.UsesSeries ? "periods and series" : "periods";
        return new TestResult(test, N)
        {
            SettingList = N == counts.Periods && counts.Series == 1 ? settings
                : settings.With([("clusters", clusters), ("series", counts.Series), ("periods", counts.Periods)]),
        }
        .With(cosines > 0 ? null : new(CautionKind.IgnoresSharedShocks, "The periods are too few to tell a lasting difference from a "
            + "shock that hit many series at once, so the series are taken to be independent."))
        .WithNote(options is { Bootstrap: null, Covariance: null or { Kind: CovarianceKind.Cosine } } ? null
            : "This test has its own covariance and no bootstrap, so those that were asked for were not used.")
        .With(Caution.ForSample(N));
    }

    /// <summary>The interval of the share of ones among some rows' zeros and ones; NaN marks a row that doesn't count.</summary>
    public (double Lower, double Upper) ShareInterval(ReadOnlySpan<double> hits) =>
        new PanelSample(test, ScoreKind.Ranks, Index, options, hits, hasInfinity: false) is { Obstacle: null } counted
            ? counted.Share(hits).Interval(options.Alpha)
            : (0, 1);

    /// <summary>The share of ones, with the number of independent rows that the sample is worth.</summary>
    public EffectiveShare Share(ReadOnlySpan<double> hits)
    {
        double share = (double)hits.Count(1) / N;
        if (IsIndependent)
        {
            return new(share, N, double.PositiveInfinity);
        }

        // A record of all ones or all zeros shows no dependence, so it is charged for the overlap and for rows that share a cell.
        var (mean, _) = Mean(hits);
        double binomial = share * (1 - share) / (N - 1), cells = Math.Min(N, (double)counts.Series * counts.Periods);
        double size = binomial > 0 ? N / Math.Max(1, mean.StandardError * mean.StandardError / binomial)
            : Math.Max(counts.Series, cells / options.Steps);
        return new(share, size, mean.DegreesOfFreedom);
    }
}
