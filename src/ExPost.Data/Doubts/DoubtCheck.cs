using ExPost.Data.Alignment.Drafts;

namespace ExPost.Data.Doubts;

/// <summary>
/// Checks that aligned forecasts are plausibly of their outcomes, on an even sample of the series. One check sees all the batches of an
/// input, and raises its doubts in the last.
/// </summary>
internal sealed class DoubtCheck
{
    private const int MostSeries = 48, MostPairings = 400;

    private readonly TotalsCheck totals = new();
    private readonly MissingCodeCheck codes = new();
    private readonly HashSet<string> named = [];

    // Each finding has its series' place in the input. Of batches, one series in so many is looked at.
    private readonly List<(long Place, Vote Vote)> sizes = [];
    private readonly List<(long Place, Vote Vote, Stretch Stretch)> shifts = [];
    private long series, stride = 1;
    private int? most;

    public void Run(PanelDraft draft)
    {
        var sample = Sample(draft);
        bool numbers = draft.Builder.Kind != ForecastKind.Probability && draft.Options.Categories is null;
        named.UnionWith(draft.Builder.Forecasters.Where((_, index) => draft.Named[index]));
        totals.Add(draft);
        if (numbers)
        {
            codes.Add(draft, sample.ConvertAll(one => one.Pairings));
        }

        if (codes.Doubt is null)
        {
            AddSizes(draft, numbers && !draft.Builder.ErrorsOnly ? sample : []);
            AddShifts(draft, sample);
        }

        foreach (var doubt in draft.Builder.State.IsLast ? Blocking(draft).Concat(totals.Doubt() is { } total ? [total] : []) : [])
        {
            draft.Log.Add(doubt with { Blocks = doubt.Blocks && !draft.Options.TrustInput });
        }
    }

    /// <summary>A code spoils the sizes, and either spoils the timing, so a check skips what an earlier one doubts.</summary>
    private List<Doubt> Blocking(PanelDraft draft)
    {
        if (codes.Doubt is { } code)
        {
            return [code];
        }

        var count = new SignCount(series, series <= most, named.Count, draft.Rival < 0 ? null : draft.Builder.Forecasters[draft.Rival]);
        HashSet<string> judged = [.. sizes.Where(one => one.Vote.Series is not null).Select(one => one.Vote.Forecaster)];
        var doubts = count.Doubts([.. sizes.Select(one => one.Vote).Where(vote => vote.Series is not null || judged.Add(vote.Forecaster))]);
        var open = shifts.FindAll(one => !doubts.Exists(doubt => doubt.Touches(one.Vote.Series!.Name, one.Vote.Forecaster)));
        doubts.AddRange(count.Doubts(open.ConvertAll(one => one.Vote)));
        if (!doubts.Exists(doubt => doubt.Code == DoubtCode.Shifted)
            && OverlapCheck.Of(draft, open.ConvertAll(one => one.Stretch)) is { } overlap)
        {
            doubts.Add(overlap);
        }

        return doubts;
    }

    /// <summary>The pairings of each sampled series. Batches don't say how many follow, so their sample is thinned as it grows.</summary>
    private List<(long Place, List<Pairing> Pairings)> Sample(PanelDraft draft)
    {
        if (draft.Series.Count == 0)
        {
            return [];
        }

        most ??= Math.Min(MostSeries, MostPairings / Math.Max(1, Pairing.Of(draft, draft.Series[0]).Count));
        long first = series;
        series += draft.Series.Count;
        while (draft.Builder.State.IsPartial && series > stride * most)
        {
            stride *= 2;
        }

        sizes.RemoveAll(one => one.Place % stride != 0);
        shifts.RemoveAll(one => one.Place % stride != 0);
        int[] all = [.. Enumerable.Range(0, draft.Series.Count)];
        var chosen = draft.Builder.State.IsPartial ? all.Where(index => (first + index) % stride == 0) : Pairing.Spread(all, most.Value);
        return [.. chosen.Select(index => (first + index, Pairing.Of(draft, draft.Series[index]))).Where(one => one.Item2.Count > 0)];
    }

    /// <summary>A forecaster's records that are too short to judge are pooled.</summary>
    private void AddSizes(PanelDraft draft, List<(long Place, List<Pairing> Pairings)> sample)
    {
        var (check, names) = (new SizeCheck(draft), draft.Builder.Forecasters);
        var pooled = new Dictionary<int, List<(SeriesDraft, int)>>();
        foreach (var (place, pairings) in sample)
        {
            foreach (var pairing in pairings)
            {
                (SeriesDraft, int)[] rows = Array.ConvertAll(pairing.Rows(draft), row => (pairing.Series, row));
                if (rows.Length >= SizeCheck.FewestPairs)
                {
                    sizes.Add((place, new(pairing.Series.Info, names[pairing.Forecaster], check.Of(rows))));
                }
                else if (!pooled.TryAdd(pairing.Forecaster, [.. rows]))
                {
                    pooled[pairing.Forecaster].AddRange(rows);
                }
            }
        }

        foreach (var (forecaster, rows) in pooled.Where(own => own.Value.Count >= SizeCheck.FewestPairs))
        {
            sizes.Add((0, new(null, names[forecaster], check.Of(rows))));
        }
    }

    private void AddShifts(PanelDraft draft, List<(long Place, List<Pairing> Pairings)> sample)
    {
        foreach (var (place, pairings) in sample)
        {
            foreach (var pairing in pairings)
            {
                if (pairing.Stretches(draft).FindAll(stretch => stretch.Positions.Length >= ShiftCheck.FewestPairs) is [_, ..] own)
                {
                    var sign = draft.Builder.ErrorsOnly ? null : ShiftCheck.Of(draft, own[0]);
                    sign ??= own.Count > 1 ? ShiftCheck.Of(draft, own[1]) : null;
                    shifts.Add((place, new(pairing.Series.Info, draft.Builder.Forecasters[pairing.Forecaster], sign), own[0]));
                }
            }
        }
    }
}
