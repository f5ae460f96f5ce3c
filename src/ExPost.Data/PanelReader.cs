using ExPost.Data.Alignment;
using ExPost.Data.Alignment.Drafts;
using ExPost.Data.Doubts;
using ExPost.Data.Layouts;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Tables;
using ExPost.Data.Roles;

namespace ExPost.Data;

/// <summary>Reads forecasts from a file, folder or archive, and aligns them with their outcomes.</summary>
public static class PanelReader
{
    /// <summary>Reads the whole input into one panel.</summary>
    /// <exception cref="InputException">The input or the options are at fault.</exception>
    public static ForecastPanel Read(InputFile file, ReadOptions? options = null)
    {
        using var input = new SourceInput(file, options ?? new());
        return Read(input);
    }

    /// <summary>
    /// Reads a large table whose rows are grouped by series, or a folder of such partitions, as panels of whole series, so that memory
    /// doesn't grow with the rows. Any other input gives one panel. The counts in the panels' summaries add up to the whole input's.
    /// </summary>
    /// <exception cref="InputException">
    /// The input or the options are at fault, or a series returns after its batch was given out.
    /// </exception>
    public static IEnumerable<ForecastPanel> ReadBatches(InputFile file, ReadOptions? options = null) =>
        new BatchReader(file, options ?? new(), Batching.AsGrouped, folds: false).Read();

    internal static ForecastPanel Read(SourceInput input) => Read(input, SourceCatalogue.Choose(input));

    /// <summary>Reads the input into one panel.</summary>
    internal static ForecastPanel Read(SourceInput input, IForecastLayout layout)
    {
        if (!FoldedReader.Suits(input, layout))
        {
            try
            {
                input.MayFold = true;
                return ReadRows(input, layout);
            }
            catch (InputException) when (input.IsFolded)
            {
                // Plain rows may be read after all, or else say more about the fault.
            }
        }
        else if (FoldedReader.TryRead(input, layout) is { } folded)
        {
            return folded;
        }

        using var anew = input.Anew();
        return ReadRows(anew, layout);
    }

    /// <summary>Reads every row, and once more where the outcomes from a second file show that the roles were wrong.</summary>
    private static ForecastPanel ReadRows(SourceInput input, IForecastLayout layout)
    {
        var (panel, revised) = Try(input, layout, new());
        if (revised is null)
        {
            return panel;
        }

        using var again = input.Anew();
        return Read(again, layout, new() { Roles = revised });
    }

    /// <summary>A panel, and the roles that its outcomes call for where those differ from the ones that it was read with.</summary>
    internal static (ForecastPanel Panel, ColumnRoles? Revised) Try(SourceInput input, IForecastLayout layout, BatchState state)
    {
        var tidy = layout.Read(input);
        var panel = Assemble(input, layout, tidy, state);
        if (state.Roles is not { } roles || !ValueCheck.AwaitsOutcomes(roles, tidy.Table, input.Options))
        {
            return (panel, null);
        }

        var judged = ValueCheck.Apply(roles, tidy.Table, tidy.Roles.Under(input.Options), RowSample.Of(panel));
        panel.RoleEvidence = judged.Evidence();
        return (panel, judged.Kind == roles.Kind && judged.Values.Length == roles.Values.Length ? null : judged);
    }

    /// <summary>The roles that some of an input's rows show.</summary>
    internal static ColumnRoles RolesOf(SourceInput input, IForecastLayout layout, Table rows)
    {
        using var part = input.With(rows);
        return RoleFinder.Find(layout.Read(part), input.Options);
    }

    /// <summary>The steps in order. The input reads its format when the layout first asks for rows.</summary>
    internal static ForecastPanel Read(SourceInput input, IForecastLayout layout, BatchState state) =>
        Assemble(input, layout, layout.Read(input), state);

    private static ForecastPanel Assemble(SourceInput input, IForecastLayout layout, TidyTable tidy, BatchState state)
    {
        state.Roles ??= tidy.Keyed is null ? RoleFinder.Find(tidy, input.Options) : null;
        state.Check ??= new DoubtCheck().Run;
        var panel = PanelAssembly.Run(new(input, tidy, state) { Source = layout.Name });
        panel.RoleEvidence = state.Roles?.Evidence() ?? [];
        return panel;
    }
}
