namespace ExPost.Data.Model.Panels;

/// <summary>Each row's target period, as a position on its series' timeline. The columns of a wide table share theirs.</summary>
/// <param name="Stored">Those of one column's block of rows, and then those of the rows after all the blocks.</param>
/// <param name="BlockRows">The rows of one block.</param>
/// <param name="InBlocks">The rows of all the blocks.</param>
internal readonly record struct RowPositions(int[] Stored, int BlockRows, int InBlocks)
{
    public RowPositions(int[] positions)
        : this(positions, positions.Length, positions.Length)
    {
    }

    public int Length => InBlocks + Stored.Length - BlockRows;

    public int this[int row] => Stored[PlaceOf(row)];

    /// <summary>Some rows of one block, such as a track's.</summary>
    public ReadOnlySpan<int> AsSpan(int start, int count) => new(Stored, PlaceOf(start), count);

    private int PlaceOf(int row) =>
        row < BlockRows ? row : row < InBlocks ? (int)((uint)row % (uint)BlockRows) : row - InBlocks + BlockRows;
}
