using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Tables;
using ExPost.Numerics;
using ExPost.Results;

namespace ExPost.Data.Batches;

/// <summary>
/// Samples of quantiles or draws whose forecasts wait in a temporary file, until it is known whose are needed. They come back with only
/// their own rows, and none of the input's other columns.
/// </summary>
internal sealed class ParkedSamples : IDisposable
{
    private readonly ScratchFile file = new();
    private readonly SpooledColumn forecasts;
    private readonly List<(ForecastPanel Panel, PanelSeries Series, NamedValues<string> Group)> samples = [];

    public ParkedSamples() => forecasts = new(file);

    public void Add(AlignedSample sample)
    {
        var (panel, rows, tracks) = (sample.Panel, new List<int>(), new List<Track>());
        foreach (var track in sample.Tracks.Where(sample.Has))
        {
            int start = rows.Count;
            rows.AddRange(sample.SelectedRows(track));
            tracks.Add(track with { Steps = sample.Steps, Start = start, Count = rows.Count - start });
        }

        int[] own = [.. rows];
        var positions = new NumberCells(Array.ConvertAll(own, row => (double)panel.Positions[row]));
        forecasts.Write(samples.Count, new QuantileCells(positions, Gather.Rows(panel.Keys, own), Gather.Rows(panel.Values, own)));
        samples.Add((
            new() { Kind = panel.Kind, Input = panel.Input, Forecasters = panel.Forecasters },
            sample.Source with { Tracks = new([.. tracks]) },
            [.. sample.Group.Select(key => (key.Key, key.Value))]));
    }

    /// <summary>The samples in which some of these forecasters answered, with those alone.</summary>
    public IEnumerable<AlignedSample> Of(IReadOnlySet<string> names)
    {
        foreach (var (run, (known, series, group)) in samples.Index())
        {
            Track[] tracks = [.. series.Tracks.Where(track => names.Contains(known.Forecasters[track.Forecaster]))];
            if (tracks.Length == 0)
            {
                continue;
            }

            var cells = (QuantileCells)forecasts.Read(Array.ConvertAll(tracks, track => new RunSlice(run, track.Start, track.Count)));
            for (int i = 0, start = 0; i < tracks.Length; start += tracks[i++].Count)
            {
                tracks[i] = tracks[i] with { Start = start };
            }

            var panel = new ForecastPanel
            {
                Kind = known.Kind,
                Input = known.Input,
                Forecasters = known.Forecasters,
                Series = [series with { Tracks = new(tracks) }],
                Positions = new(Array.ConvertAll(cells.Numbers()!, position => (int)position)),
                Selected = [.. Enumerable.Repeat(true, cells.Count)],
                Keys = cells.Levels,
                Values = cells.Values,
            };
            yield return new(panel, panel.Series[0], panel.Series[0].Tracks, group, null);
        }
    }

    public void Dispose() => file.Dispose();
}
