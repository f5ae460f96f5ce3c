namespace ExPost.Measures;

/// <summary>Why some accuracy measures are missing.</summary>
[Flags]
internal enum AccuracyGaps
{
    None = 0,
    NoOutcomes = 1,
    Percentages = 2,
    LogError = 4,
    SomeLogErrors = 8,
    TheilU2 = 16,
    SomeChanges = 32,
    Scaled = 64,
    Medians = 128,
}

/// <summary>The notes on those gaps.</summary>
internal static class AccuracyGapText
{
    public static IEnumerable<AccuracyGaps> Each(this AccuracyGaps gaps) => Enum.GetValues<AccuracyGaps>().Where(gap => (gaps & gap) != 0);

    public static string Text(this AccuracyGaps gap) => gap switch
    {
        AccuracyGaps.NoOutcomes => "No forecast has an outcome.",
        AccuracyGaps.Percentages => "A percentage measure is missing where it would divide by an outcome of zero.",
        AccuracyGaps.LogError => "MSLE is missing where an outcome or forecast is negative.",
        AccuracyGaps.SomeLogErrors => "MSLE leaves out the few cases with a negative outcome or forecast.",
        AccuracyGaps.TheilU2 => "Theil's U2 is missing where earlier outcomes are absent, zero or unchanged.",
        AccuracyGaps.SomeChanges => "Theil's U2 leaves out the few cases whose last known outcome is zero.",
        AccuracyGaps.Scaled => "MASE and RMSSE leave out any series that has no changes to scale them by.",
        AccuracyGaps.Medians => "Medians are missing, since there are too many forecasts to hold in memory.",
        _ => throw new ArgumentOutOfRangeException(nameof(gap)),
    };
}
