using ExPost.Numerics;

namespace ExPost.Inference;

/// <summary>
/// Student's test of a mean, guarded against skewness. Skewed values make one tail of the t-ratio too long, and Hall's (1992) cubic
/// shortens it. The cubic also lengthens the other tail, which a single outlier can abuse, so the ratio nearer zero is kept.
/// </summary>
/// <param name="Mean">The estimate.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="DegreesOfFreedom">Those of the t reference.</param>
/// <param name="Skew">The skewness of the estimate, from -1 to 1.</param>
internal readonly record struct SkewedMean(double Mean, double StandardError, double DegreesOfFreedom, double Skew)
{
    public double Ratio => Mean / StandardError;

    /// <summary>The t-ratio after the guard.</summary>
    public double Statistic
    {
        get
        {
            double t = Ratio, u = Skew * t / 3, cubic = (t * (1 + u + (u * u / 3))) + (Skew / 6);
            return double.IsNaN(cubic) ? t : Math.Clamp(cubic, Math.Min(t, 0), Math.Max(t, 0));
        }
    }

    /// <summary>The mean of one complete series, with the variance of its first cosines.</summary>
    public static SkewedMean Of(double[] values, int cosines, int steps)
    {
        double[] centered = Descriptive.Centered(values);
        double error = Math.Sqrt(LongRunCovariance.Cosine([centered], cosines, areCentered: true)[0] / values.Length);
        return new(Descriptive.Mean(values), error, cosines, SkewOfSum(centered, steps));
    }

    /// <summary>The skewness of a sum of centered terms. Overlap hides a factor of sqrt(steps) from the terms' own skewness.</summary>
    public static double SkewOfSum(double[] centered, int steps)
    {
        double norm = Math.Sqrt(Vectors.Dot(centered, centered)), unit = 1 / norm, cubes = 0;
        foreach (double value in centered)
        {
            double share = value * unit;
            cubes += share * share * share;
        }

        return norm > 0 ? Math.Clamp(cubes * Math.Sqrt(steps), -1, 1) : 0;
    }

    public double PValue(Alternative side = Alternative.TwoSided)
    {
        double df = DegreesOfFreedom;
        return Distributions.PValue(Statistic, side, t => Distributions.TUpper(t, df));
    }

    /// <summary>The means that the two-sided test doesn't reject.</summary>
    public (double Lower, double Upper) Interval(double alpha)
    {
        double critical = Distributions.TCritical(alpha / 2, DegreesOfFreedom);
        return (Mean - (StandardError * Math.Max(critical, RatioAt(critical))),
            Mean - (StandardError * Math.Min(-critical, RatioAt(-critical))));
    }

    /// <summary>The result with this test's statistic, p-value and reference.</summary>
    public TestResult Describe(TestResult result, Alternative side) => (result with
    {
        Statistic = Statistic,
        PValue = PValue(side),
        Distribution = ReferenceDistribution.T(DegreesOfFreedom),
    }).WithSide(side);

    /// <summary>The inverse of the cubic, in a form that keeps its digits as the skewness nears zero.</summary>
    private double RatioAt(double statistic)
    {
        double shifted = statistic - (Skew / 6), root = Math.Cbrt(1 + (Skew * shifted));
        return 3 * shifted / ((root * root) + root + 1);
    }
}
