using ExPost.Data.Model.Panels;
using ExPost.Numerics;
using ExPost.Reporting.Evidence.Forecasts;
using ExPost.Reporting.Evidence.Points;
using ExPost.Reporting.Options;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>How much each row of a pool counts: the scale of its errors, and its weight.</summary>
internal sealed class PoolScale(Pool pool, AnalysisRequest request)
{
    private readonly bool isWeighted = request.Has(AccuracyFlags.Weight);
    private bool? hasVolume;

    /// <summary>Null unless <c>--loss</c> is a scaled one.</summary>
    public ScaledLoss? Loss { get; } = ScaledLoss.Chosen(pool.Kind, request);

    /// <summary>
    /// Whether each series' losses are to be divided by their usual size. A scale or a weight has already said what counts, and quantile
    /// forecasts are ranked as hubs rank them, by relative skill on the score as it stands. The scores of probabilities share a scale.
    /// </summary>
    public bool CountsSeriesAlike =>
        Loss is null && !isWeighted && pool.Kind is not (ForecastKind.Quantile or ForecastKind.Probability);

    /// <summary>Whether there are several series of amounts. A percentage of the total means nothing for temperatures or growth.</summary>
    public bool HasVolume =>
        hasVolume ??= pool.SeriesCount > 1 && pool.Actual.Count(outcome => outcome < 0) <= ScaleSpread.MostNegative * pool.Count;

    /// <summary>Null without <c>--weight</c>.</summary>
    public double[]? Weights => isWeighted ? field ??= ReadWeights() : null;

    /// <summary>The scaled losses of some point forecasts.</summary>
    public double[] Losses(ReadOnlySpan<double> points)
    {
        var (scales, losses) = (Scales.Of(request), TimeSeries.Subtract(pool.Actual, points));
        scales.ScalesLosses = true;
        (PanelSeries? Series, SeriesScale? Scale) last = default;
        for (int place = 0; place < pool.Samples.Count; place++)
        {
            var (sample, (start, end)) = (pool.Samples[place], pool.RowsOf(place));
            last = ReferenceEquals(last.Series, sample.Source) || start == end ? last : (sample.Source, scales.Of(sample));
            for (int row = start; row < end; row++)
            {
                var scale = last.Scale!.At(pool.PositionOf(row), sample.Steps);
                losses[row] = Loss!.Of(losses[row], scale);
                if (double.IsNaN(scale.Absolute))
                {
                    scales.LeaveOut(sample);
                }
            }
        }

        return Loss == ScaledLoss.Rmsse ? Rooted(losses) : losses;
    }

    /// <summary>Values times weights that average 1 in the rows that <paramref name="present"/> has.</summary>
    public ArraySegment<double> Weighed(ArraySegment<double> values, ArraySegment<double> present)
    {
        if (Weights is not { } weights)
        {
            return values;
        }

        double mean = Descriptive.Mean(CompleteRows.Of(weights, [.. present]).Columns[0]);
        return values.Select((value, row) => value * weights[row] / mean).ToArray();
    }

    private double[] ReadWeights()
    {
        (AlignedSample? Sample, double[] Weights) last = (null, []);
        return pool.Each((sample, t) => (last = last.Sample == sample ? last : (sample, RowWeights.Of(sample, request)!)).Weights[t]);
    }

    /// <summary>The rows of a series are adjacent.</summary>
    private double[] Rooted(double[] losses)
    {
        var (origins, roots) = (pool.Each((sample, t) => t - sample.Steps), new OriginRoots());
        for (int first = 0, end = 0; first < losses.Length; first = end)
        {
            for (roots.Clear(); end < losses.Length && pool.Series[end] == pool.Series[first]; end++)
            {
                roots.Add(origins[end], losses[end], Weights?[end] ?? 1);
            }

            for (int row = first; row < end; row++)
            {
                losses[row] = roots.Part(origins[row], losses[row]);
            }
        }

        return losses;
    }
}
