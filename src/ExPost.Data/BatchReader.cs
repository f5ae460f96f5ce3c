using ExPost.Data.Alignment;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Alignment.Samples;
using ExPost.Data.Batches;
using ExPost.Data.Layouts;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Panels;
using ExPost.Data.Model.Tables;
using ExPost.Data.Roles;

namespace ExPost.Data;

/// <summary>How the rows of a large table become batches.</summary>
internal enum Batching
{
    /// <summary>As they come, if they are grouped by series; and otherwise as one.</summary>
    AsGrouped,

    /// <summary>As they come, or else regrouped.</summary>
    Either,

    /// <summary>Through a <see cref="SeriesSpool"/>.</summary>
    Regrouped,
}

/// <summary>Reads a large table as panels of whole series. Any other input gives one panel.</summary>
internal sealed class BatchReader(InputFile file, ReadOptions options, Batching batching, bool folds) : IDisposable
{
    private QuantileFold? fold;
    private SeriesCutter? cutter;

    /// <summary>Null unless the rows were regrouped.</summary>
    public SeriesSpool? Spool { get; private set; }

    /// <summary>Null for an input that is read as one.</summary>
    public ColumnRoles? Roles { get; private set; }

    /// <summary>Small batches stay in the processor's cache, and their memory is used again.</summary>
    private int BatchRows => Math.Max(1, options.BatchRows / 16 / (fold?.MeanRun ?? 1));

    /// <summary>
    /// Hands the batches to a consumer. Where a way of reading fails, the consumer is called again with the next, and last with one
    /// whole panel.
    /// </summary>
    public static T Stream<T>(InputFile file, ReadOptions options, Func<IEnumerable<ForecastPanel>, T> consume)
    {
        for (var (batching, folds) = (Batching.Either, true); ;)
        {
            using var reader = new BatchReader(file, options, batching, folds);
            try
            {
                return consume(reader.Read());
            }
            catch (InputException refusal) when (refusal.NeedsWholeInput)
            {
                if (reader.cutter is { MetSeriesAgain: true })
                {
                    batching = Batching.Regrouped;
                }
                else if (reader.fold is not null)
                {
                    folds = false;
                }
                else
                {
                    return consume([PanelReader.Read(file, options)]);
                }
            }
        }
    }

    public IEnumerable<ForecastPanel> Read()
    {
        using var input = new SourceInput(file, options);
        foreach (var panel in Read(input, SourceCatalogue.Choose(input)))
        {
            yield return panel;
        }
    }

    public IEnumerable<ForecastPanel> Read(SourceInput input, IForecastLayout layout)
    {
        if (!layout.KeepsTable || !input.IsLarge || Start(input, layout) is not { } state)
        {
            yield return PanelReader.Read(input, layout);
            yield break;
        }

        if (options.MinObservations > 1 || options.Missing != MissingRule.Available)
        {
            state.Usable = CountUsable(layout);
        }

        var totals = new InputTotals();
        bool anyOutcome = false;
        var panels = Panels(input, layout, state);
        foreach (var panel in options.Control.Threads > 1 ? ReadAhead.Of(panels) : panels)
        {
            anyOutcome = anyOutcome || Usable(panel).Any(track => track.Count > 0);
            yield return totals.Add(panel);
        }

        if (state.Unmatched is [var (name, flag), ..])
        {
            throw Spool is not null ? InputException.Unbatchable("A name is in no batch") : new InputException(
                $"--{flag} names '{name}', which is no column, forecaster or benchmark of {file.Name}. Check its spelling.", flag);
        }

        if (!anyOutcome && options.NeedsOutcomes && Spool is not null)
        {
            throw InputException.Unbatchable("No batch has a forecast with an outcome");
        }

        PanelFinish.RequireForecasts(totals.Summary, anyOutcome || !options.NeedsOutcomes);
    }

    public void Dispose() => Spool?.Dispose();

    private static IEnumerable<(string Forecaster, int Count)> Usable(ForecastPanel panel) =>
        from series in panel.Series
        from track in series.Tracks
        where track.Forecaster < panel.Input.Forecasters
        select (panel.Forecasters[track.Forecaster], MissingValues.Usable(track, panel.Selected, panel.Positions, series.Outcomes));

    /// <summary>Rows that are all by one model, or from one origin, are likely to be followed by the same series again.</summary>
    private static bool StartsWithABlock(Table lead, ColumnRoles roles) =>
        new[] { roles.Forecaster, roles.Origin is [var origin] ? origin : null }.OfType<string>()
            .Any(name => lead.Find(name)!.Cells.RunEnd(0) == lead.RowCount);

    /// <summary>Settles the roles and the way of reading. Null, with the input still unread, where it must be read as one.</summary>
    private BatchState? Start(SourceInput input, IForecastLayout layout)
    {
        var (rows, roles) = (input.Lead, PanelReader.RolesOf(input, layout, input.Lead));
        bool grouped = batching != Batching.Regrouped && roles.Series.Length > 0 && SeriesCutter.IsGrouped(rows, roles.Series)
            && (batching == Batching.AsGrouped || !StartsWithABlock(rows, roles));
        if (roles.Series.Length == 0 || roles.KindIsFromValues || (!grouped && batching == Batching.AsGrouped))
        {
            return null;
        }

        fold = folds ? QuantileFold.For(rows, roles, options) : null;
        if (!grouped)
        {
            var sample = new SpreadSample();
            Spool = new(roles.Series, BatchRows);
            Spool.Fill(Chunks(input).Select(sample.Add), batching == Batching.Regrouped, options.Control.Cancellation);
            var found = Guard(() => PanelReader.RolesOf(input, layout, rows = sample.Table));
            roles = found.Series.SequenceEqual(roles.Series) && fold?.Fits(found) != false
                ? found
                : throw InputException.Unbatchable("The columns have other roles further down");
        }

        var state = NewState(roles);
        if (ValueCheck.AwaitsOutcomes(roles, rows, options))
        {
            var trial = NewState(roles);
            using var first = input.With(rows);
            (state.Roles, state.Outcomes) = (Guard(() => PanelReader.Try(first, layout, trial).Revised) ?? roles, trial.Outcomes);
        }

        // Outcomes that start as 0 and 1 may be counts further down.
        if (state.Roles!.KindIsFromValues)
        {
            return Spool is null ? null : throw InputException.Unbatchable("Only all the outcomes show that they are events");
        }

        Roles = state.Roles;
        return state;
    }

    private BatchState NewState(ColumnRoles roles) => new() { IsPartial = true, SortsSeries = Spool is { IsByName: true }, Roles = roles };

    /// <summary>Who has enough forecasts, and so who must share a target, is known only after a pass over everything.</summary>
    private Dictionary<string, long> CountUsable(IForecastLayout layout)
    {
        var usable = new Dictionary<string, long>();
        using var input = new SourceInput(file, options with { MinObservations = 0, Missing = MissingRule.Available });
        foreach (var (forecaster, count) in Panels(input, layout, NewState(Roles!)).SelectMany(Usable))
        {
            usable[forecaster] = usable.GetValueOrDefault(forecaster) + count;
        }

        return usable;
    }

    private IEnumerable<Table> Chunks(SourceInput input) =>
        fold is null ? input.Chunks() : input.Chunks().Select(chunk => Guard(() => fold.Apply(chunk)));

    private IEnumerable<ForecastPanel> Panels(SourceInput input, IForecastLayout layout, BatchState state)
    {
        var batches = Spool is { } spool
            ? Enumerable.Range(0, spool.BatchCount).Select(batch => (spool.Batch(batch), batch == spool.BatchCount - 1))
            : (cutter = new(state.Roles!.Series, BatchRows)).Batches(file.Name, Chunks(input));
        foreach (var (table, isLast) in batches)
        {
            options.Control.Cancellation.ThrowIfCancellationRequested();
            using var batch = input.With(table);
            state.IsLast = isLast;
            yield return Guard(() => PanelReader.Read(batch, layout, state));
            state.IsFirst = false;
        }
    }

    /// <summary>A fault in folded or regrouped rows is left to a plainer way of reading, which can say more about it.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException) when (fold is not null || Spool is not null)
        {
            throw InputException.Unbatchable("A batch has a fault");
        }
    }
}
