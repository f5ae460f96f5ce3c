using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExPost.Numerics;

/// <summary>
/// Loops over short series, which a panel runs millions of times. They use 128-bit vectors, which every processor has: so they can be
/// precompiled, and their sums are taken in one order everywhere.
/// </summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        y = y[..x.Length];
        Vector128<double> a = default, b = default, c = default, d = default;
        int i = 0;
        for (; i + 8 <= x.Length; i += 8)
        {
            a += Pair(x, i) * Pair(y, i);
            b += Pair(x, i + 2) * Pair(y, i + 2);
            c += Pair(x, i + 4) * Pair(y, i + 4);
            d += Pair(x, i + 6) * Pair(y, i + 6);
        }

        double rest = 0;
        for (; i < x.Length; i++)
        {
            rest += x[i] * y[i];
        }

        return Total(a + b + (c + d)) + rest;
    }

    /// <summary>The sum of the values, each less an offset.</summary>
    public static double Sum(ReadOnlySpan<double> x, double offset)
    {
        Vector128<double> a = default, b = default, shift = Vector128.Create(offset);
        int i = 0;
        for (; i + 4 <= x.Length; i += 4)
        {
            a += Pair(x, i) - shift;
            b += Pair(x, i + 2) - shift;
        }

        double rest = 0;
        for (; i < x.Length; i++)
        {
            rest += x[i] - offset;
        }

        return Total(a + b) + rest;
    }

    /// <summary>False proves that no value is NaN. Infinities of both signs also give true.</summary>
    public static bool MayHaveNaN(ReadOnlySpan<double> x) => double.IsNaN(Sum(x, 0));

    /// <summary>The largest absolute value, passing over NaN; zero when there is none.</summary>
    public static double Magnitude(ReadOnlySpan<double> x)
    {
        Vector128<double> a = default, b = default;
        int i = 0;
        for (; i + 4 <= x.Length; i += 4)
        {
            a = Larger(Vector128.Abs(Pair(x, i)), a);
            b = Larger(Vector128.Abs(Pair(x, i + 2)), b);
        }

        for (; i < x.Length; i++)
        {
            a = Larger(Vector128.Create(Math.Abs(x[i])), a);
        }

        a = Larger(a, b);
        return Math.Max(a[0], a[1]);

        static Vector128<double> Larger(Vector128<double> value, Vector128<double> largest) =>
            Vector128.ConditionalSelect(Vector128.GreaterThan(value, largest), value, largest);
    }

    /// <summary>The least and the greatest value, passing over NaN. Without any, the least is the greater.</summary>
    public static (double Least, double Greatest) Range(ReadOnlySpan<double> x)
    {
        Vector128<double> a = Vector128.Create(double.PositiveInfinity), b = a, c = -a, d = -a;
        for (int i = 0; i < x.Length; i += 4)
        {
            var (first, second) = i + 4 <= x.Length
                ? (Pair(x, i), Pair(x, i + 2))
                : (Vector128.Create(x[i], x[^1]), Vector128.Create(x[(i + x.Length) / 2]));
            a = Vector128.ConditionalSelect(Vector128.LessThan(first, a), first, a);
            b = Vector128.ConditionalSelect(Vector128.LessThan(second, b), second, b);
            c = Vector128.ConditionalSelect(Vector128.GreaterThan(first, c), first, c);
            d = Vector128.ConditionalSelect(Vector128.GreaterThan(second, d), second, d);
        }

        (a, c) = (Vector128.Min(a, b), Vector128.Max(c, d));
        return (Math.Min(a[0], a[1]), Math.Max(c[0], c[1]));
    }

    /// <summary>Sets the result to x + factor y. It may be x itself.</summary>
    public static void AddMultiple(ReadOnlySpan<double> x, double factor, ReadOnlySpan<double> y, Span<double> result)
    {
        y = y[..x.Length];
        result = result[..x.Length];
        int i = 0;
        for (; i + 2 <= x.Length; i += 2)
        {
            Store(Pair(x, i) + (Pair(y, i) * factor), result, i);
        }

        if (i < x.Length)
        {
            result[i] = x[i] + (y[i] * factor);
        }
    }

    public static void Multiply(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result)
    {
        y = y[..x.Length];
        result = result[..x.Length];
        int i = 0;
        for (; i + 2 <= x.Length; i += 2)
        {
            Store(Pair(x, i) * Pair(y, i), result, i);
        }

        if (i < x.Length)
        {
            result[i] = x[i] * y[i];
        }
    }

    /// <summary>Sets the result to (x - offset) factor. It may be x itself.</summary>
    public static void ShiftAndScale(ReadOnlySpan<double> x, double offset, double factor, Span<double> result)
    {
        result = result[..x.Length];
        int i = 0;
        for (; i + 2 <= x.Length; i += 2)
        {
            Store((Pair(x, i) - Vector128.Create(offset)) * factor, result, i);
        }

        if (i < x.Length)
        {
            result[i] = (x[i] - offset) * factor;
        }
    }

    private static Vector128<double> Pair(ReadOnlySpan<double> x, int i) =>
        Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(x), (nuint)i);

    private static void Store(Vector128<double> pair, Span<double> x, int i) =>
        pair.StoreUnsafe(ref MemoryMarshal.GetReference(x), (nuint)i);

    private static double Total(Vector128<double> pair) => pair[0] + pair[1];
}
