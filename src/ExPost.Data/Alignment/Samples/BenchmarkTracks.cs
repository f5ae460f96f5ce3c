using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Model.Options;
using ExPost.Data.Model.Panels;

namespace ExPost.Data.Alignment.Samples;

/// <summary>Adds the built-in benchmarks that <c>--forecast</c> names, each with a row for every target and horizon of the input.</summary>
internal sealed class BenchmarkTracks
{
    private readonly PanelDraft draft;
    private readonly string[] benchmarks;
    private readonly bool[] pooled;
    private readonly List<int> records = [];
    private readonly List<double> points = [];
    private readonly List<(double[] Keys, double[] Values)> distributions = [];

    /// <summary>The consensus is that of the forecasters named beside it, or else of all.</summary>
    private BenchmarkTracks(PanelDraft draft, string[] benchmarks)
    {
        (this.draft, this.benchmarks) = (draft, benchmarks);
        pooled = draft.Named.Contains(true) ? [.. draft.Named] : [.. draft.Named.Select(_ => true)];
    }

    public static void Add(PanelDraft draft, string[] benchmarks)
    {
        if (benchmarks.Length == 0)
        {
            return;
        }

        if (Array.Find(benchmarks, name => name != NamedBenchmarks.Consensus) is { } name
            && (draft.Values is not null || draft.Builder.ErrorsOnly))
        {
            throw new InputException($"--forecast {name} needs point forecasts with their outcomes. Try --against {name}.", "forecast");
        }

        new BenchmarkTracks(draft, benchmarks).Add();
    }

    private void Add()
    {
        draft.SetTracks((series, tracks) =>
        {
            for (int start = series.Start, end; start < series.End; start = end)
            {
                end = RowOrder.RunEnd(draft.Records.Horizons, start, series.End);
                AddHorizon(series, start, end, tracks);
            }
        });
        draft.RecordOfRow = draft.RecordOfRow with { Listed = [.. records] };
        draft.Positions =
            draft.Positions with { Stored = [.. draft.Positions.Stored, .. records.Select(record => draft.Positions[record])] };
        draft.Forecasts = [.. draft.Forecasts, .. points];
        if (draft is { Keys: { } keys, Values: { } values })
        {
            draft.Keys = [.. keys, .. distributions.Select(pool => pool.Keys)];
            draft.Values = [.. values, .. distributions.Select(pool => pool.Values)];
        }

        draft.Builder.Forecasters.AddRange(benchmarks);
        draft.Named.AddRange(benchmarks.Select(_ => true));
        draft.Log.Role("benchmarks", string.Join(", ", benchmarks));
    }

    private void AddHorizon(SeriesDraft series, int start, int end, List<Track> tracks)
    {
        int horizon = draft.Records.Horizons[start], steps = draft.StepsOf(start, end);
        Track[] own = [.. series.Tracks.Where(track => track.Horizon == horizon)];
        int[] targets = [.. Enumerable.Range(start, end - start).Where(record => draft.Records.Forecasters[record] >= 0)
            .DistinctBy(record => draft.Positions[record]).OrderBy(record => draft.Positions[record])];
        tracks.AddRange(own);
        for (int i = 0; i < benchmarks.Length && targets.Length > 0; i++)
        {
            tracks.Add(new(draft.Builder.Forecasters.Count + i, horizon, steps, draft.Positions.Length + records.Count, targets.Length));
            records.AddRange(targets);
            if (benchmarks[i] == NamedBenchmarks.Consensus)
            {
                AddConsensus(own, targets);
            }
            else
            {
                double[] values = NamedBenchmarks.FromOutcomes(
                    benchmarks[i], series.Outcomes, series.Info.Frequency, Math.Max(1, steps), draft.Options.Season,
                    draft.Options.AutoregressionOrder);
                points.AddRange(targets.Select(record => values[draft.Positions[record]]));
            }
        }
    }

    private void AddConsensus(Track[] tracks, int[] targets)
    {
        var answers = tracks.Where(track => pooled[track.Forecaster]).SelectMany(track => Enumerable.Range(track.Start, track.Count))
            .Where(draft.HasValue).ToLookup(row => draft.Positions[row]);
        foreach (int[] rows in targets.Select(record => answers[draft.Positions[record]].ToArray()))
        {
            if (draft is { Keys: { } keys, Values: { } values })
            {
                distributions.Add(rows.Length == 0 ? ([], []) : DistributionPool.Of(draft.Builder.Kind, keys, values, rows));
            }
            else
            {
                points.Add(rows.Sum(row => draft.Forecasts[row]) / rows.Length);
            }
        }
    }
}
