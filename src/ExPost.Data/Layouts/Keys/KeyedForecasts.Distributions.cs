using ExPost.Data.Model.Panels;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Layouts.Keys;

// Forecasts that are more than one number. Each is checked here, once, whatever its source; one that is left out still gives its outcome.
internal sealed partial class KeyedForecasts
{
    private const double TotalTolerance = 0.02;
    private const double Rounding = 1e-9;

    private static readonly Flaw Rescaled = new("Histograms whose total was within 2% of the whole, and was rescaled");

    /// <summary>Makes room for so many forecasts.</summary>
    public void Expect(int count) => (keys.Capacity, marks.Capacity, numbers.Capacity) = (count, count, count);

    /// <summary>Adds an outcome that no forecast comes with.</summary>
    public void AddOutcome(ForecastKey key)
    {
        keys.Add((-1, key));
        points.Add(double.NaN);
        marks.Add([]);
        numbers.Add([]);
    }

    /// <summary>Adds probabilities, in percent or as fractions, on bins with rising edges. An empty cell among others is a zero.</summary>
    public void AddHistogram(ForecastKey key, double[] edges, double[] probabilities)
    {
        if (IsBlank(key, probabilities))
        {
            return;
        }

        double sum = probabilities.Where(probability => !double.IsNaN(probability)).Sum();
        double total = sum > 10 ? sum / 100 : sum;
        if (Array.Exists(probabilities, probability => probability < 0))
        {
            Reject(key, "the histogram has a negative probability");
        }
        else if (!(Math.Abs(total - 1) <= TotalTolerance + Rounding))
        {
            Reject(key, "the probabilities are more than 2% off a total of 100%",
                $"the probabilities add up to {Excerpt.Number(100 * total)}%, not 100%");
        }
        else
        {
            // A total that is off only by rounding is left alone, so that a converted file reads back to the last digit.
            double whole = Math.Abs(total - 1) > 1e-14 ? sum : Math.Round(sum);
            if (Math.Abs(total - 1) > Rounding)
            {
                flaws[keys.Count] = Rescaled;
            }

            Store(key, edges, Array.ConvertAll(probabilities, probability => double.IsNaN(probability) ? 0 : probability / whole));
        }
    }

    /// <summary>Adds quantiles at levels from 0 to 1, in any order.</summary>
    public void AddQuantiles(ForecastKey key, double[] levels, double[] values)
    {
        (levels, values) = ([.. levels], [.. values]);
        Array.Sort(levels, values);
        AddRisingQuantiles(key, levels, values);
    }

    /// <summary>The same for levels that are in order. The arrays are not copied.</summary>
    public void AddRisingQuantiles(ForecastKey key, double[] levels, double[] values)
    {
        if (IsBlank(key, values))
        {
            return;
        }

        bool sound = levels[0] >= 0 && levels[^1] <= 1;
        for (int i = 1; i < levels.Length; i++)
        {
            sound &= !(levels[i] - levels[i - 1] < Rounding);
        }

        if (!sound)
        {
            throw new InputException(
                $"{Table.Place(key.Row)}: the quantile levels of {Describe(key)} are not all different and from 0 to 1. " +
                "Write the median as 0.5.");
        }

        StoreIfFinite(key, levels, values, "a quantile is missing or not finite");
    }

    /// <summary>Adds draws, and passes over the missing ones. Without labels, their places label them.</summary>
    public void AddSample(ForecastKey key, double[] members, double[]? labels = null)
    {
        if (!IsBlank(key, members))
        {
            double[] present = Array.FindAll(members, member => !double.IsNaN(member));
            Log.LeaveOut(members.Length - present.Length, "draws", "the value is missing");
            labels ??= [.. members.Select((_, place) => (double)place)];
            labels = present.Length == members.Length ? labels : [.. labels.Where((_, place) => !double.IsNaN(members[place]))];
            StoreIfFinite(key, labels, present, "a draw is not finite");
        }
    }

    /// <summary>Adds the parameters of <see cref="Family"/>, in its order.</summary>
    public void AddParameters(ForecastKey key, double[] parameters)
    {
        if (IsBlank(key, parameters))
        {
            return;
        }

        int faulty = parameters[1] <= 0 ? 1 : Family == ParametricFamily.StudentT && parameters[2] <= 0 ? 2 : -1;
        if (faulty > 0)
        {
            Reject(key, $"{Family.Parameters()[faulty]} is not positive");
        }
        else
        {
            StoreIfFinite(key, [], parameters, "a parameter is missing or not finite");
        }
    }

    private bool IsBlank(ForecastKey key, double[] values)
    {
        bool blank = Array.TrueForAll(values, double.IsNaN);
        if (blank)
        {
            Store(key, [], []);
        }

        return blank;
    }

    private void StoreIfFinite(ForecastKey key, double[] levels, double[] values, string reason)
    {
        if (double.IsFinite(Vectors.Sum(values, 0)) || Array.TrueForAll(values, double.IsFinite))
        {
            Store(key, levels, values);
        }
        else
        {
            Reject(key, reason);
        }
    }

    private void Reject(ForecastKey key, string reason, string? cause = null)
    {
        Refuse(key, reason, cause);
        Store(key, [], []);
    }

    private void Store(ForecastKey key, double[] levels, double[] values)
    {
        keys.Add((CodeOf(key.Forecaster), key));

        // Neighbors mostly have the same bins or levels, and then share one array.
        marks.Add(marks.Count > 0 && (marks[^1] == levels || marks[^1].AsSpan().SequenceEqual(levels)) ? marks[^1] : levels);
        numbers.Add(values);
    }
}
