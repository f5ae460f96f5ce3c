namespace ExPost.Numerics;

/// <summary>Element-wise work on series that hold one value per period, with NaN for a missing one.</summary>
internal static class TimeSeries
{
    private const double Log10Of2 = 0.30102999566398120;
    private const double LastBit = 2.3e-16;

    public static double[] Missing(int length)
    {
        double[] values = GC.AllocateUninitializedArray<double>(length);
        Array.Fill(values, double.NaN);
        return values;
    }

    public static double[] Lag(ReadOnlySpan<double> values, int periods)
    {
        double[] lagged = Missing(values.Length);
        if (periods < values.Length)
        {
            values[..^periods].CopyTo(lagged.AsSpan(periods));
        }

        return lagged;
    }

    public static double[] Subtract(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Check.SameLength(left.Length, right.Length, nameof(right));
        double[] result = GC.AllocateUninitializedArray<double>(left.Length);
        Vectors.AddMultiple(left, -1, right, result);
        return result;
    }

    /// <summary>
    /// left - right for numbers that were probably written in decimals. In binary 10000.3 - 10000.2 and 10001.1 - 10001 differ in the
    /// eleventh digit, which a test would take for variation. So a difference within the inputs' last bit of a short decimal becomes it.
    /// </summary>
    public static double[] Difference(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double[] result = Subtract(left, right);
        for (int t = 0; t < result.Length; t++)
        {
            // Unless most of the level cancels, the rounding is small beside the difference itself.
            double level = Math.Abs(left[t]);
            if (level > 16 * Math.Abs(result[t]) && (uint)(13 - (int)(Math.ILogB(level) * Log10Of2)) is < 23 and var digits)
            {
                double power = Descriptive.PowersOfTen[(int)digits], rounded = Math.Round(result[t] * power) / power;
                result[t] = Math.Abs(rounded - result[t]) <= LastBit * level ? rounded : result[t];
            }
        }

        return result;
    }

    public static double[] Multiply(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Check.SameLength(left.Length, right.Length, nameof(right));
        double[] result = new double[left.Length];
        Vectors.Multiply(left, right, result);
        return result;
    }

    /// <summary>The values that aren't missing, in order.</summary>
    public static double[] Present(ReadOnlySpan<double> values) => CompleteRows.Of(values.ToArray()).Columns[0];
}
