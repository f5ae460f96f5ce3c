namespace ExPost.Numerics;

/// <summary>
/// Estimators of the long-run covariance of some scores, as k by k matrices divided by n. Scores are complete columns,
/// used as given (center them first where the method asks for it), and <c>periods</c> says when each row was observed.
/// </summary>
internal static class LongRunCovariance
{
    /// <summary>max(steps - 1, floor(0.75 n^(1/3))), which is gretl's choice at one step.</summary>
    public static int DefaultLags(int n, int steps) => Math.Max(steps - 1, (int)((0.75 * Math.Cbrt(n)) + 1e-9));

    /// <summary>floor(0.4 n^(2/3)), the rule of Lazarus, Lewis, Stock and Watson (2018).</summary>
    public static int DefaultCosines(int n) => (int)((0.4 * Math.Cbrt((double)n * n)) + 1e-9);

    public static double[] OuterProduct(double[][] scores) => Kernel(scores, [], 0, _ => 0);

    public static double[] Bartlett(double[][] scores, int[] periods, int lags) =>
        Kernel(scores, periods, lags, lag => 1 - (lag / (lags + 1.0)));

    /// <summary>Unit weights. The result need not be positive definite.</summary>
    public static double[] Truncated(double[][] scores, int[] periods, int lags) => Kernel(scores, periods, lags, _ => 1);

    /// <summary>
    /// The mean outer product of the first type-II cosine transforms. They run over the observed rows, which keeps
    /// them orthogonal to each other and to the constant when there are gaps.
    /// </summary>
    public static double[] Cosine(double[][] scores, int cosines, bool areCentered = false)
    {
        int n = scores[0].Length;
        if (cosines != n - 1)
        {
            return OuterProduct(Array.ConvertAll(scores, column => CosineTransform.Leading(column, cosines)));
        }

        // By Parseval's identity, all the cosines together give the sample covariance.
        double[][] centered = areCentered ? scores : Array.ConvertAll(scores, column => Descriptive.Centered(column));
        return Array.ConvertAll(OuterProduct(centered), entry => entry * n / (n - 1));
    }

    private static double[] Kernel(double[][] scores, int[] periods, int lags, Func<int, double> weight)
    {
        int k = scores.Length, n = scores[0].Length;
        double[] omega = new double[k * k];

        // A missing period contributes zero, and n counts the observed ones.
        double[][] filled = lags > 0 && n > 0 && periods[^1] - periods[0] >= n
            ? Array.ConvertAll(scores, column => Spread(column, periods))
            : scores;
        int length = filled[0].Length;
        for (int i = 0; i < k; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = Vectors.Dot(filled[i], filled[j]);
                for (int lag = 1; lag <= lags && lag < length; lag++)
                {
                    double forward = Vectors.Dot(filled[i].AsSpan(lag), filled[j]);
                    sum += weight(lag) * (forward + (i == j ? forward : Vectors.Dot(filled[j].AsSpan(lag), filled[i])));
                }

                omega[(i * k) + j] = omega[(j * k) + i] = sum / n;
            }
        }

        return omega;
    }

    private static double[] Spread(double[] column, int[] periods)
    {
        double[] filled = new double[periods[^1] - periods[0] + 1];
        for (int row = 0; row < column.Length; row++)
        {
            filled[periods[row] - periods[0]] = column[row];
        }

        return filled;
    }
}
