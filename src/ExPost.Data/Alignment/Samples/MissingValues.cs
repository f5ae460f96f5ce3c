using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Model.Panels;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Samples;

/// <summary>Applies <c>--min-obs</c> and then <c>--missing</c>, and counts the forecasts that lack an outcome.</summary>
internal static class MissingValues
{
    public static void Apply(PanelDraft draft)
    {
        var options = draft.Options;
        if (options.MinObservations > 0 || options.Missing != MissingRule.Available)
        {
            var usable = draft.Builder.State.Usable ?? CountUsable(draft);
            DropSparseForecasters(draft, usable);
            if (options.Missing != MissingRule.Available)
            {
                KeepCommon(draft, usable);
            }
        }

        CountOutcomeless(draft);
    }

    /// <summary>A track's selected forecasts that have an outcome.</summary>
    public static int Usable(Track track, bool[] selected, RowPositions positions, double[] outcomes)
    {
        int count = 0;
        for (int row = track.Start; row < track.Start + track.Count; row++)
        {
            count += selected[row] && !double.IsNaN(outcomes[positions[row]]) ? 1 : 0;
        }

        return count;
    }

    public static InputException Stop(string fault) =>
        new($"{fault}, and --missing error allows no gaps. Fill it in, or give --missing available or common.", "missing");

    private static Span<bool> Rows(PanelDraft draft, Track track) => draft.Selected.AsSpan(track.Start, track.Count);

    private static Dictionary<string, long> CountUsable(PanelDraft draft)
    {
        var usable = new Dictionary<string, long>();
        foreach (var series in draft.Series)
        {
            foreach (var track in series.Tracks.Where(track => Rows(draft, track).Contains(true)))
            {
                string name = draft.Builder.Forecasters[track.Forecaster];
                usable[name] = usable.GetValueOrDefault(name) + Usable(track, draft.Selected, draft.Positions, series.Outcomes);
            }
        }

        return usable;
    }

    private static void DropSparseForecasters(PanelDraft draft, IReadOnlyDictionary<string, long> usable)
    {
        int least = draft.Options.MinObservations;
        bool[] sparse = [.. draft.Builder.Forecasters.Select(name => usable.GetValueOrDefault(name) < least)];
        long dropped = 0;
        foreach (var track in draft.Series.SelectMany(series => series.Tracks).Where(track => sparse[track.Forecaster]))
        {
            dropped += Rows(draft, track).Count(true);
            Rows(draft, track).Clear();
        }

        // Of several batches, only the first counts the forecasters.
        string reason = $"fewer than {least} usable forecasts (--min-obs)";
        draft.Log.LeaveOut(draft.Builder.State.IsFirst ? usable.Values.Count(count => count < least) : 0, "forecasters", reason);
        draft.Log.LeaveOut(dropped, "forecasts", "their forecaster has " + reason);
    }

    /// <summary>Everyone evaluated, and the rival, must have a forecast for a target to count.</summary>
    private static void KeepCommon(PanelDraft draft, IReadOnlyDictionary<string, long> usable)
    {
        HashSet<string> everyone =
            [.. usable.Where(entry => entry.Value >= Math.Max(1, draft.Options.MinObservations)).Select(entry => entry.Key)];
        var names = draft.Builder.Forecasters;
        everyone.UnionWith(draft.Rival < 0 ? [] : [names[draft.Rival]]);
        long dropped = 0;
        foreach (var series in draft.Series)
        {
            foreach (var tracks in series.Tracks.ByHorizon())
            {
                (int Forecaster, int Row)[] present = [.. tracks.Where(track => everyone.Contains(names[track.Forecaster]))
                    .SelectMany(track => Enumerable.Range(track.Start, track.Count).Select(row => (track.Forecaster, Row: row)))
                    .Where(entry => draft.Selected[entry.Row] || (entry.Forecaster == draft.Rival && draft.HasValue(entry.Row)))];
                int[] counts = new int[series.Periods.Count];
                Array.ForEach(present, entry => counts[draft.Positions[entry.Row]]++);
                foreach (var (_, row) in present.Where(
                    entry => draft.Selected[entry.Row] && counts[draft.Positions[entry.Row]] < everyone.Count))
                {
                    if (draft.Options.Missing == MissingRule.Error)
                    {
                        var there = present.Where(entry => draft.Positions[entry.Row] == draft.Positions[row])
                            .Select(entry => names[entry.Forecaster]);
                        throw Stop($"{draft.Builder.File}: {Excerpt.Of(everyone.Except(there).First())} has no forecast for " +
                            $"{series.Periods[draft.Positions[row]]}{series.Info.Suffix} at horizon {tracks[0].Horizon}");
                    }

                    draft.Selected[row] = false;
                    dropped++;
                }
            }
        }

        draft.Log.LeaveOut(dropped, "forecasts", "some forecaster has none for that target (--missing common)");
    }

    private static void CountOutcomeless(PanelDraft draft)
    {
        long lacking = 0;
        foreach (var series in draft.Series.Where(series => Vectors.MayHaveNaN(series.Outcomes)))
        {
            foreach (var track in series.Tracks)
            {
                int count = Rows(draft, track).Count(true) - Usable(track, draft.Selected, draft.Positions, series.Outcomes);
                if (count > 0 && draft.Options.Missing == MissingRule.Error)
                {
                    int row = Enumerable.Range(track.Start, track.Count)
                        .First(row => draft.Selected[row] && double.IsNaN(series.Outcomes[draft.Positions[row]]));
                    throw Stop($"{draft.Builder.Table.Place(draft.SourceRow(row))}: there is no outcome for " +
                        $"{series.Periods[draft.Positions[row]]}{series.Info.Suffix}");
                }

                lacking += count;
            }
        }

        draft.Outcomeless = lacking;
        if (draft.Options.Actuals is not null || draft.Records.Actuals is not null)
        {
            draft.Log.LeaveOut(
                lacking,
                "forecasts",
                draft.Options.Release is { } release ? $"no release {release} of the outcome" : "no outcome for the target period");
        }
    }
}
