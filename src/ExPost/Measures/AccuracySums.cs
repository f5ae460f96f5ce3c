using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ExPost.Numerics;

namespace ExPost.Measures;

/// <summary>Accumulates the accuracy measures one forecast at a time, so that series can be pooled and files streamed.</summary>
internal sealed class AccuracySums
{
    private const int LongestPart = 1 << 15;

    // The errors, for the medians, in rented arrays that grow in size.
    private readonly List<ArraySegment<double>> errors = [];
    private AccuracyCases waiting = new();
    private AccuracyTotals totals;
    private long summed;
    private bool forgets;

    public long Count => summed + waiting.Count;

    /// <summary>Frees the stored errors, and with them the medians, so that memory stops growing with the rows.</summary>
    public void ForgetErrors()
    {
        forgets = true;
        errors.Clear();
    }

    /// <summary>Adds a forecast. Neither it nor its outcome is missing.</summary>
    /// <param name="actual">The outcome.</param>
    /// <param name="forecast">The forecast.</param>
    /// <param name="known">The last outcome that the forecaster knew; NaN if there is none.</param>
    /// <param name="scale">The scale of its series at its origin.</param>
    /// <param name="weight">Its weight in every mean and sum, not negative. The medians take none.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double actual, double forecast, double known, ErrorScale scale, double weight = 1)
    {
        waiting.Add(actual, forecast, known, scale, weight);
        if (waiting.Count == AccuracyCases.Most)
        {
            Sum();
        }
    }

    /// <summary>Adds the forecasts that have an outcome, with one scale and no weights, and says whether there were any.</summary>
    /// <param name="actual">The outcome in each period.</param>
    /// <param name="forecasts">The forecasts.</param>
    /// <param name="periods">The period of each.</param>
    /// <param name="steps">Periods since the last outcome that the forecaster knew.</param>
    /// <param name="scale">The scale of their series.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Add(double[] actual, ReadOnlySpan<double> forecasts, ReadOnlySpan<int> periods, int steps, ErrorScale scale)
    {
        bool any = false;
        for (int i = 0; i < forecasts.Length; i++)
        {
            int t = periods[i];
            if (!double.IsNaN(actual[t] - forecasts[i]))
            {
                Add(actual[t], forecasts[i], t >= steps ? actual[t - steps] : double.NaN, scale);
                any = true;
            }
        }

        return any;
    }

    /// <summary>The measures so far. The sums then start afresh.</summary>
    public AccuracyResult Finish()
    {
        Sum();
        var result = totals.Result(summed, forgets || summed == 0 ? null : Medians());
        errors.ForEach(part => ArrayPool<double>.Shared.Return(part.Array!));
        errors.Clear();
        (totals, summed, forgets) = (default, 0, false);
        return result;
    }

    private void Sum()
    {
        int count = waiting.Count;
        var cases = waiting.Take();
        totals.Add(cases);
        if (!forgets && count > 0)
        {
            if (errors is not [.., var last] || last.Count + (4 * cases.Length) > last.Array!.Length)
            {
                errors.Add(last = new(ArrayPool<double>.Shared.Rent((int)Math.Clamp(summed, 4 * cases.Length, LongestPart)), 0, 0));
            }

            for (int i = 0; i < cases.Length; i++)
            {
                (cases[i].Actual - cases[i].Forecast).CopyTo(last.Array!, last.Count + (4 * i));
            }

            errors[^1] = new(last.Array!, 0, last.Count + count);
        }

        summed += count;
    }

    private (double Error, double Size, double RootSquare) Medians()
    {
        // The guesses are right for normal errors.
        var parts = CollectionsMarshal.AsSpan(errors);
        double size = totals.MeanAbsoluteError;
        var (lower, upper) = OrderStatistics.Middle(parts, ofSizes: false, totals.MeanError, 3.1 * size);
        var (below, above) = OrderStatistics.Middle(parts, ofSizes: true, 0.85 * size, 2 * size);
        return (lower == upper ? lower : lower + (0.5 * (upper - lower)), (below + above) / 2,
            Math.Sqrt(((below * below) + (above * above)) / 2));
    }
}
