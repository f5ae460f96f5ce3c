using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExPost.Numerics;

/// <summary>Finds the middle of some values by counting those up to a guess, which copies nothing. There must be no NaN.</summary>
internal static class OrderStatistics
{
    // After so many guesses, every other one halves the doubles that are left, so that no order of values is slow.
    private const int FreeGuesses = 10;

    /// <summary>The two middle values, which are the same for an odd count.</summary>
    /// <param name="parts">The values, of which there must be some.</param>
    /// <param name="ofSizes">Whether to take their absolute values.</param>
    /// <param name="guess">Where to start. It affects only the time, as does the next.</param>
    /// <param name="spread">About how wide the bulk of the values is.</param>
    public static (double Lower, double Upper) Middle(ReadOnlySpan<ArraySegment<double>> parts, bool ofSizes, double guess, double spread)
    {
        long count = 0;
        foreach (var part in parts)
        {
            count += part.Count;
        }

        // The lower middle lies from low to high. So many values are under the one, and up to the other.
        long wanted = (count + 1) / 2, under = 0, upTo = count;
        double low = double.NegativeInfinity, high = double.PositiveInfinity, gap = spread / count;
        for (int guesses = 0; low < high; guesses++)
        {
            guess = guess >= low && guess < high && (guesses < FreeGuesses || guesses % 2 == 0) ? guess : Between(low, high);
            var (found, below, above) = Split(parts, ofSizes, guess);
            if (found == wanted)
            {
                return (below, count % 2 == 1 ? below : above);
            }

            (low, under, high, upTo) = found < wanted ? (above, found, high, upTo) : (low, under, below, found);
            gap = double.IsFinite(high - low) ? (high - low) / (upTo - under - 1) : guesses == 0 ? gap : 2 * gap;
            guess = found < wanted ? low + ((wanted - under - 0.5) * gap) : high - ((upTo - wanted - 0.5) * gap);
        }

        return (low, low);
    }

    /// <summary>A double that is at least the one and below the other, with about as many doubles on each side.</summary>
    private static double Between(double low, double high)
    {
        static long Place(long bits) => bits < 0 ? long.MinValue - bits : bits;
        long first = Place(BitConverter.DoubleToInt64Bits(low)), last = Place(BitConverter.DoubleToInt64Bits(high));
        return BitConverter.Int64BitsToDouble(Place((first >> 1) + (last >> 1) + (first & last & 1)));
    }

    /// <summary>How many values are up to a bound, the greatest of those, and the least of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Count, double Below, double Above) Split(ReadOnlySpan<ArraySegment<double>> parts, bool ofSizes, double bound)
    {
        Vector256<double> least = Vector256.Create(double.NegativeInfinity), most = -least, below = least, above = most;
        Vector256<double> bounds = Vector256.Create(bound), sign = Vector256.Create(ofSizes ? -0.0 : 0.0);
        Vector256<long> counts = default;
        foreach (var part in parts)
        {
            foreach (var four in MemoryMarshal.Cast<double, Vector256<double>>(part.AsSpan()))
            {
                Vector256<double> values = Vector256.AndNot(four, sign), within = Vector256.LessThanOrEqual(values, bounds);
                below = Vector256.MaxNative(below, Vector256.ConditionalSelect(within, values, least));
                above = Vector256.MinNative(above, Vector256.ConditionalSelect(within, most, values));
                counts -= within.AsInt64();
            }
        }

        Vector128<double> lower = Vector128.MaxNative(below.GetLower(), below.GetUpper());
        Vector128<double> upper = Vector128.MinNative(above.GetLower(), above.GetUpper());
        var (count, greatest, next) = (Vector256.Sum(counts), double.MaxNative(lower[0], lower[1]), double.MinNative(upper[0], upper[1]));
        foreach (var part in parts)
        {
            foreach (double given in part.AsSpan(part.Count & ~3))
            {
                double value = ofSizes ? Math.Abs(given) : given;
                (count, greatest, next) =
                    value <= bound
                        ? (count + 1, double.MaxNative(greatest, value), next)
                        : (count, greatest, double.MinNative(next, value));
            }
        }

        return (count, greatest, next);
    }
}
