using ExPost.Data.Alignment.Vintages;
using ExPost.Data.Model.Panels;
using ExPost.Data.Periods;
using ExPost.Measures;
using ExPost.Numerics;

namespace ExPost.Reporting.Evidence.Forecasts;

/// <summary>The scale of each forecast of one series.</summary>
internal sealed class SeriesScale
{
    private readonly Timeline periods;
    private readonly PeriodSeries? history;
    private readonly ErrorScale whole;

    // The scale of the history up to each of its periods; null where the whole of it serves every forecast.
    private readonly ErrorScale[]? running;

    /// <summary>One scale for all forecasts, from outcomes that are in no history.</summary>
    public SeriesScale(ReadOnlySpan<double> outcomes, int season) => whole = ErrorScale.Of(outcomes, season);

    /// <summary>Where the history or the forecasts have no periods, the history is taken to end before the first origin.</summary>
    public SeriesScale(ForecastPanel panel, PanelSeries series, PeriodSeries? history, int season)
    {
        (periods, this.history) = (series.Periods, history);
        var roles = panel.Input.Roles;
        bool numbered = periods.Frequency == Frequency.Index;
        bool dated = !numbered || roles.GetValueOrDefault("time") is not (null or "none") || roles.ContainsKey("origin");
        running = dated && history is { Periods: { Count: > 0 } own } && numbered == (own.Frequency == Frequency.Index)
            ? new ErrorScale[history.Values.Length]
            : null;
        whole = ErrorScale.Of(history?.Values, season, running);
    }

    /// <summary>Whether one scale serves every forecast.</summary>
    public bool IsConstant => running is null;

    /// <summary>The scale of the forecast for a position on the series' timeline; NaN where it has none.</summary>
    public ErrorScale At(int target, int steps) => running is null ? whole : AtOrigin(target, steps);

    /// <summary>
    /// The series' outcomes with their gaps filled from the history, after at most <paramref name="reach"/> earlier ones. Null where the
    /// history can't be placed among them.
    /// </summary>
    public double[]? Extended(ReadOnlySpan<double> outcomes, int reach)
    {
        if (running is null || periods.Count == 0 || history!.Periods.Frequency != periods.Frequency)
        {
            return null;
        }

        int earlier = Math.Min(reach, Before(periods[0]));
        double[] extended = TimeSeries.Missing(earlier + outcomes.Length);
        for (int t = -earlier; t < outcomes.Length; t++)
        {
            extended[earlier + t] = t >= 0 && !double.IsNaN(outcomes[t]) ? outcomes[t]
                : history.Periods.PositionOf(SeriesCalendar.Shift(periods, 0, t)) is >= 0 and int place ? history.Values[place]
                : double.NaN;
        }

        return extended;
    }

    private ErrorScale AtOrigin(int target, int steps) =>
        Before(SeriesCalendar.Shift(periods, target, 1 - steps)) is > 0 and int known ? running![known - 1] : ErrorScale.None;

    /// <summary>The number of the history's periods that come before another.</summary>
    private int Before(Period period)
    {
        var own = history!.Periods;
        if (!SeriesCalendar.Exists(period))
        {
            return 0;
        }

        long limit = period.Frequency == own.Frequency ? period.Ordinal : Period.Containing(period.Start!.Value, own.Frequency).Ordinal;
        int low = 0;
        for (int high = own.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = own[middle].Ordinal < limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
