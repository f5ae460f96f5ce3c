using ExPost.Data.Model.Tables;

namespace ExPost.Data.Batches;

/// <summary>
/// The first chunk of a table and a few rows from all over the rest. Where rows come by date or by model, the first ones alone may lack
/// what a column's role is told by.
/// </summary>
internal sealed class SpreadSample
{
    // Past so many chunks, the share of them that is sampled falls.
    private const int RowsOfChunk = 64, MostChunksInARow = 128;

    private readonly List<Table> parts = [];
    private readonly HashSet<(int Column, bool IsEmpty, bool IsNumeric)> kinds = [];
    private int chunks;

    public Table Table => Table.Concatenate(parts[0].Name, parts);

    /// <summary>A chunk in which a column holds something new is kept whole.</summary>
    public Table Add(Table chunk)
    {
        int before = kinds.Count;
        kinds.UnionWith(chunk.Columns.Select((column, i) => (i, column.IsEmpty, column.IsNumeric)));
        if (kinds.Count > before || chunks % (1 + (chunks / MostChunksInARow)) == 0)
        {
            parts.Add(chunk.Slice(0, kinds.Count > before ? chunk.RowCount : Math.Min(chunk.RowCount, RowsOfChunk)));
        }

        chunks++;
        return chunk;
    }
}
