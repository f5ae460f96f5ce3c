using ExPost.Numerics;

namespace ExPost.Inference;

/// <summary>What a test's scores are like under its null, which decides how much autocorrelation the default must allow for.</summary>
internal enum ScoreKind
{
    /// <summary>Rational forecast errors times what was known: uncorrelated beyond the overlap.</summary>
    Errors,

    /// <summary>Loss differences, which may be autocorrelated at any horizon.</summary>
    Persistent,

    /// <summary>Products of predicted and actual ups. A perfect record is strong evidence here, not degenerate data.</summary>
    Directions,

    /// <summary>Signed ranks of loss differences, whose bounded size lets them stand more cosines than the differences do.</summary>
    Ranks,
}

/// <summary>The method used when the options name none. The rules come from the size study in docs/simulations.md.</summary>
internal static class DefaultMethod
{
    public static bool Applies(TestOptions options) => options is { Covariance: null, Bootstrap: null };

    /// <summary>Whether the tests of errors guard against skewness, which takes their own t reference.</summary>
    public static bool GuardsSkew(TestOptions options) => Applies(options) && !options.ChiSquaredReference;

    public static CovariancePlan Plan(TestOptions options, ScoreKind scores, int n, int restrictions)
    {
        var covariance = Applies(options)
            ? Covariance.Cosine(Cosines(scores, n, options, restrictions)).UnderNull()
            : options.Covariance;
        return CovariancePlan.For(covariance ?? Covariance.NeweyWest(), n, options.Steps, restrictions);
    }

    /// <summary>
    /// The default test that a series is unpredictable: that its product with each column of an orthonormal basis, the
    /// constant first, has mean zero. <paramref name="heavyTails"/> says that the instruments may be the series' own past.
    /// </summary>
    public static TestResult Unpredictable(
        string test, double[] values, double[][] basis, int[] periods, bool heavyTails, TestOptions options)
    {
        bool overlap = options.Steps > 1 || options.InBlocks;
        double[][] moments = Moments(values, basis, _ => overlap);
        if (heavyTails && !overlap && !options.ChiSquaredReference)
        {
            return SignFlipTest.Run(test, moments);
        }

        var result = MomentTest.Run(test, moments, periods, Plan(options, ScoreKind.Errors, values.Length, basis.Length), options);
        return overlap && result.Status == TestStatus.Ok ? result.WithSetting("centering", "recursive") : result;
    }

    /// <summary>
    /// The default test that errors are unpredictable: a t-test of each moment, guarded against skewness, combined by Bonferroni.
    /// A joint test lets the skewness of one moment into the others, and at several steps spends its few cosines on their covariances.
    /// An instrument is centered recursively when errors overlap or its first autocorrelation exceeds 0.5.
    /// </summary>
    public static TestResult Efficient(string test, double[] errors, double[][] basis, TestOptions options)
    {
        int n = errors.Length, steps = options.InBlocks ? 2 : options.Steps;
        int cosines = options.InBlocks ? Cosines(ScoreKind.Errors, n, options, 2) : steps == 1 ? n : Math.Max(3, 3 * n / (4 * steps));
        var plan = new CovariancePlan(Covariance.Cosine().UnderNull(), Math.Min(n - 1, cosines));
        bool Recursive(double[] column) => steps > 1 || Vectors.Dot(column.AsSpan(1), column) > 0.5;
        double[][] moments = Moments(errors, basis, Recursive);
        var means = Array.ConvertAll(moments, moment => SkewedMean.Of(moment, plan.Size, steps));
        if (!Array.TrueForAll(means, mean => mean.StandardError > 1e-11 * Math.Abs(mean.Mean)))
        {
            return TestResult.Undefined(test, n, Obstacles.Singular);
        }

        // Products have heavy tails, which make Student's law too cautious. Without overlap, the law of random signs adapts to them.
        var (f, above, below, p) = means.Select((mean, j) =>
        {
            var (_, numerator, denominator) = (steps == 1 ? SignFlipTest.Fit([moments[j]]) : null) ?? (0, 1, plan.Size);
            double square = mean.Statistic * mean.Statistic;
            return (square, numerator, denominator, P: Distributions.FUpper(square, numerator, denominator));
        }).MinBy(moment => moment.P);
        var result = new TestResult(test, n)
        {
            Statistic = f,
            PValue = Math.Min(1, means.Length * p),
            Distribution = ReferenceDistribution.F(above, below),
            SettingList = plan.Settings().With([("skewness", "hall"), ("bonferroni", means.Length)]),
        }.With(Caution.ForSample(n));
        return basis.Skip(1).Any(Recursive) ? result.WithSetting("centering", "recursive") : result;
    }

    /// <summary>
    /// Fewer cosines withstand more autocorrelation, and more give more power. All n - 1 give the plain sample covariance.
    /// </summary>
    public static int Cosines(ScoreKind scores, int n, int steps, int restrictions)
    {
        int withinOverlap = n / (2 * steps);

        // With fewer than these, the t reference is so wide that the test detects next to nothing.
        int fewestUseful = scores switch { ScoreKind.Ranks => 8, ScoreKind.Directions => 6, _ => 4 };
        int wanted = scores != ScoreKind.Errors ? Math.Min(withinOverlap, Math.Max(fewestUseful, LongRunCovariance.DefaultCosines(n)))
            : steps == 1 ? n - 1
            : withinOverlap;
        return Math.Min(n - 1, Math.Max(wanted, restrictions + 1));
    }

    /// <summary>The same for one horizon. Of forecasts made in blocks it has one a block, so their steps don't count its rows.</summary>
    public static int Cosines(ScoreKind scores, int n, TestOptions options, int restrictions) => options.InBlocks
        ? Cosines(scores == ScoreKind.Errors ? ScoreKind.Persistent : scores, n, 1, restrictions)
        : Cosines(scores, n, options.Steps, restrictions);

    private static double[][] Moments(double[] values, double[][] basis, Func<double[], bool> recursive) =>
        [.. basis.Select((column, j) => TimeSeries.Multiply(values, j > 0 && recursive(column) ? LessMeanSoFar(column) : column))];

    /// <summary>
    /// The full-sample mean of a persistent instrument holds later errors, which biases the scores. The mean so far doesn't.
    /// </summary>
    private static double[] LessMeanSoFar(double[] column)
    {
        double[] centered = new double[column.Length];
        double mean = 0;
        for (int t = 0; t < column.Length; t++)
        {
            mean += (column[t] - mean) / (t + 1);
            centered[t] = column[t] - mean;
        }

        return centered;
    }
}
