using System.Text.RegularExpressions;
using ExPost.Data.Formats.Parts;
using ExPost.Data.Layouts.Reshaping;
using ExPost.Data.Layouts.Tidy;
using ExPost.Data.Model.Tables;
using ExPost.Numerics;

namespace ExPost.Data.Layouts.Tools;

/// <summary>Stacks the files of a hub's models into one table.</summary>
internal static partial class HubTable
{
    public const string Model = "model_id";

    /// <summary>Folds the runs of a large hub as they are read, where the input allows it.</summary>
    public static Table Read(SourceInput input, TablePart[] parts, QuantileRuns? runs)
    {
        var control = input.Options.Control.Quiet();
        var chunks = new Table[parts.Length][];
        long rows = 0;
        bool Folds(int added) => Interlocked.Add(ref rows, added) > input.Options.BatchRows && input.MayFold && runs is not null;
        Table Folded(Table chunk)
        {
            input.IsFolded = true;
            return runs!.Fold(chunk);
        }

        ParallelWork.For(parts.Length, control, index => chunks[index] =
        [
            .. parts[index].Chunks(parts.Length > 1 ? control with { Threads = 1 } : control)
                .Select(chunk => WithModel(Folds(chunk.RowCount) ? Folded(chunk) : chunk, parts[index])),
        ]);
        var all = chunks.SelectMany(part => part).Select(chunk => chunk.Folded is null && Folds(0) ? Folded(chunk) : chunk);
        return Table.Concatenate(input.File.Name, [.. all], control);
    }

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}-")]
    private static partial Regex RoundPrefix();

    /// <summary>Without a model_id, the model is the file's folder, or else what follows the round in the file's name.</summary>
    private static Table WithModel(Table table, TablePart part)
    {
        string model = Path.GetFileName(Path.GetDirectoryName(part.Path)) is { Length: > 0 } folder
            ? folder
            : RoundPrefix().Replace(Path.GetFileNameWithoutExtension(part.Path), "");
        return table.Find(Model) is null
            ? table.WithColumns([.. table.Columns, TableColumn.Constant(Model, model, table.RowCount)]) : table;
    }
}
