using ExPost.Data.Batches;
using ExPost.Data.Formats.Parts;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Columns;

namespace ExPost.Data;

/// <summary>
/// Reads a large table of quantiles into one panel, folding it chunk by chunk, so that its rows are never all in memory. It gives way to
/// the general reader wherever single rows matter, and that words every refusal.
/// </summary>
internal static class FoldedReader
{
    /// <summary>Whether it is worth a try.</summary>
    public static bool Suits(SourceInput input, IForecastLayout layout) =>
        layout.KeepsTable && input.IsLarge && input.Lead.Columns.Any(column => column.Is("quantile", "quantile_level"));

    /// <summary>Uses up the input. Null where the general reader must take over.</summary>
    public static ForecastPanel? TryRead(SourceInput input, IForecastLayout layout)
    {
        try
        {
            if (QuantileFold.For(input.Lead, PanelReader.RolesOf(input, layout, input.Lead), input.Options) is not { } fold)
            {
                return null;
            }

            var table = ChunkPipeline.Whole(input.Lead.Name, input.Chunks().Select(fold.Apply));
            var roles = PanelReader.RolesOf(input, layout, table);
            using var folded = input.With(table);
            return fold.Fits(roles) ? PanelReader.Read(folded, layout, new() { Roles = roles }) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
