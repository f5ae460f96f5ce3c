using ExPost.Numerics;
using ExPost.Reporting.Model.Charts;

namespace ExPost.Reporting.Evidence.Questions;

/// <summary>Numbers the target periods of many series by their dates.</summary>
internal sealed class PoolTargets
{
    private readonly OrderedDictionary<Period, bool> seen = [];
    private Timeline timeline;

    // For each position of the timeline, its code plus one. The next series mostly has the same timeline.
    private int[] codes = [];

    public void Start(Timeline next) => (timeline, codes) = (next, next == timeline ? codes : new int[next.Count]);

    /// <summary>The code of a position on the last timeline.</summary>
    public int CodeOf(int position)
    {
        if (codes[position] == 0)
        {
            seen.TryAdd(timeline[position], true, out int code);
            codes[position] = code + 1;
        }

        return codes[position] - 1;
    }

    /// <summary>Turns codes into places among the dates, and returns those, rising.</summary>
    public double[] Place(Span<int> targets)
    {
        double[] dates = [.. seen.Keys.Select(ChartAxis.Coordinate)], rising = [.. dates.Distinct().Order()];
        Gather.Rows<int>(Array.ConvertAll(dates, date => Array.BinarySearch(rising, date)), targets, targets);
        return rising;
    }
}
