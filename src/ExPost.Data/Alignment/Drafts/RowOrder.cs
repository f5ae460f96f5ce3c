using System.Runtime.InteropServices;
using ExPost.Data.Layouts.Keys;

namespace ExPost.Data.Alignment.Drafts;

/// <summary>Orders rows by series, horizon, forecaster and target.</summary>
internal static class RowOrder
{
    public static int Compare(ForecastRows rows, int a, int b) =>
        CompareTracks(rows, a, b) is not 0 and int order ? order : rows.Targets[a].CompareTo(rows.Targets[b]);

    /// <summary>The rows in order; the same object where they already are.</summary>
    public static ForecastRows Sort(ForecastRows rows)
    {
        // Stable passes from the last key to the first leave each track's rows in the file's order, which is mostly that of their targets.
        int[]? order = (rows.Horizons.Values ?? rows.Forecasters.Values) is not null && AreTracksInOrder(rows)
            ? null
            : rows.Series.Order(rows.Horizons.Order(rows.Forecasters.Order(null)));
        var sorted = order is null ? rows : rows.Select(order);
        long[] targets = sorted.Targets;
        bool moved = false;
        int start = 0;
        foreach (int end in TrackEnds(sorted))
        {
            int row = start + 1;
            while (row < end && targets[row - 1] <= targets[row])
            {
                row++;
            }

            if (row < end)
            {
                (targets, order, moved) = (moved ? targets : [.. targets], order ?? [.. Enumerable.Range(0, rows.Count)], true);
                Array.Sort(targets, order, start, end - start);
            }

            start = end;
        }

        return moved ? rows.Select(order!) : sorted;
    }

    /// <summary>Where each run of rows with one series, horizon and forecaster ends.</summary>
    public static ReadOnlySpan<int> TrackEnds(ForecastRows rows)
    {
        if ((rows.Horizons.Values ?? rows.Forecasters.Values) is not [_, ..] any)
        {
            var runs = new List<int>();
            for (int start = 0; start < rows.Count; runs.Add(start))
            {
                start = RunEnd(rows.Series, start, rows.Count);
            }

            return CollectionsMarshal.AsSpan(runs);
        }

        var (series, horizons, forecasters) = (rows.Series.Values ?? any, rows.Horizons.Values ?? any, rows.Forecasters.Values ?? any);
        int[] ends = GC.AllocateUninitializedArray<int>(rows.Count);
        int count = 0;
        for (int row = 1; row < ends.Length; row++)
        {
            ends[count] = row;
            int change = (series[row] ^ series[row - 1]) | (horizons[row] ^ horizons[row - 1]) | (forecasters[row] ^ forecasters[row - 1]);
            count += (change | -change) >>> 31;
        }

        ends[count] = rows.Count;
        return ends.AsSpan(0, count + 1);
    }

    /// <summary>Where the run of this row's code ends, looking no further than the limit.</summary>
    public static int RunEnd(Codes codes, int start, int limit) =>
        codes.Values?.AsSpan(start, limit - start).IndexOfAnyExcept(codes[start]) is >= 0 and int length ? start + length : limit;

    private static int CompareTracks(ForecastRows rows, int a, int b) =>
        rows.Series[a].CompareTo(rows.Series[b]) is not 0 and int series ? series
        : rows.Horizons[a].CompareTo(rows.Horizons[b]) is not 0 and int horizon ? horizon
        : rows.Forecasters[a].CompareTo(rows.Forecasters[b]);

    private static bool AreTracksInOrder(ForecastRows rows)
    {
        int row = 1;
        while (row < rows.Count && CompareTracks(rows, row - 1, row) <= 0)
        {
            row++;
        }

        return row >= rows.Count;
    }
}
