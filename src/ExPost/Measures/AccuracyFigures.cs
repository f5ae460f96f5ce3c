namespace ExPost.Measures;

/// <summary>The values of an <see cref="AccuracyResult"/>, in a form that can be kept by the million.</summary>
internal readonly record struct AccuracyFigures(
    long N, double MeanError, double MeanAbsoluteError, double MeanSquaredError, double MedianError, double MedianAbsoluteError,
    double RootMedianSquaredError, double MeanPercentageError, double MeanAbsolutePercentageError,
    double SymmetricMeanAbsolutePercentageError, double WeightedAbsolutePercentageError, double VolumeBias, double MeanSquaredLogError,
    double TheilU2, double BiasShare, double RegressionShare, double DisturbanceShare, double MeanAbsoluteScaledError,
    double RootMeanSquaredScaledError, double NonzeroPercentageError, long ZeroOutcomes, AccuracyGaps Gaps);
