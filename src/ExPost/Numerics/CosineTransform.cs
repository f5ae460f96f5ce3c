using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace ExPost.Numerics;

/// <summary>The orthonormal type-II cosine transform: sqrt(2/n) times the sum of x_t cos(pi j (t + 1/2) / n), for j from 1.</summary>
internal static class CosineTransform
{
    private const long LargestTable = 1 << 20;

    // No cosine then turns by more than pi / 8 from a cell's middle, and so many terms of its series leave less than 1e-18.
    private const int CellsPerCosine = 4, Terms = 15;

    // Panels and simulations transform many series of one length, so each thread keeps its last table of cosines.
    [ThreadStatic]
    private static (int Length, double[][] Rows) last;

    public static double[] Leading(ReadOnlySpan<double> values, int count)
    {
        int n = values.Length;
        if ((long)n * count > LargestTable)
        {
            return 2L * CellsPerCosine * count < n ? ByCells(values, count) : ByFourier(values, count);
        }

        double[][] rows = Table(n, count);
        double[] transform = new double[count];
        for (int j = 0; j < count; j++)
        {
            transform[j] = Vectors.Dot(rows[j], values);
        }

        return transform;
    }

    /// <summary>At least the first <paramref name="count"/> basis vectors of length n. They are shared: don't change them.</summary>
    public static double[][] Table(int n, int count)
    {
        if (last.Length != n || last.Rows is null || last.Rows.Length < count)
        {
            double[] circle = new double[4 * n];
            for (int i = 0; i < circle.Length; i++)
            {
                circle[i] = Math.Sqrt(2.0 / n) * double.CosPi(i / (2.0 * n));
            }

            double[][] rows = new double[count][];
            for (int j = 1; j <= count; j++)
            {
                rows[j - 1] = new double[n];
                for (int t = 0; t < n; t++)
                {
                    rows[j - 1][t] = circle[j * ((2L * t) + 1) % circle.Length];
                }
            }

            last = (n, rows);
        }

        return last.Rows;
    }

    /// <summary>
    /// The first few cosines hardly bend within a short cell, so Taylor's series needs only each cell's moments about its middle.
    /// That takes some short Fourier transforms in place of a long one.
    /// </summary>
    private static double[] ByCells(ReadOnlySpan<double> values, int count)
    {
        int n = values.Length, cells = (int)BitOperations.RoundUpToPowerOf2((uint)(CellsPerCosine * count));
        double[] moments = new double[cells * Terms];
        for (int t = 0; t < n; t++)
        {
            var (cell, rest) = Math.DivRem(((2L * t) + 1) * cells, 2L * n);
            double offset = (rest - n) / (2.0 * n), power = values[t];
            foreach (ref double moment in moments.AsSpan((int)cell * Terms, Terms))
            {
                (moment, power) = (moment + power, power * offset);
            }
        }

        Complex[] sums = new Complex[count + 1], work = new Complex[2 * cells];
        for (int term = Terms - 1; term >= 0; term--)
        {
            for (int cell = 0; cell < work.Length; cell++)
            {
                work[cell] = cell < cells ? moments[(cell * Terms) + term] : 0;
            }

            Fourier.Forward(work, FourierOptions.NoScaling);
            for (int j = 1; j <= count; j++)
            {
                sums[j] = work[j] + (sums[j] * new Complex(0, -Math.PI * j / cells / (term + 1)));
            }
        }

        return [.. Enumerable.Range(1, count)
            .Select(j => Math.Sqrt(2.0 / n) * (sums[j] * Complex.FromPolarCoordinates(1, -Math.PI * j / (2.0 * cells))).Real)];
    }

    /// <summary>Makhoul's reordering turns the transform into one Fourier transform of the same length.</summary>
    private static double[] ByFourier(ReadOnlySpan<double> values, int count)
    {
        int n = values.Length;
        var work = new Complex[n];
        for (int t = 0; t < n; t++)
        {
            work[t % 2 == 0 ? t / 2 : n - 1 - (t / 2)] = values[t];
        }

        Fourier.Forward(work, FourierOptions.NoScaling);
        return [.. Enumerable.Range(1, count)
            .Select(j => Math.Sqrt(2.0 / n) * (work[j] * Complex.FromPolarCoordinates(1, -Math.PI * j / (2.0 * n))).Real)];
    }
}
