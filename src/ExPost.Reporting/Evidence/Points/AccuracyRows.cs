using System.Collections;
using ExPost.Measures;

namespace ExPost.Reporting.Evidence.Points;

/// <summary>
/// A list of rows that keeps their numbers in pinned blocks. As objects, those of a large table would be moved at every collection.
/// </summary>
internal sealed class AccuracyRows : IReadOnlyList<AccuracyRow>
{
    private const int BlockRows = 256;

    private readonly List<(IReadOnlyDictionary<string, string> Group, string Forecaster)> keys = [];
    private readonly List<Numbers[]> blocks = [];

    public int Count => keys.Count;

    public AccuracyRow this[int index]
    {
        get
        {
            var (group, forecaster) = keys[index];
            ref var numbers = ref blocks[index / BlockRows][index % BlockRows];
            return new(group, forecaster, new(numbers.Figures), numbers.Versus, numbers.MeanLoss);
        }
    }

    public void Add(AccuracyRow row)
    {
        if (Count % BlockRows == 0)
        {
            blocks.Add(GC.AllocateUninitializedArray<Numbers>(BlockRows, pinned: true));
        }

        blocks[^1][Count % BlockRows] = new(row.Measures.Figures, row.Versus, row.MeanLoss);
        keys.Add((row.Group, row.Forecaster));
    }

    public IEnumerator<AccuracyRow> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private readonly record struct Numbers(AccuracyFigures Figures, RelativeAccuracy Versus, double MeanLoss);
}
