using ExPost.Measures;

namespace ExPost;

/// <summary>
/// Accuracy measures of point forecasts, with e = actual - forecast. One that the data can't support is NaN, with a note.
/// </summary>
public sealed record AccuracyResult
{
    private readonly AccuracyFigures figures;

    internal AccuracyResult(in AccuracyFigures figures) => this.figures = figures;

    /// <summary>The number of forecasts with an outcome.</summary>
    public long N => figures.N;

    /// <summary>The mean of e. Positive when forecasts ran low.</summary>
    public double MeanError => figures.MeanError;

    /// <summary>The mean of |e|.</summary>
    public double MeanAbsoluteError => figures.MeanAbsoluteError;

    /// <summary>The mean of e².</summary>
    public double MeanSquaredError => figures.MeanSquaredError;

    /// <summary>The root of the mean of e².</summary>
    public double RootMeanSquaredError => Math.Sqrt(MeanSquaredError);

    /// <summary>The median of e.</summary>
    public double MedianError => figures.MedianError;

    /// <summary>The median of |e|.</summary>
    public double MedianAbsoluteError => figures.MedianAbsoluteError;

    /// <summary>The root of the median of e².</summary>
    public double RootMedianSquaredError => figures.RootMedianSquaredError;

    /// <summary>The mean of 100 e / actual.</summary>
    public double MeanPercentageError => figures.MeanPercentageError;

    /// <summary>The mean of 100 |e / actual|.</summary>
    public double MeanAbsolutePercentageError => figures.MeanAbsolutePercentageError;

    /// <summary>The mean of 200 |e| / (|actual| + |forecast|). An exact forecast of zero counts as no error.</summary>
    public double SymmetricMeanAbsolutePercentageError => figures.SymmetricMeanAbsolutePercentageError;

    /// <summary>100 times the sum of |e| over the sum of |actual|.</summary>
    public double WeightedAbsolutePercentageError => figures.WeightedAbsolutePercentageError;

    /// <summary>100 times the sum of forecast - actual over the sum of |actual|. Positive when forecasts ran high.</summary>
    public double VolumeBias => figures.VolumeBias;

    /// <summary>The mean of (log(1 + actual) - log(1 + forecast))², for values that are not negative.</summary>
    public double MeanSquaredLogError => figures.MeanSquaredLogError;

    /// <summary>Theil's U2: the RMSE of the predicted relative changes, over that of predicting no change.</summary>
    public double TheilU2 => figures.TheilU2;

    /// <summary>The share of the MSE that is due to the mean error.</summary>
    public double BiasShare => figures.BiasShare;

    /// <summary>The share of the MSE that is due to a Mincer-Zarnowitz slope other than 1.</summary>
    public double RegressionShare => figures.RegressionShare;

    /// <summary>The share of the MSE that no linear correction removes.</summary>
    public double DisturbanceShare => figures.DisturbanceShare;

    /// <summary>The mean of |e|, over the mean absolute change in the history.</summary>
    public double MeanAbsoluteScaledError => figures.MeanAbsoluteScaledError;

    /// <summary>The root of the mean of e², over the mean squared change in the history.</summary>
    public double RootMeanSquaredScaledError => figures.RootMeanSquaredScaledError;

    /// <summary>Why measures are missing.</summary>
    public IReadOnlyList<string> Notes => [.. Gaps.Each().Select(AccuracyGapText.Text)];

    /// <summary>The MAPE of the outcomes that are not zero.</summary>
    internal double NonzeroPercentageError => figures.NonzeroPercentageError;

    internal long ZeroOutcomes => figures.ZeroOutcomes;

    internal AccuracyGaps Gaps => figures.Gaps;

    internal ref readonly AccuracyFigures Figures => ref figures;
}
