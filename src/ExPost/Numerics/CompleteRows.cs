namespace ExPost.Numerics;

/// <summary>The periods in which every one of some series has a value, with those values packed together.</summary>
/// <param name="Periods">The position of each kept row in the original series, rising.</param>
/// <param name="Columns">The kept values of each series. A series that lost no row is shared with the caller, not copied.</param>
internal sealed record CompleteRows(int[] Periods, double[][] Columns)
{
    /// <summary>Beyond this size, sums of squares overflow.</summary>
    public const double Largest = 1e140;

    public int Count => Periods.Length;

    /// <summary>Whether any kept value is infinite, or too large.</summary>
    public bool HasInfinity => Array.Exists(Columns, column => Vectors.Magnitude(column) > Largest);

    public static CompleteRows Of(params double[][] series)
    {
        int length = series[0].Length, count = 0;
        bool whole = true;
        foreach (double[] values in series)
        {
            Check.SameLength(length, values.Length, nameof(series));
            whole &= !Vectors.MayHaveNaN(values);
        }

        if (whole)
        {
            return new(Consecutive(length), series);
        }

        int[] periods = new int[length];
        for (int t = 0; t < length; t++)
        {
            bool complete = true;
            foreach (double[] values in series)
            {
                complete &= !double.IsNaN(values[t]);
            }

            periods[count] = t;
            count += complete ? 1 : 0;
        }

        int[] kept = periods[..count];
        return new(kept, Array.ConvertAll(series, values => Array.ConvertAll(kept, t => values[t])));
    }

    private static int[] Consecutive(int length)
    {
        int[] periods = new int[length];
        for (int t = 0; t < periods.Length; t++)
        {
            periods[t] = t;
        }

        return periods;
    }
}
