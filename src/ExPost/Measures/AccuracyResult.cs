using ExPost.Measures;

namespace ExPost;

/// <summary>
/// Accuracy measures of point forecasts, with e = actual - forecast. One that the data can't support is NaN, with a note.
/// </summary>
public sealed record AccuracyResult
{
    internal AccuracyResult()
    {
    }

    /// <summary>The number of forecasts with an outcome.</summary>
    public long N { get; internal init; }

    /// <summary>The mean of e. Positive when forecasts ran low.</summary>
    public double MeanError { get; internal init; }

    /// <summary>The mean of |e|.</summary>
    public double MeanAbsoluteError { get; internal init; }

    /// <summary>The mean of e².</summary>
    public double MeanSquaredError { get; internal init; }

    /// <summary>The root of the mean of e².</summary>
    public double RootMeanSquaredError => Math.Sqrt(MeanSquaredError);

    /// <summary>The median of e.</summary>
    public double MedianError { get; internal init; }

    /// <summary>The median of |e|.</summary>
    public double MedianAbsoluteError { get; internal init; }

    /// <summary>The root of the median of e².</summary>
    public double RootMedianSquaredError { get; internal init; }

    /// <summary>The mean of 100 e / actual.</summary>
    public double MeanPercentageError { get; internal init; }

    /// <summary>The mean of 100 |e / actual|.</summary>
    public double MeanAbsolutePercentageError { get; internal init; }

    /// <summary>The mean of 200 |e| / (|actual| + |forecast|). An exact forecast of zero counts as no error.</summary>
    public double SymmetricMeanAbsolutePercentageError { get; internal init; }

    /// <summary>100 times the sum of |e| over the sum of |actual|.</summary>
    public double WeightedAbsolutePercentageError { get; internal init; }

    /// <summary>100 times the sum of forecast - actual over the sum of |actual|. Positive when forecasts ran high.</summary>
    public double VolumeBias { get; internal init; }

    /// <summary>The mean of (log(1 + actual) - log(1 + forecast))², for values that are not negative.</summary>
    public double MeanSquaredLogError { get; internal init; }

    /// <summary>Theil's U2: the RMSE of the predicted relative changes, over that of predicting no change.</summary>
    public double TheilU2 { get; internal init; }

    /// <summary>The share of the MSE that is due to the mean error.</summary>
    public double BiasShare { get; internal init; }

    /// <summary>The share of the MSE that is due to a Mincer-Zarnowitz slope other than 1.</summary>
    public double RegressionShare { get; internal init; }

    /// <summary>The share of the MSE that no linear correction removes.</summary>
    public double DisturbanceShare { get; internal init; }

    /// <summary>The mean of |e|, over the mean absolute change in the history.</summary>
    public double MeanAbsoluteScaledError { get; internal init; }

    /// <summary>The root of the mean of e², over the mean squared change in the history.</summary>
    public double RootMeanSquaredScaledError { get; internal init; }

    /// <summary>Why measures are missing.</summary>
    public IReadOnlyList<string> Notes => [.. Gaps.Each().Select(AccuracyGapText.Text)];

    /// <summary>The MAPE of the outcomes that are not zero.</summary>
    internal double NonzeroPercentageError { get; init; }

    internal long ZeroOutcomes { get; init; }

    internal AccuracyGaps Gaps { get; init; }
}
