using System.Runtime.CompilerServices;
using ExPost.Data.Model.Panels;
using ExPost.Measures;
using ExPost.Reporting.Evidence.Forecasts;

namespace ExPost.Reporting.Evidence.Points;

/// <summary>One row of an accuracy table.</summary>
/// <param name="Group">The values of the grouping keys.</param>
/// <param name="Forecaster">The forecaster.</param>
/// <param name="Measures">The measures on the forecaster's own sample.</param>
/// <param name="Versus">The comparison with the rival on their shared sample.</param>
/// <param name="MeanLoss">The mean of <c>--loss</c>.</param>
internal sealed record AccuracyRow(IReadOnlyDictionary<string, string> Group, string Forecaster, AccuracyResult Measures,
    RelativeAccuracy Versus, double MeanLoss);

/// <summary>A forecaster's errors over a rival's, which are below 1 where it is the better; and the rival's WAPE less its own.</summary>
internal readonly record struct RelativeAccuracy(long N, double Rmse, double Mae, double ValueAdded);

/// <summary>One series and horizon, with an element per period.</summary>
internal record struct AccuracyInput(double[] Actual, int Steps, SeriesScale Scale, double[]? Rival, double[]? Weights);

/// <summary>The running sums behind one row. The horizons of a series must come one after another.</summary>
internal sealed class AccuracyCell(IReadOnlyDictionary<string, string> group, Loss? loss, ScaledLoss? scaled, AccuracySums sums)
{
    private readonly OriginRoots? roots = scaled == ScaledLoss.Rmsse ? new() : null;
    private double totalLoss, lossWeight, ownSquared, ownAbsolute, rivalSquared, rivalAbsolute, sharedVolume;
    private long shared;
    private double[]? series;
    private AccuracyRow? row;

    public AccuracySums Sums => sums;

    /// <summary>Its forecaster's place in the order of a tally.</summary>
    public int Place { get; init; }

    /// <summary>Adds the forecasts that have an outcome, and says whether any of them had no scale.</summary>
    /// <param name="input">Their series and horizon.</param>
    /// <param name="forecast">The forecasts.</param>
    /// <param name="periods">The period of each; empty where there is one for every period.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(in AccuracyInput input, ReadOnlySpan<double> forecast, ReadOnlySpan<int> periods = default)
    {
        bool more = loss is not null || scaled is not null || input.Rival is not null;
        if (!more && input.Weights is null && input.Scale.IsConstant && periods.Length == forecast.Length)
        {
            var scale = input.Scale.At(0, input.Steps);
            return sums.Add(input.Actual, forecast, periods, input.Steps, scale) && double.IsNaN(scale.Absolute);
        }

        return AddEach(input, forecast, periods, more);
    }

    /// <summary>The same for all horizons of a wide table's column, which lies some rows after the first column's tracks.</summary>
    public bool AddColumn(in AccuracyInput input, ForecastPanel panel, ReadOnlySpan<Track> tracks, int offset)
    {
        var (own, unscaled) = (input, false);
        foreach (ref readonly var track in tracks)
        {
            own.Steps = track.Steps;
            unscaled |= Add(
                own, panel.Forecasts.AsSpan(track.Start + offset, track.Count), panel.Positions.AsSpan(track.Start, track.Count));
        }

        return unscaled;
    }

    private bool AddEach(in AccuracyInput input, ReadOnlySpan<double> forecast, ReadOnlySpan<int> periods, bool more)
    {
        var (actual, steps, unscaled) = (input.Actual, input.Steps, false);
        for (int i = 0; i < forecast.Length; i++)
        {
            int t = periods.IsEmpty ? i : periods[i];
            if (!double.IsNaN(actual[t] - forecast[i]))
            {
                var (scale, weight) = (input.Scale.At(t, steps), input.Weights?[t] ?? 1);
                unscaled |= double.IsNaN(scale.Absolute);
                sums.Add(actual[t], forecast[i], t >= steps ? actual[t - steps] : double.NaN, scale, weight);
                if (more)
                {
                    AddLosses(input, t, actual[t] - forecast[i], weight);
                }
            }
        }

        return unscaled;
    }

    /// <summary>Ends the sums, which are then free for another cell.</summary>
    public AccuracyRow Row(string forecaster) => row ??= Finish(forecaster);

    private AccuracyRow Finish(string forecaster)
    {
        CloseSeries();
        double added = sharedVolume > 0 ? 100 * (rivalAbsolute - ownAbsolute) / sharedVolume : double.NaN;
        return new(group, forecaster, sums.Finish(), new(shared, Math.Sqrt(ownSquared / rivalSquared), ownAbsolute / rivalAbsolute, added),
            totalLoss / lossWeight);
    }

    private void AddLosses(in AccuracyInput input, int t, double error, double weight)
    {
        if (roots is not null && input.Actual != series)
        {
            CloseSeries();
            series = input.Actual;
        }

        if ((scaled?.Of(error, input.Scale.At(t, input.Steps)) ?? loss?.Of(error)) is double cost and not double.NaN && weight > 0)
        {
            roots?.Add(t - input.Steps, cost, weight);
            (totalLoss, lossWeight) = roots is null ? (totalLoss + (weight * cost), lossWeight + weight) : (totalLoss, lossWeight);
        }

        if (input.Actual[t] - input.Rival?[t] is not double.NaN and double other)
        {
            (ownSquared, ownAbsolute) = (ownSquared + (weight * error * error), ownAbsolute + (weight * Math.Abs(error)));
            (rivalSquared, rivalAbsolute) = (rivalSquared + (weight * other * other), rivalAbsolute + (weight * Math.Abs(other)));
            (sharedVolume, shared) = (sharedVolume + (weight * Math.Abs(input.Actual[t])), shared + 1);
        }
    }

    private void CloseSeries()
    {
        if (roots?.Total() is var (sum, weight))
        {
            (totalLoss, lossWeight) = (totalLoss + sum, lossWeight + weight);
            roots.Clear();
        }
    }
}
