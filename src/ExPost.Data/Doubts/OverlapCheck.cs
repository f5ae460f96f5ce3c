using System.Globalization;
using ExPost.Data.Alignment.Drafts;
using ExPost.Numerics;

namespace ExPost.Data.Doubts;

/// <summary>
/// Finds errors that persist where nothing gave the horizon. The horizon is the whole file's, so most forecasters must show it: one
/// whose errors persist beside others whose errors don't is only slow.
/// </summary>
internal static class OverlapCheck
{
    private const int FewestPairs = 10, MostSeriesCounted = 4;
    private const double LeastCorrelation = 0.3, LeastOfMost = 0.25, LeastStatistic = 3.3;

    public static Doubt? Of(PanelDraft draft, List<Stretch> stretches)
    {
        if (!HorizonIsAssumed(draft))
        {
            return null;
        }

        List<double> plain = [], unbroken = [], counts = [];
        var series = new HashSet<string?>();
        foreach (var stretch in stretches)
        {
            double[] errors = stretch.Errors(0);
            if (errors.Length > FewestPairs
                && Correlation(stretch, Descriptive.Centered(errors)) is ( >= -1 and var correlation, >= FewestPairs and var n))
            {
                plain.Add(correlation);
                unbroken.Add(Correlation(stretch, WithoutBreak(errors)).Value is >= -1 and var rest ? rest : 0);
                counts.Add(n);
                series.Add(stretch.Series.Info.Name);
            }
        }

        if (plain.Count == 0)
        {
            return null;
        }

        // Series may share their shocks, so many of them count as a few.
        double typical = Descriptive.Median([.. plain]), pairs = counts.Max() * Math.Min(series.Count, MostSeriesCounted);
        return typical >= LeastCorrelation && typical * Math.Sqrt(pairs) >= LeastStatistic
            && Descriptive.Quantile(Descriptive.Sorted([.. plain]), 0.25) >= LeastOfMost && Descriptive.Median([.. unbroken]) >= LeastOfMost
            ? Worded(typical, stretches[0].Series.Info.Frequency > Frequency.Daily)
            : null;
    }

    /// <summary>Rows that are said to have no order in time can't overlap, and neither can losses that were read as errors.</summary>
    private static bool HorizonIsAssumed(PanelDraft draft) =>
        draft.Builder.State.Roles is { Horizon: null, Steps: null, Origin.Length: 0 }
        && draft.Options is { Horizon: null, Steps: null, OriginEvery: null }
        && !string.Equals(draft.Options.Time, "none", StringComparison.OrdinalIgnoreCase)
        && (draft.Options.NeedsOutcomes || !draft.Builder.ErrorsOnly);

    /// <summary>The correlation of centered errors with those of the period before, and the number of such pairs.</summary>
    private static (double Value, int Count) Correlation(Stretch stretch, double[] errors)
    {
        double products = 0, squares = 0, size = 0;
        int count = 0;
        for (int i = 1; i < errors.Length; i++)
        {
            if (stretch.Positions[i] == stretch.Positions[i - 1] + 1)
            {
                products += errors[i] * errors[i - 1];
                squares += ((errors[i] * errors[i]) + (errors[i - 1] * errors[i - 1])) / 2;
                (size, count) = (size + Math.Abs(stretch.Forecasts[i]), count + 1);
            }
        }

        return (Math.Sqrt(squares) > 1e-10 * size ? products / squares : double.NaN, count);
    }

    /// <summary>The errors about two means, split where that fits best. A bias that sets in looks like persistence, but is none.</summary>
    private static double[] WithoutBreak(double[] errors)
    {
        double[] centered = Descriptive.Centered(errors);
        double sum = 0, most = -1;
        int split = 1;
        for (int count = 1; count < centered.Length; count++)
        {
            sum += centered[count - 1];
            double explained = sum * sum / count / (centered.Length - count);
            (most, split) = explained > most ? (explained, count) : (most, split);
        }

        return [.. Descriptive.Centered(centered.AsSpan(0, split)), .. Descriptive.Centered(centered.AsSpan(split))];
    }

    private static Doubt Worded(double correlation, bool withinDays) => new(
        DoubtCode.Overlap,
        "Nothing says how far ahead the forecasts were made, so one period was assumed. But each error is much like the one before " +
            $"(correlation {correlation.ToString("F2", CultureInfo.InvariantCulture)}), as when they look further ahead, and tests would " +
            "then see faults that aren't there. " +
            (withinDays ? "If each day's were made together the day before, give --origin-every day. Otherwise say" : "Say") +
            " how many periods ahead they are with --horizon N; --horizon 1 confirms one.",
        withinDays ? "origin-every" : "horizon");
}
