using System.Buffers;
using System.Collections.Concurrent;

namespace ExPost.Numerics;

/// <summary>Borrowed room for one number per row. For a large panel, fresh memory would cost more than the work done in it.</summary>
internal readonly ref struct Scratch(int length)
{
    // The shared pool would keep one array for each thread. Larger ones than this go round, and last only until a full collection.
    private const int MostPooled = 1 << 18;

    private static readonly ConcurrentStack<WeakReference<double[]>> Spare = [];

    private readonly double[] rented = length <= MostPooled ? ArrayPool<double>.Shared.Rent(length) : Large(length);

    /// <summary>It starts out holding anything.</summary>
    public Span<double> Values => rented.AsSpan(0, length);

    public void Dispose()
    {
        if (length <= MostPooled)
        {
            ArrayPool<double>.Shared.Return(rented);
        }
        else
        {
            Spare.Push(new(rented));
        }
    }

    private static double[] Large(int length)
    {
        while (Spare.TryPop(out var spare))
        {
            if (spare.TryGetTarget(out double[]? values) && values.Length >= length)
            {
                return values;
            }
        }

        return GC.AllocateUninitializedArray<double>(length);
    }
}
