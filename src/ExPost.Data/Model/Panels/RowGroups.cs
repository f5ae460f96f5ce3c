using System.Globalization;
using ExPost.Numerics;
using ExPost.Results;

namespace ExPost.Data.Model.Panels;

/// <summary>
/// Gives each selected row its group. Each term divides the groups of the terms before it, so quantiles are taken within those.
/// </summary>
internal sealed class RowGroups
{
    private readonly ForecastPanel panel;
    private readonly int[] groupOfRow;
    private readonly NamedValues<string>[] labels;

    public RowGroups(ForecastPanel panel, GroupTerm[] terms)
    {
        this.panel = panel;
        Member[] members = [.. panel.Series.SelectMany(series => series.Tracks.SelectMany(track =>
            Enumerable.Range(track.Start, track.Count).Where(row => panel.Selected[row]).Select(row => new Member(series, track, row))))];
        List<(NamedValues<string> Labels, Member[] Members)> groups = [([], members)];
        foreach (var term in terms)
        {
            groups = [.. groups.SelectMany(group => Divide(term, group.Members)
                .Select(part => (group.Labels.With(term.Name, part.Label), part.Members)))];
        }

        labels = [.. groups.Select(group => group.Labels)];
        groupOfRow = new int[panel.Selected.Length];
        for (int group = 0; group < groups.Count; group++)
        {
            foreach (var member in groups[group].Members)
            {
                groupOfRow[member.Row] = group;
            }
        }
    }

    /// <summary>Orders labels as people do: numbers by value, then text, then the missing ones.</summary>
    public static IComparer<string> LabelOrder { get; } = Comparer<string>.Create((a, b) =>
        Rank(a).CompareTo(Rank(b)) is not 0 and int order ? order : string.CompareOrdinal(a, b));

    public IEnumerable<AlignedSample> Split(PanelSeries series, TrackList tracks)
    {
        var found = new SortedDictionary<int, Dictionary<Track, List<int>>>();
        foreach (var track in tracks)
        {
            var selected = Enumerable.Range(track.Start, track.Count).Where(row => panel.Selected[row]);
            foreach (var rows in selected.GroupBy(row => groupOfRow[row]))
            {
                found.TryAdd(rows.Key, []);
                found[rows.Key][track] = [.. rows];
            }
        }

        return found.Select(group => new AlignedSample(panel, series, tracks, labels[group.Key], group.Value));
    }

    private static (int Class, double Value) Rank(string label) => label == GroupTerm.MissingLabel ? (2, 0)
        : double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? (0, value) : (1, 0);

    private static IEnumerable<(string Label, Member[] Members)> Divide(GroupTerm term, Member[] members)
    {
        if (term.Number is not { } number)
        {
            return members.GroupBy(member => term.Label(member.Series, member.Track, member.Row))
                .OrderBy(part => part.Key, LabelOrder).Select(part => (part.Key, part.ToArray()));
        }

        // Quantile groups hold their upper end, as R's cut does; a cut point starts the group above it.
        bool quantiles = term.Quantiles > 0;
        double[] cuts = quantiles ? QuantileCuts(term.Quantiles, [.. members.Select(member => number(member.Row))]) : term.Cuts;
        int Place(double value) => double.IsNaN(value) ? int.MaxValue : cuts.Count(cut => quantiles ? value > cut : value >= cut);
        return members.GroupBy(member => Place(number(member.Row))).OrderBy(part => part.Key)
            .Select(part => (part.Key == int.MaxValue ? GroupTerm.MissingLabel : RangeLabel(cuts, part.Key, quantiles), part.ToArray()));
    }

    private static double[] QuantileCuts(int groups, double[] values)
    {
        double[] sorted = Descriptive.Sorted(TimeSeries.Present(values));
        return [.. Enumerable.Range(1, groups - 1).Select(group => Descriptive.Quantile(sorted, (double)group / groups))];
    }

    private static string RangeLabel(double[] cuts, int place, bool quantiles)
    {
        string Cut(int index) => cuts[index].ToString("G7", CultureInfo.InvariantCulture);
        string range = place == 0 ? (quantiles ? $"up to {Cut(0)}" : $"under {Cut(0)}")
            : place == cuts.Length ? (quantiles ? $"over {Cut(place - 1)}" : $"{Cut(place - 1)} and over")
            : quantiles ? $"over {Cut(place - 1)}, up to {Cut(place)}" : $"{Cut(place - 1)} to under {Cut(place)}";
        return quantiles ? $"q{place + 1} ({range})" : range;
    }

    private readonly record struct Member(PanelSeries Series, Track Track, int Row);
}
