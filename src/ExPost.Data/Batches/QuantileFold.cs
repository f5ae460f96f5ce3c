using ExPost.Data.Layouts.Reshaping;
using ExPost.Data.Model.Tables;
using ExPost.Data.Roles;

namespace ExPost.Data.Batches;

/// <summary>The folding of a tidy table's <see cref="QuantileRuns"/>, by the roles that its first rows show.</summary>
internal sealed class QuantileFold
{
    /// <summary>With shorter runs, folding costs more than it saves.</summary>
    private const int ShortestMeanRun = 3;
    private const int RowsTried = 10_000;

    private readonly ColumnRoles roles;
    private readonly QuantileRuns runs;

    private QuantileFold(ColumnRoles roles, QuantileRuns runs, int meanRun) => (this.roles, this.runs, MeanRun) = (roles, runs, meanRun);

    /// <summary>About how many rows become one.</summary>
    public int MeanRun { get; }

    /// <summary>Null where it isn't worth it, or single rows matter.</summary>
    public static QuantileFold? For(Table lead, ColumnRoles roles, ReadOptions options)
    {
        if (roles is not { Kind: ForecastKind.Quantile, Parts: [var level], Values: [var value] }
            || new QuantileRuns(level, value, [.. roles.Time, .. roles.Origin]) is not { Periods.Length: > 0 } runs || !runs.Suits(options))
        {
            return null;
        }

        try
        {
            var tried = lead.Slice(0, Math.Min(lead.RowCount, RowsTried));
            return tried.RowCount / runs.Fold(tried).RowCount is >= ShortestMeanRun and int meanRun ? new(roles, runs, meanRun) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Whether the roles that more of the input shows are still those that it folds by.</summary>
    public bool Fits(ColumnRoles found) => found.Kind == roles.Kind && found.Parts.SequenceEqual(roles.Parts)
        && found.Values.SequenceEqual(roles.Values) && found.Time.SequenceEqual(roles.Time) && found.Origin.SequenceEqual(roles.Origin);

    public Table Apply(Table chunk) => runs.Fold(chunk);
}
