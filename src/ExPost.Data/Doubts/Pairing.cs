using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Model.Panels;

namespace ExPost.Data.Doubts;

/// <summary>Some of one forecaster's forecasts of one series, each reduced to a point, beside their outcomes.</summary>
/// <param name="Series">The series.</param>
/// <param name="Forecaster">An index into the draft's forecasters.</param>
/// <param name="Tracks">The forecaster's tracks in that series.</param>
internal sealed record Pairing(SeriesDraft Series, int Forecaster, List<Track> Tracks)
{
    private const int MostForecasters = 32, MostRows = 256, MostMembers = 64;

    /// <summary>A series' pairings, for an even spread of its forecasters where there are many. Built-in benchmarks have none.</summary>
    public static List<Pairing> Of(PanelDraft draft, SeriesDraft series)
    {
        int given = draft.Records.Count * Math.Max(1, draft.Records.Points.Length);
        var pairings = new OrderedDictionary<int, Pairing>();
        foreach (var track in series.Tracks)
        {
            if (track.Start < given && (IsRival(draft, track) || draft.Selected.AsSpan(track.Start, track.Count).Contains(true)))
            {
                if (!pairings.TryGetValue(track.Forecaster, out var pairing))
                {
                    pairings.Add(track.Forecaster, pairing = new(series, track.Forecaster, []));
                }

                pairing.Tracks.Add(track);
            }
        }

        return Spread(pairings.Values, MostForecasters);
    }

    /// <summary>At most so many items, evenly spaced.</summary>
    public static List<T> Spread<T>(IReadOnlyList<T> items, int most)
    {
        var chosen = new List<T>();
        for (int i = 0, count = Math.Min(most, items.Count); i < count; i++)
        {
            chosen.Add(items[(int)((long)i * items.Count / count)]);
        }

        return chosen;
    }

    /// <summary>Whether a row's forecast is evaluated, or is the rival's.</summary>
    public static bool Counts(PanelDraft draft, Track track, int row) =>
        draft.Selected[row] || (IsRival(draft, track) && draft.HasValue(row));

    /// <summary>A row's forecast as one number; NaN where it has no middle, as a lone tail quantile hasn't.</summary>
    public static double Point(PanelDraft draft, int row)
    {
        if (draft.Values?[row] is not { } values)
        {
            return draft.Forecasts[row];
        }

        return draft.Builder.Kind switch
        {
            ForecastKind.Histogram => Mean(draft.Keys![row], values),
            ForecastKind.Quantile => Median(draft.Keys![row], values),
            ForecastKind.Sample => Spread(values, MostMembers).Average(),
            _ => values[0],
        };
    }

    /// <summary>An even spread of its rows that have an outcome, over all horizons.</summary>
    public int[] Rows(PanelDraft draft)
    {
        long total = 0, seen = 0;
        Tracks.ForEach(track => total += track.Count);
        int stride = (int)(total / MostRows) | 1;
        var rows = new List<int>();
        foreach (var track in Tracks)
        {
            for (long row = track.Start + ((stride - (seen % stride)) % stride); row < track.Start + track.Count; row += stride)
            {
                if (Counts(draft, track, (int)row) && !double.IsNaN(Series.Outcomes[draft.Positions[(int)row]]))
                {
                    rows.Add((int)row);
                }
            }

            seen += track.Count;
        }

        return [.. rows];
    }

    /// <summary>
    /// The first rows with an outcome at its nearest horizon, where timing shows best. A nowcast dated by its origin is dated rightly,
    /// so the next horizon follows it.
    /// </summary>
    public List<Stretch> Stretches(PanelDraft draft) =>
        Tracks[0].Horizon < 1 && Tracks.FindIndex(track => track.Horizon >= 1) is > 0 and int next
        ? [Stretch(draft, Tracks[0]), Stretch(draft, Tracks[next])]
        : [Stretch(draft, Tracks[0])];

    private Stretch Stretch(PanelDraft draft, Track track)
    {
        var (positions, forecasts) = (new List<int>(), new List<double>());
        for (int row = track.Start; row < track.Start + track.Count && positions.Count < MostRows; row++)
        {
            if (Counts(draft, track, row) && !double.IsNaN(Series.Outcomes[draft.Positions[row]])
                && Point(draft, row) is var point && !double.IsNaN(point))
            {
                positions.Add(draft.Positions[row]);
                forecasts.Add(point);
            }
        }

        return new(Series, track, [.. positions], [.. forecasts]);
    }

    private static bool IsRival(PanelDraft draft, Track track) =>
        track.Forecaster == draft.Rival && track.Steps >= 1 && (draft.Options.Horizon ?? track.Horizon) == track.Horizon;

    /// <summary>An open bin's mass stands at its closed end.</summary>
    private static double Mean(double[] edges, double[] masses)
    {
        double mean = 0;
        for (int bin = 0; bin < masses.Length; bin++)
        {
            var (low, high) = (edges[bin], edges[bin + 1]);
            mean += masses[bin] * (double.IsInfinity(low) ? high : double.IsInfinity(high) ? low : (low + high) / 2);
        }

        return double.IsFinite(mean) ? mean : double.NaN;
    }

    private static double Median(double[] levels, double[] quantiles) => Array.FindIndex(levels, level => level >= 0.5) switch
    {
        >= 0 and int at when levels[at] == 0.5 => quantiles[at],
        > 0 and int at => double.Lerp(quantiles[at - 1], quantiles[at], (0.5 - levels[at - 1]) / (levels[at] - levels[at - 1])),
        _ => double.NaN,
    };
}

/// <summary>Successive forecasts of one track, and the positions of their targets.</summary>
internal sealed record Stretch(SeriesDraft Series, Track Track, int[] Positions, double[] Forecasts)
{
    /// <summary>The errors against the outcomes so many periods after the targets; NaN where there is none.</summary>
    public double[] Errors(int shift)
    {
        double[] errors = new double[Positions.Length], outcomes = Series.Outcomes;
        for (int i = 0; i < errors.Length; i++)
        {
            long at = (long)Positions[i] + shift;
            errors[i] = at >= 0 && at < outcomes.Length ? outcomes[at] - Forecasts[i] : double.NaN;
        }

        return errors;
    }
}
