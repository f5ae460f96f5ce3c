using System.Numerics.Tensors;
using ExPost.Numerics;

namespace ExPost;

/// <summary>
/// The series and the period of each row of long data, for the tests that pool them. Rows may come in any order, and several may
/// share a series and a period, as the horizons of one target do. A test given no index takes one series with a row per period.
/// </summary>
public sealed class PanelIndex
{
    private readonly int[] times;
    private int[][]? rowsBySeries;
    private object? dealing;

    /// <summary>Creates the index.</summary>
    /// <param name="series">Each row's series, or forecaster in a survey. Equal numbers mark one series.</param>
    /// <param name="periods">Each row's target period, counted from any start.</param>
    public PanelIndex(ReadOnlySpan<int> series, ReadOnlySpan<int> periods)
    {
        Check.SameLength(series.Length, periods.Length, nameof(periods));
        (Series, SeriesCount) = Number(series);
        (Periods, PeriodCount) = Number(periods);
        times = periods.ToArray();
    }

    /// <summary>For series and periods that are numbered from 0, with every number in use. The arrays are not copied.</summary>
    internal PanelIndex(int[] series, int seriesCount, int[] periods, int periodCount) =>
        (Series, SeriesCount, Periods, PeriodCount, times) = (series, seriesCount, periods, periodCount, periods);

    /// <summary>Each row's series, from 0.</summary>
    internal int[] Series { get; }

    /// <summary>Each row's place among the periods that have a row, from 0.</summary>
    internal int[] Periods { get; }

    internal int SeriesCount { get; }

    internal int PeriodCount { get; }

    /// <summary>The given index, checked against the rows, or else that of one series.</summary>
    internal static PanelIndex For(PanelIndex? panel, int rows)
    {
        Check.SameLength(rows, panel?.Series.Length ?? rows, nameof(panel));
        return panel ?? new(new int[rows], [.. Enumerable.Range(0, rows)]);
    }

    /// <summary>The rows in which every column has a value, and their index.</summary>
    internal static (CompleteRows Rows, PanelIndex Index) Complete(PanelIndex? panel, params double[][] columns)
    {
        var rows = CompleteRows.Of(columns);
        var all = For(panel, columns[0].Length);
        return (rows, rows.Count == all.Series.Length ? all : new(
            Array.ConvertAll(rows.Periods, row => all.Series[row]), Array.ConvertAll(rows.Periods, row => all.Periods[row])));
    }

    /// <summary>The rows of each series, in the order of time. The arrays are shared: don't change them.</summary>
    internal int[][] RowsBySeries() => LazyInitializer.EnsureInitialized(ref rowsBySeries, ref dealing, Deal);

    /// <summary>For each row, its series' value so many periods earlier; NaN where that period has none.</summary>
    internal double[] Lag(ReadOnlySpan<double> values, int periods)
    {
        double[] lagged = TimeSeries.Missing(values.Length);
        foreach (int[] rows in RowsBySeries())
        {
            int earlier = 0;
            foreach (int row in rows)
            {
                long wanted = (long)times[row] - periods;
                while (times[rows[earlier]] < wanted)
                {
                    earlier++;
                }

                lagged[row] = times[rows[earlier]] == wanted ? values[rows[earlier]] : double.NaN;
            }
        }

        return lagged;
    }

    internal double[] SumBySeries(double[] values)
    {
        double[] sums = new double[SeriesCount];
        for (int row = 0; row < values.Length; row++)
        {
            sums[Series[row]] += values[row];
        }

        return sums;
    }

    /// <summary>For each row, the mean of its series.</summary>
    internal double[] SeriesMeans(double[] values)
    {
        double[] means = Array.ConvertAll(RowsBySeries(), rows => Descriptive.Mean(Gather.Rows(values, rows)));
        return Gather.Rows(means, Series);
    }

    private static (int[] Numbers, int Count) Number(ReadOnlySpan<int> labels)
    {
        int[] numbers = labels.ToArray();
        int least = labels.IsEmpty ? 0 : TensorPrimitives.Min(labels);
        long range = labels.IsEmpty ? 0 : TensorPrimitives.Max(labels) - (long)least + 1;
        if (range > 2L * labels.Length)
        {
            int[] distinct = [.. new HashSet<int>(numbers)];
            Array.Sort(distinct);
            return (Array.ConvertAll(numbers, label => Array.BinarySearch(distinct, label)), distinct.Length);
        }

        // Labels that lie close together are numbered by counting those in use below each.
        int[] used = new int[range + 1];
        foreach (int label in labels)
        {
            used[label - least + 1] = 1;
        }

        Accumulate(used);
        foreach (ref int number in numbers.AsSpan())
        {
            number = used[number - least];
        }

        return (numbers, used[^1]);
    }

    private static void Accumulate(int[] counts)
    {
        for (int i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }

    /// <summary>Deals the rows out to their series, and puts each one's in the order of time.</summary>
    private int[][] Deal()
    {
        int[] left = new int[SeriesCount];
        foreach (int series in Series)
        {
            left[series]++;
        }

        int[][] all = Array.ConvertAll(left, count => new int[count]);
        for (int row = 0; row < Series.Length; row++)
        {
            all[Series[row]][^left[Series[row]]--] = row;
        }

        long[] keys = new long[all.Length == 0 ? 0 : all.Max(rows => rows.Length)];
        foreach (int[] rows in all)
        {
            bool rising = true;
            for (int i = 0; i < rows.Length; i++)
            {
                keys[i] = ((long)Periods[rows[i]] << 32) + rows[i];
                rising &= i == 0 || keys[i - 1] < keys[i];
            }

            if (!rising)
            {
                Array.Sort(keys, rows, 0, rows.Length);
            }
        }

        return all;
    }
}
