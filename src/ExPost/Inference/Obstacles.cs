using ExPost.Numerics;

namespace ExPost.Inference;

/// <summary>The reasons that several tests share for being undefined.</summary>
internal static class Obstacles
{
    public const string Singular = "The covariance is singular: too few periods carry information.";
    public const string Infinite = "Some values are infinite or too large to square.";

    /// <summary>Why the rows can't support a test with that many coefficients; null when they can.</summary>
    public static string? Of(CompleteRows rows, int coefficients, int steps) =>
        TooFew(rows.Count, coefficients) is { } few ? few
        : Overlapping(rows.Periods, steps) is var shared && shared >= rows.Count
            ? $"Forecasts {steps} steps ahead need more than {shared} observations, but there are {rows.Count}."
        : rows.HasInfinity ? Infinite
        : null;

    public static string? TooFew(int count, int coefficients) =>
        count == 0 ? "No period has all the values that the test needs."
        : count <= coefficients ? $"The test needs at least {coefficients + 1} observations, but has {count}."
        : null;

    /// <summary>The most forecasts whose errors share a period's news: 1 for forecasts ten days ahead that are thirty days apart.</summary>
    public static int Overlapping(int[] periods, int steps)
    {
        int closest = steps;
        for (int i = 1; i < periods.Length && closest > 1; i++)
        {
            closest = Math.Clamp(periods[i] - periods[i - 1], 1, closest);
        }

        return steps <= 1 ? steps : (steps + closest - 1) / closest;
    }
}
