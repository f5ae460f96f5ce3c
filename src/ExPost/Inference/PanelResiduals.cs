namespace ExPost.Inference;

/// <summary>Each row's value less what is expected of a row of its series. They are worked out as they are read.</summary>
internal readonly ref struct PanelResiduals
{
    private readonly ReadOnlySpan<double> values;
    private readonly double[] centers;
    private readonly int[] series;

    public PanelResiduals(PanelCounts counts, ReadOnlySpan<double> values, double[] centers)
    {
        this.values = values;
        (Counts, this.centers, series) = (counts, centers, counts.Index.Series);
        double largest = 0;
        for (int row = 0; row < values.Length; row++)
        {
            largest = Math.Abs(values[row] - centers[series[row]]) is var size && size > largest ? size : largest;
        }

        Unit = largest > 0 ? largest : 1;
    }

    public PanelCounts Counts { get; }

    /// <summary>What they are divided by, which keeps the fourth powers behind the degrees of freedom in range.</summary>
    public double Unit { get; }

    public double this[int row] => (values[row] - centers[series[row]]) / Unit;

    public bool Has(int row) => Counts.Has(values[row]);
}
