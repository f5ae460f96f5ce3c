using ExPost.Data.Model.Summaries;

namespace ExPost.Data.Model.Panels;

/// <summary>Adds up the summaries of an input's batches.</summary>
internal sealed class InputTotals
{
    private readonly ReadLog log = new();
    private readonly HashSet<string> forecasters = [];
    private InputSummary? sum;

    public ReadLog Log => log;

    public InputSummary Summary => log.Fill(sum ?? new()) with { Forecasters = forecasters.Count };

    /// <summary>The earlier of two periods, of any frequencies, or the one that is there.</summary>
    public static Period? Earlier(Period? a, Period? b) => a is { } x && b is { } y ? (IsBefore(y, x) ? y : x) : a ?? b;

    public static Period? Later(Period? a, Period? b) => a is { } x && b is { } y ? (IsBefore(x, y) ? y : x) : a ?? b;

    public ForecastPanel Add(ForecastPanel panel)
    {
        var part = panel.Input;
        log.Add(panel.Log);
        forecasters.UnionWith(panel.Forecasters.Take(part.Forecasters));
        sum = sum is null ? part : sum with
        {
            Rows = sum.Rows + part.Rows,
            Forecasts = sum.Forecasts + part.Forecasts,
            Series = sum.Series + part.Series,
            First = Earlier(sum.First, part.First),
            Last = Later(sum.Last, part.Last),
        };
        return panel;
    }

    private static bool IsBefore(Period a, Period b) => a.Frequency == b.Frequency ? a.Ordinal < b.Ordinal : a.Start < b.Start;
}
