using ExPost.Data.Batches;
using ExPost.Data.Layouts;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Options;

namespace ExPost.Data;

/// <summary>
/// Reads a large table of points or probabilities into one panel, batch by batch. The memory is then the panel's alone: the table stays in
/// a temporary file for as long as the panel lives, and a column is read from there if it is asked for.
/// </summary>
internal static class JoinedReader
{
    /// <summary>The panel that <see cref="PanelReader"/> gives, which reads any other input.</summary>
    public static ForecastPanel Read(SourceInput input)
    {
        var (file, options) = (input.File, input.Options);
        var layout = SourceCatalogue.Choose(input);
        if (!layout.KeepsTable || options is not { Where.Count: 0, Meeting: null, MinObservations: 0 }
            || options.Forecast.Any(NamedBenchmarks.Includes) || !input.IsLarge
            || PanelReader.RolesOf(input, layout, input.Lead).Kind > ForecastKind.Probability)
        {
            return PanelReader.Read(input, layout);
        }

        var reader = new BatchReader(file, options, Batching.Regrouped, folds: false);
        try
        {
            PanelJoin? join = null;
            foreach (var panel in reader.Read(input, layout))
            {
                if (reader is not { Spool: { } spool, Roles: { } roles })
                {
                    return panel;
                }

                (join ??= new(spool, roles, panel)).Add(panel);
            }

            var whole = join!.Finish();
            reader = null;
            return whole;
        }
        catch (InputException refusal) when (refusal.NeedsWholeInput)
        {
            reader!.Dispose();
            return PanelReader.Read(file, options);
        }
        finally
        {
            reader?.Dispose();
        }
    }
}
