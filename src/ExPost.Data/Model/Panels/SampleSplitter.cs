using System.Runtime.InteropServices;
using ExPost.Results;

namespace ExPost.Data.Model.Panels;

/// <summary>Cuts a panel into aligned samples, ordered by series, horizon and group.</summary>
internal static class SampleSplitter
{
    /// <summary>Each is made when it is asked for, so that a caller who only adds them up never holds them all.</summary>
    public static IEnumerable<AlignedSample> Split(ForecastPanel panel, IReadOnlyList<string> by)
    {
        var terms = Terms(panel, by);
        var groups = terms.Any(term => term.VariesByRow) ? new RowGroups(panel, terms) : null;
        var keysOf = Keys(terms);
        foreach (var series in panel.Series)
        {
            foreach (var tracks in series.Tracks.ByHorizon())
            {
                if (groups is not null)
                {
                    foreach (var part in groups.Split(series, tracks))
                    {
                        yield return part;
                    }
                }
                else if (new AlignedSample(panel, series, tracks, keysOf(series, tracks[0]), null) is { HasForecasts: true } sample)
                {
                    yield return sample;
                }
            }
        }
    }

    /// <summary>
    /// The first sample of each series, to stand for them all. Null unless the forecasters are columns, all of whose rows are
    /// chosen, and the terms leave each series in one group.
    /// </summary>
    public static IEnumerable<AlignedSample>? FirstOfEachSeries(ForecastPanel panel, IReadOnlyList<string> by)
    {
        var terms = Terms(panel, by);
        var keysOf = Keys(terms);
        return panel is { Kind: <= ForecastKind.Probability, IsAllSelected: true }
            && !terms.Any(term => term.VariesByRow || term.Name == "horizon")
            && panel.Series.All(series => series.Tracks.Count == series.Tracks.Stored.Length * panel.Forecasters.Count)
                ? panel.Series.SelectMany(series => series.Tracks.ByHorizon().Take(1)
                    .Select(tracks => new AlignedSample(panel, series, tracks, keysOf(series, tracks[0]), null)))
                : null;
    }

    /// <summary>The group that some terms, none of which varies by row, would give each sample in turn.</summary>
    public static Func<AlignedSample, IReadOnlyDictionary<string, string>> Groups(ForecastPanel panel, IReadOnlyList<string> by)
    {
        var keysOf = Keys(Terms(panel, by));
        return sample => keysOf(sample.Source, sample.Tracks[0]);
    }

    private static GroupTerm[] Terms(ForecastPanel panel, IReadOnlyList<string> by) =>
        [.. by.Select(text => GroupTerm.Parse(text, panel)).Where(term => !term.IsForecaster).DistinctBy(term => term.Name)];

    /// <summary>Samples share their keys with the others of their series or horizon, where they can.</summary>
    private static Func<PanelSeries, Track, NamedValues<string>> Keys(GroupTerm[] terms)
    {
        NamedValues<string> Of(PanelSeries series, Track track) =>
            new(Array.ConvertAll(terms, term => (term.Name, term.Label(series, track, track.Start))));
        var ofHorizon = new Dictionary<int, NamedValues<string>>();
        (PanelSeries? Series, NamedValues<string> Keys) last = (null, []);
        return terms switch
        {
            [] => (_, _) => [],
            [{ Name: "horizon" }] => (series, track) =>
                CollectionsMarshal.GetValueRefOrAddDefault(ofHorizon, track.Horizon, out _) ??= Of(series, track),
            _ when Array.Exists(terms, term => term.Name == "horizon") => Of,
            _ => (series, track) => ReferenceEquals(last.Series, series) ? last.Keys : (last = (series, Of(series, track))).Keys,
        };
    }
}
