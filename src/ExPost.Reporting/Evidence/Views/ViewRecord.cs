using ExPost.Numerics;
using ExPost.Reporting.Evidence.Questions;

namespace ExPost.Reporting.Evidence.Views;

/// <summary>What one forecaster's record in some rows shows, before any test.</summary>
/// <param name="Misses">How far off it was.</param>
/// <param name="Lean">The mean of forecast minus outcome. A distribution stands in by its mean, and quantiles by their median.</param>
/// <param name="LeanOfMiss">That over the mean absolute error, from -1 to 1.</param>
/// <param name="LeanOfVolume">That over the mean absolute outcome.</param>
/// <param name="LossRatio">Its loss over the benchmark's, in the cases that both have; NaN where there is no such ratio.</param>
internal sealed record ViewRecord(Misses Misses, double Lean, double LeanOfMiss, double LeanOfVolume, double LossRatio)
{
    private const int FewestInBin = 30, MostBins = 10;

    public static ViewRecord Of(Pool pool, string name, LossRatios? ratios)
    {
        ReadOnlySpan<double> points = pool.Points(name);
        double count = 0, total = 0, absolute = 0, volume = 0;
        for (int row = 0; row < points.Length; row++)
        {
            if (points[row] - pool.Actual[row] is var lean && double.IsFinite(lean))
            {
                (count, total) = (count + 1, total + lean);
                (absolute, volume) = (absolute + Math.Abs(lean), volume + Math.Abs(pool.Actual[row]));
            }
        }

        double ratio = ratios?.Of(pool, name) ?? double.NaN;
        return new(
            Misses.Of(pool, name), total / count, absolute > 0 ? total / absolute : 0, volume > 0 ? total / volume : double.NaN, ratio);
    }

    /// <summary>Probabilities in groups of about equal size, with equal ones kept together; none where they are too few for two.</summary>
    public static (double Stated, double Happened, int Count)[] Bins(Pool pool, string name)
    {
        var cases = pool.Points(name).Zip(pool.Actual).Where(one => !double.IsNaN(one.First)).OrderBy(one => one.First).ToArray();
        int bins = Math.Min(MostBins, cases.Length / FewestInBin);
        return bins < 2 ? [] :
        [
            .. cases.Index().GroupBy(one => one.Item.First).GroupBy(tied => (long)tied.First().Index * bins / cases.Length)
                .Select(bin => bin.SelectMany(tied => tied).Select(one => one.Item).ToArray())
                .Select(bin => (bin.Average(one => one.First), bin.Average(one => one.Second), bin.Length)),
        ];
    }

    /// <summary>Evenly spaced cases, each as a group of one.</summary>
    public static (double Stated, double Happened, int Count)[] Cases(Pool pool, string name, int most)
    {
        var points = pool.Points(name);
        int[]? rows = Vectors.MayHaveNaN(points) ? [.. Enumerable.Range(0, pool.Count).Where(row => !double.IsNaN(points[row]))] : null;
        int all = rows?.Length ?? pool.Count, count = Math.Min(most, all);
        var spaced = Enumerable.Range(0, count).Select(i => (int)((long)i * all / count)).Select(place => rows?[place] ?? place);
        return [.. spaced.Select(row => (points[row], pool.Actual[row], 1))];
    }
}
