using System.Runtime.ExceptionServices;

namespace ExPost.Numerics;

/// <summary>The one parallel loop. Bodies write to their own index, so that no result depends on the thread count.</summary>
internal static class ParallelWork
{
    private const int ChunksPerThread = 100;

    public static void For(int count, RunControl? control, Action<int> body) => For(count, control, () => 0, (index, _) => body(index));

    /// <summary>Runs two things that share nothing that either changes.</summary>
    public static void Both(RunControl control, Action first, Action second) =>
        For(2, control.Quiet(), index => (index == 0 ? first : second)());

    /// <summary>Runs the body for each index. Each thread gets one <paramref name="scratch"/> to reuse.</summary>
    public static void For<TScratch>(int count, RunControl? control, Func<TScratch> scratch, Action<int, TScratch> body)
    {
        control ??= new RunControl();
        int threads = Math.Min(control.Threads, count);
        int chunk = Math.Max(1, count / (Math.Max(threads, 1) * ChunksPerThread));
        long next = 0, done = 0;
        var failures = new SortedList<long, ExceptionDispatchInfo>();

        void Work()
        {
            long start = 0;
            try
            {
                var own = scratch();
                while ((start = Interlocked.Add(ref next, chunk) - chunk) < count)
                {
                    int end = (int)Math.Min(count, start + chunk);
                    for (int index = (int)start; index < end; index++)
                    {
                        control.Cancellation.ThrowIfCancellationRequested();
                        body(index, own);
                    }

                    control.Progress?.Report((double)Interlocked.Add(ref done, end - start) / count);
                }
            }
            catch (Exception exception)
            {
                Interlocked.Exchange(ref next, count);
                lock (failures)
                {
                    failures[start] = ExceptionDispatchInfo.Capture(exception);
                }
            }
        }

        if (threads > 1)
        {
            Parallel.For(0, threads, _ => Work());
        }
        else if (threads == 1)
        {
            Work();
        }

        // The earliest failure is the one that a single thread would have met.
        if (failures.Count > 0)
        {
            failures.Values[0].Throw();
        }
    }
}
