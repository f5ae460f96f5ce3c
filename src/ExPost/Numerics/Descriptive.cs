namespace ExPost.Numerics;

/// <summary>Summaries of values that have no NaN among them. An empty span gives NaN.</summary>
internal static class Descriptive
{
    /// <summary>Differences below this share of the numbers' size are rounding noise.</summary>
    public const double Noise = 2e-15;

    /// <summary>The powers of ten that a double holds exactly.</summary>
    public static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>The mean, refined by a second pass so that a large level costs no digits.</summary>
    public static double Mean(ReadOnlySpan<double> values)
    {
        double rough = Vectors.Sum(values, 0) / values.Length;
        return double.IsFinite(rough) ? rough + (Vectors.Sum(values, rough) / values.Length) : rough;
    }

    /// <summary>The values less their mean.</summary>
    public static double[] Centered(ReadOnlySpan<double> values)
    {
        double[] centered = GC.AllocateUninitializedArray<double>(values.Length);
        Vectors.ShiftAndScale(values, Mean(values), 1, centered);
        return centered;
    }

    /// <summary>The variance with n - 1.</summary>
    public static double Variance(ReadOnlySpan<double> values)
    {
        double[] centered = Centered(values);
        return values.Length < 2 ? double.NaN : Vectors.Dot(centered, centered) / (values.Length - 1);
    }

    public static double StandardDeviation(ReadOnlySpan<double> values) => Math.Sqrt(Variance(values));

    public static double Median(ReadOnlySpan<double> values) => Quantile(Sorted(values), 0.5);

    /// <summary>The quantile of sorted values by linear interpolation (R's type 7).</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double probability)
    {
        if (sorted.IsEmpty)
        {
            return double.NaN;
        }

        double position = probability * (sorted.Length - 1);
        int below = (int)position;
        return position == below ? sorted[below] : sorted[below] + ((position - below) * (sorted[below + 1] - sorted[below]));
    }

    public static double[] Sorted(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }

    /// <summary>Ranks from 1. Values within <paramref name="tolerance"/> of each other are tied and share their mid-rank.</summary>
    public static double[] Ranks(ReadOnlySpan<double> values, double tolerance = 0)
    {
        double[] sorted = values.ToArray(), ranks = new double[values.Length];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && sorted[end] <= sorted[start] + tolerance)
            {
                end++;
            }

            for (int i = start; i < end; i++)
            {
                ranks[order[i]] = (start + end + 1) / 2.0;
            }
        }

        return ranks;
    }

    /// <summary>Pearson's correlation; NaN when either side is constant.</summary>
    public static double Correlation(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double[] a = Centered(x), b = Centered(y);
        return Math.Clamp(Vectors.Dot(a, b) / Math.Sqrt(Vectors.Dot(a, a)) / Math.Sqrt(Vectors.Dot(b, b)), -1, 1);
    }

    /// <summary>log(1 + x), corrected for the rounding of 1 + x.</summary>
    public static double LogOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : sum > 2 ? Math.Log(sum) : Math.Log(sum) * x / (sum - 1);
    }
}
