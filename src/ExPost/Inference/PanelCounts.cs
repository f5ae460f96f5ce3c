using ExPost.Numerics;

namespace ExPost.Inference;

/// <summary>The rows that have a value, by series and period. A test passes over the others, so that it needn't copy these.</summary>
internal sealed class PanelCounts
{
    public PanelCounts(PanelIndex index, ReadOnlySpan<double> values)
    {
        (Index, BySeries, Places) = (index, new int[index.SeriesCount], new int[index.PeriodCount]);
        var (series, periods, counts, used) = (index.Series, index.Periods, BySeries, Places);
        for (int row = 0; row < values.Length; row++)
        {
            if (!double.IsNaN(values[row]))
            {
                counts[series[row]]++;
                used[periods[row]] = 1;
            }
        }

        foreach (ref int place in used.AsSpan())
        {
            place = place == 0 ? -1 : Periods++;
        }

        (Rows, Series) = (counts.Sum(), counts.Length - counts.AsSpan().Count(0));
    }

    public PanelIndex Index { get; }

    public int Rows { get; }

    public int Series { get; }

    public int Periods { get; }

    /// <summary>The rows of each of the index's series.</summary>
    public int[] BySeries { get; }

    /// <summary>For each of the index's periods, its place among those that have a row; else -1.</summary>
    public int[] Places { get; }

    /// <summary>Whether a row counts. Where all do, a NaN that was computed from them spoils the result as it should.</summary>
    public bool Has(double value) => !double.IsNaN(value) || Rows == Index.Series.Length;

    /// <summary>The mean of the rows that count, refined by a second pass as <see cref="Descriptive.Mean"/> is.</summary>
    public double Mean(ReadOnlySpan<double> values)
    {
        if (Rows == values.Length)
        {
            return Descriptive.Mean(values);
        }

        double mean = 0;
        for (int pass = 0; pass < 2 && double.IsFinite(mean); pass++)
        {
            double sum = 0;
            foreach (double value in values)
            {
                sum += double.IsNaN(value) ? 0 : value - mean;
            }

            mean += sum / Rows;
        }

        return mean;
    }

    /// <summary>Of a number for each of the index's series, those of the series that have a row.</summary>
    public double[] OfSeries(double[] all) => Series == all.Length ? all : [.. all.Where((_, series) => BySeries[series] > 0)];
}
