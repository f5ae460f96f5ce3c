using ExPost.Numerics;

namespace ExPost.Inference;

/// <summary>
/// Tests that serially uncorrelated moments have mean zero, with a reference that adapts to heavy tails. With P the projection
/// on the q moments, Q = 1'P1 is the usual uncentered statistic. If each row's sign is flipped at random, Q has mean q and
/// variance 2 (q - sum of P_tt²). The p-value comes from the beta law for Q/n with those two moments, written as an F.
/// </summary>
internal static class SignFlipTest
{
    public static TestResult Run(string test, double[][] moments)
    {
        int n = moments[0].Length;
        if (Fit(moments) is not var (f, numerator, denominator))
        {
            return TestResult.Undefined(test, n, Obstacles.Singular);
        }

        return new TestResult(test, n)
        {
            Statistic = f,

            // No pattern of signs is rarer than one in 2^(n - 1), whatever the fitted tail says.
            PValue = Math.Max(Distributions.FUpper(f, numerator, denominator), Math.ScaleB(1, 1 - n)),
            Distribution = ReferenceDistribution.F(numerator, denominator),
            SettingList = [("cov", "hc0"), ("scores", "null"), ("reference", "sign-flip")],
        }.With(Caution.ForSample(n));
    }

    /// <summary>The statistic and its degrees of freedom; null where the moments are singular.</summary>
    public static (double F, double Numerator, double Denominator)? Fit(double[][] moments)
    {
        int n = moments[0].Length, q = moments.Length;
        double[] factor = LongRunCovariance.OuterProduct(moments), sum = Array.ConvertAll(moments, moment => Vectors.Sum(moment, 0));
        if (!Symmetric.TryFactor(factor, q))
        {
            return null;
        }

        Symmetric.SolveLower(factor, sum);
        double share = Vectors.Dot(sum, sum) / n / n, mean = (double)q / n, spread = q - SquaredLeverages(moments, factor);
        double concentration = (mean * (1 - mean) * n * n / (2 * spread)) - 1;
        return spread > 1e-9 && concentration > 1e-9 && share < 1
            ? (share / mean / ((1 - share) / (1 - mean)), 2 * mean * concentration, 2 * (1 - mean) * concentration)
            : null;
    }

    private static double SquaredLeverages(double[][] moments, double[] factor)
    {
        int n = moments[0].Length;
        double total = 0;
        if (moments is [var only])
        {
            double unit = 1 / factor[0];
            foreach (double moment in only)
            {
                double leverage = moment * unit * (moment * unit);
                total += leverage * leverage;
            }

            return total / n / n;
        }

        double[] row = new double[moments.Length];
        for (int t = 0; t < n; t++)
        {
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = moments[j][t];
            }

            Symmetric.SolveLower(factor, row);
            double leverage = Vectors.Dot(row, row);
            total += leverage * leverage;
        }

        return total / n / n;
    }
}
