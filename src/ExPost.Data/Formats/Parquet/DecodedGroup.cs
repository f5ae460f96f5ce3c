using ExPost.Data.Model.Tables;

namespace ExPost.Data.Formats.Parquet;

/// <summary>A row group that several chunks are cut from. Each column is decoded by the first of them that needs it.</summary>
internal sealed class DecodedGroup(Lazy<ColumnCells>[] columns)
{
    /// <summary>Neighboring chunks go through the columns from opposite ends, and so share the work.</summary>
    public Cells[] Slice(int start, int count, int turn)
    {
        var cells = new Cells[columns.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            int column = turn % 2 == 0 ? i : cells.Length - 1 - i;
            cells[column] = columns[column].Value.Slice(start, count);
        }

        return cells;
    }

    /// <summary>Gives back the memory once every chunk is cut, and returns the guesses that were made.</summary>
    public string[] Finish()
    {
        Array.ForEach(columns, column => column.Value.Release());
        return [.. columns.SelectMany(column => column.Value.Warnings).Distinct()];
    }
}
