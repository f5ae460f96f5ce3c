using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Model.Filters;
using ExPost.Data.Model.Panels;
using ExPost.Data.Periods;
using ExPost.Data.Refusals;
using ExPost.Numerics;

namespace ExPost.Data.Alignment.Samples;

/// <summary>
/// Marks the forecasts to evaluate. The others stay in the panel for lags to reach, and are counted under the first rule that they fail.
/// </summary>
internal static class Selection
{
    private static readonly string[] Keys =
        ["series", "frequency", "forecaster", "horizon", "steps", "target", "origin", "year", "actual", "forecast"];

    private delegate bool RowTest(SeriesDraft series, Track track, int row);

    public static void Run(PanelDraft draft)
    {
        Rule[] rules = [.. Rules(draft)], byTrack = [.. rules.Where(rule => !rule.ByRow)], byRow = [.. rules.Where(rule => rule.ByRow)];
        bool[] selected = draft.Selected = new bool[draft.Positions.Length];
        long missing = 0;
        bool complete = !Vectors.MayHaveNaN(draft.Forecasts);
        bool all = complete && rules.Length == 0 && draft.Values is null && !draft.Records.Forecasters.Contains(-1)
            && draft.Series.Sum(series => series.End - series.Start) == draft.Records.Count;
        selected.AsSpan(0, all ? selected.Length : 0).Fill(true);
        foreach (var series in all ? [] : draft.Series)
        {
            foreach (var track in series.Tracks)
            {
                var failed = FirstFailed(byTrack, series, track, track.Start);
                if (failed is null && byRow.Length == 0 && draft.Values is null
                    && (complete || !Vectors.MayHaveNaN(draft.Forecasts.AsSpan(track.Start, track.Count))))
                {
                    selected.AsSpan(track.Start, track.Count).Fill(true);
                    continue;
                }

                for (int row = track.Start; row < track.Start + track.Count; row++)
                {
                    var rule = failed ?? (byRow.Length == 0 ? null : FirstFailed(byRow, series, track, row));
                    if (!draft.HasValue(row))
                    {
                        missing += rule is null ? Missing(draft, series, track, row) : 0;
                    }
                    else if (rule is null)
                    {
                        selected[row] = true;
                    }
                    else
                    {
                        rule.Failures++;
                    }
                }
            }
        }

        for (int row = 0; draft.Records.Flaws is { } flaws && row < flaws.Length; row++)
        {
            if (selected[row] && flaws[row] is { } mended)
            {
                draft.Log.Tally(mended.Reason);
            }
        }

        draft.Log.LeaveOut(missing, "forecasts", "the value is missing");
        Array.ForEach(rules, rule => draft.Log.LeaveOut(rule.Failures, "forecasts", rule.Reason));
    }

    private static Rule? FirstFailed(Rule[] rules, SeriesDraft series, Track track, int row)
    {
        foreach (var rule in rules)
        {
            if (!rule.Holds(series, track, row))
            {
                return rule;
            }
        }

        return null;
    }

    /// <summary>1 for a forecast that the file lacks; 0 for one that is faulty or lost to the transform, which is counted here.</summary>
    private static int Missing(PanelDraft draft, SeriesDraft series, Track track, int row)
    {
        if (row < draft.Levels.Length && !double.IsNaN(draft.Levels[row]))
        {
            draft.Log.LeaveOut(1, "forecasts", "--transform finds no usable base in the forecaster's path from that origin");
            return 0;
        }

        if (draft.Records.Flaws?.ElementAtOrDefault(row) is { Warning: { } warning } flaw && draft.Options.Missing != MissingRule.Error)
        {
            draft.Log.LeaveOut(1, "forecasts", flaw.Reason);
            draft.Log.Warn(warning);
            return 0;
        }

        return draft.Options.Missing != MissingRule.Error ? 1 : throw MissingValues.Stop(
            $"{draft.Builder.Table.Place(draft.SourceRow(row))}: {Excerpt.Of(draft.Builder.Forecasters[track.Forecaster])} has no " +
            $"forecast for {series.Periods[draft.Positions[row]]}{series.Info.Suffix}");
    }

    private static IEnumerable<Rule> Rules(PanelDraft draft)
    {
        var options = draft.Options;
        if (draft.Named.Contains(false))
        {
            yield return new("of forecasters that --forecast doesn't name", (_, track, _) => draft.Named[track.Forecaster]);
        }

        if (draft.HasHistory)
        {
            yield return new(
                "for periods that were over when they were made", (_, track, _) => track.Steps >= 1 || track.Horizon == options.Horizon);
        }

        if (options.Horizon is { } horizon)
        {
            yield return new($"at other horizons than {horizon}", (_, track, _) => track.Horizon == horizon);
        }

        Period? from = options.From is null ? null : PeriodText.Parse(options.From, "from", options.Table.DateOrder);
        Period? to = options.To is null ? null : PeriodText.Parse(options.To, "to", options.Table.DateOrder);
        if (from is { } first)
        {
            var bounds = Bounds(draft, frequency => first.To(frequency));
            yield return new($"for targets before {first}",
                (series, _, row) => draft.Records.Targets[draft.Record(row)] >= bounds[(int)series.Info.Frequency], true);
        }

        if (to is { } last)
        {
            var bounds = Bounds(draft, frequency => last.Last(frequency));
            yield return new($"for targets after {last}",
                (series, _, row) => draft.Records.Targets[draft.Record(row)] <= bounds[(int)series.Info.Frequency], true);
        }

        foreach (var condition in draft.Builder.Where.Pending)
        {
            yield return Where(draft, condition);
        }
    }

    /// <summary>A bound's ordinal in each frequency that the panel has.</summary>
    private static long[] Bounds(PanelDraft draft, Func<Frequency, Period> bound)
    {
        long[] ordinals = new long[(int)Frequency.Secondly + 1];
        foreach (var frequency in draft.Series.Select(series => series.Info.Frequency).Distinct())
        {
            ordinals[(int)frequency] = bound(frequency).Ordinal;
        }

        return ordinals;
    }

    private static Rule Where(PanelDraft draft, Condition condition)
    {
        var table = draft.Builder.Table;
        if (table.Find(condition.Name) is { } column)
        {
            var holds = condition.On(column);
            return new(condition.Reason, (_, _, row) => holds(draft.SourceRow(row)), true);
        }

        string key = condition.Name.ToLowerInvariant();
        RowTest test = key switch
        {
            "forecaster" => (_, track, _) => condition.Holds(draft.Builder.Forecasters[track.Forecaster]),
            "horizon" => (_, track, _) => condition.Holds(track.Horizon),
            "steps" => (_, track, _) => condition.Holds(track.Steps),
            "target" or "year" => (series, _, row) => condition.Holds(series.Periods[draft.Positions[row]]),
            "origin" => (series, track, row) => condition.Holds(draft.Origin(series, track, row)),
            "actual" => (series, _, row) => condition.Holds(series.Outcomes[draft.Positions[row]]),
            "forecast" when draft.Records.Values is null => (_, _, row) => condition.Holds(draft.Forecasts[row]),
            _ => throw new InputException(
                $"--where names '{condition.Name}', which is no column or key of {draft.Builder.File}. " +
                Suggestion.For(condition.Name, Keys.Union(table.Columns.Select(known => known.Name)), "keys and columns"),
                "where"),
        };
        return new(condition.Reason, test, key is not ("forecaster" or "horizon" or "steps"));
    }

    private sealed record Rule(string Reason, RowTest Holds, bool ByRow = false)
    {
        public long Failures { get; set; }
    }
}
