using ExPost.Inference;
using ExPost.Numerics;

namespace ExPost;

/// <summary>A signed-rank comparison. Its effect is the share of the untied rows in which the forecaster had the smaller loss.</summary>
public sealed record SignedRankResult : EffectResult
{
    internal SignedRankResult(TestResult core)
        : base(core)
    {
    }

    /// <summary>The rows in which the forecaster had the smaller loss.</summary>
    public int Closer { get; internal init; }

    /// <summary>The rows in which the rival had the smaller loss.</summary>
    public int Farther { get; internal init; }

    /// <summary>The rows in which the losses were the same.</summary>
    public int Tied => N - Closer - Farther;
}

/// <summary>
/// The test that neither of two forecasts is closer in the typical period: the t-test of the signed ranks of the loss differences.
/// A few huge losses can't swamp it, and it says nothing of them.
/// </summary>
public static class SignedRank
{
    // Losses come from subtracting numbers that may be far larger than the errors, so they agree to fewer digits than a double has.
    private const double Tie = 1e-9;

    /// <summary>Compares two sets of losses, ranked within each series. A negative statistic favors <paramref name="losses"/>.</summary>
    /// <param name="losses">The loss of the forecaster under test in each row; NaN where missing.</param>
    /// <param name="against">The rival's losses.</param>
    /// <param name="panel">Each row's series and period. Null means one series with a row per period.</param>
    /// <param name="options">The steps (the largest, where horizons are pooled), side and level.</param>
    public static SignedRankResult Test(
        ReadOnlySpan<double> losses, ReadOnlySpan<double> against, PanelIndex? panel = null, TestOptions? options = null)
    {
        options ??= new();
        Check.SameLength(losses.Length, against.Length, nameof(against));
        var index = PanelIndex.For(panel, losses.Length);
        using var scratch = new Scratch(losses.Length);
        var ranks = scratch.Values;
        var (closer, farther) = Rank(losses, against, index, ranks);
        var sample = new PanelSample("signed-rank", ScoreKind.Ranks, index, options, ranks, hasInfinity: false);
        if ((sample.Obstacle ?? (closer + farther == 0 ? "The two losses are the same in every period." : null)) is { } obstacle)
        {
            return new(sample.Undefined(obstacle)) { Closer = closer, Farther = farther };
        }

        var (mean, method) = sample.Mean(ranks);
        var result = sample.Result(mean with { Skew = 0, StandardError = Math.Max(mean.StandardError, 1e-12) }, method);
        foreach (ref double rank in ranks)
        {
            rank = Math.Abs(rank) > 0 ? (1 - Math.CopySign(1, rank)) / 2 : double.NaN;
        }

        var (lower, upper) = sample.ShareInterval(ranks);

        // No record is rarer than winning every toss of a coin, however little its ranks vary.
        double rarest = Math.ScaleB(options.Alternative is null or Alternative.TwoSided ? 2 : 1, -(closer + farther));
        return new((result with { PValue = Math.Max(result.PValue, rarest) }).WithEstimates(
            ("share_closer", (double)closer / (closer + farther)), ("lower", lower), ("upper", upper),
            ("closer", closer), ("farther", farther), ("tied", sample.N - closer - farther)))
        {
            Closer = closer,
            Farther = farther,
        };
    }

    /// <summary>
    /// Gives each difference its sign times the rank of its size among its series' untied rows, over their number plus one.
    /// Counts the signs.
    /// </summary>
    private static (int Closer, int Farther) Rank(
        ReadOnlySpan<double> losses, ReadOnlySpan<double> against, PanelIndex index, Span<double> ranks)
    {
        int closer = 0, all = 0, longest = index.RowsBySeries().Select(rows => rows.Length).DefaultIfEmpty().Max();
        var (sizes, untied) = (new double[longest], new int[longest]);
        foreach (int[] rows in index.RowsBySeries())
        {
            int count = 0;
            foreach (int row in rows)
            {
                double difference = losses[row] - against[row], noise = Tie * Math.Min(Math.Abs(losses[row]), Math.Abs(against[row]));
                ranks[row] = losses[row] == against[row] || Math.Abs(difference) < noise ? 0 : difference;
                (sizes[count], untied[count]) = (Math.Abs(ranks[row]), row);
                (count, closer) = (count + (sizes[count] > 0 ? 1 : 0), closer + (ranks[row] < 0 ? 1 : 0));
            }

            Array.Sort(sizes, untied, 0, count);
            for (int start = 0, end = 1; start < count; start = end++)
            {
                while (end < count && sizes[end] <= sizes[start] * (1 + Tie))
                {
                    end++;
                }

                foreach (int row in untied.AsSpan(start..end))
                {
                    ranks[row] = Math.CopySign((start + end + 1) / 2.0 / (count + 1), ranks[row]);
                }
            }

            all += count;
        }

        return (closer, all - closer);
    }
}
