using System.Globalization;
using ExPost.Numerics;

namespace ExPost;

/// <summary>The cost of a forecast error e = actual - forecast. Smaller is better, and a zero error costs nothing.</summary>
public sealed class Loss
{
    private readonly Func<double, double> cost;

    private Loss(string name, Func<double, double> cost)
    {
        Name = name;
        this.cost = cost;
    }

    /// <summary>e².</summary>
    public static Loss Squared { get; } = new("squared", e => e * e);

    /// <summary>|e|.</summary>
    public static Loss Absolute { get; } = new("absolute", Math.Abs);

    /// <summary>The name as <c>--loss</c> spells it, such as <c>linlin:0.25</c>.</summary>
    public string Name { get; }

    /// <summary>e (a - 1[e &lt; 0]), whose best forecast is the a-quantile.</summary>
    /// <param name="a">The weight on outcomes above the forecast, strictly between 0 and 1.</param>
    public static Loss LinLin(double a) => new(Named("linlin", Check.Fraction(a, nameof(a))), e => e * (e < 0 ? a - 1 : a));

    /// <summary>e² |a - 1[e &lt; 0]|, whose best forecast is the a-expectile.</summary>
    /// <param name="a">The weight on outcomes above the forecast, strictly between 0 and 1.</param>
    public static Loss QuadQuad(double a) => new(Named("quadquad", Check.Fraction(a, nameof(a))), e => e * e * (e < 0 ? 1 - a : a));

    /// <summary>exp(ae) - ae - 1.</summary>
    /// <param name="a">Not zero. A positive value makes outcomes above the forecast the costly ones.</param>
    public static Loss Linex(double a)
    {
        Check.Positive(Math.Abs(a), nameof(a));
        return new(Named("linex", a), e => ExponentialExcess(a * e));
    }

    /// <summary>exp(ae) + exp(-be) - (a - b)e - 2.</summary>
    /// <param name="a">How fast the cost of outcomes above the forecast grows. Positive.</param>
    /// <param name="b">How fast the cost of outcomes below the forecast grows. Positive.</param>
    public static Loss DoubleLinex(double a, double b) =>
        new(Named("double-linex", Check.Positive(a, nameof(a)), Check.Positive(b, nameof(b))), e =>
            ExponentialExcess(a * e) + ExponentialExcess(-b * e));

    /// <summary>The cost of one error; NaN for a missing one.</summary>
    public double Of(double error) => cost(error);

    /// <summary>The cost in each period; NaN where either value is missing.</summary>
    public double[] Of(ReadOnlySpan<double> actual, ReadOnlySpan<double> forecast)
    {
        double[] costs = TimeSeries.Difference(actual, forecast);
        foreach (ref double error in costs.AsSpan())
        {
            error = cost(error);
        }

        return costs;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    private static string Named(string name, params double[] parameters) =>
        $"{name}:{string.Join(',', parameters.Select(parameter => parameter.ToString(CultureInfo.InvariantCulture)))}";

    /// <summary>exp(x) - x - 1. Near zero that subtraction cancels every digit, so the Taylor series takes over.</summary>
    private static double ExponentialExcess(double x)
    {
        if (!(Math.Abs(x) < 0.5))
        {
            return Math.Exp(x) - x - 1;
        }

        double series = 1;
        for (int order = 18; order > 2; order--)
        {
            series = 1 + (series * x / order);
        }

        return series * x * x / 2;
    }
}
