using System.Globalization;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Doubts;

/// <summary>Finds a value such as -999 that stands for a missing one. One is enough to spoil a mean, so every series is scanned.</summary>
internal sealed class MissingCodeCheck
{
    private const int MostSuspects = 50, MostCodes = 3, FewestOthers = 4;

    // The distance from the other values, in units of their range.
    private const double CodeGap = 2, LoneCodeGap = 5, OtherGap = 10;

    private readonly OrderedDictionary<double, string> found = [];

    /// <summary>Null where there is none.</summary>
    public Doubt? Doubt => found.Count == 0 ? null : new(
        DoubtCode.MissingCode,
        $"{string.Join(" ", found.Values)} If {(found.Count == 1 ? "it stands" : "they stand")} for a missing value, give " +
        $"--na {string.Join(",", found.Keys.Select(Spelled))} to read it so.",
        "na");

    /// <summary>Values that don't look like codes are sought in the sampled pairings alone.</summary>
    public void Add(PanelDraft draft, List<List<Pairing>> sample)
    {
        double[] given = draft.Levels.Length > 0 ? draft.Levels : draft.Forecasts;
        int suspects = 0;
        foreach (var series in draft.Series)
        {
            if (suspects < MostSuspects && Array.Exists(Ends(series.Levels ?? series.Outcomes), IsCode))
            {
                suspects++;
                InOutcomes(draft, series);
            }
        }

        foreach (double end in Ends(given))
        {
            if (IsCode(end))
            {
                InTrackOf(draft, Array.IndexOf(given, end), given);
            }
        }

        foreach (var pairings in sample)
        {
            double[] outcomes = pairings[0].Series.Levels ?? pairings[0].Series.Outcomes;
            if (Array.Exists(Ends(outcomes), end => outcomes.AsSpan().IndexOf(end) != outcomes.AsSpan().LastIndexOf(end)))
            {
                InOutcomes(draft, pairings[0].Series);
            }

            pairings.ForEach(pairing => InForecasts(draft, pairing.Series, pairing.Forecaster, pairing.Rows(draft), given));
        }
    }

    /// <summary>The least and greatest of the values that are there.</summary>
    private static double[] Ends(ReadOnlySpan<double> values) => Vectors.Range(values) is var (low, high) && low <= high ? [low, high] : [];

    private static string Spelled(double code) => code.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Runs of nines or eights, the ends of whole-number types, and the fill values of scientific formats.</summary>
    private static bool IsCode(double value)
    {
        if (Math.Abs(value) < 9)
        {
            return false;
        }

        double size = Math.Abs(value), above = Math.Pow(10, Math.Ceiling(Math.Log10(size)));
        return size >= 1e20 || size is 888 or 8888 or 998 or 9998 or 32767 or 32768 or 65535 or 2147483647 or 2147483648
            || Math.Round(above - size, 6) is 1 or 0.1 or 0.01 or 0.001;
    }

    private void InOutcomes(PanelDraft draft, SeriesDraft series)
    {
        double[] outcomes = series.Levels ?? series.Outcomes, used = new double[outcomes.Length];
        Array.Fill(used, double.NaN);
        foreach (var track in series.Tracks)
        {
            for (int row = track.Start; row < track.Start + track.Count; row++)
            {
                used[draft.Positions[row]] = draft.Selected[row] ? outcomes[draft.Positions[row]] : used[draft.Positions[row]];
            }
        }

        double scale = draft.Options.ActualsScale;
        Look(draft, scale == 1 ? used : Array.ConvertAll(used, value => Math.Round(value / scale, 6)), series, null);
    }

    private void InTrackOf(PanelDraft draft, int row, double[] given)
    {
        foreach (var series in draft.Series)
        {
            foreach (var track in series.Tracks)
            {
                if (row >= track.Start && row < track.Start + track.Count)
                {
                    int[] rows = [.. Enumerable.Range(track.Start, track.Count).Where(own => Pairing.Counts(draft, track, own))];
                    InForecasts(draft, series, track.Forecaster, rows, given);
                }
            }
        }
    }

    private void InForecasts(PanelDraft draft, SeriesDraft series, int forecaster, int[] rows, double[] given)
    {
        double sign = draft.Builder.ErrorsOnly ? -1 : 1;
        Look(draft, Array.ConvertAll(rows, row => row < given.Length ? sign * given[row] : Pairing.Point(draft, row)), series, forecaster);
    }

    private void Look(PanelDraft draft, double[] values, SeriesDraft series, int? forecaster)
    {
        foreach (double end in Ends(values))
        {
            int count = values.AsSpan().Count(end);
            bool code = IsCode(end);

            // A forecaster may well repeat a number of its own, and a cap or a bulk order is a real outcome.
            if (found.Count >= MostCodes || found.ContainsKey(end) || !(code || (count > 1 && end <= 0 && forecaster is null)))
            {
                continue;
            }

            double[] rest = Array.FindAll(values,
                value => value != end && !double.IsNaN(value) && !(Math.Abs(value) >= 999 && IsCode(value)));
            if (Ends(rest) is [var low, var high] && IsFar(end, count, low, high) && rest.Distinct().Skip(FewestOthers - 1).Any())
            {
                string by = forecaster is { } own ? $" by {Excerpt.Of(draft.Builder.Forecasters[own])}" : "";
                found[end] = $"The {(forecaster is null ? "outcomes" : "forecasts")}{series.Info.Suffix}{by} hold {Spelled(end)}" +
                    $"{(count > 1 ? " more than once" : "")}, far outside the others ({Sign.Rounded(low, 4)} to {Sign.Rounded(high, 4)}).";
            }
        }
    }

    private static bool IsFar(double end, int count, double low, double high)
    {
        double gap = Math.Max(low - end, end - high) / (high - low);
        return !IsCode(end) ? gap > OtherGap
            : end switch
            {
                <= -99 when low >= 0 => true,
                <= -99 or >= 888 => gap > (count > 1 ? CodeGap : LoneCodeGap),
                < 0 or >= 99 => count > 1 && gap > (end < 0 ? CodeGap : LoneCodeGap),
                _ => false,
            };
    }
}
